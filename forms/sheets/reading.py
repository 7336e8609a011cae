"""A spreadsheet read into records, with everything that was left out and everything still to be settled."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from forms.checking import CheckedRecord, check_record
from forms.scalars import quoted
from forms.sheets.books import read_sheets
from forms.sheets.cells import Habits, written_verdict
from forms.sheets.columns import heading_name
from forms.sheets.dates import date_order
from forms.sheets.finding import TableFinder
from forms.sheets.grid import Sheet
from forms.sheets.numbers import decimal_marks
from forms.sheets.options import Options, Question, Unsettled
from forms.sheets.particulars import (
    Particulars,
    footnotes,
    give_units,
    settle_footers,
    states_anything,
    take_row_of_units,
)
from forms.sheets.rows import RowReader, SheetRecord
from forms.sheets.tables import Omission, Table
from forms.sheets.targets import NUMERIC, named_target, targets_of
from forms.sheets.words import is_blank, key
from forms.textfiles import UnknownEncoding
from qa.errors import Problem, Refusal
from qa.home import DEFAULT_ZONE
from qa.rules.pack import Kind
from qa.rules.specification import Specification
from qa.rules.wording import VERDICT_LABELS
from qa.text import Text, listed

_VERDICTS = {key(word): name for name, label in VERDICT_LABELS.items() for word in (name, label.zh, label.en)}


@dataclass
class Reading:
    sheets: list[Sheet] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    records: list[SheetRecord] = field(default_factory=list)  # none while there are questions
    omissions: list[Omission] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)

    @property
    def layouts(self) -> list[Table]:
        """The first of each set of tables that share their headings."""
        return list({table.number: table for table in reversed(self.tables)}.values())[::-1]

    def require_records(self) -> None:
        if self.questions:
            raise Unsettled(self.questions)
        if not self.records:
            words = Text(
                "没有找到记录。表格须有一行表头，其下每行一条记录。{omitted}",
                "No records were found. A table needs a row of headings, with records under it. {omitted}",
            )
            said = Text("{place}：{why}", "{place}: {why}")
            omitted = [said.format(place=o.place, why=o.why) if o.sheet or o.row else o.why for o in self.omissions]
            raise Refusal(words.format(omitted=listed(omitted[-3:])))


def open_spreadsheet(content: bytes, options: Options) -> Reading:
    """Its sheets, with no tables found yet; or the question of its encoding."""
    try:
        sheets = read_sheets(content, options.answers.get("encoding"))
    except UnknownEncoding as unknown:
        return Reading(questions=[Question("encoding", unknown.message)])
    if absent := set(options.sheets) - {sheet.name for sheet in sheets}:
        words = Text("没有工作表“{name}”，请选用：{names}。", "There is no sheet “{name}”. Use one of: {names}.")
        raise Refusal(words.format(name=quoted(min(absent)), names=listed([sheet.name for sheet in sheets])))
    return Reading(sheets)


def read_spreadsheet(
    content: bytes, kinds: Sequence[Kind], options: Options, lots: Mapping[str, Sequence[Kind]] | None = None
) -> Reading:
    opened = open_spreadsheet(content, options)
    if opened.questions:
        return opened
    finder = TableFinder(kinds, options, lots or {})
    finder.search(opened.sheets)
    reading = Reading(opened.sheets, finder.tables, [], finder.omissions, finder.questions)
    if not reading.questions:
        _read_rows(reading, options)
    return reading


def _read_rows(reading: Reading, options: Options) -> None:
    figures: set[str] = set()
    dates: set[str] = set()
    for table in reading.tables:
        for column in table.columns:
            if (held := column.target.field) and held.type in NUMERIC:
                figures.update(cell for cell in table.cells_of(column.position) if type(cell) is str)
            elif held and held.type == "time":
                dates.update(cell for cell in table.cells_of(column.position) if not cell[:4].isdecimal())
    habits = Habits(
        options.answers, frozenset(decimal_marks(figures)), options.answers.get("dates") or date_order(dates)
    )
    questions: dict[str, Question] = {}
    omitted = {(omission.sheet, omission.row) for omission in reading.omissions}
    reading.tables = _pages_joined(reading.tables)
    for _, tables in groupby(reading.tables, key=lambda table: id(table.sheet)):
        for rows in _read_sheet(list(tables), habits, omitted):
            reading.records += rows.records
            reading.omissions += rows.omissions
            questions = rows.questions | questions
    if questions:
        reading.records, reading.questions = [], list(questions.values())


def _read_sheet(tables: list[Table], habits: Habits, omitted: set[tuple[str, int | None]]) -> list[RowReader]:
    """`omitted` holds the rows that are known to be no records, and gains these tables' own."""
    readers, stated = [], []
    for table in tables:
        is_turned = table.sheet.turned_from is not None
        above = table.above if is_turned else [row for row in table.above[-12:] if (table.sheet.name, row) in omitted]
        take_row_of_units(table)
        give_units(table, above if is_turned else [*above, *footnotes(table, table is tables[-1])])
        exported = None not in (table.role("kind"), table.role("lot"), table.role("verdict"))
        rows = RowReader(table, replace(habits, exported=exported))
        rows.read()
        lines = [] if is_turned else rows.lines
        omitted.update((table.sheet.name, row) for row in lines)
        readers.append(rows)
        stated.append(Particulars(table, [record.start for record in rows.records], [*above, *lines]))
    settle_footers(stated)
    for rows, particulars in zip(readers, stated, strict=True):
        rows.finish(particulars)
    return readers


