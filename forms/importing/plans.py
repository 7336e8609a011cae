"""The preview of an import. Making one stores nothing."""

import hashlib
import uuid
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any, NamedTuple

from sqlmodel import Session, col, select

from forms.checking import CheckedRecord
from forms.importing.lists.tables import refuse_other_list
from forms.importing.places import Places
from forms.records import find_kind
from forms.scalars import Unreadable
from forms.sheets.options import Options
from forms.sheets.reading import Reading, check_row, read_spreadsheet
from forms.sheets.rows import SheetRecord
from models.projects import LOT_STATES, RECORDING_STATES, Lot, Project, Section
from models.records import Record, Revision
from models.store import store_of
from qa import exact_json
from qa.errors import Problem, Refusal
from qa.rules.decimals import plain
from qa.rules.pack import Kind
from qa.rules.specification import Specification
from qa.text import Text, listed
from qa.workflow.batching import batches
from qa.workflow.importing import remembered_mappings
from qa.workflow.lookup import LATEST_REVISION

OUTCOMES = {
    "new": Text("新增", "New"),
    "correction": Text("更正", "Correction"),
    "present": Text("已有", "Already here"),
    "error": Text("有错误", "In error"),
}
NO_SECTION = Text(
    "本项目还没有管段，请先在项目设置中添加。", "The project has no section yet. Add one in its settings."
)
_CHANGED_SINCE = Text(
    "此行以前导入过，该记录后来已更正或作废。",
    "This row was imported before. Its record has since been corrected or voided.",
)
_REPEATED = Text(
    "编号与{place}重复，但内容不同。请改正其中一个。",
    "The number is also at {place}, with other readings. Correct one.",
)
_DIFFERS = Text(
    "此编号已有记录，但以下内容不同：{labels}。如属更正，请填写更正原因；否则请改用新编号。",
    "A record has this number, but differs in: {labels}. Give a reason to correct it, or renumber.",
)
_CHANGES = Text("将更正：{labels}。", "This changes: {labels}.")
_CLOSED = Text("检验批 {no} 的状态是“{state}”，不能再记录。", "Lot {no} takes no more records. Its state is: {state}.")


class _Stored(NamedTuple):
    id: str
    lot_id: str
    revision: int
    readings: dict[str, Any]
    flags: dict[str, Any]

    @property
    def is_from_a_sheet(self) -> bool:
        return "row" in self.flags.get("source", {})


@dataclass(slots=True)
class PlannedRow:
    source: SheetRecord
    specification: Specification
    checked: CheckedRecord  # without the findings that pass
    lot: Lot | None
    outcome: str = "error"  # a key of OUTCOMES
    why: Text | None = None  # for its outcome, where the row itself could be read
    id: str = ""
    base_revision: int | None = None
    differs: bool = False  # from the stored record of its number

    @property
    def urgency(self) -> int:
        """What most needs looking at sorts first."""
        if self.outcome == "error":
            return 0
        if self.outcome == "present":
            return 2 if self.why else 4
        return 1 if self.checked.claimed or self.outcome == "correction" else 3 if self.checked.verdict == "pass" else 2


@dataclass
class Plan:
    reading: Reading
    kinds: Sequence[Kind]
    zone: str
    reason: str  # for correcting stored records; with none, a row that differs from one is an error
    rows: list[PlannedRow] = field(default_factory=list)

    @property
    def counts(self) -> Counter[str]:
        return Counter(row.outcome for row in self.rows)

    @property
    def to_store(self) -> list[PlannedRow]:
        return [row for row in self.rows if row.outcome in ("new", "correction")]

    @property
    def fingerprint(self) -> str:
        """Changes with anything that the user was shown of what would be stored."""
        digest = hashlib.sha256()
        for row in self.to_store:
            digest.update(
                repr((row.lot and row.lot.id, row.base_revision, row.checked.verdict, row.source.data)).encode()
            )
        return digest.hexdigest()


def plan_import(
    session: Session, project: Project, content: bytes, within: Section | Lot | None, options: Options, reason: str = ""
) -> Plan:
    places = Places(session, project.id, within)
    if not places.specifications:
        raise Refusal(NO_SECTION)
    if options.kind and options.kind not in {kind.id for kind in places.kinds}:
        find_kind(next(iter(places.specifications.values())), options.kind)
        raise Refusal(
            Text("所选检验批不记录这类内容，请另选。", "The chosen lot takes no records of that kind. Choose another.")
        )
    options = replace(options, remembered=remembered_mappings(session, project.id))
    lots = {no: places.kinds_of(lot) for no, lot in places.lots.items()}
    plan = Plan(read_spreadsheet(content, places.kinds, options, lots), places.kinds, project.zone, reason.strip())
    refuse_other_list(plan.reading, places.kinds, options, store_of(session).home)
    planner = _Planner(session, project, places, plan.reason)
    for records in batches(plan.reading.records, 500):
        plan.rows += planner.plan(records)
    return plan


