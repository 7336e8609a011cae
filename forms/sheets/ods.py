"""Reads OpenDocument spreadsheets."""

import re
from zipfile import ZipFile

from forms.sheets import formats, grid
from forms.sheets.grid import Book, Broken, Merge, Stored, over_limit
from forms.sheets.packages import Attributes, elements, parse
from forms.sheets.units import find_unit
from qa.errors import Refusal

_CELLS = ("table:table-cell", "table:covered-table-cell")
_SPACES = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}
_DURATION = re.compile(r"P(?:([0-9]+)D)?T?(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9.]+)S)?")


def read_ods(package: ZipFile, book: Book) -> None:
    manifest = "META-INF/manifest.xml"
    if manifest in package.namelist() and elements(package, manifest, ("encryption-data",)):
        raise Refusal(grid.ENCRYPTED)
    content = _Content(book)
    parse(package, "content.xml", content.start, content.end, content.add_text)


class _Content:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.row: list[str] = []
        self.row_attributes: Attributes = {}
        self.cell: Attributes = {}
        self.text = self.style = ""
        self.hidden_styles: set[str] = set()
        self.number = self.column = self.paragraphs = self.comments = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in _CELLS:
            self.cell, self.text = attributes, ""
        elif tag == "text:p":
            self.paragraphs += 1
            self.add_text("\n" if self.text else "")
        elif tag in _SPACES:
            self.add_text(_SPACES[tag] * min(int(attributes.get("text:c", 1)), 100))
        elif tag == "table:table-row":
            self.row, self.row_attributes, self.column = [], attributes, 0
        elif tag == "office:annotation":
            self.comments += 1
        elif tag == "table:table":
            self.number = 1
            hidden = attributes.get("table:style-name") in self.hidden_styles
            self.book.add_sheet(attributes.get("table:name", "")[:60], hidden)
        elif tag == "style:style":
            self.style = attributes.get("style:name", "")
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self.hidden_styles.add(self.style)

    def add_text(self, text: str) -> None:
        if self.paragraphs and not self.comments:
            self.text += text
            if len(self.text) > grid.LONGEST_CELL:
                raise over_limit(*grid.TOO_WORDY)

    def end(self, tag: str) -> None:
        if tag in _CELLS:
            self._end_cell(covered=tag != _CELLS[0])
        elif tag == "text:p":
            self.paragraphs -= 1
        elif tag == "office:annotation":
            self.comments -= 1
        elif tag == "table:table-row":
            repeats = int(self.row_attributes.get("table:number-rows-repeated", 1))
            hidden = self.row_attributes.get("table:visibility", "visible") != "visible"
            for repeat in range(repeats if self.row else 0):
                self.book.add_row(self.number + repeat, self.row, hidden)
            self.number += repeats

    def _end_cell(self, covered: bool) -> None:
        repeats = int(self.cell.get("table:number-columns-repeated", 1))
        if not covered and (value := _value(self.cell, self.text.strip())):
            if self.column + repeats > grid.MOST_COLUMNS:
                raise over_limit(*grid.TOO_WIDE)
            self.row += [""] * (self.column - len(self.row)) + [value] * repeats
            down, across = (int(self.cell.get(f"table:number-{way}-spanned", 1)) - 1 for way in ("rows", "columns"))
            if down or across:
                self.book.add_merge(Merge(self.number, self.column, self.number + down, self.column + across))
        self.column += repeats


def _value(cell: Attributes, shown: str) -> str:
    sort = cell.get("office:value-type")
    if cell.get("calcext:value-type") == "error" or ("table:formula" in cell and shown.startswith(("#", "Err:"))):
        return Broken(shown or "#N/A")
    if sort in ("float", "currency"):
        number = formats.figure(float(cell["office:value"]))
        if shown.isdecimal() and shown.lstrip("0") == number:
            return Stored(shown)
        suffix = shown.lstrip("-0123456789., ")
        return Stored(f"{number} {suffix}") if suffix and find_unit(suffix) else number
    if sort == "percentage":
        return formats.percent(float(cell["office:value"]))
    if sort == "date":
        return cell["office:date-value"].removesuffix("T00:00:00")
    if sort == "time" and (span := _DURATION.fullmatch(cell["office:time-value"])):
        seconds = sum(float(part or 0) * size for part, size in zip(span.groups(), (86400, 3600, 60, 1), strict=True))
        return formats.clock(round(seconds), shown.count(":") != 1)
    if sort == "boolean":
        return cell["office:boolean-value"].upper()
    if sort is None and "table:formula" in cell and not shown:
        return grid.UNCALCULATED
    return cell.get("office:string-value", shown).strip()