def _pages_joined(tables: list[Table]) -> list[Table]:
    """A header that only comes again on each page does not end a record, unless new particulars stand above it."""
    joined: list[Table] = []
    for table in tables:
        repeats = joined and joined[-1].number == table.number and joined[-1].sheet is table.sheet
        if repeats and len(table.columns) <= len(joined[-1].columns) and not states_anything(table):
            joined[-1].rows += table.rows
        else:
            joined.append(table)
    return joined


def check_mapping(reading: Reading, options: Options) -> None:
    """A slip in `--map` must not leave a column quietly unread."""
    for named, target in options.columns.items():
        tables = [
            table
            for table in reading.tables
            for column in table.columns
            if named in (column.letter, f"{table.number}:{column.letter}") or heading_name(named) == column.name
        ]
        if reading.tables and not tables:
            words = Text(
                "没有“{name}”这一列。请给出表头或列字母。", "There is no column “{name}”. Give its heading or letter."
            )
            raise Refusal(words.format(name=quoted(named)))
        if tables and not any(named_target(table.kind, target) for table in tables):
            words = Text(
                "“{target}”不是可用的字段或单位，请选用：{known}。",
                "“{target}” is not a field, or not in a unit that it can have. Use one of: {known}.",
            )
            known = [*(known.path for known in targets_of(tables[0].kind)), "ignore"]
            raise Refusal(words.format(target=quoted(target), known=listed(known)))


def check_row(specification: Specification, record: SheetRecord, zone: str = DEFAULT_ZONE) -> CheckedRecord:
    """Judged as any record is, with each problem placed by sheet, row and column."""
    checked = check_record(specification, record.data, zone)
    if not record.faults and not checked.problems:
        return replace(checked, place=record.place, claimed=_differing(record.verdict, checked.verdict))
    named = {problem.field for problem, _ in record.faults}
    faults = record.faults + [(p, record.origin(p.field)) for p in checked.problems if p.field not in named]
    words = Text("{place}：{message}", "{place}: {message}")
    problems = [Problem(problem.field, words.format(place=at, message=problem.message)) for problem, at in faults[:20]]
    return CheckedRecord(checked.no, checked.kind, "refused", {}, {}, [], problems=problems, place=record.place)


def _differing(written: str, verdict: str) -> str:
    """The file's own verdict, where it is not ours."""
    if is_blank(written):
        return ""
    passed = written_verdict(written)
    claimed = _VERDICTS.get(key(written)) or {True: "pass", False: "fail", None: None}[passed]
    return "" if claimed == verdict or (claimed is None and verdict == "pass") else quoted(written)
