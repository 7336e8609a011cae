"""Lays out the whole dossier from one snapshot, or one lot or record by itself."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from io import BytesIO

from sqlmodel import Session, select

from models.projects import Lot, Project, Section
from qa.workflow.documents import required_documents
from qa.workflow.issuing import Gap, outstanding
from qa.workflow.lookup import sections_of
from qa.workflow.nonconformances import nonconformances_of
from qa.workflow.packs import specification_of
from qa.workflow.registers import entries_of
from qa.workflow.reservations import reservations_of
from reports.dossier.certificate import certificate
from reports.dossier.enclosures import enclosures
from reports.dossier.gathered import Gathered
from reports.dossier.limits import limits
from reports.dossier.lot_sheet import lot_name, lot_sheet
from reports.dossier.nonconformances import nonconformance_summary
from reports.dossier.paper import Paper, Part
from reports.dossier.particulars import checklist, particulars, period_of
from reports.dossier.photos import photos
from reports.dossier.printed_lot import PrintedLot
from reports.dossier.profiles import Profiles
from reports.dossier.record_sheet import has_own_sheet, record_sheet
from reports.dossier.record_tables import record_tables
from reports.dossier.registers import registers
from reports.dossier.summary import summary
from reports.dossier.volumes import number_pages
from reports.pdf.output import Bookmark, Front, write_pdf


@dataclass(frozen=True)
class Composed:
    parts: list[Part]
    gaps: list[Gap]  # none when it can be final
    period: str
    revisions: dict[str, int]  # of every record in it, by id


def compose(paper: Paper, done: Callable[[float], None]) -> Composed:
    """`done` hears what share of the lots are laid out."""
    session, project = paper.session, paper.project
    sections, cases = sections_of(session, project.id), nonconformances_of(session, project.id)
    gathered, profiles = Gathered({case.record.id for case in cases}), Profiles(paper)
    lots = [lot for section in sections for lot in _in_order_of_work(session, section)]
    of_lots = []
    for count, lot in enumerate(lots, 1):
        printed = PrintedLot(session, lot)
        gathered.add(printed)
        profiles.add(printed)
        of_lots += _lot_parts(paper, printed)
        done(count / len(lots))
    gathered.reservations = {section.id: reservations_of(session, section) for section in sections}
    required, listed = required_documents(session, project.id), entries_of(session, project.id, withdrawn=True)
    parts = [
        particulars(paper, "ZH-01", sections, gathered),
        summary(paper, "ZH-02", sections, gathered, cases),
        limits(paper, "ZH-03", sections, gathered),
        certificate(paper, "ZH-04", sections, gathered, required, cases),
        checklist(paper, "ZH-05", required),
        *of_lots,
        *profiles.parts(),
        nonconformance_summary(paper, "ZH-06", gathered, cases),
        *([registers(paper, "ZH-07", sections, listed)] if listed else []),
        *enclosures(paper, listed),
    ]
    return Composed(parts, outstanding(session, project, gathered.owed), period_of(paper, gathered), gathered.revisions)


def _in_order_of_work(session: Session, section: Section) -> list[Lot]:
    works = {work: place for place, work in enumerate(specification_of(session, section).pack.works)}
    lots = session.exec(select(Lot).filter_by(section_id=section.id))
    return sorted(lots, key=lambda lot: (works.get(lot.work, len(works)), lot.start, lot.no))


def _lot_parts(paper: Paper, printed: PrintedLot) -> list[Part]:
    alone = {kind for kind in {entry.definition for entry in printed.entries} if has_own_sheet(kind)}
    parts = [lot_sheet(paper, printed)]
    if tabled := [entry for entry in printed.entries if entry.definition not in alone]:
        parts.append(record_tables(paper, printed, tabled))
    tests = [entry for entry in printed.entries if entry.definition in alone]
    parts += [record_sheet(paper, printed, entry) for entry in sorted(tests, key=lambda e: e.at or paper.made_at)]
    parts += photos(paper, printed, printed.entries)
    return [replace(part, group=f"{printed.lot.no} {lot_name(paper, printed)}") for part in parts]


def lot_pdf(session: Session, lot: Lot, language: str) -> bytes:
    paper, printed = Paper(session, session.get_one(Project, lot.project_id), language), PrintedLot(session, lot)
    return _by_itself(paper, _lot_parts(paper, printed))


def record_pdf(session: Session, lot: Lot, record_id: str, language: str) -> bytes:
    paper, printed = Paper(session, session.get_one(Project, lot.project_id), language), PrintedLot(session, lot)
    entry = next(entry for entry in printed.entries + printed.voided if entry.id == record_id)
    return _by_itself(paper, [record_sheet(paper, printed, entry), *photos(paper, printed, [entry])])


def _by_itself(paper: Paper, parts: list[Part]) -> bytes:
    footer = paper.t(
        "{code} · 单独打印于 {at}",
        "{code} · printed by itself on {at}",
        code=paper.project.code,
        at=paper.time(paper.made_at),
    )
    number_pages(paper, parts, footer)
    bookmarks = [Bookmark(f"{part.no} {part.title}", part.pages[0]) for part in parts]
    front = Front(bookmarks[0].title, paper.language, paper.party("contractor"), bookmarks if len(parts) > 1 else ())
    write_pdf(paper.face, [page for part in parts for page in part.pages], front, out := BytesIO())
    return out.getvalue()
