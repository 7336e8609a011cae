"""A project's lots, nonconformances and registers as xlsx or CSV that imports back."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import IO
from zoneinfo import ZoneInfo

from sqlmodel import Session, col, select

from forms.importing.lists.columns import LISTS, NO_END, SERVICE, STATE, list_kind, written_fields
from forms.registers import detail_fields, processes_of
from forms.sheets.words import guarded
from models.projects import LOT_STATES, Lot, Project, Section
from models.registers import REGISTERS
from models.store import store_of
from qa.rules.catalogue import usable_packs
from qa.rules.chainage import format_chainage
from qa.rules.judge import VERDICTS
from qa.rules.specification import Specification
from qa.rules.wording import VERDICT_LABELS
from qa.text import Text, listed, say
from qa.workflow.access import Actor
from qa.workflow.batching import batches
from qa.workflow.lookup import sections_of
from qa.workflow.lot_lists import lot_lines
from qa.workflow.lots import zones_of
from qa.workflow.nonconformances import STATUSES, nonconformances_of
from qa.workflow.packs import current_pack, specification_of
from qa.workflow.registers import entries_of
from reports.workbooks.cells import Book, Cell, append_csv, cell_of
from reports.workbooks.layout import heading


@dataclass(frozen=True)
class Listing:
    title: Text
    headings: Sequence[Text | str]
    rows: Iterable[Sequence[Cell | Text]]

    def write(self, out: IO[bytes], form: str, language: str) -> None:
        """`form` is xlsx or csv."""
        headings = [say(words, language) for words in self.headings]
        rows = ([_cell(cell, form, language) for cell in row] for row in self.rows)
        if form == "csv":
            append_csv(out, headings, rows)
            return
        book = Book(out)
        sheet = book.add_sheet(self.title(language), headings, [None] * len(headings))
        for number, cells in enumerate(rows, start=1):
            book.write_row(sheet, number, cells)
        book.close()


def _cell(cell: Cell | Text, form: str, language: str) -> Cell:
    cell = cell(language) if isinstance(cell, Text) else cell
    return guarded(cell, for_csv=form == "csv") if cell and isinstance(cell, str) else cell


def _headings(session: Session, name: str, language: str) -> list[Text | str]:
    fields = written_fields(list_kind(name, store_of(session).home))
    return [heading(field.label, field.unit, language) for field in fields]


def _lot_listing(session: Session, actor: Actor, project: Project, language: str) -> Listing:
    actor.require("read_accepted", project.id)
    wanted = select(Lot).filter_by(
        project_id=project.id, **({} if actor.can("read", project.id) else {"state": "accepted"})
    )
    lots = session.exec(wanted.order_by(col(Lot.section_id), col(Lot.start), col(Lot.no))).all()
    headings: list[Text | str] = [
        *_headings(session, "lots", language),
        STATE,
        *(VERDICT_LABELS[name] for name in reversed(VERDICTS)),
    ]
    specifications = {each.id: specification_of(session, each) for each in sections_of(session, project.id)}
    rows = [
        [
            *(line.lot.no, line.section.name, line.work, format_chainage(line.lot.start)),
            *(format_chainage(line.lot.end), *_zone_cells(line.lot, specifications[line.section.id])),
            LOT_STATES[line.lot.state],
            *(Decimal(line.verdicts[verdict]) for verdict in reversed(VERDICTS)),
        ]
        for batch in batches(lots, 500)
        for line in lot_lines(session, batch)
    ]
    return Listing(LISTS["lots"], headings, rows)


def _zone_cells(lot: Lot, specification: Specification) -> tuple[Text, Text]:
    known = zones_of(specification, lot.work)
    counts = [str(lot.layers[zone]) for zone in lot.zones] if lot.layers.keys() >= set(lot.zones) else []
    return listed([known[zone].label if zone in known else zone for zone in lot.zones]), listed(counts)


def _nonconformance_listing(session: Session, actor: Actor, project: Project, language: str) -> Listing:
    actor.require("read", project.id)
    lots = dict(session.exec(select(Lot.id, Lot.no).filter_by(project_id=project.id)).all())
    standards = session.exec(select(Section.standard).filter_by(project_id=project.id).distinct())
    kinds = {name: kind.label for each in standards for name, kind in current_pack(session, each).kinds.items()}
    headings: list[Text | str] = [*_headings(session, "nonconformances", language), Text("返工记录", "Closed by")]
    rows = [
        [
            *(record.no, kinds.get(record.kind, record.kind), lots[record.lot_id]),
            None if record.chainage is None else format_chainage(record.chainage),
            project.local(plan.opened_at).replace(tzinfo=None, microsecond=0),
            *(STATUSES[case.status], plan.cause, plan.remedy, plan.responsible),
            str(plan.due or ""),
            case.closer.no if case.closer else None,
        ]
        for case in nonconformances_of(session, project.id)
        for record, plan in [(case.record, case.plan)]
    ]
    return Listing(LISTS["nonconformances"], headings, rows)


def _register_listing(session: Session, actor: Actor, project: Project, language: str) -> Listing:
    """A row for each certificate, and one for an entry that has none."""
    actor.require("read", project.id)
    home, zone = store_of(session).home, ZoneInfo(project.zone)
    details = {name: field for sort in REGISTERS for name, field in detail_fields(sort, home).items()}
    processes = processes_of(usable_packs(home))
    rows: list[list[Cell | Text]] = []
    for entry, papers in entries_of(session, project.id):
        state = SERVICE["retired" if entry.retired else "in_use"]
        figures = [cell_of(field, entry.details.get(name), zone, language) for name, field in details.items()]
        certificates: list[list[Cell | Text]] = [
            [
                *(paper.number, paper.valid_from.isoformat(), paper.valid_to.isoformat() if paper.valid_to else NO_END),
                listed([processes.get(process, process) for process in paper.processes]),
            ]
            for paper in papers
            if paper.purpose == "certificate"
        ]
        rows += [
            [REGISTERS[entry.sort], entry.no, entry.name, state, *paper, *figures]
            for paper in certificates or [[None] * 4]
        ]
    return Listing(LISTS["registers"], _headings(session, "registers", language), rows)


LISTINGS = {"lots": _lot_listing, "nonconformances": _nonconformance_listing, "registers": _register_listing}
