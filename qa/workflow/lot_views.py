"""Loads a stored lot for its obligations, with only those records of other lots that bear on it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import date, datetime, timedelta
from itertools import pairwise
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import case, func, null
from sqlalchemy import select as select_columns
from sqlmodel import Session, col, select

from models.projects import Lot, Project, Section
from models.records import Record, Revision
from qa.rules.lots import JudgedRecord, LotPlan, Registers
from qa.rules.obligations import LotView
from qa.rules.obligations.duties import duties
from qa.rules.obligations.facts import Fact, selector
from qa.rules.obligations.order import precedences
from qa.rules.pack import Document, thaw
from qa.rules.specification import Specification
from qa.workflow.lookup import LATEST_REVISION
from qa.workflow.packs import specification_of
from qa.workflow.registers import registers_of

_IN_ONE_QUERY = 900
_SHORTEST_MONTH = timedelta(days=28)


def judged_records(session: Session, specification: Specification, *conditions: Any) -> list[JudgedRecord]:
    """Lean: with no values, no pressure curves, and no findings where all passed and no share is counted."""
    findings: Any = col(Revision.findings)
    if not specification.general_allowance:
        findings = case((col(Record.verdict) != "pass", findings), else_=null())
    columns = (col(Record.id), col(Record.no), col(Record.kind), col(Record.verdict), col(Revision.readings), findings)
    query = select_columns(*columns).join(Revision, LATEST_REVISION).where(~col(Record.voided), *conditions)
    return [_judged(specification, *row) for row in session.connection().execute(query)]


def _judged(
    specification: Specification, key: str, no: str, kind_id: str, verdict: str, stored: Document, findings: Any
) -> JudgedRecord:
    # If a later version of the pack has dropped the kind, any other has the fields that every record has.
    fields = (specification.pack.kinds.get(kind_id) or next(iter(specification.pack.kinds.values()))).fields
    kept = {name: part for name, part in stored.items() if name in fields and "curve" not in fields[name].document}
    return JudgedRecord(no, kind_id, verdict, thaw(fields, kept), {}, findings or [], id=key)


def lot_view(session: Session, lot: Lot, records: Sequence[tuple[Record, Revision]] | None = None) -> LotView:
    """`records` saves loading the lot's own a second time."""
    specification = specification_of(session, session.get_one(Section, lot.section_id))
    zone = session.get_one(Project, lot.project_id).zone
    if records is None:
        own = judged_records(session, specification, col(Record.lot_id) == lot.id)
    else:
        own = [
            _judged(specification, record.id, record.no, record.kind, record.verdict, latest.readings, latest.findings)
            for record, latest in records
            if not record.voided
        ]
    elsewhere = _Neighbours(session, specification, lot, own).gather()
    registers = _with_welding_history(session, specification, lot, own, ZoneInfo(zone))
    plan = LotPlan(lot.work, lot.start, lot.end, lot.zones, lot.layers)
    return LotView(specification, plan, own, elsewhere, registers, zone)


def _kinds(selections: Iterable[Document]) -> set[str]:
    return {selection["kind"] for selection in selections}


def _times(records: Iterable[JudgedRecord], kinds: set[str]) -> list[datetime]:
    return [datetime.fromisoformat(r.readings["at"]) for r in records if r.kind in kinds and "at" in r.readings]


def _welders(records: Iterable[JudgedRecord], kinds: Sequence[str]) -> list[str]:
    return sorted({r.readings["welder"] for r in records if r.kind in kinds and "welder" in r.readings})


