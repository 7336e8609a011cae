"""A sheet as rows of text, whatever its file format, within the limits on a file."""

from dataclasses import dataclass, field
from typing import NamedTuple

from qa.errors import Refusal
from qa.text import Text

LARGEST_UNPACKED = 300 * 2**20
MOST_SHEETS = 400
MOST_ROWS = 250_000
MOST_COLUMNS = 500
MOST_CELLS = 6_000_000
LONGEST_CELL = 32_767  # Excel's own limit

DAMAGED = Text(
    "文件已损坏或不完整。请在 Excel 或 WPS 中打开并另存为 xlsx。",
    "The file is damaged or cut short. Open it in Excel or WPS and save it again as xlsx.",
)
ENCRYPTED = Text("文件已加密。请去除密码后另存。", "The file is encrypted. Save it again with no password.")


class Stored(str):
    """A cell that the spreadsheet holds as a number. Its point is surely a decimal one."""

    __slots__ = ()


class Broken(str):
    """A cell with no value: an error such as #DIV/0!, or a formula that was never calculated."""

    __slots__ = ()


UNCALCULATED = Broken("=…")


class Merge(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Sheet:
    name: str  # empty for a CSV
    hidden: bool = False
    rows: dict[int, list[str]] = field(default_factory=dict)  # by number, from 1; empty ones are left out
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    widths: list[int] = field(default_factory=list)  # of a CSV's lines, with their empty cells
    # A form that runs across the page is turned, so that its rows here are the page's columns.
    turned_from: "Sheet | None" = None
    page_rows: list[int] = field(default_factory=list)  # for each position in a turned row

    @property
    def page(self) -> "Sheet":
        """The sheet as the user sees it."""
        return self.turned_from or self

    def on_page(self, row: int, position: int | None = None) -> tuple[int, int | None]:
        """A cell's row and column there. With no position, a turned row is found by its first cell."""
        if not self.turned_from:
            return row, position
        if position is None:
            position = next(index for index, cell in enumerate(self.rows[row]) if cell)
        return self.page_rows[position], row - 1

    def place(self, row: int, position: int | None = None) -> Text:
        return place(self.name, *self.on_page(row, position))


def over_limit(most: int, things: Text) -> Refusal:
    words = Text(
        "文件超出上限：{most} {things}。请删去多余内容或拆分文件。",
        "The file is over the limit of {most} {things}. Delete what is not needed, or split it.",
    )
    return Refusal(words.format(most=f"{most:,}", things=things))


TOO_WIDE = (MOST_COLUMNS, Text("列", "columns"))
TOO_LONG = (MOST_ROWS, Text("行", "rows"))
TOO_FULL = (MOST_CELLS, Text("个单元格", "cells"))
TOO_WORDY = (LONGEST_CELL, Text("个字符（每个单元格）", "characters in a cell"))


class Book:
    """Collects one file's sheets, and stops at the first row that takes it over a limit."""

    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self._rows = self._cells = 0

    def add_sheet(self, name: str, hidden: bool = False) -> Sheet:
        if len(self.sheets) == MOST_SHEETS:
            raise over_limit(MOST_SHEETS, Text("个工作表", "sheets"))
        self.sheets.append(Sheet(name, hidden))
        return self.sheets[-1]

    def add_row(self, number: int, cells: list[str], hidden: bool = False) -> None:
        while cells and not cells[-1]:
            cells.pop()
        if not cells:
            return
        self._rows += 1
        if self._rows > MOST_ROWS:
            raise over_limit(*TOO_LONG)
        if len(cells) > MOST_COLUMNS:
            raise over_limit(*TOO_WIDE)
        self._spend(len(cells))
        sheet = self.sheets[-1]
        if number in sheet.rows:
            raise Refusal(DAMAGED)
        sheet.rows[number] = cells
        if hidden:
            sheet.hidden_rows.add(number)

    def add_merge(self, merge: Merge) -> None:
        """Its height counts toward the cells, since its value is copied down."""
        self._spend(10 + min(abs(merge.bottom - merge.top), MOST_ROWS))
        self.sheets[-1].merges.append(merge)

    def _spend(self, cells: int) -> None:
        self._cells += cells
        if self._cells > MOST_CELLS:
            raise over_limit(*TOO_FULL)


def letters(position: int) -> str:
    """A column's name: 0 is A, and 26 is AA."""
    return (letters(position // 26 - 1) if position >= 26 else "") + chr(65 + position % 26)


def place(sheet: str, row: int, column: int | None = None) -> Text:
    if column is None:
        words = Text("第 {row} 行", "row {row}").format(row=row)
    else:
        words = Text("第 {row} 行 {column} 列", "row {row}, column {column}").format(row=row, column=letters(column))
    return Text("“{sheet}”{words}", "sheet “{sheet}”, {words}").format(sheet=sheet, words=words) if sheet else words
