"""The records that one record replaces or is replaced by, and those that share its number."""

from dataclasses import dataclass

from sqlmodel import Session, col, select

from models.projects import Lot, Section
from models.records import Record
from qa.rules.lots import JudgedRecord, LotPlan
from qa.rules.obligations import LotView
from qa.workflow.access import Actor
from qa.workflow.judged import judged_records
from qa.workflow.packs import specification_of


@dataclass(frozen=True)
class Lineage:
    chain: list[tuple[Record, Lot]]  # the original first; empty for a record that stands alone
    closer: JudgedRecord | None
    is_stray: bool  # it names a record to rework, but replaces none


def lineage_of(session: Session, actor: Actor, record: Record) -> Lineage:
    """Linked by the rules that close a lot's failures. An owner's chain has only accepted links."""
    linked = {each.id: each for each in _linked_by_number(session, record)}
    if record.voided or (len(linked) == 1 and not record.reworks):
        return Lineage([], None, is_stray=False)
    section = session.get_one(Section, record.section_id)
    specification = specification_of(session, section)
    judged = judged_records(session, specification, col(Record.id).in_(list(linked)))
    view = LotView(specification, LotPlan("", section.start, section.end), judged)
    chains, own = view.chains, next(fact for fact in view.filed if fact.record.id == record.id)

    lines = {}
    for fact in view.filed:
        lines[fact] = [fact]
        while original := chains.original.get(lines[fact][-1]):
            lines[fact].append(original)
    family = sorted((fact for fact in lines if lines[fact][-1] is lines[own][-1]), key=lambda fact: len(lines[fact]))
    records = [linked[fact.record.id] for fact in family]
    chain = [(each, session.get_one(Lot, each.lot_id)) for each in records]
    chain = [(each, lot) for each, lot in chain if lot.state == "accepted" or actor.can("read", lot.project_id)]
    closer = chains.closer.get(own)
    return Lineage(chain if len(chain) > 1 else [], closer.record if closer else None, own in chains.strays)


def numbered(session: Session, project_id: int, section_id: int, numbers: set[str]) -> list[Record]:
    """The section is sifted here, so that the database looks up by number."""
    named = select(Record).filter_by(project_id=project_id).where(col(Record.no).in_(numbers))
    return [record for record in session.exec(named) if record.section_id == section_id and not record.voided]


def _linked_by_number(session: Session, record: Record) -> list[Record]:
    found, asked = {record.id: record}, set[str]()
    while numbers := {no for each in found.values() for no in (each.no, each.reworks) if no} - asked:
        asked |= numbers
        reworking = select(Record).filter_by(section_id=record.section_id).where(col(Record.reworks).in_(numbers))
        reached = [*numbered(session, record.project_id, record.section_id, numbers), *session.exec(reworking)]
        found |= {each.id: each for each in reached if not each.voided}
    return list(found.values())
