"""Readings as cells that a spreadsheet leaves alone, and sheets that hold them."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import datetime, tzinfo
from decimal import Decimal
from typing import IO, TYPE_CHECKING, Any

from forms.sheets.books import XLSX
from forms.sheets.targets import NUMERIC
from qa.rules.chainage import format_chainage
from qa.rules.pack import Field
from qa.rules.wording import show_reading

if TYPE_CHECKING:
    from xlsxwriter.worksheet import Worksheet

FORMS = {"xlsx": XLSX, "csv": "text/csv"}  # and their media types
Cell = str | Decimal | datetime | None

_NOT_IN_SHEET_NAMES = re.compile(r"[\[\]:*?/\\']")


def cell_of(field: Field, value: Any, zone: tzinfo, language: str) -> Cell:
    """`value` is a stored reading."""
    if value is None:
        return None
    if field.type in NUMERIC:
        return Decimal(value)
    if field.type == "time":
        return datetime.fromisoformat(value).astimezone(zone).replace(tzinfo=None)
    if field.type == "chainage":
        # The stake's notation stops at micrometres.
        return format_chainage(value) if len(value.partition(".")[2]) <= 6 else str(value)
    return value if field.type == "text" else show_reading(field, value, language)


def append_csv(out: IO[bytes], headings: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
    """UTF-8, opening with the mark that Excel needs. Text must have been `guarded`."""
    opening = "\r\n" if out.tell() else "\ufeff"
    text = io.TextIOWrapper(out, encoding="utf-8", errors="replace", newline="")
    text.write(opening)
    writer = csv.writer(text)
    writer.writerow(headings)
    for cells in rows:
        spelled = [format(cell, "f") if isinstance(cell, Decimal) else cell for cell in cells]
        writer.writerow(spelled + [None] * (len(headings) - len(cells)))
    text.detach()


class Book:
    """An xlsx file written row by row. Text is always stored as text, so none of it runs as a formula."""

    def __init__(self, out: IO[bytes], made_at: datetime | None = None) -> None:
        from xlsxwriter import Workbook

        self.workbook = Workbook(out, {"constant_memory": True})
        if made_at:
            self.workbook.set_properties({"created": made_at})
        style = self.workbook.add_format
        self.head = style({"bold": True, "text_wrap": True, "valign": "vcenter", "bg_color": "#E4F0F7", "border": 1})
        self.text = style({"num_format": "@"})
        self.time = style({"num_format": "yyyy-mm-dd hh:mm:ss"})

    def add_sheet(self, name: str, headings: Sequence[str], fields: Sequence[Field | None]) -> "Worksheet":
        taken = {sheet.name.lower() for sheet in self.workbook.worksheets()}
        stem = _NOT_IN_SHEET_NAMES.sub(" ", name)[:27].strip()
        names = (stem, *(f"{stem} {count}" for count in range(2, len(taken) + 2)))
        sheet = self.workbook.add_worksheet(next(name for name in names if name.lower() not in taken))
        sheet.set_row(0, 48)
        for position, (words, field) in enumerate(zip(headings, fields, strict=True)):
            sort = field.type if field else ""
            style = {"text": self.text, "chainage": self.text, "time": self.time}.get(sort)
            sheet.set_column(position, position, 20 if sort == "time" else 15, style)
            sheet.write_string(0, position, words, self.head)
        sheet.freeze_panes(1, 1)
        sheet.set_landscape()
        sheet.repeat_rows(0)
        return sheet

    def write_row(self, sheet: "Worksheet", row: int, cells: Sequence[Cell]) -> None:
        for position, cell in enumerate(cells):
            if isinstance(cell, datetime):
                sheet.write_datetime(row, position, cell, self.time)
            elif isinstance(cell, Decimal) and len(cell.as_tuple().digits) <= 15:  # a spreadsheet keeps no more
                sheet.write_number(row, position, cell)
            elif cell is not None:
                sheet.write_string(row, position, str(cell), self.text)

    def close(self) -> None:
        self.workbook.close()
