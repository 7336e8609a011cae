"""Samples along the line. Gaps are found as runs, so the work grows with the records and not with the length."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from math import ceil, floor

from qa.rules.chainage import format_chainage, span
from qa.rules.decimals import spelled
from qa.rules.lots import Obligation
from qa.rules.obligations.duties import Duty
from qa.rules.obligations.facts import selector
from qa.rules.obligations.phrases import reading
from qa.rules.obligations.view import LotView
from qa.text import Text, listed

_NO_SAMPLE = Text(
    "{part}在 {span} 没有试样，请补取 {missing} 处（每 {spacing} m 一处）。",
    "{part}: no sample from {span}. Take {missing}, one in each {spacing} m.",
)
_NO_SURVEY = Text(
    "请在 {marks} 前后 {within} m 内补做{what}，共 {missing} 处。",
    "{what}: {missing} to do, within {within} m of {marks}.",
)
_MOST_MARKS_NAMED = 6


def zone_samples(view: LotView, duty: Duty) -> Iterator[Obligation]:
    plan, spacing = view.plan, duty.figure
    kind = view.specification.pack.kinds[duty["kind"]]
    if plan.work != kind.work or not spacing:
        return
    count = max(1, ceil((plan.end - plan.start) / spacing))
    sampled: dict[tuple[str | None, int | None], set[int]] = defaultdict(set)
    for fact in view.samples:
        if fact.kind == kind.id and fact.chainage is not None:
            zone, layer = fact.get("zone"), fact.get("layer")
            position = min(floor((fact.chainage - plan.start) / spacing), count - 1)
            sampled[zone, None].add(position)
            if layer is not None or plan.layers.get(zone) == 1:
                sampled[zone, 1 if layer is None else int(layer)].add(position)
    # A lot that names no zones still owes samples: in the zones that it has begun, or else in any.
    zones: list[str | None] = [*dict.fromkeys(plan.zones)] or [*sorted({zone for zone, _ in sampled if zone})] or [None]
    for zone in zones:
        label = reading(kind.fields["zone"], zone) if zone else kind.label
        for layer in range(1, plan.layers.get(zone or "", 0) + 1) or [None]:
            part = (
                Text("{zone}第 {layer} 层", "{zone}, layer {layer}").format(zone=label, layer=layer) if layer else label
            )
            for run in _gaps(sampled[zone, layer], count):
                stretch = (plan.start + run.start * spacing, min(plan.start + run.stop * spacing, plan.end))
                todo = _NO_SAMPLE.format(part=part, span=span(*stretch), missing=len(run), spacing=spelled(spacing))
                yield duty.owed(len(run), todo, stretch=stretch)


class _Marks:
    """The pack's first marks, then one at each spacing, then the lot's end; in metres from the lot's start."""

    def __init__(self, first: list[Decimal], spacing: Decimal, length: Decimal) -> None:
        self._first = [mark for mark in first if mark < length]
        self._origin, self._spacing, self._length = first[-1], spacing, length
        self._regular = max(0, ceil((length - self._origin) / spacing) - 1)
        self.count = len(self._first) + self._regular + 1

    def __getitem__(self, position: int) -> Decimal:
        if position < len(self._first):
            return self._first[position]
        if position == self.count - 1:
            return self._length
        return self._origin + (position - len(self._first) + 1) * self._spacing

    def near(self, offset: Decimal, within: Decimal) -> Iterator[int]:
        low = max(1, ceil((offset - within - self._origin) / self._spacing))
        high = min(self._regular, floor((offset + within - self._origin) / self._spacing))
        yield from (len(self._first) + step - 1 for step in range(low, high + 1))
        yield from (end for end in (*range(len(self._first)), self.count - 1) if abs(self[end] - offset) <= within)


def surveys_at_marks(view: LotView, duty: Duty) -> Iterator[Obligation]:
    plan, within = view.plan, Decimal(duty["within_m"])
    if plan.work != duty["work"] or not duty.figure:
        return
    marks = _Marks([Decimal(mark) for mark in duty["first_m"]], duty.figure, plan.end - plan.start)
    surveys = filter(selector(duty["records"]), view.samples)
    offsets = {fact.chainage - plan.start for fact in surveys if fact.chainage is not None}
    for run in _gaps({position for offset in offsets for position in marks.near(offset, within)}, marks.count):
        stretch = (plan.start + marks[run[0]], plan.start + marks[run[-1]])
        names = [format_chainage(plan.start + marks[position]) for position in run[:_MOST_MARKS_NAMED]]
        if len(run) > _MOST_MARKS_NAMED:
            names[-2:] = ["…", format_chainage(stretch[1])]
        todo = _NO_SURVEY.format(what=duty.label, marks=listed(names), within=spelled(within), missing=len(run))
        yield duty.owed(len(run), todo, stretch=stretch)


def _gaps(served: set[int], count: int) -> Iterator[range]:
    start = 0
    for position in (*sorted(served), count):
        if position > start:
            yield range(start, position)
        start = position + 1
