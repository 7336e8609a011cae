"""How far a project has come: by section and sort of work, with its first-time pass rate and open failures."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from zoneinfo import ZoneInfo

from sqlmodel import Session

from models.columns import now
from models.projects import Project, Section
from qa.rules.obligations.duties import duties
from qa.rules.specification import Specification
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.case_lists import closers_at_hand
from qa.workflow.lookup import sections_of
from qa.workflow.lots import works_of
from qa.workflow.memory import Memory, chain_head
from qa.workflow.packs import specification_of
from qa.workflow.strip import Mark, with_reworks
from qa.workflow.summaries import Failure, Summary, Tally, summaries_of, total

AGES = (0, 3, 8, 31)  # the first day of each band


@dataclass(frozen=True)
class WorkProgress:
    work: str
    label: Text
    lots: Sequence[Summary]  # along the line
    reworked: frozenset[str]

    @cached_property
    def tally(self) -> Tally:
        return total(summary.tally for summary in self.lots)

    @cached_property
    def marks(self) -> list[Mark]:
        """All but the good records at a point, which are in each lot's `passes`."""
        return with_reworks((mark for summary in self.lots for mark in summary.marks), self.reworked)

    @cached_property
    def unplaced(self) -> int:
        """How many records have no chainage, as indoors."""
        placed = sum(len(summary.passes) for summary in self.lots) + sum(mark.start is not None for mark in self.marks)
        return self.tally.records - placed

    @cached_property
    def accepted_m(self) -> Decimal:
        """Where lots overlap, as the layers of a backfill do, the length counts once and only when all are accepted."""
        return _length(self.lots) - _length([each for each in self.lots if each.lot.state != "accepted"])


@dataclass(frozen=True, eq=False)
class SectionProgress:
    id: int
    name: str
    start: Decimal
    end: Decimal
    standard: Text
    works: Sequence[WorkProgress]  # those that have a lot, or a test that the standard demands
    unplanned: Sequence[Text]  # the other sorts of work
    lot_states: Counter[str]
    tally: Tally
    open_failures: int


@dataclass(frozen=True)
class AgeBand:
    first_day: int
    last_day: int | None
    count: int


@dataclass(frozen=True)
class Progress:
    sections: Sequence[SectionProgress]
    lot_states: Counter[str]
    tally: Tally
    open_failures: Sequence[Failure]  # oldest first
    reworked: frozenset[str]  # the ids of the records that a rework has closed
    kinds: Mapping[str, Text]  # those that its sections can have
    zone: ZoneInfo

    @property
    def today(self) -> date:
        return now().astimezone(self.zone).date()

    def age(self, failure: Failure) -> int:
        """In calendar days."""
        return max(0, (self.today - failure.opened_at.astimezone(self.zone).date()).days)

    @property
    def ages(self) -> list[AgeBand]:
        days = Counter(map(self.age, self.open_failures))
        bands = zip(AGES, (*(day - 1 for day in AGES[1:]), None), strict=True)
        return [
            AgeBand(first, last, sum(n for day, n in days.items() if first <= day <= (last or day)))
            for first, last in bands
        ]

    @property
    def overdue(self) -> list[Failure]:
        today = self.today
        return [failure for failure in self.open_failures if failure.due and failure.due < today]


_progress: Memory[Progress] = Memory()


def project_state(session: Session, project_id: int) -> object:
    """A key that differs after any write to the project, and under another version of a pack."""
    versions = [specification_of(session, section).pack.version for section in sections_of(session, project_id)]
    return chain_head(session, project_id), versions


def progress_of(session: Session, actor: Actor, project: Project) -> Progress:
    """An owner's is of the accepted lots alone."""
    actor.require("read_accepted", project.id)
    accepted_only = not actor.can("read", project.id)
    subject, state = (project.id, accepted_only), project_state(session, project.id)
    return _progress.recall(session, subject, state, lambda: _worked_out(session, project, accepted_only))


def _worked_out(session: Session, project: Project, accepted_only: bool) -> Progress:
    sections = sections_of(session, project.id)
    reworked = frozenset(key for key, closer in closers_at_hand(session, project.id).items() if closer)
    by_section = defaultdict(list)
    for summary in summaries_of(session, project.id, accepted_only):
        by_section[summary.lot.section_id].append(summary)
    parts = [_section(each, specification_of(session, each), by_section[each.id], reworked) for each in sections]
    failures = [failure for lots in by_section.values() for failure in _open_failures(lots, reworked)]
    return Progress(
        parts,
        sum((part.lot_states for part in parts), Counter()),
        total(part.tally for part in parts),
        sorted(failures, key=lambda failure: (failure.opened_at, failure.mark.no)),
        reworked,
        {key: kind.label for each in sections for key, kind in specification_of(session, each).kinds.items()},
        ZoneInfo(project.zone),
    )


def _section(
    section: Section, specification: Specification, lots: list[Summary], reworked: frozenset[str]
) -> SectionProgress:
    by_work: dict[str, list[Summary]] = {duty["work"]: [] for duty in duties(specification, "test")}
    for summary in lots:
        by_work.setdefault(summary.lot.work, []).append(summary)
    labels = specification.pack.works
    labels = labels | {work: Text(work, work) for work in by_work if work not in labels}  # dropped from the pack since
    return SectionProgress(
        section.id,
        section.name,
        section.start,
        section.end,
        specification.pack.code,
        [WorkProgress(work, label, by_work[work], reworked) for work, label in labels.items() if work in by_work],
        [label for work, label in works_of(specification).items() if work not in by_work],
        Counter(summary.lot.state for summary in lots),
        total(summary.tally for summary in lots),
        len(_open_failures(lots, reworked)),
    )


def _open_failures(lots: Sequence[Summary], reworked: frozenset[str]) -> list[Failure]:
    return [failure for summary in lots for failure in summary.failures if failure.mark.record_id not in reworked]


def _length(lots: Sequence[Summary]) -> Decimal:
    length = reached = Decimal(0)
    for summary in lots:
        length += max(Decimal(0), summary.lot.end - max(summary.lot.start, reached))
        reached = max(reached, summary.lot.end)
    return length
