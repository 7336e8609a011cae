"""A failure's nonconformance: what is to be done about it, and whether the records have closed it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from sqlalchemy.orm import aliased
from sqlmodel import Session, col, select

from models.projects import Lot, Section
from models.records import Record, Revision
from models.reviews import Nonconformance
from models.store import Store
from qa.rules.judge import BLOCKING
from qa.rules.lots import JudgedRecord, LotPlan
from qa.rules.obligations import LotView, closing_records
from qa.rules.pack import thaw
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.journal import writing
from qa.workflow.lookup import LATEST_REVISION, not_found
from qa.workflow.lot_states import require_unlocked
from qa.workflow.packs import specification_of
from qa.workflow.remarks import remark
from qa.workflow.voiding import record_and_lot

OLDEST_FIRST = (col(Nonconformance.opened_at), col(Record.no))
STATUSES = {
    "open": Text("未关闭", "Open"),
    "reworked": Text("返工或复测合格", "Closed by rework"),
    "corrected": Text("更正后合格", "Closed by correction"),
    "voided": Text("记录已作废", "Record voided"),
}


@dataclass(frozen=True)
class Remedy:
    cause: str = ""
    remedy: str = ""
    responsible: str = ""
    due: date | None = None


@dataclass(frozen=True)
class Case:
    plan: Nonconformance
    record: Record
    closer: JudgedRecord | None

    @property
    def status(self) -> str:
        if self.record.voided:
            return "voided"
        if self.record.verdict not in BLOCKING:
            return "corrected"
        return "reworked" if self.closer else "open"

    def is_overdue(self, today: date) -> bool:
        return self.status == "open" and self.plan.due is not None and self.plan.due < today


def plan_remedy(store: Store, actor: Actor, project_id: int, record_id: str, remedy: Remedy) -> None:
    """The inspector or the supervisor may write it, until the lot is accepted."""
    with writing(store, actor, project_id, "read") as journal:
        record, lot = record_and_lot(journal.session, project_id, record_id)
        plan = journal.session.get(Nonconformance, record.id)
        if plan is None:
            raise not_found(Text("不合格项", "nonconformance"), record.no)
        require_unlocked(lot)
        words = {name: remark(getattr(remedy, name), name) for name in ("cause", "remedy", "responsible")}
        if any(getattr(plan, name) != text for name, text in words.items()) or plan.due != remedy.due:
            plan.sqlmodel_update({**words, "due": remedy.due})
            lot.version += 1
            journal.log("nonconformance.planned", record.id, **words, due=remedy.due and remedy.due.isoformat())


def nonconformances_of(session: Session, project_id: int) -> list[Case]:
    """Oldest first."""
    closers = closers_of(session, project_id)
    cases = select(Nonconformance, Record).join(Record).where(col(Nonconformance.project_id) == project_id)
    ordered = cases.order_by(*OLDEST_FIRST)
    return [Case(plan, record, closers.get(record.id)) for plan, record in session.exec(ordered)]


def failures_of(session: Session, cases: Sequence[Case]) -> dict[str, tuple[Revision, Lot]]:
    """By record id: its last failing revision, and its lot."""
    failing = select(Revision, Lot).join(Record, col(Record.id) == Revision.record_id)
    failing = failing.join(Lot, col(Lot.id) == Record.lot_id).where(col(Revision.verdict) == "fail")
    wanted = failing.where(col(Record.id).in_([case.record.id for case in cases])).order_by(col(Revision.number))
    return {revision.record_id: (revision, lot) for revision, lot in session.exec(wanted)}


def closers_of(session: Session, project_id: int) -> dict[str, JudgedRecord | None]:
    """Only reworks and the records that they name can be links of a chain, so only those are read."""
    rework = aliased(Record)
    sections = {section.id: section for section in session.exec(select(Section).filter_by(project_id=project_id))}
    reworking = (col(rework.section_id).in_(list(sections)), col(rework.reworks).is_not(None))
    named = col(Record.no).in_(select(rework.reworks).where(*reworking)) & (col(Record.project_id) == project_id)
    links = select(Record.id).where(named).union(select(rework.id).where(*reworking))
    columns = (Record.id, Record.section_id, Record.no, Record.kind, Record.verdict, Revision.readings)
    query = select(*columns, Revision.findings).join(Revision, LATEST_REVISION)  # type: ignore[call-overload]
    specifications = {key: specification_of(session, section) for key, section in sections.items()}
    linked = defaultdict(list)
    for row in session.connection().execute(query.where(col(Record.id).in_(links), ~col(Record.voided))):
        kind = specifications[row.section_id].pack.kinds.get(row.kind)
        readings = thaw(kind.fields if kind else {}, row.readings)
        linked[row.section_id].append(
            JudgedRecord(row.no, row.kind, row.verdict, readings, {}, row.findings, id=row.id)
        )
    views = (
        LotView(specifications[key], LotPlan("", sections[key].start, sections[key].end), records)
        for key, records in linked.items()
    )
    return {failed.id: closer for view in views for failed, closer in closing_records(view)}
