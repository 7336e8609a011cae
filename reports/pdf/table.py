"""Ruled tables that wrap their text and run over pages.

A cell's operators are relative to the middle of its row, so each distinct cell is laid out once and a row is a join.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

from reports.pdf.flow import LEADING, Flow
from reports.pdf.page import SHIFT, Align, Box, Page, emboldened

_TALLEST_UNBROKEN = 130


class Cell(NamedTuple):
    text: str = ""
    span: int = 1
    align: Align | None = None
    bold: bool = False
    shaded: bool = False
    height: float = 0  # the least
    draw: Callable[[Page, Box], None] | None = None  # for what is not text
    at_top: bool = False
    with_next: bool = False  # in a row's first cell: the row is not left at the foot of a page


_PLAIN = Cell()
Row = Sequence[str | Cell]


def label(text: str, span: int = 1) -> Cell:
    return Cell(text, span, "centre", shaded=True)


def subheading(text: str, span: int) -> Row:
    return [Cell(text, span, "left", shaded=True, with_next=True)]


class _Laid(NamedTuple):
    height: float
    operators: str
    lines: list[str]
    column: int
    cell: Cell


@dataclass(frozen=True)
class Style:
    size: float = 8.5
    padding: float = 3.5  # beside the text
    gap: float = 3.2  # above and below it


USUAL, SMALL, FORM = Style(), Style(7.5, 3, 2.4), Style(9, 5, 5.5)
TIGHT, NARROW = Style(7, 2.5, 1.2), Style(7, 1.6, 2.2)  # to save height, and to save width


class Table:
    """`shares` divide the page's width. `aligns` has a letter for each column: l, c or r."""

    def __init__(
        self, flow: Flow, shares: Sequence[float], head: Sequence[Row] = (), aligns: str = "", style: Style = USUAL
    ) -> None:
        self._flow, self._style = flow, style
        scale = flow.body.width / sum(shares)
        self._edges = list(accumulate((share * scale for share in shares), initial=flow.body.x))
        names: dict[str, Align] = {"l": "left", "c": "centre", "r": "right"}
        self._aligns = [names[letter] for letter in aligns.ljust(len(shares), "l")]
        self._known: list[dict[str | Cell, _Laid]] = [{} for _ in shares]
        self._one_line = f"{style.size} 0 0 {style.size} %.1f {-0.37 * style.size:.1f} Tm%s"
        self._line_height = style.size * LEADING + 2 * style.gap
        self._every_column = tuple(range(len(shares)))
        self._head = [self._lay([label(cell) if isinstance(cell, str) else cell for cell in row]) for row in head]
        self._head_height = sum(max(cell.height for cell in row) for row in self._head)
        # The upright rules are drawn once for each run of rows that share them.
        self._ruled: tuple[int, ...] | None = None
        self._ruled_from = 0.0

    def draw(self, rows: Iterable[Row]) -> None:
        waiting = None
        for row in map(self._lay, rows):
            if waiting:
                self._add(waiting, min(max(cell.height for cell in row), _TALLEST_UNBROKEN))
            if (waiting := row if row[0].cell.with_next else None) is None:
                self._add(row)
        if waiting:
            self._add(waiting)
        self._rule(None)

    def _lay(self, row: Row) -> list[_Laid]:
        laid, column = [], 0
        for given in row:
            known = self._known[column]
            if (found := known.get(given)) is None and type(given) is str:
                found = self._on_one_line(given, column)
            if found is None:
                cell = Cell(given) if isinstance(given, str) else given
                room = self._edges[column + cell.span] - self._edges[column] - 2 * self._style.padding
                face, centred = self._flow.face, (cell.align or self._aligns[column]) == "centre"
                lines = (face.balanced if centred else face.wrap)(cell.text, room / self._style.size + 1e-6)
                found = known[given] = self._set(lines, column, cell)
            laid.append(found)
            column += found.cell.span
        return laid

    def _on_one_line(self, text: str, column: int) -> _Laid | None:
        """The short way for most cells. None when it does not fit."""
        style, (width, shown) = self._style, self._flow.face.measured(text)
        left = self._edges[column] + style.padding
        spare = self._edges[column + 1] - style.padding - left - width * style.size
        if spare < 0 or not text.isprintable():
            return None
        operators = self._one_line % (left + SHIFT[self._aligns[column]] * spare, shown) if text else ""
        laid = self._known[column][text] = _Laid(self._line_height, operators, [text], column, _PLAIN)
        return laid

    def _set(self, lines: list[str], column: int, cell: Cell) -> _Laid:
        face, style = self._flow.face, self._style
        size, shift = style.size, SHIFT[cell.align or self._aligns[column]]
        left, right = self._edges[column] + style.padding, self._edges[column + cell.span] - style.padding
        y, operators = ((len(lines) - 1) * LEADING / 2 - 0.37) * size, ""
        for line in lines:
            if line:
                width, shown = face.measured(line)
                operators += f"{size} 0 0 {size} {left + shift * (right - left - width * size):.1f} {y:.1f} Tm{shown}"
            y -= size * LEADING
        height = max(len(lines) * size * LEADING + 2 * style.gap, cell.height)
        return _Laid(height, emboldened(operators, size) if cell.bold else operators, lines, column, cell)

    def _add(self, row: list[_Laid], following: float = 0) -> None:
        flow, height = self._flow, max([cell.height for cell in row])
        least = height if height <= _TALLEST_UNBROKEN else max(_TALLEST_UNBROKEN, *(cell.cell.height for cell in row))
        least += following
        if self._ruled is None or least > flow.room:
            self._rule(None)
            flow.need(self._head_height + least)
            # A head that fills half a page, from some very long text in it, is not worth repeating.
            head, self._head = self._head, self._head if self._head_height < flow.body.height / 2 else []
            for head_row in head:
                self._put_over_pages(head_row)
            self._head_height *= bool(self._head)
            if least > flow.room:
                self._rule(None)
                flow.new_page()
        if height <= flow.room:
            self._put(row, height)
        elif rest := self._put_what_fits(row):
            self._add(rest)

    def _put_over_pages(self, row: list[_Laid]) -> None:
        while row:
            if self._flow.room < 3 * self._style.size:
                self._rule(None)
                self._flow.new_page()
            row = self._put_what_fits(row)

    def _put_what_fits(self, row: list[_Laid]) -> list[_Laid]:
        """Returns the rest, if there is any."""
        if (height := max(laid.height for laid in row)) <= self._flow.room:
            self._put(row, height)
            return []
        count = int((self._flow.room - 2 * self._style.gap) / (self._style.size * LEADING))
        first = [self._set(laid.lines[:count], laid.column, laid.cell) for laid in row]
        self._put(first, max(cell.height for cell in first))
        if all(len(laid.lines) <= count for laid in row):
            return []
        return [self._set(laid.lines[count:], laid.column, laid.cell._replace(draw=None, height=0)) for laid in row]

    def _put(self, row: list[_Laid], height: float) -> None:
        flow, edges = self._flow, self._edges
        page, whole = flow.page, len(row) == len(self._every_column)
        self._rule(self._every_column if whole else tuple(laid.column for laid in row))
        top, foot = flow.y, flow.y - height
        centred = []
        for laid in row:
            if (cell := laid.cell) is _PLAIN:
                centred.append(laid.operators)
                continue
            if cell.shaded or cell.draw:
                box = Box(edges[laid.column], foot, edges[laid.column + cell.span] - edges[laid.column], height)
                if cell.shaded:
                    page.shaded.append(box)
                if cell.draw:
                    cell.draw(page, box)
            if cell.at_top:
                middle = top - self._style.gap - len(laid.lines) * self._style.size * LEADING / 2
                page.operators.append(f"q 1 0 0 1 0 {middle:.2f} cm BT {laid.operators}ET Q")
            else:
                centred.append(laid.operators)
        page.operators.append(
            f"q 1 0 0 1 0 {foot + height / 2:.2f} cm BT {''.join(centred)}ET Q "
            f"0.4 w {edges[0]:.2f} {foot:.2f} m {edges[-1]:.2f} {foot:.2f} l S"
        )
        flow.y = foot

    def _rule(self, columns: tuple[int, ...] | None) -> None:
        if columns == self._ruled:
            return
        flow, edges = self._flow, self._edges
        if self._ruled is None:
            flow.page.line([(edges[0], flow.y), (edges[-1], flow.y)], 0.4)
        else:
            rules = (
                f"{edges[at]:.2f} {self._ruled_from:.2f} m {edges[at]:.2f} {flow.y:.2f} l" for at in (*self._ruled, -1)
            )
            flow.page.operators.append(f"0.4 w {' '.join(rules)} S")
        self._ruled, self._ruled_from = columns, flow.y


def facts(flow: Flow, pairs: Sequence[tuple[str, str]], across: int = 2, style: Style = USUAL) -> None:
    """Labels and their values, several to a row. A long value takes a row of its own."""
    shares = (2, 3) * across if across < 3 else (5, 4) * across
    room = flow.body.width / across * shares[1] / sum(shares[:2]) / style.size * 1.8
    rows: list[list[Cell]] = []
    for name, value in pairs:
        if flow.face.width(value) > room or "\n" in value:
            rows.append([label(name), Cell(value, 2 * across - 1)])
        elif rows and sum(cell.span for cell in rows[-1]) < 2 * across:
            rows[-1] += [label(name), Cell(value)]
        else:
            rows.append([label(name), Cell(value)])
    for row in rows:
        row[-1] = row[-1]._replace(span=2 * across - len(row) + 1)
    Table(flow, shares, style=style).draw(rows)
