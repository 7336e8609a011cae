"""Turns a table's rows into records. A list may fill numbered columns, or run down the rows under one number."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime, time
from functools import partial
from typing import Any

from forms.scalars import Unreadable, quoted
from forms.sheets.cells import Habits, cell_reader, split_items
from forms.sheets.columns import Column, which_column
from forms.sheets.dates import read_moment
from forms.sheets.grid import place
from forms.sheets.items import Items
from forms.sheets.lines import A_TOTAL, filled_rows, is_mean, why_no_record
from forms.sheets.options import Ambiguous, Question
from forms.sheets.particulars import Particulars
from forms.sheets.statements import Particular
from forms.sheets.tables import Omission, Table, omitted_row
from forms.sheets.words import is_blank, key, narrow
from qa.errors import Problem
from qa.text import Text

_BY_THE_CLOCK = re.compile(r"(?<![0-9:])(?!0?0:)[0-9]+:")  # readings that start at 0:00 are timed from the start
_DIFFERS = Text(
    "与同一编号{place}的值不同。请改正，或另编号。",
    "This differs from {place}, which has the same number. Correct it, or give it a number of its own.",
)
_STATED_TWICE = Text("与{place}所写的不同，请只保留一个。", "This differs from what {place} says. Keep one.")
_SHIFTED = Text(
    "此行的单元格比表头多，各列可能已错位。请给含分隔符的内容加上引号。",
    "This row has more cells than the header, so its columns may have shifted. Quote any cell that holds a separator.",
)
_OTHER_KIND = Text(
    "“{value}”与此表的记录类别不同，请另列一表。", "“{value}” is not this table's kind. Give it a table of its own."
)
_ONCE = Text(
    "{place}的“{value}”只写了一次，可能适用于各条记录。",
    "“{value}” at {place} is written once, and may be meant for every record.",
)
_NO_DAY = Text("只有时刻，没有日期。请写成 2026-05-12 09:30。", "This time has no date. Write it as 2026-05-12 09:30.")


@dataclass(slots=True)
class SheetRecord:
    table: Table
    start: int  # its first row in the table's sheet, which may be turned
    data: dict[str, Any] = field(default_factory=dict)
    faults: list[tuple[Problem, Text]] = field(default_factory=list)  # each with its place
    origins: dict[str, tuple[int, int]] = field(default_factory=dict)  # of readings outside their column's first row
    stated: dict[str, Particular] | None = None  # the readings that come from a line outside the table
    verdict: str = ""  # as the file has it
    lot: str = ""

    @property
    def place(self) -> Text:
        return self.table.sheet.place(self.start)

    @property
    def cell(self) -> tuple[int, int | None]:
        """Its row on the page, and its column if records run across."""
        return self.table.sheet.on_page(self.start)

    @property
    def row(self) -> int:
        return self.cell[0]

    def origin(self, path: str) -> Text:
        """The place of a reading, such as `samples.0.moisture_pct`."""
        if self.stated and (particular := self.stated.get(path)):
            return place(self.table.sheet.name, particular.row, particular.position)
        own = (column.position for column in self.table.columns if path in (column.target.path, column.field_name))
        return self.table.sheet.place(*self.origins.get(path) or (self.start, next(own, None)))


class RowReader:
    """`read` finds the records. `finish` completes them, once the whole sheet shows what its lines speak of."""

    def __init__(self, table: Table, habits: Habits) -> None:
        self.table, self.habits = table, habits
        self.records: list[SheetRecord] = []
        self.omissions: list[Omission] = []
        self.lines: list[int] = []  # the rows that were omitted
        self.questions: dict[str, Question] = {}
        self._readers = [
            (column, column.target.path, self._reader(column)) for column in table.columns if column.target.field
        ]
        self._in_lists = {path for column, path, _ in self._readers if column.target.in_list}
        self._lists: dict[int, dict[str, Items]] = {}
        self._day: date | None = None  # the latest that the record's rows gave

    def _reader(self, column: Column) -> Callable[[str], Any]:
        cells = self.table.cells_of(column.position, 2000)
        if column.by_clock and cells:
            first = narrow(cells[0])
            if _BY_THE_CLOCK.search(first) or (not column.target.unit and re.fullmatch("[0-9]{3,4}", first)):
                return partial(read_moment, order=self.habits.order)
        return cell_reader(self.table.kind, column.target, self.habits, cells)

    def read(self) -> None:
        table = self.table
        numbered: dict[str, SheetRecord] = {}
        at_no, at_kind, at_verdict, at_lot = map(table.role, ("no", "kind", "verdict", "lot"))
        last: SheetRecord | None = None
        for row, written, cells in filled_rows(table):
            number = "" if at_no is None or is_blank(cells[at_no]) else cells[at_no]
            no = narrow(number)
            stated = at_kind is not None and cells[at_kind] and self.habits.exported
            merged = at_no is not None and bool(no) and not any(written[at_no : at_no + 1])
            record = last if merged or not no else numbered.get(no)
            if not (table.runs_down or merged) or (stated and not merged):
                record = None
            if not stated and (why := self._why_omitted(record, written, cells, number)):
                self.omissions.append(omitted_row(table.sheet, row, why))
                self.lines.append(row)
                continue
            if record is None or (not no and self._starts_anew(record, cells)):
                record = numbered[no] = SheetRecord(table, row, {"kind": table.kind.id})
                self.records.append(record)
                self._day = None
            if table.has_shifted(row):
                record.faults.append((Problem("", _SHIFTED), table.sheet.place(row)))
            if at_kind is not None and key(cells[at_kind]) in table.other_kinds:
                words = _OTHER_KIND.format(value=quoted(cells[at_kind]))
                record.faults.append((Problem("kind", words), table.sheet.place(row, at_kind)))
            self._take(record, row, written, cells)
            record.verdict = record.verdict or ("" if at_verdict is None else cells[at_verdict])
            record.lot = record.lot or ("" if at_lot is None else cells[at_lot].removeprefix("'"))
            last = record

    def _why_omitted(self, record: SheetRecord | None, written: list[str], cells: list[str], no: str) -> Text | None:
        """`record` is the one that the row would continue."""
        if record and is_mean(self.table, written):
            return A_TOTAL

        def readable() -> int:
            columns = self._readable(written)
            # Whatever remark comes before it, a further reading of a list is no note.
            return len(self._readers) + 3 if record and any(c.target.runs_down for c in columns) else len(columns)

        return why_no_record(self.table, written, no, readable)

    def finish(self, particulars: Particulars) -> None:
        readers: dict[Particular, Callable[[str], Any]] = {}
        self._share_lone_values()
        for index, record in enumerate(self.records):
            for each in particulars.of(index):
                if each not in readers:
                    readers[each] = cell_reader(self.table.kind, each.target, self.habits, [each.cell])
                self._state(record, each, readers[each])
            self._finish(record)
        for path in {each.target.path: None for each in readers}:
            cells = dict.fromkeys(each.cell for each in readers if each.target.path == path)
            self.table.particulars[path] = " / ".join(list(cells)[:10])

    def _state(self, record: SheetRecord, particular: Particular, read: Callable[[str], Any]) -> None:
        path, where = particular.target.path, partial(place, self.table.sheet.name, particular.row, particular.position)
        try:
            value = read(particular.cell)
        except (Unreadable, Ambiguous) as error:
            self._note(record, path, error, particular.cell, where())
            return
        if value is None:
            return
        record.stated = {path: particular} | (record.stated or {})
        if record.data.setdefault(path, value) != value:
            record.faults.append((Problem(path, _STATED_TWICE.format(place=record.origin(path))), where()))

    def _share_lone_values(self) -> None:
        """A form that runs across gives 最大干密度 once, beside its label, unless it only left the others out."""
        if not self.table.sheet.turned_from or len(self.records) < 2:
            return
        first, *others = self.records
        for column, path, _ in self._readers:
            held = column.target.field
            is_shared = held and path != "chainage" and (held.document.get("carry") or held.type == "time")
            if is_shared and path in first.data and len(cells := self.table.cells_of(column.position)) == 1:
                lacking = [record for record in others if path not in record.data]
                if len(lacking) == len(others) and "once" not in self.habits.answers:
                    words = _ONCE.format(place=first.origin(path), value=quoted(cells[0]))
                    self.questions.setdefault("once", Question("once", words))
                elif len(lacking) == len(others) and self.habits.answers["once"] == "all":
                    for record in others:
                        record.data[path] = first.data[path]

    def _readable(self, written: list[str]) -> list[Column]:
        """The columns in which the row holds a good reading, other than words or a date."""
        columns = []
        for column, _, read in self._readers:
            cell = written[column.position] if column.position < len(written) else ""
            if cell and column.target.field and column.target.field.type not in ("text", "time"):
                with suppress(Unreadable, Ambiguous):
                    columns += [column] if read(cell) is not None else []
        return columns

    def _starts_anew(self, record: SheetRecord, cells: list[str]) -> bool:
        """A row with no number but another chainage is a record whose number was forgotten."""
        for column, path, read in self._readers:
            if path == "chainage" and path in record.data and not is_blank(cell := cells[column.position]):
                with suppress(Unreadable, Ambiguous):
                    return bool(read(cell) != record.data[path]) and not self._moves(path)
        return False

    def _moves(self, path: str) -> bool:
        """Whether the rows of one record may differ in this: cross-sections in chainage, a curve's points in time."""
        lists = [column.target.outer for column in self.table.columns if column.target.in_list and column.target.outer]
        return any(("curve" in held.document) if path == "at" else held.type == "numbers" for held in lists)

    def _take(self, record: SheetRecord, row: int, written: list[str], cells: list[str]) -> None:
        day, clock = None, None
        for column, path, read in self._readers:
            if is_blank(cell := cells[column.position]):
                continue
            if path not in self._in_lists:
                try:
                    value = read(cell)
                except (Unreadable, Ambiguous) as error:
                    self._note(record, path, error, cell, self.table.sheet.place(row, column.position))
                    continue
                if value is not None:
                    self._set(record, row, column, path, value)
                    day = (value[0] or day) if path == "at" else day
                continue
            lists, name = self._lists.setdefault(record.start, {}), column.field_name
            items = lists.get(name) or lists.setdefault(name, Items(self.table.kind.fields[name]))
            if row != record.start and not any(written[column.position : column.position + 1]):
                items.merged.add((row, column))
            for count, piece in enumerate(split_items(cell) if column.target.kept_in else [cell]):
                try:
                    value = read(piece)
                except (Unreadable, Ambiguous) as error:
                    self._note(record, path, error, piece, self.table.sheet.place(row, column.position))
                    continue
                if value is not None:
                    items.add(row, column, count, value)
                    clock = (items, column, value) if isinstance(value, tuple) else clock
        # A date that only comes again is the test's, and the clock may still have passed midnight.
        if clock and day and day != self._day and clock[2][0] is None:
            clock[0].add(row, clock[1], 0, (day, clock[2][1]))
        self._day = day or self._day

    def _note(self, record: SheetRecord, path: str, error: Unreadable | Ambiguous, cell: str, where: Text) -> None:
        if isinstance(error, Unreadable):
            record.faults.append((Problem(path, error.message), where))
        else:
            words = error.words.format(place=where, value=quoted(cell))
            self.questions.setdefault(error.option, Question(error.option, words))

    def _set(self, record: SheetRecord, row: int, column: Column, path: str, value: Any) -> None:
        earlier = record.data.setdefault(path, value)
        if earlier is value and row != record.start:
            record.origins.setdefault(path, (row, column.position))
        if earlier == value:
            return
        if isinstance(value, tuple):
            if earlier[1] == time():  # a date saved as midnight yields to a column of times
                earlier = (earlier[0], None)
            clash = [bool(old and new and old != new) for old, new in zip(earlier, value, strict=True)]
            record.data[path] = (earlier[0] or value[0], earlier[1] or value[1])
            if any(clash) and row == record.start:
                rivals = [other for other, other_path, _ in self._readers if other_path == path]
                self.questions.setdefault(path, which_column(rivals))
            if not clash[0] or row == record.start or self._moves(path):
                return
        if path == "notes":
            record.data[path] += "" if value in earlier else f"\n{value}"
        elif path not in ("no", "chainage") or (path == "chainage" and not self._moves(path)):
            words = _DIFFERS.format(place=record.origin(path))
            record.faults.append((Problem(path, words), self.table.sheet.place(row, column.position)))

    def _finish(self, record: SheetRecord) -> None:
        data = record.data
        for name, items in self._lists.pop(record.start, {}).items():
            data[name] = items.listed(self.table.columns, record.origins)
        for path, value in list(data.items()):
            if isinstance(value, tuple):
                day, clock = value
                data[path] = day and (datetime.combine(day, clock) if clock else day).isoformat()
                if day is None:
                    record.faults.append((Problem(path, _NO_DAY), record.origin(path)))
            elif "." in path:
                group, _, part = path.partition(".")
                data.setdefault(group, {})[part] = data.pop(path)
