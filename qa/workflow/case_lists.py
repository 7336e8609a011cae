"""The nonconformances as lists to page through, without reading every one in full. For reading sessions only."""

from collections.abc import Mapping, Sequence
from datetime import date

from sqlmodel import Session, col, select

from models.records import Record
from models.reviews import Nonconformance
from qa.rules.lots import JudgedRecord
from qa.workflow.batching import batches
from qa.workflow.lookup import sections_of
from qa.workflow.memory import Memory, chain_head
from qa.workflow.nonconformances import OLDEST_FIRST, Case, closers_of
from qa.workflow.packs import specification_of
from qa.workflow.summaries import summaries_of

_closers: Memory[Mapping[str, JudgedRecord | None]] = Memory()


def closers_at_hand(session: Session, project_id: int) -> Mapping[str, JudgedRecord | None]:
    """A good record that reworks nothing closes nothing, so the chains are followed again only when a link changes."""
    links = frozenset().union(*(summary.links for summary in summaries_of(session, project_id)))
    # The exception: it can take the number of a good rework that is itself reworked, and so break that chain.
    named = {link.reworks for link in links}
    is_fragile = any(link.no in named and not link.blocks for link in links)
    specifications = [specification_of(session, section) for section in sections_of(session, project_id)]
    joined = {link for link in links if link.reworks or link.no in named}
    key = (joined, specifications, is_fragile and chain_head(session, project_id))
    return _closers.recall(session, project_id, key, lambda: closers_of(session, project_id))


def case_lists(session: Session, project_id: int, today: date) -> dict[str, list[str]]:
    """Record ids. Open ones come oldest first, as a list of things to do; the other lists newest first."""
    closers = closers_at_hand(session, project_id)
    failures = (failure for summary in summaries_of(session, project_id) for failure in summary.failures)
    due = {each.mark.record_id: each.due for each in failures if not closers.get(each.mark.record_id)}
    every = select(Nonconformance.record_id).join(Record).where(col(Nonconformance.project_id) == project_id)
    ids = session.exec(every.order_by(*OLDEST_FIRST)).all()
    return {
        "open": [key for key in ids if key in due],
        "overdue": [key for key in ids if (due.get(key) or today) < today],
        "closed": [key for key in reversed(ids) if key not in due],
        "all": list(reversed(ids)),
    }


def cases_of(session: Session, project_id: int, ids: Sequence[str]) -> list[Case]:
    closers, cases = closers_at_hand(session, project_id), select(Nonconformance, Record).join(Record)
    found = {
        record.id: Case(plan, record, closers.get(record.id))
        for some in batches(ids)
        for plan, record in session.exec(cases.where(col(Record.id).in_(some)))
    }
    return [found[key] for key in ids]
