"""Reads CSV and TSV."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from forms.sheets import grid
from forms.sheets.grid import Book, over_limit, place
from qa.errors import Refusal
from qa.text import Text

_SEPARATORS = "\t;,|，；"
_DECLARED = re.compile(r'"?sep=(.)"?[^\r\n]*', re.IGNORECASE)
_LONGEST_LINE = 2**20
_END = "\x00"  # `decode` lets none through
_QUOTES = Text(
    "{place}的引号不成对，其后各行无法分开。请改正后重试。",
    "A quotation mark at {place} has no partner, so the rows after it cannot be told apart. Correct it.",
)


def read_delimited(text: str, book: Book) -> None:
    if max(text.count("\n"), text.count("\r")) > 5 * grid.MOST_ROWS:  # Excel may save a million empty rows
        raise over_limit(*grid.TOO_LONG)
    declared = _DECLARED.match(text)
    separator = declared[1] if declared and declared[1] in _SEPARATORS else _likely_separator(text[:65536])
    sheet = book.add_sheet("")
    same: dict[str, str] = {}  # most cells repeat, and can share one string
    number = 0
    try:
        rows = csv.reader(_lines(text), delimiter=separator, skipinitialspace=True)
        for number, cells in enumerate(rows, start=1):
            if any("\n" in cell and _swallows_rows(cell, separator) for cell in cells):
                raise Refusal(_QUOTES.format(place=place("", number)))
            sheet.widths.append(len(cells))
            if not (declared and number == 1):
                book.add_row(number, [same.get(cell) or same.setdefault(cell, _tidy(cell)) for cell in cells])
            if len(same) > 50_000:
                same.clear()
    except csv.Error:
        raise Refusal(_QUOTES.format(place=place("", number + 1))) from None


def _lines(text: str) -> Iterator[str]:
    """Then a last line, which only a quotation that is still open would take in."""
    for line in re.finditer(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+", text):
        if line.end() - line.start() > _LONGEST_LINE:
            raise over_limit(_LONGEST_LINE, Text("个字符（每行）", "characters in a row"))
        yield line[0].rstrip("\r\n") + "\n"
    yield _END


def _swallows_rows(cell: str, separator: str) -> bool:
    """Two stray quotation marks make one cell of the rows between them."""
    lines = cell.split("\n")[1:]
    return _END in cell or any(line.count(separator) > 3 and separator + " " not in line for line in lines)


def _tidy(cell: str) -> str:
    if len(cell) > grid.LONGEST_CELL:
        raise over_limit(*grid.TOO_WORDY)
    cell = cell.strip().strip(_END)
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell  # how exports keep leading zeros


def _likely_separator(start: str) -> str:
    """The one that cuts the most lines alike. Decimal commas cut lines too, but leave the true separator behind."""

    def fit(separator: str) -> float:
        try:
            rows = list(islice(csv.reader(io.StringIO(start, newline=None), delimiter=separator), 200))
        except csv.Error:
            return 0
        widths = Counter(len(row) for row in rows if len(row) > 1)
        stronger = _SEPARATORS[: min(_SEPARATORS.index(separator), 2)]
        spoilt = sum(any(other in cell.strip() for cell in row for other in stronger) for row in rows if len(row) > 1)
        most = max((count * (width - 1) for width, count in widths.items()), default=0)
        return most * (1 - 0.95 * spoilt / max(widths.total(), 1))

    return max(_SEPARATORS, key=fit)
