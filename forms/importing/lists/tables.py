"""Finds a list's tables in a file, and tells which list a file holds."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import islice
from pathlib import Path

from forms.importing.lists.columns import LISTS, list_kind
from forms.sheets.columns import Headings, fit, match_columns, settle_columns, which_column
from forms.sheets.grid import Sheet
from forms.sheets.headers import Header, find_headers, likeliest_header
from forms.sheets.headings import read_heading
from forms.sheets.options import Options
from forms.sheets.reading import Reading
from forms.sheets.tables import Omission, Table, omitted_row, omitted_sheet
from forms.sheets.targets import UNDECIDED, Target
from forms.sheets.words import is_blank
from qa.errors import Refusal
from qa.rules.pack import Kind
from qa.text import Text

# Columns that together mark a table as that list.
_MARKS = {
    "lots": ({"work", "from", "to"}, {"work", "stretch"}),
    "nonconformances": ({"no", "cause", "remedy"},),
    "registers": ({"valid_from", "valid_to"}, {"name", "valid_to"}, {"sort", "no"}),
}


class OtherList(Refusal):
    """The file is a list, but was given as records or as another list."""

    def __init__(self, name: str) -> None:
        self.list_name = name
        words = Text(
            "此文件是{list}清单。请在“{list}”页面导入，或使用“pipeqa import --list {name}”。",
            "This file holds {name}. Import it from the {list} page, or with “pipeqa import --list {name}”.",
        )
        super().__init__(words.format(list=LISTS[name], name=name))


def refuse_other_list(reading: Reading, kinds: Sequence[Kind], options: Options, home: Path) -> None:
    """`reading` was read for `kinds`. A workbook that holds some of those beside a list is let through."""
    unread = {omission.sheet for omission in reading.omissions if omission.row is None}
    found = []
    for sheet in reading.sheets:
        if sheet.hidden or (options.sheets and sheet.name not in options.sheets):
            continue
        top = replace(sheet, rows=dict(islice(sheet.rows.items(), 30)))
        name, rows = _list_in(top, kinds, options, home)
        own = [table for table in reading.layouts if table.sheet is sheet and rows.isdisjoint(table.header)]
        if own or not (name or sheet.name in unread):
            return
        found += [name] if name else []
    if found:
        raise OtherList(found[0])


def _list_in(sheet: Sheet, kinds: Sequence[Kind], options: Options, home: Path) -> tuple[str, set[int]]:
    """The list that fits the sheet better than any of `kinds`, and the rows of its headers."""
    for name, marks in _MARKS.items():
        kind, rows = list_kind(name, home), set[int]()
        for header in _headers(sheet, kind, Options()):
            columns = match_columns(kind, header.headings, Options())
            marked = any(mark <= {column.target.path for column in columns} for mark in marks)
            if marked and all(fit(match_columns(each, header.headings, options)) < fit(columns) for each in kinds):
                rows.update(header.rows)
        if rows:
            return name, rows
    return "", set()


def find_tables(sheets: list[Sheet], kind: Kind, options: Options) -> Reading:
    reading, headed = Reading(sheets), []
    for sheet in sheets:
        if omission := omitted_sheet(sheet, options.sheets):
            reading.omissions.append(omission)
        else:
            headed.append((sheet, _headers(sheet, kind, options)))
    guessing = not any(headers for _, headers in headed)
    for sheet, headers in headed:
        _add_tables(
            reading, sheet, list(filter(None, [likeliest_header(sheet)])) if guessing else headers, kind, options
        )
    return reading


def _headers(sheet: Sheet, kind: Kind, options: Options) -> list[Header]:
    @cache
    def heads_numbers(cell: str) -> bool:
        match = read_heading(kind, (cell,)) if cell else None
        return match is not None and match.target.path == "no"

    def score(headings: Headings) -> int:
        return fit(match_columns(kind, headings, options))

    headers = find_headers(sheet, score, heads_numbers)
    strays = {row for each in headers for row in _strays(sheet, each, each is headers[0], heads_numbers)}
    if not strays:
        return headers
    others = {row: cells for row, cells in sheet.rows.items() if row not in strays}
    return find_headers(replace(sheet, rows=others), score, heads_numbers)


def _strays(sheet: Sheet, header: Header, is_first: bool, heads_numbers: Callable[[str], bool]) -> Iterator[int]:
    """A list's row may be all words, and beside a header it would pass for a part of that, and be lost."""
    cells = ((row, position, cell) for row in header.rows for position, cell in enumerate(sheet.rows[row]))
    own, position = next(((row, position) for row, position, cell in cells if heads_numbers(cell)), (0, None))
    for row in header.rows if position is not None else ():
        number = "".join(sheet.rows[row][position:][:1])
        counts_columns = all(map(str.isdecimal, sheet.rows[row]))
        if (row > own or not is_first) and not (is_blank(number) or heads_numbers(number) or counts_columns):
            yield row


def _add_tables(reading: Reading, sheet: Sheet, headers: list[Header], kind: Kind, options: Options) -> None:
    if not headers:
        reading.omissions.append(Omission(sheet.name, None, Text("没有找到表头", "no header was found")))
        return
    numbers = sorted(sheet.rows)
    starts = [numbers.index(header.rows[0]) for header in headers]
    reading.omissions += [
        omitted_row(sheet, row, Text("在表头之上", "above the header")) for row in numbers[: starts[0]]
    ]
    for header, before, start, end in zip(headers, [0, *starts], starts, [*starts[1:], None], strict=False):
        rows = numbers[start + len(header.rows) : end]
        width = max((len(sheet.rows[row]) for row in rows), default=0)
        headings = [*header.headings, *[()] * (width - len(header.headings))]
        table = Table(len(reading.tables) + 1, sheet, kind, [], header.rows, rows, numbers[before:start])
        table.columns = match_columns(kind, headings, options, table.number)
        _settle(reading, table)
        reading.tables.append(table)


def _settle(reading: Reading, table: Table) -> None:
    asked = settle_columns(table.columns, partial(table.cells_of, most=50))
    for column in table.columns:
        column.target = column.target if column.target.field or column.target == UNDECIDED else Target()
    for field in table.kind.fields.values():
        rivals = [column for column in table.columns if column.target.field is field]
        if field.type == "time" and len(rivals) > 1:  # a record may have its day in one and its hour in another
            asked.append(which_column(rivals))
    reading.questions += [question for question in asked if question not in reading.questions]
