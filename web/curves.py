"""The geometry of a record's curve, for a template to draw as SVG."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from qa.rules.curves import thin
from qa.rules.pack import Field, Kind

_MOST_POINTS = 400


@dataclass(frozen=True)
class Axis:
    ticks: list[float]
    start: float  # in the drawing's units, where the first tick lies
    end: float

    @classmethod
    def spanning(cls, figures: Sequence[float], least_span: float, start: float, end: float) -> "Axis":
        """Round ticks. `least_span` keeps a flat line from being magnified into noise."""
        low, high = min(figures), max(figures)
        rough = max(high - low, least_span, 1e-6) / 4
        power = 10 ** math.floor(math.log10(rough))
        step = next(factor * power for factor in (1, 2, 5, 10, 20) if factor * power >= rough)
        first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
        if last - first < 2:
            first, last = first - (first != 0), last + 1
        return cls([round(count * step, 10) for count in range(first, last + 1)], start, end)

    def at(self, figure: float) -> float:
        share = (figure - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return round(self.start + share * (self.end - self.start), 1)


@dataclass(frozen=True)
class Curve:
    field: Field
    across: Field
    up: Field
    x: Axis
    y: Axis
    points: list[tuple[float, float]]


def curves_of(kind: Kind, readings: Mapping[str, Any]) -> list[Curve]:
    """In a drawing of 640 by 240."""
    curves = []
    for name, field in kind.fields.items():
        if "curve" not in field.document:
            continue
        across, up = field.document["curve"]
        rows = [row for row in readings.get(name, ()) if across in row and up in row]
        points = thin([(float(row[across]), float(row[up])) for row in rows], _MOST_POINTS, lambda point: point[1])
        if len(points) > 1:
            x = Axis.spanning([point[0] for point in points], 1, 64, 620)
            y = Axis.spanning([point[1] for point in points], abs(points[0][1]) / 50 or 0.01, 196, 30)
            placed = [(x.at(point[0]), y.at(point[1])) for point in points]
            curves.append(Curve(field, field.fields[across], field.fields[up], x, y, placed))
    return curves