class _Planner:
    def __init__(self, session: Session, project: Project, places: Places, reason: str) -> None:
        self.session, self.project, self.places, self.reason = session, project, places, reason
        self.lots = {lot.id: lot for lot in places.lots.values()}
        self.seen: dict[tuple[int, str, str], PlannedRow] = {}

    def plan(self, records: Sequence[SheetRecord]) -> list[PlannedRow]:
        rows = [self._judged(record) for record in records]
        placed = [row for row in rows if row.lot and row.checked.verdict != "refused"]
        execute = self.session.connection().execute
        known = set(execute(select(Record.id).where(col(Record.id).in_([row.id for row in placed]))).scalars())
        columns = (Record.section_id, Record.kind, Record.no, Record.id, Record.lot_id, Record.revision)
        query = select(*columns, Revision.readings, Revision.flags)  # type: ignore[call-overload]
        query = query.join(Revision, LATEST_REVISION)
        query = query.where(col(Record.project_id) == self.project.id, ~col(Record.voided))
        namesakes = defaultdict(list)
        for section_id, kind, no, *stored in execute(query.where(col(Record.no).in_({r.checked.no for r in placed}))):
            namesakes[section_id, kind, no].append(_Stored(*stored))
        for row in placed:
            assert row.lot
            key = (row.lot.section_id, row.checked.kind, row.checked.no)
            self._decide(row, namesakes[key], row.id in known, self.seen.setdefault(key, row))
        return rows

    def _judged(self, record: SheetRecord) -> PlannedRow:
        kind, lot, why = record.table.kind, None, None
        try:
            lot = self.places.lot_for(kind, record.lot, record.data)
            specification = self.places.specifications[lot.section_id]
        except Unreadable as unplaced:
            specification = next(each for each in self.places.specifications.values() if kind in each.kinds.values())
            why = unplaced.message
        checked = self._checked(specification, record)
        if why and not checked.problems:  # with no lot there is no section to judge it by
            checked = CheckedRecord(
                checked.no, kind.id, "refused", {}, {}, [], problems=[Problem("", why)], place=record.place
            )
        # The same row gets the same id, so it is stored once even if it has since been corrected or voided.
        record_id = str(uuid.uuid5(uuid.UUID(lot.id), exact_json.digest(record.data))) if lot else ""
        return PlannedRow(record, specification, checked, lot, id=record_id)

    def _decide(self, row: PlannedRow, namesakes: list[_Stored], imported_before: bool, first: PlannedRow) -> None:
        differences = {stored.id: _differences(row, stored.readings, blanks=False) for stored in namesakes}
        # An unchanged row may undo another import, but never what somebody has entered since.
        may_undo = bool(namesakes) and all(stored.is_from_a_sheet for stored in namesakes)
        if same := next((stored for stored in namesakes if not differences[stored.id]), None):
            row.outcome, row.id, row.lot = "present", same.id, self.lots[same.lot_id]
        elif imported_before and not (may_undo and self.reason):
            row.outcome, row.why, row.differs = "present", _CHANGED_SINCE, may_undo
        elif first is not row:
            if not _differences(row, plain(first.checked.readings)):
                row.outcome, row.id = "error" if first.outcome == "error" else "present", ""
                row.why = Text("与{place}完全相同。", "This repeats {place}.").format(place=first.source.place)
            else:
                row.why = _REPEATED.format(place=first.source.place)
        elif not namesakes:
            row.outcome = "new"
        elif self.reason and len(namesakes) == 1:
            self._correct(row, namesakes[0])
            row.why = _CHANGES.format(labels=listed(differences[row.id])) if row.outcome == "correction" else None
        else:
            row.why, row.differs = _DIFFERS.format(labels=listed(differences[namesakes[0].id])), True
        if row.outcome in ("new", "correction") and row.lot and row.lot.state not in RECORDING_STATES:
            row.outcome, row.why = "error", _CLOSED.format(no=row.lot.no, state=LOT_STATES[row.lot.state])

    def _correct(self, row: PlannedRow, stored: _Stored) -> None:
        """The record keeps its photos, and each reading that the row does not give, and is judged with them."""
        earlier = self.session.get_one(Revision, (stored.id, stored.revision)).data
        row.source.data = earlier | row.source.data
        row.lot, row.id, row.base_revision, row.differs = self.lots[stored.lot_id], stored.id, stored.revision, True
        row.checked = self._checked(row.specification, row.source)
        row.outcome = "error" if row.checked.problems else "correction"

    def _checked(self, specification: Specification, record: SheetRecord) -> CheckedRecord:
        checked = check_row(specification, record, self.project.zone)
        return replace(checked, findings=[finding for finding in checked.findings if finding["status"] != "pass"])


def _differences(row: PlannedRow, stored: dict[str, Any], blanks: bool = True) -> list[Text]:
    """Only in the table's columns, and without `blanks` only in those filled in: a record gains readings later."""
    table, given = row.source.table, plain(row.checked.readings)
    labels = []
    for name in table.field_names:
        ours, theirs = given.get(name), stored.get(name)
        if ours and theirs and table.kind.fields[name].type == "time":
            ours, theirs = datetime.fromisoformat(ours), datetime.fromisoformat(theirs)
        if isinstance(theirs, list | dict):  # an empty list or row leaves no trace in a sheet
            theirs = ([item for item in theirs if item != {}] if isinstance(theirs, list) else theirs) or None
        if ours != theirs and (blanks or ours is not None):
            labels.append(table.kind.fields[name].label)
    return labels
