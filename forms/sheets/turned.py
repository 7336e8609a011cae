"""Forms that run across the page: a field in each row, and a record or a determination in each column."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache

from forms.sheets.columns import Headings
from forms.sheets.grid import MOST_COLUMNS, Merge, Sheet
from forms.sheets.headers import Header, has_values
from forms.sheets.lines import is_guidance, is_signed
from forms.sheets.targets import NUMERIC, Target
from forms.sheets.units import lone_unit
from forms.sheets.words import is_blank, key, narrow

Meaning = Callable[[tuple[str, ...]], Target]  # of a heading

LABEL_COLUMNS = 4  # a margin, a count, a group's title and a name

_COUNT = re.compile(r"^(?:\([0-9]{1,2}\)|[0-9]{1,2}[.、)](?![0-9])) ?| ?\([0-9]{1,2}\)$")  # as forms number their lines
_FIGURE = re.compile(r"[-+≥]?[0-9]|[A-Za-z]{1,3}[0-9]+\+")
_LABEL = re.compile(r".{1,8}(?:单位|名称|编号|日期|依据|方法|人员?|:)|[^0-9]{1,12}:.*")


@dataclass(frozen=True)
class Form:
    sheet: Sheet  # turned
    headings: Headings
    lines: list[int]  # the page's rows that are its titles, particulars and signatures
    shared: list[int]  # those of an earlier form, which a continuation does not repeat


def find_forms(page: Sheet, meaning: Meaning) -> list[Form]:
    """None unless readings are named down the page. Each time that the numbers' row comes again, a form starts."""
    finder = _Finder(page, meaning)
    forms: list[Form] = []
    for rows in finder.blocks() if finder.runs_across() else ():
        if form := finder.form(rows, forms[-1] if forms else None):
            forms.append(form)
        else:
            return []
    return forms


def has_rows_under(page: Sheet, header: Header, is_named: Callable[[str], bool]) -> bool:
    """Whether records follow it, as they do not follow a form's line of particulars."""
    under = [page.rows[row] for row in range(header.rows[-1] + 1, header.rows[-1] + 4) if row in page.rows]
    labels = (cell for cells in under for cell in cells[:LABEL_COLUMNS] if cell)
    return any(map(has_values, under)) and not any(map(is_named, labels))


def tidy_label(cell: str) -> str:
    return _COUNT.sub("", narrow(cell)).rstrip(": ") if len(cell) < 150 else cell


