"""The stretches of a log that the user has marked, as the readings of a record."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from itertools import pairwise
from typing import Any

from forms.loggers.channels import MEASURES
from forms.loggers.logs import Log
from forms.loggers.plateaus import Span, propose
from forms.scalars import Unreadable, read_decimal
from forms.schemas import MOST_ROWS
from forms.sheets.units import as_unit_of, convert
from qa.errors import Problem
from qa.rules.decimals import spelled
from qa.rules.evaluate import Missing, Scope
from qa.rules.pack import Field, Kind
from qa.text import Text

_MOST_STEPS = 12
_MICRO = Decimal("1e-6")


@dataclass
class Mark:
    name: str  # its inputs are `<name>-from` and `<name>-to`, in minutes from the log's start
    field: Field
    label: Text
    span: Span | None = None

    @property
    def is_step(self) -> bool:
        return "curve" not in self.field.document


def curve_fields(kind: Kind) -> list[Field]:
    """Those that plot a pressure against time."""
    curves = [field for field in kind.fields.values() if "curve" in field.document]
    return [field for field in curves if _parts(field).keys() >= {"elapsed", "pressure"}]


def _parts(field: Field) -> dict[str, Field]:
    """By measure, told by unit. A second pressure is the barometer's."""
    parts: dict[str, Field] = {}
    for part in field.fields.values():
        fitting = (name for name, (_, unit) in MEASURES.items() if name not in parts and as_unit_of(unit, part.unit))
        if measure := next(fitting, None):
            parts[measure] = part
    return parts


def minutes_at(log: Log, index: int) -> str:
    return spelled(round(Decimal(log.seconds[index]) / 60, 3))


def read_marks(log: Log, kind: Kind, scope: Scope, given: Mapping[str, str]) -> tuple[list[Mark], list[Problem]]:
    """Those given, or else those proposed; with a spare step to fill in. `scope` is the record's."""
    curves = curve_fields(kind)
    holds = [Mark(field.name, field, field.label) for field in curves if _is_asked(field, scope)]
    others = (field for field in kind.fields.values() if field not in curves and len(field.fields) == 2)
    stops = next((field for field in others if _parts(field).keys() == {"elapsed", "pressure"}), None)
    step = Text("第 {count} 级稳压", "Step {count}")
    steps = [Mark(f"step{n}", stops, step.format(count=n)) for n in range(1, _MOST_STEPS + 1)] if stops else []
    problems = []
    if any(f"{mark.name}-from" in given for mark in holds):
        for mark in (*steps, *holds):
            try:
                mark.span = _span(log, given.get(f"{mark.name}-from", ""), given.get(f"{mark.name}-to", ""))
            except Unreadable as unreadable:
                problems.append(Problem(mark.name, unreadable.message))
    else:
        proposal = propose(log, len(holds))
        for mark, span in (*zip(steps, proposal.steps, strict=False), *zip(holds, proposal.holds, strict=False)):
            mark.span = _widened(log, span)
    faulty = {problem.field for problem in problems}
    used = max((count for count, mark in enumerate(steps, 1) if mark.span or mark.name in faulty), default=0)
    marks = [*steps[: used + 1], *holds]
    for early, late in pairwise(mark for mark in marks if mark.span):
        if early.span and late.span and late.span.first < early.span.last:
            words = Text("须在“{label}”结束之后开始。", "This must start after “{label}” ends.")
            problems.append(Problem(late.name, words.format(label=early.label)))
    if not problems and not any(mark.span for mark in holds):
        problems.append(Problem(curves[0].name, Text("请标出稳压的起止。", "Mark the start and the end of the hold.")))
    return marks, problems


def _is_asked(field: Field, scope: Scope) -> bool:
    try:
        return field.when is None or bool(field.when(scope))
    except Missing:
        return True


def _span(log: Log, start: str, end: str) -> Span | None:
    if not start.strip() and not end.strip():
        return None
    if not start.strip() or not end.strip():
        raise Unreadable(Text("起止都要填写，或都留空。", "Give both the start and the end, or neither."))
    span = _widened(log, Span(*(_nearest(log, read_decimal(minutes) * 60) for minutes in (start, end))))
    if log.seconds[span.last] <= log.seconds[span.first]:
        raise Unreadable(
            Text("结束须晚于开始，其间至少有两个读数。", "It must end after it starts, and hold two readings.")
        )
    if span.last - span.first >= MOST_ROWS:
        raise Unreadable(
            Text("最多 {most} 个读数，请缩短。", "At most {most} readings fit. Shorten it.").format(most=MOST_ROWS)
        )
    return span


def _widened(log: Log, span: Span) -> Span:
    """Readings that share a time are all inside or all outside."""
    seconds = log.seconds
    return Span(bisect_left(seconds, seconds[span.first]), bisect_right(seconds, seconds[span.last]) - 1)


def _nearest(log: Log, second: Decimal) -> int:
    if not -1 <= second <= log.seconds[-1] + 1:
        words = Text("文件只有 0～{last} min 的读数。", "The file has readings from 0 to {last} min only.")
        raise Unreadable(words.format(last=minutes_at(log, -1)))
    after = min(bisect_left(log.seconds, second), len(log.seconds) - 1)
    return min(max(after - 1, 0), after, key=lambda index: abs(log.seconds[index] - second))


def marked_readings(log: Log, marks: list[Mark]) -> dict[str, list[dict[str, Any]]]:
    """By field, typed. A hold has every reading; a step has its lowest pressure and its length."""
    lists: dict[str, list[dict[str, Any]]] = {}
    for mark in marks:
        if mark.span is None:
            continue
        parts, inside = _parts(mark.field), slice(mark.span.first, mark.span.last + 1)
        start, size = log.seconds[mark.span.first], convert(Decimal(1), parts["elapsed"].unit, "s")
        columns: dict[str, list[Any]] = {
            parts["elapsed"].name: [((second - start) / size).quantize(_MICRO) for second in log.seconds[inside]]
        }
        for measure in (measure for measure in parts if measure in log.series):
            units = MEASURES[measure][1], parts[measure].unit
            converted = cache(lambda figure, units=units: None if figure is None else convert(figure, *units))
            columns[parts[measure].name] = list(map(converted, log.series[measure][inside]))
        rows = [dict(zip(columns, figures, strict=True)) for figures in zip(*columns.values(), strict=True)]
        if any(figure is None for figures in columns.values() for figure in figures):
            rows = [{name: figure for name, figure in row.items() if figure is not None} for row in rows]
        if mark.is_step:
            pressure = parts["pressure"].name
            rows = [rows[-1] | {pressure: min(columns[pressure])}]
        lists.setdefault(mark.field.name, []).extend(rows)
    return lists
