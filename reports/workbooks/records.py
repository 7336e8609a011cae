"""Stored records as xlsx or CSV, with a table for each kind. Importing either file again changes nothing."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import IO, Any
from zoneinfo import ZoneInfo

from sqlmodel import Session, select

from forms.sheets.words import CALCULATED, KIND, LOT, VERDICT, guarded
from models.projects import Lot, Project
from models.records import Record, Revision
from qa.errors import Refusal
from qa.rules.pack import Kind, Readings
from qa.rules.wording import VERDICT_LABELS, show_number
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.lookup import LATEST_REVISION
from qa.workflow.packs import judged_by
from qa.workflow.search import ALONG_THE_LINE, Filters, matching
from reports.workbooks.cells import Book, Cell, append_csv, cell_of
from reports.workbooks.layout import columns_of, heading

_ROWS_IN_A_SHEET = 1_048_576


@dataclass(frozen=True, slots=True)
class _Entry:
    readings: Readings
    values: dict[str, Any]
    verdict: str
    lot_no: str
    zone: ZoneInfo


@dataclass
class _Group:
    kind: Kind
    entries: list[_Entry] = field(default_factory=list)


class _Table:
    def __init__(self, group: _Group, language: str) -> None:
        self.kind, self.entries, self.language = group.kind, group.entries, language
        lists = [name for name, held in self.kind.fields.items() if held.type in ("rows", "numbers")]
        lengths = {name: max(len(entry.readings.get(name, ())) for entry in self.entries) for name in lists}
        self.columns = columns_of(self.kind, lengths, language)
        self.values = [value for value in self.kind.values.values() if value.label]
        self.headings = [
            *(column.heading for column in self.columns),
            *(f"{CALCULATED(language)}: {heading(v.label, v.unit, language)}" for v in self.values if v.label),
            *(words(language) for words in (VERDICT, LOT, KIND)),
        ]

    def rows(self, for_csv: bool) -> Iterator[list[Cell]]:
        running = {column.outer.name for column in self.columns if column.outer and column.runs_down}
        for entry in self.entries:
            for line in range(max([1, *(len(entry.readings.get(name, ())) for name in running)])):
                cells = [
                    cell_of(column.field, column.reading(entry.readings, line), entry.zone, self.language)
                    for column in self.columns
                ]
                cells += [] if line else self._results(entry)
                yield [guarded(cell, for_csv) if isinstance(cell, str) else cell for cell in cells]

    def _results(self, entry: _Entry) -> list[Cell]:
        values = [_shown(entry.values.get(value.name), value.places) for value in self.values]
        return [*values, VERDICT_LABELS[entry.verdict](self.language), entry.lot_no, self.kind.label(self.language)]


def _shown(value: Any, places: int | None) -> Cell:
    """Two places more than a page shows, since there is no limit beside it to say which side it is on."""
    try:
        return Decimal(show_number(value, None if places is None else places + 2)) if type(value) is str else None
    except ArithmeticError:
        return str(value)


def write_workbook(session: Session, records: Iterable[tuple[Record, Revision]], out: IO[bytes], language: str) -> None:
    """`records` are pairs of a record and its latest revision, as `lookup.records_in` gives them."""
    book = Book(out)
    for table in _tables(session, records, language):
        fields = [column.field for column in table.columns]
        unjudged = [None] * (len(table.headings) - len(fields))
        sheet = book.add_sheet(table.kind.label(language), table.headings, [*fields, *unjudged])
        row = 0
        for row, cells in enumerate(table.rows(for_csv=False), start=1):
            if row == _ROWS_IN_A_SHEET:
                book.close()
                raise Refusal(
                    Text(
                        "行数超出一个工作表的容量。请缩小范围，或导出为 CSV。",
                        "There are more rows than a sheet holds. Export fewer records, or export CSV.",
                    )
                )
            book.write_row(sheet, row, cells)
        sheet.autofilter(0, 0, row, len(table.headings) - 1)
    book.close()


def write_found(
    session: Session, actor: Actor, project: Project, filters: Filters, out: IO[bytes], form: str, language: str
) -> None:
    """What a search finds. `form` is xlsx or csv."""
    found = select(Record, Revision).join(Revision, LATEST_REVISION).where(*matching(session, actor, project, filters))
    records = session.exec(found.order_by(*ALONG_THE_LINE).execution_options(yield_per=500))
    (_write_csv if form == "csv" else write_workbook)(session, records, out, language)


def _write_csv(session: Session, records: Iterable[tuple[Record, Revision]], out: IO[bytes], language: str) -> None:
    """The tables of several kinds follow one another."""
    for table in _tables(session, records, language):
        append_csv(out, table.headings, table.rows(for_csv=True))


def _tables(session: Session, records: Iterable[tuple[Record, Revision]], language: str) -> list[_Table]:
    groups: dict[tuple[str, ...], _Group] = {}
    places: dict[str, tuple[str, ZoneInfo]] = {}
    for record, revision in records:
        if record.lot_id not in places:
            zone = ZoneInfo(session.get_one(Project, record.project_id).zone)
            places[record.lot_id] = session.get_one(Lot, record.lot_id).no, zone
        kind = judged_by(session, revision)[1]
        # Editions of a pack share a table for as long as they ask for the same fields.
        group = groups.setdefault((revision.standard, kind.id, *kind.fields), _Group(kind))
        group.entries.append(_Entry(revision.readings, revision.values, revision.verdict, *places[record.lot_id]))
    return [_Table(group, language) for group in groups.values()]
