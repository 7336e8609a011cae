"""The geometry of one rule's readings over time, in a drawing of 600 by 200."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from statistics import median

from qa.rules.wording import show_number, with_unit
from qa.workflow.trends import RECENT, Point, Series
from web.axes import Axis

LEFT, RIGHT, TOP, BOTTOM = 52, 592, 10, 172
_Line = list[tuple[float, float]]


@dataclass(frozen=True)
class TrendChart:
    """Readings are spaced evenly in order of time, so that a busy day is not squeezed by an idle week."""

    series: Series
    y: Axis
    dots: Sequence[tuple[float, float, Point, str]]  # with each reading in words
    course: _Line  # the running median
    limits: Sequence[tuple[_Line, float]]  # each with the edge of the drawing that lies beyond it
    dates: Sequence[tuple[float, Point]]


def trend_chart(series: Series) -> TrendChart:
    points = series.points
    figures = [float(each) for point in points for each in (point.value, point.low, point.high) if each is not None]
    low, high = min(figures), max(figures)
    margin = (high - low) / 20 or abs(high) / 20 or 1
    y = Axis.spanning([max(low - margin, 0) if low >= 0 else low - margin, high + margin], 0, BOTTOM, TOP)
    step = (RIGHT - LEFT) / len(points)
    xs = [round(LEFT + (place + 0.5) * step, 1) for place in range(len(points))]
    values = [float(point.value) for point in points]
    course = [
        (x, y.at(median(values[place + 1 - RECENT : place + 1]))) for place, x in enumerate(xs) if place >= RECENT - 1
    ]
    limits = [
        (line, edge)
        for edge, bounds in ((BOTTOM, [point.low for point in points]), (TOP, [point.high for point in points]))
        for line in _steps(bounds, step, y)
    ]
    dots = [(x, y.at(value), point, _shown(series, point)) for x, value, point in zip(xs, values, points, strict=True)]
    dated = sorted({round((len(points) - 1) * third / 3) for third in range(4)})
    return TrendChart(series, y, dots, course, limits, [(xs[place], points[place]) for place in dated])


def _steps(bounds: Sequence[Decimal | None], step: float, y: Axis) -> list[_Line]:
    """A limit can differ from one record to the next, or be absent."""
    lines: list[_Line] = [[]]
    for place, bound in enumerate(bounds):
        if bound is None:
            lines.append([])
            continue
        start, end = ((round(LEFT + edge * step, 1), y.at(float(bound))) for edge in (place, place + 1))
        if lines[-1][-1:] == [start]:
            lines[-1][-1] = end
        else:
            lines[-1] += [start, end]
    return [line for line in lines if line]


def _shown(series: Series, point: Point) -> str:
    limits = tuple(bound for bound in (point.low, point.high) if bound is not None)
    return with_unit(show_number(point.value, series.rule.places, limits), series.rule.unit)
