"""Lists of lots, each read in the same few queries however long it is."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from sqlalchemy import func
from sqlmodel import Session, col, select

from models.projects import Lot, Section
from models.records import HeldEntry, Record
from models.reviews import VoidRequest
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.packs import current_pack
from qa.workflow.paging import Page, query_page


@dataclass(frozen=True)
class LotFilter:
    state: str = ""
    work: str = ""
    section_id: int | None = None
    no: str = ""  # any part of it
    chainage: Decimal | None = None


@dataclass(frozen=True)
class LotLine:
    lot: Lot
    section: Section
    work: Text | str
    verdicts: Counter[str]
    held: int  # entries not yet settled
    void_requests: int  # not yet answered


def lots_page(session: Session, actor: Actor, project_id: int, wanted: LotFilter, number: int) -> Page[LotLine]:
    """Along the line, section by section."""
    query = select(Lot).filter_by(project_id=project_id)
    if not actor.can("read", project_id):
        query = query.filter_by(state="accepted")
    query = query.filter_by(
        **{key: given for key in ("state", "work", "section_id") if (given := getattr(wanted, key))}
    )
    if wanted.no:
        query = query.where(col(Lot.no).icontains(wanted.no, autoescape=True))
    if wanted.chainage is not None:
        query = query.where(col(Lot.start) <= wanted.chainage, col(Lot.end) >= wanted.chainage)
    page = query_page(session, query.order_by(col(Lot.section_id), col(Lot.start), col(Lot.no)), number)
    return Page(lot_lines(session, page.items), page.number, page.total)


def lot_lines(session: Session, lots: Sequence[Lot]) -> list[LotLine]:
    ids = [lot.id for lot in lots]
    wanted = select(Section).where(col(Section.id).in_({lot.section_id for lot in lots}))
    sections = {section.id: section for section in session.exec(wanted)}
    works = {standard: current_pack(session, standard).works for standard in {s.standard for s in sections.values()}}

    verdicts: dict[str, Counter[str]] = defaultdict(Counter)
    counted = select(Record.lot_id, Record.verdict, func.count()).where(col(Record.lot_id).in_(ids))
    for lot_id, verdict, count in session.exec(
        counted.where(~col(Record.voided)).group_by(Record.lot_id, Record.verdict)
    ):
        verdicts[lot_id][verdict] = count
    held = Counter(session.exec(select(HeldEntry.lot_id).filter_by(outcome=None).where(col(HeldEntry.lot_id).in_(ids))))
    asked = select(VoidRequest.record_id).filter_by(outcome=None)
    voids = Counter(session.exec(select(Record.lot_id).where(col(Record.id).in_(asked))))

    def line(lot: Lot) -> LotLine:
        section = sections[lot.section_id]
        work = works[section.standard].get(lot.work, lot.work)
        return LotLine(lot, section, work, verdicts[lot.id], held[lot.id], voids[lot.id])

    return [line(lot) for lot in lots]
