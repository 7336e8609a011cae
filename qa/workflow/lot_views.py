"""Loads a stored lot for its obligations, with only those records of other lots that bear on it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import Text, or_, type_coerce
from sqlmodel import Session, col

from models.projects import Lot, Project, Section
from models.records import Record, Revision
from qa.rules.lots import JudgedRecord, LotPlan
from qa.rules.obligations import LotView
from qa.rules.obligations.duties import duties
from qa.rules.obligations.order import precedences
from qa.rules.pack import Document
from qa.rules.specification import Specification
from qa.workflow.batching import batches
from qa.workflow.judged import judged_records
from qa.workflow.packs import specification_of
from qa.workflow.welding_history import registers_with_history


def lot_view(session: Session, lot: Lot, own: Sequence[JudgedRecord] | None = None) -> LotView:
    """`own` saves loading the lot's records a second time. It leaves out the voided ones."""
    specification = specification_of(session, session.get_one(Section, lot.section_id))
    zone = session.get_one(Project, lot.project_id).zone
    if own is None:
        own = judged_records(session, specification, col(Record.lot_id) == lot.id)
    elsewhere = _Neighbours(session, specification, lot, own).gather()
    registers = registers_with_history(session, specification, lot.project_id, own, ZoneInfo(zone))
    plan = LotPlan(lot.work, lot.start, lot.end, lot.zones, lot.layers)
    return LotView(specification, plan, own, elsewhere, registers, zone)


class _Neighbours:
    def __init__(self, session: Session, specification: Specification, lot: Lot, own: Sequence[JudgedRecord]) -> None:
        self._session, self._specification, self._lot, self._own = session, specification, lot, own
        self._found: dict[str, JudgedRecord] = {}
        # Two spellings of "in this section", so that each query can be served by one index only: SQLite
        # has no statistics to choose by. `+ 0` hides the indexes that begin with the section.
        self._by_section = col(Record.section_id) == lot.section_id
        self._by_project = (col(Record.project_id) == lot.project_id) & (col(Record.section_id) + 0 == lot.section_id)

    def gather(self) -> list[JudgedRecord]:
        self._same_stretch()
        self._last_round()
        self._namesakes_and_reworks()
        return list(self._found.values())

    def _load(self, *conditions: Any) -> list[JudgedRecord]:
        records = judged_records(self._session, self._specification, col(Record.lot_id) != self._lot.id, *conditions)
        self._found |= {record.id: record for record in records}
        return records

    def _same_stretch(self) -> None:
        if not (wanted := self._bearing_on_order()):
            return
        placed = [record.readings for record in self._own if "chainage" in record.readings]
        start = min([self._lot.start, *(readings["chainage"] for readings in placed)])
        end = max([self._lot.end, *(readings["chainage"] + readings.get("length_m", 0) for readings in placed)])
        of_note = or_(*wanted.values())
        self._load(self._by_project, col(Record.chainage).between(start, end), of_note)
        if len(placed) < len(self._own):
            self._load(self._by_project, col(Record.chainage).is_(None), of_note)
        reaching_in = (col(Record.chainage) < start) & (col(Record.chainage_end) >= start)
        for kind, condition in wanted.items():
            if "length_m" in self._specification.pack.kinds[kind].fields:
                self._load(self._by_section, condition, reaching_in)

    def _bearing_on_order(self) -> dict[str, Any]:
        """A condition for each kind. Tests and cleaning are few, so all count; of other work, only the ill-timed."""
        tests = [duty for duty in duties(self._specification, "test") if duty["work"] == self._lot.work]
        whole = {kind for duty in tests for kind in _kinds(duty["records"])}
        times: dict[str, list[datetime]] = defaultdict(list)
        for record in self._own:
            if "at" in record.readings:
                times[record.kind].append(datetime.fromisoformat(record.readings["at"]))
        ill_timed: dict[str, list[Any]] = defaultdict(list)
        for pair in precedences(self._specification):
            first, second, wait = _kinds(pair.first["records"]), _kinds(pair.second["records"]), pair.wait_s
            firsts, seconds = ([at for kind in kinds for at in times[kind]] for kinds in (first, second))
            for step, kinds in ((pair.first, first), (pair.second, second)):
                whole |= kinds if step["repeatable"] and (firsts or seconds) else set()
            for kind in first if seconds else ():
                ill_timed[kind].append(col(Record.at) > min(seconds) - timedelta(seconds=wait))
            for kind in second if firsts else ():
                ill_timed[kind].append(col(Record.at) < max(firsts) + timedelta(seconds=wait))
        wanted: dict[str, Any] = {kind: (col(Record.kind) == kind) & or_(*when) for kind, when in ill_timed.items()}
        return wanted | {kind: col(Record.kind) == kind for kind in whole}

    def _last_round(self) -> None:
        """A failure after round 1 calls for all of that welder's joints in the section."""
        readings = type_coerce(Revision.readings, Text)
        after_first = readings.contains('"sample_round"') & ~readings.contains('"sample_round":"1"')
        for duty in duties(self._specification, "sampling"):
            joints = [record for record in self._own if record.kind == duty["kind"]]
            if not joints or duty.document.get("escalation", {}).get("reach") != "section":
                continue
            of_kind = col(Record.kind) == duty["kind"]
            self._load(self._by_project, col(Record.verdict) == "fail", of_kind, after_first)
            late = [joint for joint in joints if joint.verdict == "fail" and joint.readings.get("sample_round", 1) > 1]
            for welder in {joint.readings.get("welder") for joint in late}:
                self._load(self._by_project, col(Record.welder) == welder, of_kind)

    def _namesakes_and_reworks(self) -> None:
        """Follows `reworks` both ways from every record in hand."""
        followed: set[str] = set()
        records = [*self._own, *self._found.values()]
        while fresh := {r.readings.get(key, r.no) for r in records for key in ("no", "reworks")} - followed:
            followed |= fresh
            records = []
            for some in batches(sorted(fresh)):
                records += self._load(self._by_project, col(Record.no).in_(some))
                records += self._load(self._by_section, col(Record.reworks).in_(some))


def _kinds(selections: Iterable[Document]) -> set[str]:
    return {selection["kind"] for selection in selections}
