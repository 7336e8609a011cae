"""The geometry of the strip chart, in per cent of its width. However many records there are, its size is bounded."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby, pairwise
from statistics import median_low

from sqlmodel import Session, col

from models.records import Record
from qa.rules.lots import Obligation
from qa.workflow.progress import SectionProgress, WorkProgress
from qa.workflow.strip import STRIP_STATES, Mark, marks_where, runs, worst
from qa.workflow.summaries import Summary
from web.strip_window import Window

_PASS_SLOTS, _TROUBLE_SLOTS = 160, 36  # records closer than one slot share a sign
_MOST_PASSES, _MOST_LOTS = 320, 60  # in a lane; with more, neighbours are drawn as one
_LEEWAY = Decimal("0.75")

_Owed = Mapping[str, Sequence[Obligation]]


@dataclass(frozen=True)
class Sign:
    """One record, or those that fall together, in the state of the worst."""

    mark: Mark
    count: int
    start: Decimal
    end: Decimal
    is_stretch: bool
    can_be_parted: bool  # by zooming in


@dataclass(frozen=True)
class Band:
    """One lot, or neighbours in the same state."""

    lots: Sequence[Summary]
    start: Decimal
    end: Decimal
    owed: Sequence[Obligation]

    @property
    def state(self) -> str:
        return self.lots[0].lot.state


@dataclass(frozen=True)
class Hole:
    """A stretch of a lot that still owes a sample or a test."""

    lot_id: str
    start: Decimal
    end: Decimal
    owed: Sequence[Obligation]


@dataclass(frozen=True)
class LaneChart:
    work: WorkProgress
    worked: Sequence[tuple[Decimal, Decimal]]  # the rest is not yet tested
    solid: Sequence[tuple[Decimal, Decimal]]  # where passes are too many to draw singly
    holes: Sequence[Hole]
    signs: Sequence[Sign]  # the worst last, so that it is on top
    rows: Sequence[Sequence[Band]]  # lots that overlap go in further rows


@dataclass(frozen=True)
class StripChart:
    section: SectionProgress
    window: Window
    lanes: Sequence[LaneChart]


def strip_chart(session: Session, section: SectionProgress, window: Window, owed: _Owed) -> StripChart:
    return StripChart(section, window, [_lane(session, work, window, owed) for work in section.works])


def _lane(session: Session, work: WorkProgress, window: Window, owed: _Owed) -> LaneChart:
    planned = [summary for summary in work.lots if summary.lot.start < window.end and summary.lot.end > window.start]
    holding = [summary for summary in work.lots if summary.reach and window.meets(*summary.reach)]
    marks = [mark for mark in work.marks if mark.start is not None and window.meets(mark.start, mark.end or mark.start)]
    low, high = float(window.start), float(window.end)
    passes = sum(bisect_right(summary.passes, high) - bisect_left(summary.passes, low) for summary in holding)
    solid = []
    if passes > _MOST_PASSES:
        found = runs(_sampled(holding, window), window.start, window.end, _PASS_SLOTS)
        solid = [(run.start, run.end) for run in found if run.state == "passed"]
    elif passes:
        lot_ids = [summary.lot.id for summary in holding if summary.passes]
        inside = (col(Record.lot_id).in_(lot_ids), col(Record.chainage).between(window.start, window.end))
        marks += [mark for mark in marks_where(session, *inside) if mark.state == "passed" and mark.start == mark.end]
    return LaneChart(
        work,
        _joined([*_worked(planned, marks), *solid]),
        solid,
        [hole for summary in planned for hole in _holes(summary.lot.id, owed.get(summary.lot.id, ()), window)],
        sorted(_signs(marks, window), key=lambda sign: ([*STRIP_STATES].index(sign.mark.state), not sign.is_stretch)),
        _rows(_bands(planned, owed)),
    )


def _sampled(lots: Sequence[Summary], window: Window) -> Iterator[Mark]:
    """A stand-in for the passes in each slot that has any."""
    low, high, size = float(window.start), float(window.end), float(window.length) / _PASS_SLOTS
    slots = set()
    for summary in lots:
        place = bisect_left(summary.passes, low)
        while place < len(summary.passes) and summary.passes[place] <= high:
            slots.add(slot := min(int((summary.passes[place] - low) / size), _PASS_SLOTS - 1))
            place = max(place + 1, bisect_left(summary.passes, low + (slot + 1) * size))
    for slot in slots:
        middle = window.start + window.length * (2 * slot + 1) / (2 * _PASS_SLOTS)
        yield Mark("", "", "", "passed", middle, middle)


def _worked(lots: Sequence[Summary], marks: Sequence[Mark]) -> Iterator[tuple[Decimal, Decimal]]:
    """All of an accepted lot. In another, a record stands for the lot's usual spacing, so that a skip shows."""
    own = defaultdict(list)
    for mark in marks:
        own[mark.lot_id].append((mark.start or Decimal(0), mark.end or Decimal(0)))
    for summary in lots:
        lot, places = summary.lot, sorted(set(own[summary.lot.id]))
        if lot.state == "accepted":
            yield lot.start, lot.end
            continue
        spacing = median_low([after[0] - before[0] for before, after in pairwise(places)] or [Decimal(0)])
        for start, end in places:
            if start < end:
                yield start, end
            elif lot.start <= start <= lot.end:
                yield max(lot.start, start - spacing * _LEEWAY), min(lot.end, end + spacing * _LEEWAY)


