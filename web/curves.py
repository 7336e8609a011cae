"""The geometry of a record's curve, for a template to draw as SVG."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from qa.rules.curves import thin
from qa.rules.pack import Field, Kind
from web.axes import Axis

_MOST_POINTS = 400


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
