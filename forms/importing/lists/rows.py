"""Reads a list's rows as typed values, each with the cell that it came from."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from forms.importing.lists.columns import NO_END, list_kind
from forms.importing.lists.tables import find_tables, refuse_other_list
from forms.scalars import Unreadable, quoted
from forms.sheets.cells import Habits, cell_reader
from forms.sheets.dates import date_order
from forms.sheets.grid import over_limit, place
from forms.sheets.lines import filled_rows, why_no_record
from forms.sheets.numbers import decimal_marks
from forms.sheets.options import Ambiguous, Options, Question
from forms.sheets.particulars import read_particulars
from forms.sheets.reading import Reading, open_spreadsheet
from forms.sheets.tables import Table, omitted_row
from forms.sheets.targets import NUMERIC, Target
from forms.sheets.words import is_blank, key, narrow, word_set
from models.registers import REGISTERS
from qa.errors import Problem, Refusal
from qa.rules.pack import Field
from qa.text import Text, listed

MOST_ROWS = 10_000

_ENDLESS = {key(NO_END.zh), key(NO_END.en), *word_set("长期有效 永久 永久有效 无限期", "noexpiry permanent unlimited")}
_GAP = r" ?(?:[-~—–至到]+|to) ?"
_DAY = r"[0-9]{4}(?:[-/.年][0-9]{1,2}[-/.月][0-9]{1,2}日?|[0-9]{4})"
# Cells that give two values at once.
_PAIRS = {
    "stretch": (("from", "to"), re.compile(rf"([^-~—–至到]+?){_GAP}([^-~—–至到]+)")),
    "valid_to": (("valid_from", "valid_to"), re.compile(rf"({_DAY}){_GAP}({_DAY}|长期)")),
}
_FROM_NOUGHT = re.compile(r"\(?0 ?[-~] ?([0-9.]+)\)?(.*)")  # as a gauge's range is written
_NO_STRETCH = Text("请写成 K0+000～K0+200。", "Write it as K0+000 to K0+200.")
_NO_DAY = Text("请按 2026-05-12 的格式填写日期。", "Write the date as 2026-05-12.")
_TWICE = Text(
    "与本行另一列所填的不同。请改正，或不读取其中一列。",
    "Another column of this row says otherwise. Correct one, or leave it unread.",
)
_WHICH_REGISTER = Text(
    "{place}的表没有写明是焊工、焊机还是压力表。",
    "The table at {place} does not say whether it lists welders, machines or gauges.",
)


@dataclass
class Row:
    """`values` holds the cells that are filled in. A time is a day and its hour or None; no end is None."""

    table: Table
    number: int
    values: dict[str, Any] = field(default_factory=dict)
    columns: dict[str, int] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    @property
    def place(self) -> Text:
        return place(self.table.sheet.name, self.number)

    def placed(self, problem: Problem) -> Text:
        """With its column, or the name of the column that the table lacks."""
        known = self.table.kind.fields.get(problem.field)
        column = self.columns.get(problem.field, self.table.role(problem.field))
        where = place(self.table.sheet.name, self.number, column)
        if known and column is None:
            where = Text("{row}（缺“{label}”列）", "{row} (no column “{label}”)").format(row=where, label=known.label)
        return Text("{place}：{message}", "{place}: {message}").format(place=where, message=problem.message)


def read_list(content: bytes, name: str, options: Options, home: Path) -> tuple[Reading, list[Row]]:
    """There are no rows while there are questions. `options.kind` is the register of tables that name none."""
    if options.kind and (name != "registers" or options.kind not in REGISTERS):
        words = Text("类别只用于台账，可选：{sorts}。", "A kind applies to registers only, and is one of: {sorts}.")
        raise Refusal(words.format(sorts=listed(list(REGISTERS))))
    opened = open_spreadsheet(content, options)
    if opened.questions:
        return opened, []
    kind = list_kind(name, home)
    reading = find_tables(opened.sheets, kind, options)
    refuse_other_list(reading, [kind], options, home)
    if sum(len(table.rows) for table in reading.tables) > MOST_ROWS:
        raise over_limit(MOST_ROWS, Text("行（清单）", "rows in a list"))
    reader = _Reader(reading, options)
    rows = [] if reading.questions else [row for table in reading.tables for row in reader.rows_of(table)]
    return reading, [] if reading.questions else rows


class _Reader:
    def __init__(self, reading: Reading, options: Options) -> None:
        self.reading, self.options = reading, options
        order = options.answers.get("dates") or date_order(self._cells(("time",)))
        self.habits = Habits(options.answers, frozenset(decimal_marks(self._cells(NUMERIC))), order)
        self._readers: dict[Target, Callable[[str], Any]] = {}

    def _cells(self, types: tuple[str, ...]) -> set[str]:
        return {
            cell
            for table in self.reading.tables
            for column in table.columns
            if column.target.field and column.target.field.type in types
            for cell in table.cells_of(column.position)
        }

    def rows_of(self, table: Table) -> list[Row]:
        omitted = {omission.row for omission in self.reading.omissions if omission.sheet == table.sheet.name}
        titles = [row for row in table.above[-12:] if row in omitted]
        # A day above the table is when the list was drawn up, and dates no certificate.
        particulars = [p for p in read_particulars(table, titles) if p.target.path in ("section", "work", "lot")]
        table.particulars = {particular.target.path: particular.cell for particular in particulars}
        given = (
            {"sort": self._register(table, titles)}
            if "sort" in table.kind.fields and table.role("sort") is None
            else {}
        )
        rows = []
        for number, written, cells in filled_rows(table):
            row = Row(table, number, table.particulars | given)
            doubts = self._fill(row, cells)
            # Two days, chainages or states make it a row whatever its number. A total has only figures.
            read = [table.kind.fields[name] for name in row.values.keys() - given.keys()]
            typed = sum(each.type not in ("text", *NUMERIC) or each.name == "state" for each in read)
            no = cells[table.role("no") or 0]
            if typed < 2 and (why := why_no_record(table, written, no, partial(int, typed))):
                self.reading.omissions.append(omitted_row(table.sheet, number, why))
                continue
            rows.append(row)
            for question in doubts:
                self._ask(question)
        return rows

    def _register(self, table: Table, titles: list[int]) -> str | None:
        """As the heading of its numbers says, else its titles, else its sheet's name, else the user."""
        lines = " ".join(cell for row in titles for cell in table.sheet.rows[row])
        for words in (table.columns[table.role("no") or 0].heading, lines, table.sheet.name):
            named = [sort for sort, label in REGISTERS.items() if label.zh in words or sort in words.lower()]
            if len(named) == 1:
                return named[0]
        if not self.options.kind:
            asked = _WHICH_REGISTER.format(place=place(table.sheet.name, table.header[0]))
            self._ask(Question("kind", asked, "|".join(REGISTERS)))
        return self.options.kind

    def _ask(self, question: Question) -> None:
        if all(question.option != asked.option for asked in self.reading.questions):
            self.reading.questions.append(question)

    def _fill(self, row: Row, cells: list[str]) -> list[Question]:
        doubts = []
        for column in row.table.columns:
            if not column.target.field or is_blank(cell := cells[column.position]):
                continue
            path = column.target.path
            row.columns[path] = column.position
            try:
                for target, part in _parts(column.target, cell, row.table.kind.fields):
                    value = self._value(row.table, target, part)
                    row.columns[target.path] = column.position
                    if row.values.setdefault(target.path, value) != value:
                        raise Unreadable(_TWICE)
            except Unreadable as error:
                row.problems.append(Problem(path, error.message))
            except Ambiguous as doubt:
                where = place(row.table.sheet.name, row.number, column.position)
                doubts.append(Question(doubt.option, doubt.words.format(place=where, value=quoted(cell))))
        row.values = {name: value for name, value in row.values.items() if value is not None or name == "valid_to"}
        return doubts

    def _value(self, table: Table, target: Target, cell: str) -> Any:
        if target.path == "valid_to" and key(cell) in _ENDLESS:
            return None
        if target not in self._readers:
            self._readers[target] = cell_reader(table.kind, target, self.habits, ())
        value = self._readers[target](cell)
        if isinstance(value, tuple) and value[0] is None:
            raise Unreadable(_NO_DAY)
        return value


def _parts(target: Target, cell: str, fields: Mapping[str, Field]) -> list[tuple[Target, str]]:
    text = narrow(cell[:100])
    if target.path in _PAIRS:
        names, pattern = _PAIRS[target.path]
        if pair := pattern.fullmatch(text):
            return [(Target(fields[name]), part) for name, part in zip(names, pair.groups(), strict=True)]
    if target.path == "stretch":
        raise Unreadable(_NO_STRETCH)
    if target.path == "range_mpa" and (top := _FROM_NOUGHT.fullmatch(text)):
        return [(target, top[1] + top[2])]
    return [(target, cell)]
