"""An axis of a chart that a template draws as SVG."""

import math
from collections.abc import Sequence
from dataclasses import dataclass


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
