"""What every lot owes on its records themselves: failures closed, numbers distinct, places inside the lot."""

from collections import Counter
from collections.abc import Iterator

from qa.rules.chainage import span
from qa.rules.lots import Obligation
from qa.rules.obligations.duties import Duty
from qa.rules.obligations.facts import Fact
from qa.rules.obligations.phrases import named, reading
from qa.rules.obligations.view import LotView
from qa.text import Text, some

_OPEN = {
    "fail": Text(
        "{record}不合格：{items}。返工或复测后新建记录，在“返工原编号”中填 {no}。",
        "{record} failed: {items}. Rework or retest it, and enter {no} as the number that the new record reworks.",
    ),
    "incomplete": Text(
        "{record}待补：{items}。请补齐该记录，或重新检测。",
        "{record} is incomplete: {items}. Complete the record, or test again.",
    ),
    "refused": Text("{record}无法读取，请改正后重新提交。", "{record} cannot be read. Correct it and send it again."),
}
_SAME_AGAIN = Text("{todo}复检的{label}须仍为{value}。", "{todo} The new record must have the same {label}: {value}.")
_STRAY = Text(
    "{record}注明返工 {original}，但{why}，因此未替代任何记录。请改正该记录。",
    "{record} says that it reworks {original}, but {why}, so it replaces nothing. Correct the record.",
)
_WHY_STRAY = {
    "unknown": Text("本管段没有此编号", "the section has no such number"),
    "unlike": Text("两者不是同一类检验", "the two are not the same sort of check"),
    "ambiguous": Text("此编号对应多条记录", "several records have that number"),
    "earlier": Text("其日期早于原记录", "it is dated before that record"),
    "circular": Text("返工关系又指回了它自己", "the reworks lead back to itself"),
}


def nonconformances(view: LotView, duty: Duty) -> Iterator[Obligation]:
    for fact in view.filed:
        if fact.good or fact in view.chains.closer:
            continue
        broken = fact.broken()
        todo = _OPEN[fact.verdict].format(record=named(fact), no=fact.no, items=some(_labels(fact)))
        clause, basis = (broken[0]["clause"], broken[0]["basis"]) if broken else (duty["clause"], duty.basis)
        for entry in view.chains.conditions(fact):
            if "failed" in entry and fact.definition:
                clause = entry.get("clause", clause)
                for field in (fact.definition.fields[name] for name in entry["fields"]):
                    todo = _SAME_AGAIN.format(todo=todo, label=field.label, value=reading(field, fact.get(field.name)))
        yield duty.owed(1, todo, [fact.no], clause=clause, basis=basis)


def _labels(fact: Fact) -> list[Text]:
    rules = fact.definition.rules if fact.definition else {}
    labels = [rules[finding["rule"]].label for finding in fact.broken() if finding["rule"] in rules]
    return list(dict.fromkeys(labels)) or [Text("见该记录", "see the record")]


def stray_reworks(view: LotView, duty: Duty) -> Iterator[Obligation]:
    """Such a record escapes sampling, so the supervisor should know of it."""
    for fact in view.filed:
        if why := view.chains.strays.get(fact):
            todo = _STRAY.format(record=named(fact), original=fact.reworks, why=_WHY_STRAY[why])
            yield duty.owed(1, todo, [fact.no])


def duplicate_numbers(view: LotView, duty: Duty) -> Iterator[Obligation]:
    here = Counter(fact.no for fact in view.filed if fact.no)
    # Another lot may use the number for another kind of record: a rework can tell those apart.
    taken = {(fact.no, fact.kind) for fact in view.section if not fact.own}
    clashing = {fact.no for fact in view.filed if (fact.no, fact.kind) in taken}
    for no, count in here.items():
        if no in clashing:
            words = Text(
                "编号 {no} 已在本管段的其他检验批中使用，请改用新编号。",
                "The number {no} is also used in another lot of this section. Give the record a new number.",
            )
            yield duty.owed(count, words.format(no=no), [no])
        elif count > 1:
            words = Text(
                "编号 {no} 用了 {count} 次，请给每条记录单独编号。",
                "The number {no} is used {count} times. Give each record a number of its own.",
            )
            yield duty.owed(count - 1, words.format(no=no, count=count), [no])


def outside_lot(view: LotView, duty: Duty) -> Iterator[Obligation]:
    if outside := [fact for fact in view.filed if view.is_outside(fact)]:
        words = Text(
            "{records}不在本检验批（{lot}）内。请改正桩号，或归入所属的检验批。",
            "Outside this lot ({lot}): {records}. Correct the chainage, or file the record in the lot where it lies.",
        )
        todo = words.format(records=some([named(fact) for fact in outside]), lot=span(view.plan.start, view.plan.end))
        yield duty.owed(len(outside), todo, [fact.no for fact in outside])
