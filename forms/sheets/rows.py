"""Turns a table's rows into records. A list may fill numbered columns, or run down the rows under one number."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime, time
from functools import partial
from typing import Any

from forms.scalars import Unreadable, quoted
from forms.sheets.cells import Habits, cell_reader
from forms.sheets.columns import Column, which_column
from forms.sheets.curves import time_curve
from forms.sheets.dates import read_moment
from forms.sheets.grid import place
from forms.sheets.lines import filled_rows, why_no_record
from forms.sheets.options import Ambiguous, Question
from forms.sheets.particulars import Particular
from forms.sheets.tables import Omission, Table, omitted_row
from forms.sheets.words import is_blank, narrow
from qa.errors import Problem
from qa.rules.pack import Field
from qa.text import Text

_BETWEEN_ITEMS = re.compile(r"(?<=[0-9%m])\s*(?:[/／;；、|\n]|[,，] |(?<=[0-9]{3}) )\s*(?=\d)")
_DIFFERS = Text(
    "与同一编号第 {row} 行的值不同。请改正，或另编号。",
    "This differs from row {row}, which has the same number. Correct it, or give it a number of its own.",
)
_NO_DAY = Text("只有时刻，没有日期。请写成 2026-05-12 09:30。", "This time has no date. Write it as 2026-05-12 09:30.")


@dataclass(slots=True)
class SheetRecord:
    table: Table
    row: int
    data: dict[str, Any] = field(default_factory=dict)
    faults: list[tuple[Problem, int, int | None]] = field(default_factory=list)  # each with its row and column
    origins: dict[str, tuple[int, int]] = field(default_factory=dict)  # of readings outside their column's first row
    verdict: str = ""  # as the file has it
    lot: str = ""

    @property
    def place(self) -> Text:
        return place(self.table.sheet.name, self.row)

    def origin(self, path: str) -> tuple[int, int | None]:
        """The row and column of a reading, such as `samples.0.moisture_pct`."""
        own = (column.position for column in self.table.columns if path in (column.target.path, column.field_name))
        return self.origins.get(path) or (self.row, next(own, None))


class RowReader:
    def __init__(self, table: Table, habits: Habits, particulars: list[Particular]) -> None:
        self.table, self.habits, self.particulars = table, habits, particulars
        self.records: list[SheetRecord] = []
        self.omissions: list[Omission] = []
        self.questions: dict[str, Question] = {}
        self._readers = [
            (column, column.target.path, self._reader(column)) for column in table.columns if column.target.field
        ]
        self._lists: dict[int, dict[str, dict[tuple[int, int, int], dict[Column, Any]]]] = {}

    def _reader(self, column: Column) -> Callable[[str], Any]:
        cells = self.table.cells_of(column.position, 2000)
        # Readings that start at 0:00 are timed from the start, in hours or in minutes.
        if column.by_clock and cells and re.search(r"(?<![0-9:])(?!0?0:)[0-9]+:", narrow(cells[0])):
            return partial(read_moment, order=self.habits.order)
        return cell_reader(self.table.kind, column.target, self.habits, cells)

    def read(self) -> None:
        table = self.table
        numbered: dict[str, SheetRecord] = {}
        at_no, at_kind, at_verdict, at_lot = map(table.role, ("no", "kind", "verdict", "lot"))
        assert at_no is not None
        last: SheetRecord | None = None
        for row, written, cells in filled_rows(table):
            no = "" if is_blank(cells[at_no]) else narrow(cells[at_no])
            stated = at_kind is not None and cells[at_kind] and self.habits.exported
            if not stated and (why := why_no_record(table, written, cells[at_no], partial(self._readable, cells))):
                self.omissions.append(omitted_row(table.sheet, row, why))
                continue
            merged = bool(no) and not any(written[at_no : at_no + 1])
            record = last if merged or not no else numbered.get(no)
            if not (table.runs_down or merged) or (stated and not merged):
                record = None
            if record is None or (not no and self._starts_anew(record, cells)):
                record = numbered[no] = SheetRecord(table, row, {"kind": table.kind.id})
                self.records.append(record)
            self._take(record, row, cells)
            record.verdict = record.verdict or ("" if at_verdict is None else cells[at_verdict])
            record.lot = record.lot or ("" if at_lot is None else cells[at_lot].removeprefix("'"))
            last = record
        said = [(p, cell_reader(table.kind, p.target, self.habits, [p.cell])) for p in self.particulars]
        for record in self.records:
            for particular, read in said:
                column = Column(particular.position, "", "", particular.target)
                if (value := self._value(record, particular.row, column, read, particular.cell)) is not None:
                    self._set(record, particular.row, column, particular.target.path, value)
            self._finish(record)

    def _readable(self, cells: list[str]) -> int:
        count = 0
        for column, _, read in self._readers:
            if column.target.field and column.target.field.type not in ("text", "time") and cells[column.position]:
                with suppress(Unreadable, Ambiguous):
                    count += read(cells[column.position]) is not None
        return count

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

    def _take(self, record: SheetRecord, row: int, cells: list[str]) -> None:
        for column, path, read in self._readers:
            if is_blank(cell := cells[column.position]):
                continue
            if not column.target.in_list:
                if (value := self._value(record, row, column, read, cell)) is not None:
                    self._set(record, row, column, path, value)
                continue
            items = self._lists.setdefault(record.row, {}).setdefault(column.field_name, {})
            several = column.target.kept_in and ":" not in cell and _BETWEEN_ITEMS.search(cell)
            for count, piece in enumerate(_BETWEEN_ITEMS.split(cell.strip("[]")) if several else [cell]):
                if (value := self._value(record, row, column, read, piece)) is not None:
                    items.setdefault((row, column.target.item or 0, count), {})[column] = value

    def _value(self, record: SheetRecord, row: int, column: Column, read: Callable[[str], Any], cell: str) -> Any:
        try:
            return read(cell)
        except Unreadable as error:
            record.faults.append((Problem(column.target.path, error.message), row, column.position))
        except Ambiguous as doubt:
            words = doubt.words.format(place=place(self.table.sheet.name, row, column.position), value=quoted(cell))
            self.questions.setdefault(doubt.option, Question(doubt.option, words))
        return None

    def _set(self, record: SheetRecord, row: int, column: Column, path: str, value: Any) -> None:
        earlier = record.data.setdefault(path, value)
        if earlier is value and row != record.row:
            record.origins.setdefault(path, (row, column.position))
        if earlier == value:
            return
        if isinstance(value, tuple):
            if earlier[1] == time():  # a date saved as midnight yields to a column of times
                earlier = (earlier[0], None)
            clash = [bool(old and new and old != new) for old, new in zip(earlier, value, strict=True)]
            record.data[path] = (earlier[0] or value[0], earlier[1] or value[1])
            if any(clash) and row == record.row:
                rivals = [other for other, other_path, _ in self._readers if other_path == path]
                self.questions.setdefault(path, which_column(rivals))
            if not clash[0] or row == record.row or self._moves(path):
                return
        if path == "notes":
            record.data[path] += "" if value in earlier else f"\n{value}"
        elif path not in ("no", "chainage") or (path == "chainage" and not self._moves(path)):
            record.faults.append((Problem(path, _DIFFERS.format(row=record.origin(path)[0])), row, column.position))

    def _finish(self, record: SheetRecord) -> None:
        data = record.data
        for name, items in self._lists.pop(record.row, {}).items():
            data[name] = _listed(record, self.table.kind.fields[name], items)
        for path, value in list(data.items()):
            if isinstance(value, tuple):
                day, clock = value
                data[path] = day and (datetime.combine(day, clock) if clock else day).isoformat()
                if day is None:
                    record.faults.append((Problem(path, _NO_DAY), *record.origin(path)))
            elif "." in path:
                group, _, part = path.partition(".")
                data.setdefault(group, {})[part] = data.pop(path)


def _listed(record: SheetRecord, held: Field, items: dict[tuple[int, int, int], dict[Column, Any]]) -> list[Any]:
    rows: list[dict[str, Any]] = []
    for count, (where, parts) in enumerate(sorted(items.items())):
        rows.append({column.target.field.name: value for column, value in parts.items() if column.target.field})
        for column, name in zip(parts, rows[-1], strict=True):
            record.origins[f"{held.name}.{count}" + (f".{name}" if held.fields else "")] = (where[0], column.position)
    if "curve" in held.document:
        time_curve(held, rows, record.table.columns)
    return rows if held.fields else [row[held.name] for row in rows]