def _signs(marks: Sequence[Mark], window: Window) -> Iterator[Sign]:
    together = defaultdict(list)
    for mark in marks:
        start, end = mark.start or Decimal(0), mark.end or Decimal(0)
        slots = _PASS_SLOTS if mark.state == "passed" else _TROUBLE_SLOTS
        place = (int(window.x(start) * slots / 100), int(window.x(end) * slots / 100))
        together[mark.state == "passed", *place].append((mark, start, end))
    for group in together.values():
        own, starts, ends = zip(*group, strict=True)
        can_be_parted = len({*zip(starts, ends, strict=True)}) > 1 and starts == ends and window.can_zoom_in
        yield Sign(worst(own), len(own), min(starts), max(ends), starts != ends, can_be_parted)


def _holes(lot_id: str, owed: Sequence[Obligation], window: Window) -> Iterator[Hole]:
    placed = [(each.stretch, each) for each in owed if each.stretch and window.meets(*each.stretch)]
    for start, end in _joined([stretch for stretch, _ in placed]):
        yield Hole(lot_id, start, end, [each for stretch, each in placed if start <= stretch[0] <= end])


def _joined(stretches: Sequence[tuple[Decimal, Decimal]]) -> list[tuple[Decimal, Decimal]]:
    joined: list[tuple[Decimal, Decimal]] = []
    for start, end in sorted(stretches):
        if joined and start <= joined[-1][1]:
            joined[-1] = (joined[-1][0], max(end, joined[-1][1]))
        else:
            joined.append((start, end))
    return joined


def _bands(lots: Sequence[Summary], owed: _Owed) -> list[Band]:
    groups = [[summary] for summary in lots]
    if len(lots) > _MOST_LOTS:
        groups = [list(group) for _, group in groupby(lots, key=lambda summary: summary.lot.state)]
    return [
        Band(
            group,
            group[0].lot.start,
            max(summary.lot.end for summary in group),
            [each for summary in group for each in owed.get(summary.lot.id, ()) if each.blocking],
        )
        for group in groups
    ]


def _rows(bands: Sequence[Band]) -> list[list[Band]]:
    rows: list[list[Band]] = []
    for band in bands:
        if row := next((row for row in rows if row[-1].end <= band.start), None):
            row.append(band)
        else:
            rows.append([band])
    return rows
