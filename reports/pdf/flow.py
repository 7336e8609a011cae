"""Fills pages from the top down, and starts another when one is full."""

from reports.pdf.page import PORTRAIT, SHIFT, Align, Box, Page, Point
from reports.pdf.typeface import Typeface

LEADING = 1.35


class Flow:
    """No page exists until something is put on it."""

    def __init__(self, face: Typeface, size: Point = PORTRAIT) -> None:
        self.face = face
        self.pages: list[Page] = []
        self.size = size
        self.body = Page(self.face, size).body
        self.y = self.body.y

    @property
    def page(self) -> Page:
        return self.pages[-1]

    @property
    def room(self) -> float:
        return self.y - self.body.y

    def new_page(self) -> None:
        self.pages.append(Page(self.face, self.size))
        self.y = self.body.top

    def need(self, height: float) -> None:
        if height > self.room and self.y < self.body.top:
            self.new_page()

    def space(self, height: float) -> None:
        if self.y < self.body.top:
            self.y = max(self.y - height, self.body.y)

    def take(self, height: float) -> Box:
        self.need(height)
        self.y -= height
        return Box(self.body.x, self.y, self.body.width, height)

    def paragraph(self, text: str, size: float = 9, align: Align = "left", bold: bool = False) -> None:
        for line in self.face.wrap(text, self.body.width / size):
            box = self.take(size * (LEADING + 0.15))
            self.page.text(box.x + SHIFT[align] * box.width, box.y + size * 0.38, line, size, align, bold)

    def title(self, text: str, keep: float = 120) -> None:
        """`keep` is the room that must remain for what it heads."""
        self.space(16)
        self.need(keep + 30)
        self.paragraph(text, 15, "centre", bold=True)
        self.space(5)

    def heading(self, text: str, keep: float = 60) -> None:
        self.space(9)
        self.need(keep + 18)
        self.paragraph(text, 10, bold=True)
        self.space(2)

    def note(self, text: str) -> None:
        self.space(3)
        self.paragraph(text, 7.5)

    def footnote(self, text: str) -> None:
        """Below the body of every page so far. There is room for two lines."""
        lines = self.face.wrap(text, self.body.width / 6.2)
        for page in self.pages:
            for index, line in enumerate(lines):
                page.text(self.body.x, self.body.y - 8.5 - 7.5 * index, line, 6.2, grey=0.2)
