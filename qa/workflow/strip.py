"""The strip chart's facts: for each section and sort of work, what has passed where. Pages and the dossier draw it."""

from collections import defaultdict
from collections.abc import Container, Iterable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from math import ceil
from typing import Any

from sqlalchemy import Row
from sqlalchemy import select as select_columns
from sqlmodel import Session, col, select

from models.projects import Lot, Section
from models.records import Record
from qa.rules.judge import BLOCKING
from qa.text import Text
from qa.workflow import nonconformances
from qa.workflow.packs import specification_of

# Worst last: where marks fall together, the later one is to be seen.
STRIP_STATES = {
    "untested": Text("尚未检验", "Not yet tested"),
    "passed": Text("合格", "Passed"),
    "reworked": Text("返工后合格", "Reworked"),
    "incomplete": Text("待补", "Incomplete"),
    "failed": Text("不合格", "Failed"),
}
_RANK = {state: rank for rank, state in enumerate(STRIP_STATES)}


@dataclass(frozen=True, slots=True)
class Mark:
    """A record on the line. `end` equals `start` unless it covers a stretch; both are None with no chainage."""

    record_id: str
    no: str
    lot_id: str
    state: str
    start: Decimal | None
    end: Decimal | None


@dataclass(frozen=True)
class Run:
    state: str
    start: Decimal
    end: Decimal


@dataclass(frozen=True)
class Lane:
    work: str
    label: Text
    lots: list[Lot] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)


def lanes(session: Session, section: Section, accepted_only: bool = False) -> list[Lane]:
    """One for each sort of work that the section has a lot of, in the order of construction."""
    pack = specification_of(session, section).pack
    lots = session.exec(select(Lot).filter_by(section_id=section.id).order_by(col(Lot.start), col(Lot.no)))
    by_work: dict[str, Lane] = {work: Lane(work, label) for work, label in pack.works.items()}
    lane_of = {}
    for lot in lots:
        if lot.work in by_work and (lot.state == "accepted" or not accepted_only):
            lane_of[lot.id] = by_work[lot.work]
            by_work[lot.work].lots.append(lot)
    reworked = _reworked_records(session, section.project_id)
    for mark in with_reworks(marks_where(session, col(Record.section_id) == section.id), reworked):
        if mark.lot_id in lane_of:
            lane_of[mark.lot_id].marks.append(mark)
    return [lane for lane in by_work.values() if lane.lots]


def marks_where(session: Session, *conditions: Any) -> list[Mark]:
    """Along the line, and before reworks are considered."""
    columns = (getattr(Record, name) for name in ("id", "no", "lot_id", "verdict", "chainage", "chainage_end"))
    query = select_columns(*columns).where(~col(Record.voided), *conditions).order_by(col(Record.chainage))
    return [mark_of(row) for row in session.connection().execute(query)]


def mark_of(record: Row[Any]) -> Mark:
    state = "passed" if record.verdict not in BLOCKING else "failed" if record.verdict == "fail" else "incomplete"
    return Mark(record.id, record.no, record.lot_id, state, record.chainage, record.chainage_end)


def _reworked_records(session: Session, project_id: int) -> frozenset[str]:
    """The ids of the failed or incomplete records that a good rework has closed."""
    return frozenset(key for key, closer in nonconformances.closers_of(session, project_id).items() if closer)


def with_reworks(marks: Iterable[Mark], reworked: Container[str]) -> list[Mark]:
    return [replace(mark, state="reworked") if mark.record_id in reworked else mark for mark in marks]


def worst(marks: Iterable[Mark]) -> Mark:
    return max(marks, key=lambda mark: _RANK[mark.state])


def runs(marks: Iterable[Mark], start: Decimal, end: Decimal, cells: int) -> list[Run]:
    """The line from `start` to `end` cut into cells, each in the worst state that it holds, with equal ones joined.

    However many records there are, there are at most `cells` runs, and no failure is hidden by a pass beside it.
    """
    size = (end - start) / cells
    states: dict[int, str] = defaultdict(lambda: "untested")
    for mark in marks:
        if mark.start is not None and mark.end is not None and mark.start <= end and mark.end >= start:
            first = min(max(int((mark.start - start) / size), 0), cells - 1)
            beyond = ceil((mark.end - start) / size)
            for cell in range(first, min(max(beyond, first + 1), cells)):
                if _RANK[mark.state] > _RANK[states[cell]]:
                    states[cell] = mark.state
    joined: list[Run] = []
    for cell in range(cells):
        begins = joined.pop().start if joined and joined[-1].state == states[cell] else start + cell * size
        joined.append(Run(states[cell], begins, start + (cell + 1) * size))
    return joined
