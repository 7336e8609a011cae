"""The order of work over a stretch, by the records' times. Each record that came too early is owed once."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from qa.rules.lots import Obligation
from qa.rules.obligations.duties import Duty, duties
from qa.rules.obligations.facts import Fact, selector
from qa.rules.obligations.line import Highest, Line
from qa.rules.obligations.phrases import named
from qa.rules.obligations.view import LotView
from qa.rules.pack import Document
from qa.rules.specification import Specification
from qa.text import Text, some

_TOO_EARLY = Text(
    "{record}的{step}应在{before}完成{wait}后进行，但按记录时间，它对 {others} 不满足此顺序。"
    "时间有误的请改正；否则应重做{step}并记录。",
    "{step} {record} came too early: it must come {wait}after {others} ({before}) on the same stretch. "
    "If a time is wrong, correct it; otherwise do it again and record that.",
)


@dataclass(frozen=True)
class Precedence:
    """Two steps of a sequence, the first of which must be over before the second."""

    duty: Duty
    first: Document
    second: Document

    @property
    def wait_s(self) -> float:
        return float(Decimal(self.first.get("wait_h", 0)) * 3600)

    def too_early(self, fact: Fact, before: Fact) -> bool:
        return (fact.earliest if self.wait_s else fact.latest) < before.earliest + self.wait_s


def precedences(specification: Specification) -> Iterator[Precedence]:
    for duty in duties(specification, "order"):
        steps = {step["id"]: step for step in duty["steps"]}
        yield from (Precedence(duty, steps[first], step) for step in steps.values() for first in step["after"])


def out_of_order(view: LotView) -> Iterator[Obligation]:
    standing = [fact for fact in view.section if fact.at and fact not in view.chains.replaced]
    standing = [fact for fact in standing if fact.chainage is not None or fact.get("location")]
    reported: set[Fact] = set()
    for pair in precedences(view.specification):
        seconds = list(filter(selector(pair.second["records"]), standing))
        firsts = list(filter(selector(pair.first["records"]), standing)) if seconds else []
        for fact, before in _conflicts(pair, firsts, seconds).items():
            # The other lot may have been accepted already, so both lots hear of it.
            if fact not in reported and (fact.own or any(other.own for other in before)):
                reported.add(fact)
                yield _owed(pair, fact, before)


def _conflicts(pair: Precedence, firsts: list[Fact], seconds: list[Fact]) -> dict[Fact, list[Fact]]:
    """For each record of the second step that came too early, records that it should have followed."""
    if not firsts or min(fact.earliest for fact in seconds) >= max(fact.earliest for fact in firsts) + pair.wait_s:
        return {}
    line = Line(firsts + seconds)
    if pair.first.get("repeatable"):  # any pass opens the way; a later repeat does not close it again
        firsts = sorted(firsts, key=lambda fact: (not fact.good, fact.earliest))
    else:
        firsts = sorted(firsts, key=lambda fact: -fact.earliest)
    # Stretches that merely meet share no pipe, but a point at the end of a stretch is on it.
    for_points, for_stretches = line.painted(firsts), line.painted(firsts, with_ends=False)
    found: dict[Fact, dict[Fact, None]] = {}

    def compare(fact: Fact | None, cell: int) -> None:
        if fact:
            before = (for_points if len(line.cells[fact]) == 1 else for_stretches)[cell]
            if before and pair.too_early(fact, before):
                found.setdefault(fact, {})[before] = None

    if pair.second.get("repeatable"):  # doing it again, in order and with success, puts it right
        for cell, fact in enumerate(line.painted(sorted(seconds, key=lambda fact: (not fact.good, -fact.earliest)))):
            compare(fact, cell)
    else:
        times = Highest([(before.earliest if before else -1e18, cell) for cell, before in enumerate(for_stretches)])
        for fact in seconds:
            compare(fact, times.over(line.cells[fact])[1])
    return {fact: list(before) for fact, before in found.items()}


def _owed(pair: Precedence, fact: Fact, before: list[Fact]) -> Obligation:
    hours = pair.first.get("wait_h")
    todo = _TOO_EARLY.format(
        record=named(fact),
        step=Text(**pair.second["label"]),
        before=Text(**pair.first["label"]),
        others=some([other.no for other in before]),
        wait=Text(f" {hours} h ", f"{hours} h ") if hours else "",
    )
    stretch = (fact.chainage, fact.chainage + (fact.length or 0)) if fact.chainage is not None else None
    numbers = [fact.no, *(other.no for other in before)]
    return pair.duty.owed(1, todo, numbers, clause=pair.second.get("clause", pair.duty["clause"]), stretch=stretch)
