"""The strip chart's facts: for each section and sort of work, what has passed where. Pages and the dossier draw it."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from math import ceil
from typing import Any

from sqlalchemy import Row
from sqlmodel import Session, col, select

from models.projects import Lot, Section
from models.records import Record, Revision
from qa.rules.judge import BLOCKING
from qa.text import Text
from qa.workflow.lookup import LATEST_REVISION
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

    standing = (col(Record.section_id) == section.id) & ~col(Record.voided)
    stretching = [kind.id for kind in pack.kinds.values() if "length_m" in kind.fields]
    with_length = select(Record.id, Revision.readings).join(Revision, LATEST_REVISION)
    lengths = {
        record_id: Decimal(readings.get("length_m", 0))
        for record_id, readings in session.exec(with_length.where(standing, col(Record.kind).in_(stretching)))
    }
    columns = (Record.id, Record.no, Record.lot_id, Record.verdict, Record.chainage, Record.reworks)
    query = select(*columns).where(standing).order_by(col(Record.chainage))  # type: ignore[call-overload]
    rows = [row for row in session.connection().execute(query) if row.lot_id in lane_of]
    closed = _closed(session, rows, {lot.id: lot for lane in by_work.values() for lot in lane.lots})
    for record_id, no, lot_id, verdict, start, _ in rows:
        state = "passed" if verdict not in BLOCKING else "failed" if verdict == "fail" else "incomplete"
        end = None if start is None else start + lengths.get(record_id, 0)
        lane_of[lot_id].marks.append(
            Mark(record_id, no, lot_id, "reworked" if record_id in closed else state, start, end)
        )
    return [lane for lane in by_work.values() if lane.lots]


def _closed(session: Session, rows: list[Row[Any]], lots: dict[str, Lot]) -> set[str]:
    """Only a lot with a bad record that something claims to rework needs its obligations asked."""
    from qa.workflow.owed import closing_records

    claimed = {row.reworks for row in rows}
    doubtful = {row.lot_id for row in rows if row.verdict in BLOCKING and row.no in claimed}
    return {bad.id for lot_id in doubtful for bad, closer in closing_records(session, lots[lot_id]) if closer}


def runs(marks: Iterable[Mark], start: Decimal, end: Decimal, cells: int) -> list[Run]:
    """The line from `start` to `end` cut into cells, each in the worst state that it holds, with equal ones joined.

    However many records there are, there are at most `cells` runs, and no failure is hidden by a pass beside it.
    """
    size = (end - start) / cells
    worst: dict[int, str] = defaultdict(lambda: "untested")
    for mark in marks:
        if mark.start is not None and mark.end is not None and mark.start <= end and mark.end >= start:
            first = min(max(int((mark.start - start) / size), 0), cells - 1)
            beyond = ceil((mark.end - start) / size)
            for cell in range(first, min(max(beyond, first + 1), cells)):
                if _RANK[mark.state] > _RANK[worst[cell]]:
                    worst[cell] = mark.state
    joined: list[Run] = []
    for cell in range(cells):
        begins = joined.pop().start if joined and joined[-1].state == worst[cell] else start + cell * size
        joined.append(Run(worst[cell], begins, start + (cell + 1) * size))
    return joined