class _Neighbours:
    def __init__(self, session: Session, specification: Specification, lot: Lot, own: list[JudgedRecord]) -> None:
        self._session, self._specification, self._lot, self._own = session, specification, lot, own
        self._elsewhere = (col(Record.section_id) == lot.section_id, col(Record.lot_id) != lot.id)
        self._found: dict[str, JudgedRecord] = {}

    def gather(self) -> list[JudgedRecord]:
        self._namesakes()
        self._same_stretch()
        self._last_round()
        self._rework_chains()
        return list(self._found.values())

    def _load(self, *conditions: Any) -> list[JudgedRecord]:
        records = judged_records(self._session, self._specification, *self._elsewhere, *conditions)
        self._found |= {record.id: record for record in records}
        return records

    def _load_ids(self, ids: Iterable[str]) -> None:
        wanted = sorted(set(ids) - self._found.keys())
        for start in range(0, len(wanted), _IN_ONE_QUERY):
            condition = col(Record.id).in_(wanted[start : start + _IN_ONE_QUERY])
            self._found |= {r.id: r for r in judged_records(self._session, self._specification, condition)}

    def _numbered(self, numbers: Iterable[str]) -> Iterator[tuple[str, str]]:
        """Ids and numbers. The section is sifted here, so that the database looks up by number."""
        wanted, lot = sorted(numbers), self._lot
        for start in range(0, len(wanted), _IN_ONE_QUERY):
            query = select(Record.id, Record.no, Record.section_id, Record.lot_id).where(
                col(Record.project_id) == lot.project_id, col(Record.no).in_(wanted[start : start + _IN_ONE_QUERY])
            )
            for record_id, no, section_id, lot_id in self._session.exec(query):
                if section_id == lot.section_id and lot_id != lot.id:
                    yield record_id, no

    def _namesakes(self) -> None:
        self._load_ids(record_id for record_id, _ in self._numbered({record.no for record in self._own}))

    def _same_stretch(self) -> None:
        """Tests and cleaning are few, so all on the stretch are loaded; of other work, only the ill-timed."""
        whole = {
            kind
            for duty in duties(self._specification, "test")
            if duty["work"] == self._lot.work
            for kind in _kinds(duty["records"])
        }
        after: dict[str, list[datetime]] = defaultdict(list)
        before: dict[str, list[datetime]] = defaultdict(list)
        for pair in precedences(self._specification):
            first, second = _kinds(pair.first["records"]), _kinds(pair.second["records"])
            firsts, seconds, wait = _times(self._own, first), _times(self._own, second), timedelta(seconds=pair.wait_s)
            for step, kinds in ((pair.first, first), (pair.second, second)):
                whole |= kinds if step["repeatable"] and (firsts or seconds) else set()
            for kind in first if seconds else ():
                after[kind].append(min(seconds) - wait)
            for kind in second if firsts else ():
                before[kind].append(max(firsts) + wait)
        near = self._near()
        for kind in whole:
            self._load(col(Record.kind) == kind, near)
        for kind in after.keys() - whole:
            self._load(col(Record.kind) == kind, col(Record.at) > min(after[kind]), near)
        for kind in before.keys() - whole:
            self._load(col(Record.kind) == kind, col(Record.at) < max(before[kind]), near)

    def _near(self) -> Any:
        placed = [record.readings for record in self._own if "chainage" in record.readings]
        start = min([self._lot.start, *(readings["chainage"] for readings in placed)])
        end = max([self._lot.end, *(readings["chainage"] + readings.get("length_m", 0) for readings in placed)])
        near = col(Record.chainage) <= end
        return near | col(Record.chainage).is_(None) if len(placed) < len(self._own) else near

    def _last_round(self) -> None:
        for duty in duties(self._specification, "sampling"):
            welders = _welders(self._own, [duty["kind"]])
            if not welders or duty.document.get("escalation", {}).get("reach") != "section":
                continue
            of_kind = col(Record.kind) == duty["kind"]
            self._load(of_kind, col(Record.verdict) == "fail", col(Record.welder).in_(welders))
            late = [r for r in self._own if r.verdict == "fail" and r.readings.get("sample_round", 1) > 1]
            if recalled := _welders(late, [duty["kind"]]):
                self._load(of_kind, col(Record.welder).in_(recalled))

    def _rework_chains(self) -> None:
        """Follows `reworks` both ways from every record in hand."""
        links = select(Record.no, Record.reworks).where(
            *self._elsewhere, col(Record.reworks).is_not(None), ~col(Record.voided)
        )
        in_hand = [*self._own, *self._found.values()]
        linked = defaultdict(list)
        own_links = [(record.no, record.readings["reworks"]) for record in self._own if "reworks" in record.readings]
        for no, original in (*self._session.exec(links), *own_links):
            linked[no].append(original)
            linked[original].append(no)
        reached = {record.no for record in in_hand if record.no in linked}
        waiting = list(reached)
        while waiting:
            further = set(linked[waiting.pop()]) - reached
            reached |= further
            waiting += further
        self._load_ids(record_id for record_id, _ in self._numbered(reached))


def _with_welding_history(
    session: Session, specification: Specification, lot: Lot, own: list[JudgedRecord], zone: ZoneInfo
) -> Registers:
    """A break in welding is judged over the whole project."""
    registers = registers_of(session, lot.project_id)
    welded: dict[str, list[date]] = {}
    attested = {welder: list(days) for welder, days in registers.last_welded.items()}
    for duty in duties(specification, "welders"):
        for welder in _welders(own, duty["kinds"]) if duty.figure else ():
            theirs = (
                col(Record.project_id) == lot.project_id,
                col(Record.kind).in_(duty["kinds"]),
                col(Record.welder) == welder,
                col(Record.at).is_not(None),
            )
            days = select(func.min(Record.at), func.max(Record.at)).where(*theirs, ~col(Record.voided))
            spans = session.exec(days.group_by(func.date(Record.at)))
            welded[welder] = sorted({moment.astimezone(zone).date() for span in spans for moment in span if moment})
            known = sorted([*welded[welder], *attested.get(welder, ())])
            if any(later - day >= _SHORTEST_MONTH * int(duty.figure or 0) for day, later in pairwise(known)):
                proofs = _requalifying_welds(session, lot, theirs)
                attested.setdefault(welder, []).extend(moment.astimezone(zone).date() for moment in proofs)
    return replace(registers, last_welded=attested, welding_days=welded)


def _requalifying_welds(session: Session, lot: Lot, theirs: Sequence[Any]) -> Iterator[datetime]:
    for section in session.exec(select(Section).filter_by(project_id=lot.project_id)).all():
        specification = specification_of(session, section)
        selections = [
            entry for duty in duties(specification, "welders") for entry in duty.document.get("requalified_by", ())
        ]
        if selections:
            proves = selector(selections)
            records = judged_records(session, specification, col(Record.section_id) == section.id, *theirs)
            facts = (Fact(specification, record, False) for record in records)
            yield from (fact.at for fact in facts if fact.at and fact.good and proves(fact))
