"""Long series of readings, made short enough to draw or to keep without hiding a dip or a peak."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any, TypeVar

_Point = TypeVar("_Point")


def thin(points: Sequence[_Point], most: int, height: Callable[[_Point], Any]) -> list[_Point]:
    """At most `most` of the points, in order: the first, the last, and the lowest and highest of each stretch."""
    if most < 4:
        raise ValueError("the ends and both extremes need four points")
    if len(points) <= most:
        return list(points)
    heights = [height(point) for point in points]
    stretches, inner = (most - 2) // 2, len(points) - 2
    kept = {0, len(points) - 1}
    for start, end in pairwise(1 + inner * step // stretches for step in range(stretches + 1)):
        kept.update(extreme(range(start, end), key=heights.__getitem__) for extreme in (min, max))
    return [points[index] for index in sorted(kept)]