class _Finder:
    def __init__(self, page: Sheet, meaning: Meaning) -> None:
        self.page = page
        self.meaning = cache(lambda cell: meaning((tidy_label(cell),)) if cell else Target())
        self.label_at = {row: self._label_position(cells) for row, cells in sorted(page.rows.items())}

    def _label_position(self, cells: list[str]) -> int | None:
        """That of the last known name before the first value."""
        found = None
        for position, cell in enumerate(cells[:LABEL_COLUMNS]):
            if self.meaning(cell).path != "ignore" and not (found is not None and _is_unit(cell)):
                found = position
            elif found is not None and cell:
                break
        return found

    def _target(self, row: int) -> Target:
        position = self.label_at[row]
        return Target() if position is None else self.meaning(self.page.rows[row][position])

    def _label(self, row: int) -> str:
        cells = self.page.rows[row]
        return key(narrow(cells[self.label_at[row] or 0] or next(filter(None, cells))).partition(":")[0])

    def runs_across(self) -> bool:
        measured = (row for row in self.label_at if (field := self._target(row).field) and field.type in NUMERIC)
        return any(_FIGURE.match(narrow(cell)) for row in measured for cell in self._after_label(row))

    def _after_label(self, row: int) -> list[str]:
        return self.page.rows[row][(self.label_at[row] or 0) + 1 :]

    def blocks(self) -> Iterator[list[int]]:
        rows = list(self.label_at)
        numbers = [index for index, row in enumerate(rows) if self._target(row).path == "no"]
        numbers = [index for index in numbers if self._label(rows[index]) == self._label(rows[numbers[0]])]
        opening = {self._label(row) for row in rows[: numbers[0]]} if numbers else set()
        start = 0
        for index in numbers[1:]:
            unseen = set(opening)
            while index - 1 > start and (label := self._label(rows[index - 1])) in unseen:
                unseen.remove(label)
                index -= 1
            yield rows[start:index]
            start = index
        yield rows[start:]

    def _is_line(self, row: int, is_below: bool) -> bool:
        """A title, a signature, or labels and values side by side. Above the last field, 试验次数 is no signature."""
        cells, position = self.page.rows[row], self.label_at[row]
        used = [cell for cell in cells if cell]
        is_labelled = ":" in narrow(used[0]) or (is_below and is_signed(used[0]))
        if position is None and is_labelled and not _is_figures(used[1:]):
            return True
        if self._target(row).in_list or self._target(row).path in ("notes", "verdict"):
            return False
        if len(used) == 1:
            return position is None and not _FIGURE.match(narrow(used[0]))
        after = self._after_label(row) if position is not None else used[1:]
        second = [cell for cell in after if cell and not _is_unit(cell)][1:2]
        return any(self.meaning(cell).field or _LABEL.fullmatch(narrow(cell)) for cell in second)

    def form(self, block: list[int], previous: Form | None) -> Form | None:
        last = max((row for row in block if self._target(row).field), default=0)
        rows = [row for row in block if not self._is_line(row, row > last)]
        named = [row for row in rows if self._target(row).field]
        if not named or len(rows) > MOST_COLUMNS:
            return None
        numbers = next((row for row in named if self._target(row).path == "no"), None)
        start = self._first_value_column(rows, named, numbers)
        # Above the numbers, a label with one value speaks of the whole form.
        several = numbers is not None and len(self._values(numbers, start)) > 1
        rows = [
            row
            for row in rows
            if row >= (numbers or named[0])
            or len(self._values(row, start)) > 1
            or any(map(is_guidance, self._values(row, start)))
            or self._target(row).path == "chainage"
            or self._target(row).in_list
            or (not several and self._target(row).field)
        ]
        lines = [row for row in block if row not in rows]
        shared = []
        if previous and not any(row < rows[0] for row in lines):
            shared = previous.shared or [row for row in previous.lines if row < previous.sheet.page_rows[0]]
        return Form(self._turned(rows, start), self._headings(rows, start), lines, shared)

    def _values(self, row: int, start: int) -> list[str]:
        return [cell for cell in self.page.rows[row][start:] if not is_blank(cell)]

    def _first_value_column(self, rows: list[int], named: list[int], numbers: int | None) -> int:
        """After the names may come their units, and a count of determinations."""
        start = max(self.label_at[row] or 0 for row in named) + 1
        while start < LABEL_COLUMNS + 2:
            cells = {row: "".join(self.page.rows[row][start : start + 1]) for row in rows}
            used = [row for row in rows if row >= named[0] and not is_blank(cells[row])]
            counts = (
                numbers is not None
                and numbers not in used
                and all(self._target(row).in_list or not self._target(row).field for row in used)
                and not any(is_guidance(cell) or has_values([cell]) for cell in cells.values())
            )
            if not (counts or all(_is_unit(cells[row]) for row in used)):
                break
            start += 1
        return start

    def _headings(self, rows: list[int], start: int) -> Headings:
        labels = {row: [*self.page.rows[row], *[""] * start][:start] for row in rows}
        for top, left, bottom, _ in self.page.merges:
            if left < start and top in labels:
                for row in rows:
                    if top < row <= bottom:
                        labels[row][left] = labels[top][left]
        headings = []
        for row in rows:
            parts = [tidy_label(cell) for cell in labels[row] if not is_blank(cell)]
            while len(parts) > 1 and not any(map(str.isalpha, parts[0])):  # the line's own count
                del parts[0]
            headings.append(tuple(filter(None, parts)))
        return headings

    def _turned(self, rows: list[int], start: int) -> Sheet:
        page = self.page
        sheet = Sheet(page.name, page.hidden, turned_from=page, page_rows=rows)
        for column in range(start, max(len(page.rows[row]) for row in rows)):
            cells = [page.rows[row][column] if column < len(page.rows[row]) else "" for row in rows]
            if any(cells):
                sheet.rows[column + 1] = cells
        positions = {row: position for position, row in enumerate(rows)}
        for top, left, _, right in page.merges:
            if top in positions and left >= start:
                sheet.merges.append(Merge(left + 1, positions[top], right + 1, positions[top]))
        return sheet


def _is_unit(cell: str) -> bool:
    return lone_unit(cell) is not None


def _is_figures(cells: list[str]) -> bool:
    return bool(cells) and all(re.fullmatch(r"[0-9.,]{1,7}", cell) for cell in cells)
