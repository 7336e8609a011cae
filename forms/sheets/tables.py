"""The tables in a file: each one's kind of record, its columns and its rows."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from forms.scalars import quoted
from forms.sheets.columns import Column
from forms.sheets.grid import Sheet, place
from forms.sheets.words import is_blank
from qa.rules.pack import Kind
from qa.text import Text


@dataclass
class Table:
    number: int  # from 1. Tables with the same headings share it, and so one mapping
    sheet: Sheet
    kind: Kind
    columns: list[Column]
    header: tuple[int, ...]  # this and `above` count the rows of the page, even in a turned sheet
    rows: list[int]
    above: list[int]  # the rows that stand before it, back to the previous header
    particulars: dict[str, str] = field(default_factory=dict)  # by field: what a line above says for its rows
    is_one_record: bool = False  # its number stands above it, and its rows are a list
    other_kinds: frozenset[str] = frozenset()  # their names, which no row of this table may claim

    @cached_property
    def runs_down(self) -> bool:
        """Whether a record may take several rows."""
        return any(column.target.runs_down for column in self.columns)

    @cached_property
    def unread(self) -> list[int]:
        """The positions of the columns that are not read."""
        return [column.position for column in self.columns if column.target.path == "ignore"]

    @cached_property
    def _even_width(self) -> int:
        """The header's, in a CSV where most lines have it."""
        widths = self.sheet.widths
        width = max((widths[row - 1] for row in self.header), default=0) if widths else 0
        return width if width and 2 * sum(widths[row - 1] <= width for row in self.rows) >= len(self.rows) else 0

    def has_shifted(self, row: int) -> bool:
        """Whether a separator inside one of its cells may have moved the rest along."""
        return bool(self._even_width) and self.sheet.widths[row - 1] > self._even_width

    @cached_property
    def field_names(self) -> list[str]:
        """Those of the kind's fields that it can fill."""
        return list(filter(None, dict.fromkeys([*(column.field_name for column in self.columns), *self.particulars])))

    def cells_of(self, position: int, most: int | None = None) -> list[str]:
        """Those that are not blank."""
        rows = map(self.sheet.rows.__getitem__, self.rows[:most])
        return [cells[position] for cells in rows if position < len(cells) and not is_blank(cells[position])]

    @property
    def used_columns(self) -> list[Column]:
        return [column for column in self.columns if column.heading or self.cells_of(column.position)]

    def role(self, role: str) -> int | None:
        return next((column.position for column in self.columns if column.target.path == role), None)


@dataclass(frozen=True)
class Omission:
    """A row, or with no row a sheet, that was taken for no record."""

    sheet: str
    row: int | None
    why: Text
    text: str = ""
    column: int | None = None  # where records run across

    @property
    def place(self) -> Text:
        if self.row:
            return place(self.sheet, self.row, self.column)
        return Text("工作表“{name}”", "sheet “{name}”").format(name=self.sheet)


def omitted_row(sheet: Sheet, row: int, why: Text) -> Omission:
    page_row, column = sheet.on_page(row)
    return Omission(sheet.name, page_row, why, quoted(" ".join(" ".join(sheet.rows[row][:20]).split())), column)


def omitted_sheet(sheet: Sheet, chosen: Sequence[str]) -> Omission | None:
    """None if it is to be read. With no sheets `chosen`, all that are not hidden are."""
    if sheet.name in chosen or not (chosen or sheet.hidden):
        return None
    return Omission(sheet.name, None, Text("未选用", "not chosen") if chosen else Text("已隐藏", "hidden"))
