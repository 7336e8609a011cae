"""The tests and cleaning that a stretch must have had."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from qa.rules.chainage import span
from qa.rules.decimals import spelled
from qa.rules.lots import Obligation
from qa.rules.obligations.duties import Duty
from qa.rules.obligations.facts import Fact, selector
from qa.rules.obligations.view import LotView
from qa.text import Text, some

_Stretch = tuple[Decimal, Decimal]

_PARTLY_DONE = "test_coverage"
_NOT_DONE = Text("{gaps} 尚未做{test}，请完成并记录。", "{test}: none from {gaps}. Carry it out and record it.")
_NOT_PASSED = Text(
    "{gaps} 尚无合格的{test}记录，请完成并记录。",
    "{test}: none has passed from {gaps}. Carry it out and record it.",
)
_TOO_SHORT = Text(
    "{test}记录的长度合计比应检长度少 {short} m，请补做其余部分。",
    "{test}: the records' lengths fall {short} m short of the whole. Do the rest and record it.",
)
_MISPLACED = Text(
    "{test}的长度已够，但按记录的桩号未包括 {gaps}。请核对起点桩号，否则不能出具正式竣工资料。",
    "{test}: the lengths add up, but by their chainages the records leave out {gaps}. "
    "Check where each starts, or the dossier cannot be final.",
)


def lot_test(view: LotView, duty: Duty) -> Iterator[Obligation]:
    """A failed test counts here: it is owed again as a nonconformance."""
    plan = view.plan
    if plan.work != duty["work"] or plan.end - plan.start < Decimal(duty.document.get("from_length_m", 0)):
        return
    selects = selector(duty["records"])
    tests = [fact for fact in view.points if selects(fact)]
    if any(fact.length is None for fact in tests):
        return
    # A test filed in another lot serves for the part of this one that it passed.
    others = [fact for fact in _passed(view, duty) if not fact.own and fact.chainage is not None]
    gaps = _gaps(plan.start, plan.end, tests + others)
    if not gaps or (tests and _length(gaps) <= _unplaced_length(tests)):
        return
    placed = [fact for fact in tests if fact.chainage is not None]
    if not tests:
        yield _owed(duty, _NOT_DONE, gaps, tests)
    elif placed and _length(_merged(placed)) >= plan.end - plan.start:
        yield replace(_owed(duty, _MISPLACED, gaps, placed), code=_PARTLY_DONE, blocking=False)
    else:
        yield replace(_owed(duty, _NOT_DONE, gaps, tests), code=_PARTLY_DONE)


def section_test(view: LotView, duty: Duty) -> Iterator[Obligation]:
    """Here the view's plan is the whole section, and only what passed counts."""
    plan = view.plan
    if plan.end - plan.start < Decimal(duty.document.get("from_length_m", 0)):
        return
    tests = _passed(view, duty)
    gaps = _gaps(plan.start, plan.end, tests)
    if gaps and not (tests and _length(gaps) <= _unplaced_length(tests)):
        yield _owed(duty, _NOT_PASSED, gaps, tests)


def _passed(view: LotView, duty: Duty) -> list[Fact]:
    selects = selector(duty["records"])
    return [fact for fact in view.section if fact.good and selects(fact) and fact not in view.chains.replaced]


def _owed(duty: Duty, words: Text, gaps: list[_Stretch], tests: list[Fact]) -> Obligation:
    if unplaced := _unplaced_length(tests):
        return duty.owed(1, _TOO_SHORT.format(test=duty.label, short=spelled(_length(gaps) - unplaced)))
    return duty.owed(1, _say(words, duty, gaps), stretch=(gaps[0][0], gaps[-1][1]))


def _say(words: Text, duty: Duty, gaps: list[_Stretch]) -> Text:
    return words.format(test=duty.label, gaps=some([span(*gap) for gap in gaps]))


def _merged(tests: Sequence[Fact]) -> list[_Stretch]:
    merged: list[_Stretch] = []
    for start, end in sorted((f.chainage, f.chainage + (f.length or 0)) for f in tests if f.chainage is not None):
        if merged and start <= merged[-1][1]:
            merged[-1] = (merged[-1][0], max(end, merged[-1][1]))
        else:
            merged.append((start, end))
    return merged


def _gaps(start: Decimal, end: Decimal, tests: Sequence[Fact]) -> list[_Stretch]:
    covered = [(first, last) for first, last in _merged(tests) if first <= end and last >= start]
    if not covered:
        return [(start, end)]
    edges = [start, *(edge for stretch in covered for edge in stretch), end]
    return [(first, last) for first, last in zip(edges[::2], edges[1::2], strict=True) if first < last]


def _length(stretches: list[_Stretch]) -> Decimal:
    return sum((end - start for start, end in stretches), Decimal(0))


def _unplaced_length(tests: Sequence[Fact]) -> Decimal:
    """Pipe indoors has a location and no chainage. Testing one location twice adds nothing."""
    longest: dict[str, Decimal] = {}
    for fact in tests:
        if fact.chainage is None and fact.length:
            longest[fact.get("location")] = max(fact.length, longest.get(fact.get("location"), fact.length))
    return sum(longest.values(), Decimal(0))
