"""Takes in entries: each is stored, known already, kept for a person to settle, or refused. None is lost."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import BindParameter, bindparam
from sqlmodel import col, select

from models.bulk import insert_rows
from models.columns import JsonText
from models.projects import RECORDING_STATES, Lot, Project, Section
from models.records import HeldEntry, Record, Revision
from qa import exact_json
from qa.errors import Problem, Refusal
from qa.rules.pack import Kind, Readings
from qa.rules.specification import Specification
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.batching import batches
from qa.workflow.journal import Journal
from qa.workflow.packs import specification_of
from qa.workflow.revisions import Entry, RevisionWriter, held_seal, provenance

# Reading outside input belongs to `forms`, a layer above; it hands its reader in.
Reader = Callable[[Specification, Any, str], tuple[Kind, Readings]]

HELD_CAUSES = {
    "edited": Text(
        "该记录已被他人修改。两份内容均已保留，等待人工确定。",
        "Somebody else changed this record first. Both versions are kept for a person to settle.",
    ),
    "late": Text(
        "检验批已提交或已验收。记录已保留，等待监理处理。",
        "The lot is already submitted or accepted. The record is kept and put before the supervisor.",
    ),
    "unreadable": Text("记录中有无法读取的内容。", "Something in the record cannot be read."),
}
NO_SUCH_LOT = Problem("lot", Text("找不到该检验批，请另选一个。", "There is no such lot. Choose another."))
_ID_TAKEN = Problem("id", Text("该 id 已用于其他项目，请另建记录。", "Another project has this id. Make a new record."))

_IDS: BindParameter[list[str]] = bindparam("ids", expanding=True)
_EARLIER = (
    select(Record.id, Record.project_id, Record.lot_id, Record.voided)
    .add_columns(col(Revision.digest), col(Revision.verdict))
    .join(Revision)
    .where(col(Record.id).in_(_IDS))
    .order_by(col(Revision.number))
)
_PLACES = (
    select(Lot, Section, Project.zone)
    .join(Section, col(Section.id) == Lot.section_id)
    .join(Project, col(Project.id) == Lot.project_id)
    .where(col(Lot.id).in_(_IDS), col(Lot.project_id) == bindparam("project"))
)
_UNREADABLE = select(HeldEntry.id, HeldEntry.record_id).filter_by(
    project_id=bindparam("project"), cause="unreadable", outcome=None
)


@dataclass(frozen=True)
class Receipt:
    id: str
    status: str  # stored, duplicate, conflict or refused
    revision: int | None = None
    verdict: str | None = None
    cause: str | None = None  # of a conflict: a key of HELD_CAUSES
    problems: Sequence[Problem] = ()

    @classmethod
    def refused(cls, record_id: str, problems: Sequence[Problem]) -> "Receipt":
        return cls(record_id, "refused", verdict="refused", problems=problems)


@dataclass
class _History:
    project_id: int
    lot_id: str
    voided: bool
    revisions: list[tuple[str, str]] = field(default_factory=list)  # digest and verdict, from revision 1

    def repeats(self, digest: str, base: int) -> bool:
        """A revision at or before the base does not count: a correction may restore an earlier value."""
        return any(digest == stored for stored, _ in self.revisions[min(base, len(self.revisions) - 1) :])

    def is_current(self, base: int) -> bool:
        """Re-judging adds a revision without changing the data, and so outdates nobody's copy."""
        return 0 < base <= len(self.revisions) and self.revisions[base - 1][0] == self.revisions[-1][0]


def take_entries(journal: Journal, entries: Sequence[Entry], read: Reader) -> list[Receipt]:
    """A receipt for each entry, in order. They hold once the journal's transaction has committed."""
    return take_sent(journal, [(journal.actor, entry) for entry in entries], read)


def take_sent(journal: Journal, sent: Sequence[tuple[Actor, Entry]], read: Reader) -> list[Receipt]:
    """The same, with each entry taken in the name of its own sender, whose role the caller has checked."""
    receipts = []
    for batch in batches(sent, 500):
        intake = _Intake(journal, [entry for _, entry in batch], read)
        for sender, entry in batch:
            journal.actor = sender
            receipts.append(intake.take(entry))
        intake.finish()
    return receipts


