"""Finds a sheet's headers, which may stand under titles, span rows, and come again further down."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from forms.sheets.columns import Headings
from forms.sheets.grid import Sheet
from forms.sheets.headings import without_unit
from forms.sheets.timed import split_time
from forms.sheets.units import as_unit_of
from forms.sheets.words import is_blank, key, narrow

Score = Callable[[Headings], int]  # how many of the headings are understood

_MOST_TITLE_ROWS = 100
_DEEPEST = 4
_VALUE = re.compile(r"[-+]?[0-9]+[.,:/年-][0-9].*|[0-9]{3,}|[A-Za-z]{0,3}[0-9]+\+[0-9].*|[A-Z]{2,4}-[0-9]+")
_LABELLED = re.compile(r"[:：]")
_DIGIT = re.compile(r"\d")
_SUBHEADING = re.compile(
    r"[0-9]{1,2}|单位|units?|(实测|实际|规定|设计|设定|标准|平均|要求)值?|actual|measured|required|set"
)


@dataclass(frozen=True)
class Header:
    rows: tuple[int, ...]
    headings: Headings


def find_headers(sheet: Sheet, score: Score, heads_numbers: Callable[[str], bool]) -> list[Header]:
    """A line of signatures names fields too, so a row ends a table only if it heads numbers, or names many."""
    finder = _Finder(sheet, score)
    headers: list[Header] = []
    unnumbered: Header | None = None
    for index, number in enumerate(finder.numbers):
        cells, after = sheet.rows[number], headers[-1].rows[-1] if headers else 0
        if not headers and index > _MOST_TITLE_ROWS:
            break
        if headers and (number <= after or _has_figures(cells)):
            continue
        is_full = bool(headers) and _names_most(cells, score)
        if headers and not is_full and not any(map(heads_numbers, cells)):
            continue
        if header := finder.header_at(index, after):
            if is_full or any(heads_numbers(part) for parts in header.headings for part in parts):
                headers.append(header)
            unnumbered = unnumbered or header
    return headers or ([unnumbered] if unnumbered else [])


def likeliest_header(sheet: Sheet) -> Header | None:
    """Where no heading is understood: the first full row of words, for the user to map."""
    top = sorted(sheet.rows)[:30]
    widths = {number: sum(map(bool, sheet.rows[number])) for number in top}
    for number in top[:-1]:
        cells = sheet.rows[number]
        if widths[number] >= max(3, 0.8 * max(widths.values())) and not has_values(cells):
            return Header((number,), [(cell,) if cell else () for cell in cells])
    return None


def _names_most(cells: list[str], score: Score) -> bool:
    used = [(cell,) for cell in cells if cell]
    return (
        len(used) > 4
        and not any(cell.endswith((":", "：")) for cell in cells)
        and score(used) > max(4, 0.7 * len(used))
    )


def _has_figures(cells: list[str]) -> bool:
    """A quick test that spares nearly every row of records the full one."""
    return len(cells) < 2 or bool(_DIGIT.search(cells[0] or cells[1])) or has_values(cells)


def has_values(cells: list[str]) -> bool:
    """0.5h is none where it comes with other times, as the headings of a hold do."""
    values = [cell for cell in cells if cell and len(cell) < 30 and _VALUE.fullmatch(narrow(cell))]
    if values and all(split_time((cell,)) for cell in values):
        return sum(bool(split_time((cell,))) for cell in cells if cell) < 2
    return bool(values)


class _Finder:
    def __init__(self, sheet: Sheet, score: Score) -> None:
        self.sheet, self.score = sheet, score
        self.numbers = sorted(sheet.rows)
        self.spans = {(merge.top, merge.left): merge.right for merge in sheet.merges}

    def header_at(self, index: int, after: int) -> Header | None:
        own = self._row_score(index)
        if own == 0:
            return None
        rows = [self.numbers[index]]
        if self.sheet.rows.get(rows[0] + 1, [""])[0] and self._row_score(index + 1) > 2 * own:
            return None  # the header is the next row, which will look up at this one
        for number in self.numbers[index + 1 : index + _DEEPEST]:
            if number != rows[-1] + 1 or not self._continues(rows, number):
                break
            rows.append(number)
        if rows[0] - 1 > after and self._groups(rows):
            rows.insert(0, rows[0] - 1)
        headings = self._stacked([number for number in rows if not _numbers_columns(self.sheet.rows[number])])
        understood = self.score(headings)
        # A line of particulars, such as 焊工 | 张示例 | 焊机 | M1, comes just before a far better header.
        below = range(self.numbers.index(rows[-1], index) + 1, min(index + 8, len(self.numbers)))
        half = 2 * understood <= sum(map(bool, headings)) + 1
        if understood < 2 or (half and any(self._row_score(lower) > 2 * understood for lower in below)):
            return None
        return Header(tuple(rows), headings)

    def _row_score(self, index: int) -> int:
        cells = self.sheet.rows[self.numbers[index]]
        if has_values(cells) or sum(cell.endswith((":", "：")) for cell in cells) in range(1, (len(cells) + 3) // 2):
            return 0
        return self.score([(cell,) if cell else () for cell in cells])

    def _continues(self, rows: list[int], number: int) -> bool:
        cells = self.sheet.rows[number]
        if _numbers_columns(cells) or _counts_from_nought(cells):
            return True
        if has_values(cells):
            return False
        words = [cell for cell in cells if not is_blank(cell)]
        if all(not without_unit(narrow(cell))[0] or _SUBHEADING.fullmatch(key(cell)) for cell in words):
            return not (cells[0] and _DIGIT.search(cells[0]))
        before, after = self.score(self._stacked(rows)), self.score(self._stacked([*rows, number]))
        translated = self.score([(cell,) for cell in words]) * 2 > len(words)
        # Particulars above the header fill its first column, as a second header row seldom does.
        return (after > before and (not cells[0] or translated)) or (after == before and translated)

    def _groups(self, rows: list[int]) -> bool:
        """Whether the row above holds the titles of groups of columns."""
        above = self.sheet.rows.get(rows[0] - 1, [])
        if not any(above[1:]) or has_values(above) or any(_LABELLED.search(cell) for cell in above):
            return False
        if not self.score([(cell,) for cell in above]):
            return True
        return self.score(self._stacked([rows[0] - 1, *rows])) > self.score(self._stacked(rows))

    def _stacked(self, rows: Sequence[int]) -> Headings:
        width = max((len(self.sheet.rows[number]) for number in rows), default=0)
        grid = [self.sheet.rows[number] + [""] * (width - len(self.sheet.rows[number])) for number in rows]
        spread = [list(self._spread(grid, level, number)) for level, number in enumerate(rows)]
        if len(rows) > 1 and _counts_from_nought(self.sheet.rows[rows[-1]]):
            spread[-1] = list(map(_with_time_unit, spread[-1], spread[-2]))
        return [
            tuple(dict.fromkeys(cell for cell in cells if not is_blank(cell))) for cells in zip(*spread, strict=True)
        ]

    def _spread(self, grid: list[list[str]], level: int, number: int) -> Iterator[str]:
        """A merged cell heads each of its columns. CSV loses the merge, but keeps the gap that it left."""
        title, reach = "", -1
        for position, cell in enumerate(grid[level]):
            has_below = any(row[position] for row in grid[level + 1 :])
            if cell:
                title = cell
                reach = self.spans.get((number, position), len(grid[level]) if has_below else position)
            elif not self.spans.get((number, grid[level].index(title) if title else -1)) and (
                not has_below or any(row[position] for row in grid[:level])
            ):
                reach = -1
            yield title if position <= reach else ""


def _counts_from_nought(cells: list[str]) -> bool:
    """As the minutes of a hold do, under a heading that gives their unit."""
    figures = [int(cell) if cell.isdecimal() and len(cell) < 6 else -1 for cell in cells if cell]
    return not cells[0] and len(figures) > 1 and figures[0] == 0 and figures == sorted(set(figures))


def _with_time_unit(cell: str, title: str) -> str:
    unit = without_unit(narrow(title))[1]
    return f"{cell} {unit}" if cell and unit and as_unit_of(unit, "min") else cell


def _numbers_columns(cells: list[str]) -> bool:
    """Printed forms number their columns 1, 2, 3 under the header."""
    return len(cells) > 4 and [key(cell) for cell in cells] == [str(count + 1) for count in range(len(cells))]
