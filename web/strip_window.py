"""The stretch of a section that the strip chart shows, and those that it can be moved to."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from math import ceil, floor

from qa.rules.decimals import spelled

_SHORTEST_M = Decimal(5)
_MOST_TICKS = 7


@dataclass(frozen=True)
class Window:
    start: Decimal
    end: Decimal
    whole: tuple[Decimal, Decimal]  # the section

    @classmethod
    def within(cls, whole: tuple[Decimal, Decimal], start: Decimal | None, end: Decimal | None) -> "Window":
        """A stretch that is too short is widened, and one that sticks out of the section is slid back into it."""
        first, last = whole
        start, end = first if start is None else start, last if end is None else end
        if start < last and end > first:
            start, end = max(start, first), min(end, last)
        length = min(max(end - start, _SHORTEST_M), last - first)
        start = max(first, min((start + end - length) / 2, last - length))
        return cls(start, start + length, whole)

    @cached_property
    def length(self) -> Decimal:
        return self.end - self.start

    @property
    def is_whole(self) -> bool:
        return (self.start, self.end) == self.whole

    @property
    def can_zoom_in(self) -> bool:
        return self.length > _SHORTEST_M

    def meets(self, start: Decimal, end: Decimal) -> bool:
        return start <= self.end and end >= self.start

    def x(self, metres: Decimal) -> float:
        """In per cent of the width, and never outside it."""
        return round(min(max(float((metres - self.start) / self.length), 0), 1) * 100, 2)

    def width(self, start: Decimal, end: Decimal) -> float:
        return round(self.x(end) - self.x(start), 2)

    @cached_property
    def ticks(self) -> list[Decimal]:
        """Round chainages."""
        rough = self.length / _MOST_TICKS
        step = next(step for factor in (1, 2, 5, 10) if (step := Decimal(factor).scaleb(rough.adjusted())) >= rough)
        return [step * count for count in range(ceil(self.start / step), floor(self.end / step) + 1)]

    @cached_property
    def parts(self) -> list[tuple[Decimal, Decimal]]:
        """The stretches between ticks, to zoom into."""
        return list(pairwise(sorted({self.start, *self.ticks, self.end}))) if self.can_zoom_in else []

    def around(self, start: Decimal, end: Decimal) -> tuple[Decimal, Decimal]:
        """With a margin, in whole metres."""
        margin = (end - start) / 10
        return Decimal(max(floor(start - margin), 0)), Decimal(ceil(end + margin))

    def moved(self, widths: int) -> tuple[Decimal, Decimal]:
        start = max(self.whole[0], min(self.start + widths * self.length, self.whole[1] - self.length))
        return start, start + self.length

    def widened(self) -> tuple[Decimal, Decimal]:
        return max(self.whole[0], self.start - 2 * self.length), min(self.whole[1], self.end + 2 * self.length)


def stretch_arguments(start: Decimal, end: Decimal) -> dict[str, str]:
    return {"from": spelled(start), "to": spelled(end)}
