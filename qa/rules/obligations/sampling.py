"""Joints to examine: a share in round 1, two more for each failure in round 2, then all of that welder's."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import ceil

from qa.rules.decimals import spelled
from qa.rules.lots import Obligation
from qa.rules.obligations.duties import Duty
from qa.rules.obligations.facts import Fact
from qa.rules.obligations.phrases import named
from qa.rules.obligations.view import LotView
from qa.text import Text, some

_SHARE = Text(
    "{whose}的 {total} 个焊口中，应有 {needed} 个做{check}（{share}%），还差 {missing} 个。",
    "{check}: examine {missing} more of {whose} joints. {needed} of {total} are needed ({share} %).",
)
_DOUBLED = Text(
    "{failed} 的{check}不合格，应加倍抽检：再从{whose}的焊口中抽 {missing} 个，记为第 2 轮。",
    "{check} failed on {failed}. Examine {missing} more of {whose} joints, as round 2.",
)
_ALL = Text(
    "{failed} 在加倍抽检中{check}仍不合格，{whose}在{reach}的焊口应全部检验（第 3 轮），还差 {missing} 个：{joints}。",
    "{check} failed again on {failed}. Examine all of {whose} joints in {reach}, as round 3. "
    "{missing} remain: {joints}.",
)
_REWORKS_LABEL = Text("返工焊口尚未检验", "Reworks not yet examined")
_REWORKS = Text(
    "焊口应全部做{check}，返工焊口也不例外，还差：{joints}。",
    "{check} is required of every joint, reworks included. Still to examine: {joints}.",
)


@dataclass(frozen=True)
class Call:
    """A call for more joints to be examined, and those that it may be answered from."""

    obligation: Obligation
    sampling: str  # the id of the pack's entry
    round: int
    welder: str | None  # None where the share is of the whole lot
    candidates: Sequence[Fact]


class Sampling:
    def __init__(self, view: LotView, duty: Duty) -> None:
        self._view, self._duty = view, duty
        self._check = Text(**duty["check"])
        of_kind = [fact for fact in view.section if fact.kind == duty["kind"] and fact.verdict != "refused"]
        self._in_section = [fact for fact in of_kind if fact.reworks is None]
        self._reworks = [fact for fact in of_kind if fact.reworks is not None]
        self.joints = [fact for fact in view.inside if fact.kind == duty["kind"] and fact.reworks is None]
        self._examined = {
            fact for fact in of_kind if fact.complete and all(fact.get(name) is not None for name in duty["examined"])
        }
        self._failed = {fact for fact in self._in_section if fact.failed_on(duty["failed"])}
        # A rework is no new sample, but a joint that was cut out can only be examined in what replaced it.
        gone = {fact for fact in view.chains.original if fact.kind != duty["kind"] and fact.good}
        self.settled = view.chains.with_originals(self._examined | gone) | self._failed

    def calls(self) -> Iterator[Call]:
        by_welder = _by_welder(self.joints)
        if self._duty["per"] == "lot":
            yield from self._first_round(None, self.joints)
        else:
            for welder, joints in by_welder.items():
                yield from self._first_round(welder, joints)
        if escalation := self._duty.document.get("escalation"):
            reached = _by_welder(self._in_section) if escalation["reach"] == "section" else by_welder
            for welder, joints in by_welder.items():
                yield from self._later_rounds(welder, joints, reached[welder])

    def sampled(self) -> list[Fact]:
        """The joints examined as a sample, which leaves out those examined because all must be."""
        if self._duty.figure is None or self._duty.figure >= 100:
            return []
        return [fact for fact in self.joints if fact in self._examined and _round(fact) < 3]

    def unexamined_reworks(self) -> Iterator[Obligation]:
        """Where every joint is examined, the result of one that was cut out does not vouch for its replacement."""
        if self._duty.figure is not None and self._duty.figure < 100:
            return
        chains = self._view.chains
        last = {fact: rework for fact, rework in chains.last_reworks().items() if fact.own}
        already_owed = [
            *self._remaining(self.joints),
            *(fact for fact in last if not fact.good and fact not in chains.closer),
        ]
        ours = {*last.values(), *self._view.filed} - {last.get(fact) for fact in already_owed}
        ours -= chains.replaced | self._examined
        if reworks := [fact for fact in self._reworks if fact.good and fact in ours]:
            todo = _REWORKS.format(check=self._check, joints=some([named(fact) for fact in reworks]))
            numbers = [fact.no for fact in reworks]
            yield self._duty.owed(len(reworks), todo, numbers, code="rework_unexamined", label=_REWORKS_LABEL)

    def _first_round(self, welder: str | None, joints: list[Fact]) -> Iterator[Call]:
        share = Decimal(100) if self._duty.figure is None else self._duty.figure
        needed = max(ceil(len(joints) * share / 100), self._duty["at_least"])
        done = sum(fact in self._examined and _round(fact) == 1 for fact in joints)
        remaining = self._remaining(joints)
        if (missing := min(needed - done, len(remaining))) > 0:
            figures = {"total": len(joints), "needed": needed, "share": spelled(share), "missing": missing}
            todo = _SHARE.format(whose=_whose(welder), check=self._check, **figures)
            yield Call(self._duty.owed(missing, todo), self._duty["id"], 1, welder, remaining)

    def _later_rounds(self, welder: str, joints: list[Fact], reached: list[Fact]) -> Iterator[Call]:
        escalation = self._duty["escalation"]
        if failed := [fact.no for fact in reached if fact in self._failed and _round(fact) > 1]:
            # Another lot answers for its own joints; the lot where it went wrong answers for all of them.
            failed_here = any(fact in self._failed and _round(fact) > 1 for fact in joints)
            remaining = self._remaining(reached if failed_here else joints)
            words, round_, missing = _ALL, 3, len(remaining)
        else:
            failed = [fact.no for fact in joints if fact in self._failed]
            remaining = self._remaining(joints)
            done = sum(fact in self._examined and _round(fact) > 1 for fact in joints)
            words, round_, missing = _DOUBLED, 2, min(2 * len(failed) - done, len(remaining))
        if missing <= 0:
            return
        numbers = [fact.no for fact in remaining]
        reach = Text("本管段", "the section") if escalation["reach"] == "section" else Text("本检验批", "the lot")
        todo = words.format(
            failed=some(failed),
            check=self._check,
            whose=_whose(welder),
            missing=missing,
            reach=reach,
            joints=some(numbers),
        )
        heading = {key: escalation[key] for key in ("code", "clause", "basis")} | {"label": Text(**escalation["label"])}
        owed = self._duty.owed(missing, todo, numbers if round_ == 3 else failed, source=None, **heading)
        yield Call(owed, self._duty["id"], round_, welder, remaining)

    def _remaining(self, joints: list[Fact]) -> list[Fact]:
        return [fact for fact in joints if fact not in self.settled]


def samples_owed(view: LotView, duty: Duty) -> Iterator[Obligation]:
    sampling = Sampling(view, duty)
    yield from (call.obligation for call in sampling.calls())
    yield from sampling.unexamined_reworks()


def _round(fact: Fact) -> int:
    return int(fact.get("sample_round") or 1)


def _by_welder(joints: list[Fact]) -> dict[str, list[Fact]]:
    groups = defaultdict(list)
    for fact in joints:
        groups[fact.get("welder") or ""].append(fact)
    return dict(sorted(groups.items()))


def _whose(welder: str | None) -> Text:
    if welder is None:
        return Text("本检验批", "the lot's")
    if not welder:
        return Text("未填焊工", "the unnamed welder's")
    return Text("焊工 {welder} ", "{welder}'s").format(welder=welder)
