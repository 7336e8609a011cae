"""Allowances: how many of a lot's points may fall a little short."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from decimal import Decimal
from math import floor

from qa.rules.decimals import spelled
from qa.rules.lots import Obligation
from qa.rules.obligations.duties import Duty
from qa.rules.obligations.view import LotView
from qa.text import Text, some

_TOO_MANY = Text(
    "{label}：{total} 个点中有 {short} 个（{numbers}），最多允许 {allowed} 个（{share}%）。"
    "请至少返工并复测其中 {missing} 个。",
    "{label}: {short} of {total} points ({numbers}), where {allowed} may be ({share} %). "
    "Rework and retest at least {missing} of them.",
)


def points_short(view: LotView, duty: Duty) -> Iterator[Obligation]:
    points = [fact for fact in view.points if fact.kind == duty["kind"]]
    short = [
        fact.no
        for fact in points
        if any(f["rule"] in duty["rules"] and f["status"] in ("fail", "advisory") for f in fact.record.findings)
    ]
    yield from _over_allowance(duty, duty.label, short, len(points), duty.figure or Decimal(0))


def general_items(view: LotView, duty: Duty) -> Iterator[Obligation]:
    if not view.specification.general_allowance:
        return
    kinds = view.specification.pack.kinds
    general = {
        kind: {rule.id for rule in kinds[kind].rules.values() if rule.item == "general" and rule.level == "shall"}
        for kind in {fact.kind for fact in view.points} & kinds.keys()
    }
    totals: Counter[tuple[str, str]] = Counter()
    outside = defaultdict(list)
    for fact in view.points:
        for finding in fact.record.findings if general.get(fact.kind) else ():
            if finding["rule"] in general[fact.kind] and finding["status"] != "incomplete":
                totals[fact.kind, finding["rule"]] += 1
                if finding["status"] != "pass":
                    outside[fact.kind, finding["rule"]].append(fact.no)
    inside_share = Decimal(100) if duty.figure is None else duty.figure
    for (kind, rule), numbers in sorted(outside.items()):
        label = Text("{item}超出允许偏差", "{item} outside its tolerance").format(item=kinds[kind].rules[rule].label)
        yield from _over_allowance(duty, label, numbers, totals[kind, rule], 100 - inside_share)


def _over_allowance(duty: Duty, label: Text, short: list[str], total: int, share: Decimal) -> Iterator[Obligation]:
    allowed = floor(total * share / 100)
    if (missing := len(short) - allowed) > 0:
        figures = {"total": total, "short": len(short), "allowed": allowed, "share": spelled(share), "missing": missing}
        yield duty.owed(missing, _TOO_MANY.format(label=label, numbers=some(short), **figures), short)
