"""Entries that wait for a person, with what that person needs in order to settle one."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import func
from sqlmodel import Session, col, select

from models.projects import Lot, Project, Section
from models.records import HeldEntry, Record, Revision
from qa.errors import Problem, Refusal
from qa.rules.decimals import plain
from qa.rules.judge import Judgement, judge
from qa.rules.pack import Pack
from qa.text import Text
from qa.workflow.differences import KIND, Difference, Version, differences
from qa.workflow.packs import specification_of
from qa.workflow.paging import PAGE_SIZE, Page, query_page
from qa.workflow.recording import Reader
from qa.workflow.reworks import numbered
from qa.workflow.settling import record_under


@dataclass(frozen=True)
class Comparison:
    """The entry as its lot would judge it today, beside the record that it would correct."""

    entry: HeldEntry
    lot: Lot
    pack: Pack
    record: Record | None
    problems: Sequence[Problem] = ()  # why it cannot be read, in which case the rest is empty
    version: Version | None = None
    judged: Judgement | None = None
    differences: Sequence[Difference] = ()
    namesakes: Sequence[Record] = ()

    @property
    def labels(self) -> dict[str, Text]:
        """Of the fields of the kind that the entry claims to be, readable or not."""
        kind = self.pack.kinds.get(str(self.entry.data.get("kind"))) if isinstance(self.entry.data, dict) else None
        return {"kind": KIND} | {name: field.label for name, field in (kind.fields if kind else {}).items()}


def held_page(
    session: Session, project_id: int, number: int, settled: bool = False, size: int = PAGE_SIZE
) -> Page[tuple[HeldEntry, Lot]]:
    """Those waiting, oldest first, or those settled, newest first."""
    query = select(HeldEntry, Lot).join(Lot).where(col(HeldEntry.project_id) == project_id)
    if settled:
        query = query.where(col(HeldEntry.outcome).is_not(None)).order_by(col(HeldEntry.id).desc())
    else:
        query = query.where(col(HeldEntry.outcome).is_(None)).order_by(col(HeldEntry.id))
    return query_page(session, query, number, size)


def count_waiting(session: Session, project_id: int) -> int:
    return session.exec(
        select(func.count()).select_from(HeldEntry).filter_by(project_id=project_id, outcome=None)
    ).one()


def lots_to_file_in(session: Session, sent_to: Lot) -> list[Lot]:
    """The one that an entry was sent to, and the unlocked ones of the same work in its section."""
    alike = select(Lot).filter_by(section_id=sent_to.section_id, work=sent_to.work)
    offered = (col(Lot.state) != "accepted") | (col(Lot.id) == sent_to.id)
    return list(session.exec(alike.where(offered).order_by(col(Lot.start))))


def waiting_for(session: Session, record: Record) -> list[HeldEntry]:
    waiting = select(HeldEntry).filter_by(record_id=record.id, project_id=record.project_id, outcome=None)
    return list(session.exec(waiting.order_by(col(HeldEntry.id))))


def compare_entry(session: Session, entry: HeldEntry, read: Reader) -> Comparison:
    lot, record = session.get_one(Lot, entry.lot_id), record_under(session, entry)
    specification = specification_of(session, session.get_one(Section, lot.section_id))
    try:
        kind, readings = read(specification, entry.data, session.get_one(Project, lot.project_id).zone)
    except Refusal as refusal:
        return Comparison(entry, lot, specification.pack, record, refusal.problems)
    version = Version(kind, plain(readings), entry.data)
    standing = record and Version.of(session, session.get_one(Revision, (record.id, record.revision)))
    namesakes = numbered(session, lot.project_id, lot.section_id, {readings["no"]})
    return Comparison(
        entry,
        lot,
        specification.pack,
        record,
        version=version,
        judged=judge(specification, kind, readings),
        differences=differences(standing, version) if standing else (),
        namesakes=[namesake for namesake in namesakes if namesake.id != entry.record_id],
    )