class _Intake:
    def __init__(self, journal: Journal, entries: Sequence[Entry], read: Reader) -> None:
        self.journal, self.session, self.read = journal, journal.session, read
        self.writer = RevisionWriter(journal)
        self.authors: dict[str, set[int | None]] = defaultdict(set)  # of what is stored now, by record
        self.senders: dict[str, Actor] = {}
        self.made: set[str] = set()
        self.unmended: dict[str, set[str]] = defaultdict(set)  # digests that nothing stored has followed, by record
        self.histories: dict[str, _History] = {}
        earlier = self.session.connection().execute(_EARLIER, {"ids": [entry.id for entry in entries]})
        for record_id, *place, digest, verdict in earlier:
            self.histories.setdefault(record_id, _History(*place)).revisions.append((digest, verdict))

        lot_ids = {entry.lot_id for entry in entries} | {history.lot_id for history in self.histories.values()}
        places = self.session.exec(_PLACES, params={"ids": list(lot_ids), "project": journal.project_id})
        self.places = {lot.id: (lot, specification_of(self.session, section), zone) for lot, section, zone in places}

    def take(self, entry: Entry) -> Receipt:
        if entry.lot_id not in self.places:
            return Receipt.refused(entry.id, [NO_SUCH_LOT])
        lot, specification, zone = self.places[entry.lot_id]
        history, base, digest = self.histories.get(entry.id), entry.base_revision or 0, entry.digest
        if history and history.project_id != lot.project_id:
            return Receipt.refused(entry.id, [_ID_TAKEN])
        if history and history.repeats(digest, base):
            return Receipt(entry.id, "duplicate", len(history.revisions), history.revisions[-1][1])
        try:
            kind, readings = self.read(specification, entry.data, zone)
        except Refusal as refusal:
            self._hold(entry, "unreadable")
            self.unmended[entry.id].add(self._held_as(entry))
            return Receipt.refused(entry.id, refusal.problems)

        left = self.places[history.lot_id][0] if history else lot  # a correction may move a record to another lot
        if history and (history.voided or not history.is_current(base)):
            return self._hold(entry, "edited")
        if lot.state not in RECORDING_STATES or left.state not in RECORDING_STATES:
            return self._hold(entry, "late")

        history = self.histories.setdefault(entry.id, _History(lot.project_id, lot.id, voided=False))
        verdict = self.writer.append(entry, len(history.revisions) + 1, lot, specification, kind, readings)
        self.writer.touch(left)
        history.lot_id = lot.id
        history.revisions.append((digest, verdict))
        self.authors[entry.id].add(entry.author_id or self.journal.actor.id)
        self.senders[entry.id] = self.journal.actor
        self.unmended.pop(entry.id, None)
        if len(history.revisions) == 1:
            self.made.add(entry.id)
        return Receipt(entry.id, "stored", len(history.revisions), verdict)

    def _hold(self, entry: Entry, cause: str) -> Receipt:
        lot, specification, _ = self.places[entry.lot_id]
        key: dict[str, Any] = {"record_id": entry.id, "digest": self._held_as(entry)}
        if self.session.exec(select(HeldEntry.id).filter_by(**key)).first() is None:
            given = {
                "data": JsonText.of(entry.data),
                "base_revision": entry.base_revision,
                "received_at": self.journal.at,
            }
            held = key | given | provenance(self.journal, entry, specification.pack) | {"lot_id": lot.id}
            unsettled = {"project_id": lot.project_id, "cause": cause, "settled_reason": ""}
            insert_rows(self.session, HeldEntry, [held | unsettled])
            self.journal.log("record.held", entry.id, cause=cause, digest=key["digest"], seal=held_seal(held))
            self.writer.touch(lot)
        history = self.histories.get(entry.id)
        revision, verdict = (len(history.revisions), history.revisions[-1][1]) if history else (None, None)
        return Receipt(entry.id, "conflict", revision, verdict, cause)

    def _held_as(self, entry: Entry) -> str:
        """Its digest; but content that was settled once and is now saved anew is no resend, and must wait again."""
        first = self.session.exec(select(HeldEntry).filter_by(record_id=entry.id, digest=entry.digest)).first()
        occasion = [entry.base_revision, entry.reason, entry.device_time]
        if first and first.outcome and occasion != [first.base_revision, first.reason, first.device_time]:
            return exact_json.digest([entry.digest, *occasion])
        return entry.digest

    def _is_mended(self, held: HeldEntry) -> bool:
        """Neither an earlier entry nor somebody else's correction says what an unreadable correction meant to."""
        answers_it = held.record_id in self.made or held.author_id in self.authors[held.record_id]
        return answers_it and held.digest not in self.unmended[held.record_id]

    def finish(self) -> None:
        waiting = self.session.connection().execute(_UNREADABLE, {"project": self.journal.project_id}).all()
        for key in [key for key, record_id in waiting if record_id in self.authors]:
            held = self.session.get_one(HeldEntry, key)
            if not self._is_mended(held):
                continue
            held.outcome, held.settled_at = "resent", self.journal.at
            self.journal.actor = self.senders[held.record_id]
            self.journal.log("held.resent", held.record_id, entry=held.id, digest=held.digest)
            self.writer.touch(self.session.get_one(Lot, held.lot_id))
        self.writer.flush()
        self.journal.flush()
