"""Axes, lines and markers in black and white."""

from collections.abc import Callable, Sequence
from math import ceil, cos, floor, log10, pi, sin

from reports.pdf.flow import Flow
from reports.pdf.page import Box, Page, Point

_TEXT = 7
_OUTLINES: dict[str, list[Point]] = {
    "dot": [(1.7 * cos(step * pi / 4), 1.7 * sin(step * pi / 4)) for step in range(8)],
    "triangle": [(-3, -2), (3, -2), (0, 3.2)],
    "square": [(-2.4, -2.4), (2.4, -2.4), (2.4, 2.4), (-2.4, 2.4)],
}


def ticks(low: float, high: float, most: int) -> list[float]:
    """Round figures between the two."""
    power = 10 ** floor(log10((high - low) / most))
    step = next(power * factor for factor in (1, 2, 5, 10, 20) if (high - low) / (power * factor) <= most)
    return [round(index * step, 9) for index in range(ceil(low / step - 1e-9), floor(high / step + 1e-9) + 1)]


def padded(figures: Sequence[float], least: float) -> Point:
    """A range that holds them all with room to spare, and is no shorter than `least`."""
    low, high = min(figures), max(figures)
    spare = max((high - low) * 0.18, (least - high + low) / 2)
    return low - spare, high + spare


def marker(page: Page, at: Point, shape: str) -> None:
    """A filled dot, an open triangle or square, or a cross."""
    x, y = at
    if shape == "cross":
        page.line([(x - 3, y - 3), (x + 3, y + 3)], 1.4)
        page.line([(x - 3, y + 3), (x + 3, y - 3)], 1.4)
    else:
        page.shape([(x + dx, y + dy) for dx, dy in _OUTLINES[shape]], float(shape != "dot"), 0.7 * (shape != "dot"))


class Chart:
    def __init__(self, page: Page, box: Box, across: Point, up: Point) -> None:
        self.page, self._across, self._up = page, across, up
        self.plot = Box(box.x + 34, box.y + 24, box.width - 34 - 18, box.height - 24 - 14)

    def at(self, x: float, y: float) -> Point:
        (left, right), (low, high), plot = self._across, self._up, self.plot
        return plot.x + (x - left) / (right - left) * plot.width, plot.y + (y - low) / (high - low) * plot.height

    def axes(self, across: str, up: str, spell: Callable[[float], str] = "{:g}".format) -> None:
        page, plot = self.page, self.plot
        for figure in ticks(*self._up, 6):
            y = self.at(self._across[0], figure)[1]
            page.line([(plot.x, y), (plot.right, y)], 0.25, 0.8)
            page.text(plot.x - 3, y - 2.5, f"{figure:g}", _TEXT, "right")
        for figure in ticks(*self._across, 8):
            x = self.at(figure, self._up[0])[0]
            page.line([(x, plot.y), (x, plot.top)], 0.25, 0.8)
            page.text(x, plot.y - 10, spell(figure), _TEXT, "centre")
        page.rectangle(plot)
        page.text(plot.x - 30, plot.top + 6, up, _TEXT)
        page.text(plot.right, plot.y - 20, across, _TEXT, "right")

    def level(self, y: float, dash: str = "") -> None:
        height = self.at(self._across[0], y)[1]
        self.page.line([(self.plot.x, height), (self.plot.right, height)], 0.8, dash=dash)

    def upright(self, x: float, dash: str = "") -> None:
        place = self.at(x, self._up[0])[0]
        self.page.line([(place, self.plot.y), (place, self.plot.top)], 0.8, dash=dash)


def legend(flow: Flow, keys: Sequence[tuple[str, str]]) -> None:
    """Each key is a marker's shape, or `line` and its dashes, with its words."""
    x, box = flow.body.right, flow.body
    for sign, words in keys:
        size = min(_TEXT, (flow.body.width - 60) / max(flow.face.width(words), 1))
        width = 22 + flow.face.width(words) * size
        if x + width > flow.body.right:
            x, box = flow.body.x + 34, flow.take(11)
        if sign.startswith("line"):
            flow.page.line([(x, box.y + 5.5), (x + 18, box.y + 5.5)], 0.8, dash=sign.removeprefix("line"))
        else:
            marker(flow.page, (x + 14, box.y + 5.5), sign)
        flow.page.text(x + 22, box.y + 3, words, size)
        x += width + 12
