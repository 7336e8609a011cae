"""Reads xlsx. No library tells at once a cell's format, its error, and whether its formula was ever calculated."""

import posixpath
import re
from datetime import datetime
from functools import lru_cache
from zipfile import ZipFile

from forms.sheets import formats, grid
from forms.sheets.grid import Book, Broken, Merge, over_limit
from forms.sheets.packages import Attributes, elements, parse

_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_RANGE = re.compile(r"([A-Z]{1,3})([0-9]+):([A-Z]{1,3})([0-9]+)")
_TRUE = ("1", "true")


def read_xlsx(package: ZipFile, book: Book) -> None:
    parts = {name.lower().replace("\\", "/"): name for name in package.namelist()}
    links = {
        link["Id"]: (link["Type"].rpartition("/")[2], posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:])
        for _, link in elements(package, parts["xl/_rels/workbook.xml.rels"], ("Relationship",))
    }
    by_type = {sort: parts[path.lower()] for sort, path in links.values() if path.lower() in parts}
    listed = elements(package, parts["xl/workbook.xml"], ("workbookPr", "sheet"))
    from_1904 = any(entry.get("date1904") in _TRUE for _, entry in listed)
    spellers = _spellers(package, by_type.get("styles"), formats.EPOCH_1904 if from_1904 else formats.EPOCH_1900)
    strings = _Strings()
    if "sharedStrings" in by_type:
        parse(package, by_type["sharedStrings"], strings.start, strings.end, strings.add_text)
    read: set[str] = set()
    for tag, entry in listed:
        if tag == "sheet" and (link := links[entry["id"]])[0] == "worksheet" and link[1].lower() not in read:
            read.add(link[1].lower())
            book.add_sheet(entry["name"][:60], entry.get("state", "visible") != "visible")
            cells = _Cells(book, strings.strings, spellers)
            parse(package, parts[link[1].lower()], cells.start, cells.end, cells.add_text)


def _spellers(package: ZipFile, part: str | None, epoch: datetime) -> dict[str, formats.Speller]:
    """By a cell's style number."""
    codes = {str(number): code for number, code in formats.BUILT_IN.items()}
    spellers: dict[str, formats.Speller] = {}
    within = ""
    for tag, entry in elements(package, part, ("numFmt", "xf", "cellXfs", "cellStyleXfs", "dxfs")) if part else ():
        if tag == "numFmt" and not within:
            codes[entry["numFmtId"]] = entry.get("formatCode", "")
        elif tag == "xf" and within == "cellXfs":
            spellers[str(len(spellers))] = formats.speller(codes.get(entry.get("numFmtId", ""), ""), epoch)
        elif tag not in ("numFmt", "xf"):
            within = tag
    return spellers


@lru_cache(maxsize=1024)
def _position(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


class _Text:
    """Gathers the text of one string or cell, leaving out its phonetic guide."""

    def __init__(self) -> None:
        self.text = ""
        self.wanted = self.phonetic = False

    def add_text(self, text: str) -> None:
        if self.wanted:
            self.text += text
            if len(self.text) > grid.LONGEST_CELL:
                raise over_limit(*grid.TOO_WORDY)

    def words(self) -> str:
        text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), self.text) if "_x" in self.text else self.text
        return text.strip()


class _Strings(_Text):
    def __init__(self) -> None:
        super().__init__()
        self.strings: list[str] = []

    def start(self, tag: str, _: Attributes) -> None:
        tag = tag.rpartition(":")[2]
        self.phonetic |= tag == "rPh"
        self.wanted = tag == "t" and not self.phonetic

    def end(self, tag: str) -> None:
        self.wanted = False
        if tag.rpartition(":")[2] == "si":
            self.strings.append(self.words())
            self.text, self.phonetic = "", False
            if len(self.strings) > grid.MOST_CELLS:
                raise over_limit(*grid.TOO_FULL)


class _Cells(_Text):
    def __init__(self, book: Book, strings: list[str], spellers: dict[str, formats.Speller]) -> None:
        super().__init__()
        self.book, self.strings, self.spellers = book, strings, spellers
        self.row: list[str] = []
        self.cell: Attributes = {}
        self.number, self.column = 0, -1
        self.hidden = self.formula = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if tag == "c":
            self.cell, self.text, self.formula, self.phonetic = attributes, "", False, False
        elif tag in ("v", "t"):
            self.wanted = not self.phonetic
        elif tag == "row":
            self.row, self.column = [], -1
            self.number = int(attributes.get("r", self.number + 1))
            self.hidden = attributes.get("hidden") in _TRUE
        elif tag == "f":
            self.formula = True
        elif tag == "rPh":
            self.phonetic = True
        elif tag == "mergeCell" and (span := _RANGE.fullmatch(attributes["ref"])):
            self.book.add_merge(Merge(int(span[2]), _position(span[1]), int(span[4]), _position(span[3])))

    def end(self, tag: str) -> None:
        self.wanted = False
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if tag == "c":
            named = self.cell.get("r")
            self.column = _position(named.rstrip("0123456789")) if named else self.column + 1
            if (self.text or self.formula) and (value := self._value()):
                if self.column >= grid.MOST_COLUMNS:
                    raise over_limit(*grid.TOO_WIDE)
                if self.column != len(self.row):
                    self.row += [""] * (self.column - len(self.row))
                self.row[self.column : self.column + 1] = (value,)
        elif tag == "row":
            self.book.add_row(self.number, self.row, self.hidden)

    def _value(self) -> str:
        sort = self.cell.get("t", "n")
        if not self.text:
            return "" if sort == "str" else grid.UNCALCULATED
        if sort == "n":
            return self.spellers.get(self.cell.get("s", "0"), formats.figure)(float(self.text))
        if sort == "s":
            return self.strings[int(self.text)]
        if sort == "b":
            return "TRUE" if self.text.strip() in _TRUE else "FALSE"
        return Broken(self.text) if sort == "e" else self.words()
