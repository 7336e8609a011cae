"""What stands before the final dossier, for the pages: worked out sparingly, and kept until the next write."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sqlmodel import Session, select

from models.projects import Lot, Project
from qa.rules.lots import Obligation
from qa.workflow.access import COMMAND_LINE
from qa.workflow.footing import shaken_lots
from qa.workflow.issuing import Gap, dossiers_of, outstanding, superseded_at
from qa.workflow.lookup import sections_of
from qa.workflow.memory import Memory
from qa.workflow.owed import lot_obligations
from qa.workflow.progress import project_state
from qa.workflow.summaries import summaries_of
from qa.workflow.surroundings import surroundings

_FEW_LOTS, _FEW_RECORDS = 20, 2000


@dataclass(frozen=True, eq=False)
class Readiness:
    gaps: Sequence[Gap]
    owed: Mapping[str, Sequence[Obligation]]  # by lot id


_readiness: Memory[Readiness] = Memory()
_owed: Memory[Sequence[Obligation]] = Memory()


def readiness_of(session: Session, project: Project) -> Readiness:
    return _readiness.recall(session, project.id, project_state(session, project.id), lambda: _check(session, project))


def readiness_at_hand(session: Session, project: Project) -> Readiness | None:
    """None when it would keep a page waiting."""
    if known := _readiness.known(session, project.id, project_state(session, project.id)):
        return known
    summaries = summaries_of(session, project.id)
    lots = [summary for summary in summaries if summary.lot.state != "accepted"] or summaries
    is_small = len(lots) <= _FEW_LOTS and sum(summary.tally.records for summary in summaries) <= _FEW_RECORDS
    return readiness_of(session, project) if is_small else None


def _check(session: Session, project: Project) -> Readiness:
    """Accepted lots, which are most and seldom owe again, are gone through only when all else is clear."""
    lots = session.exec(select(Lot).filter_by(project_id=project.id)).all()
    keys = {section.id: surroundings(session, section) for section in sections_of(session, project.id)}

    def owed_by(lot: Lot) -> Sequence[Obligation]:
        return _owed.recall(session, lot.id, keys[lot.section_id], lambda: lot_obligations(session, lot))

    shaken = {lot.id for lot, _ in shaken_lots(session, project.id)}
    owed = {lot.id: owed_by(lot) for lot in lots if lot.state != "accepted" or lot.id in shaken}
    gaps = outstanding(session, project, {lot.id: () for lot in lots} | owed)
    if not gaps and not _is_issued(session, project):
        gaps = outstanding(session, project, {lot.id: owed_by(lot) for lot in lots})
    return Readiness(gaps, owed)


def _is_issued(session: Session, project: Project) -> bool:
    """A final dossier that still stands was checked against these very records."""
    dossiers = dossiers_of(session, COMMAND_LINE, project.id)
    return any(dossier.final and not superseded_at(session, dossier) for dossier in dossiers)
