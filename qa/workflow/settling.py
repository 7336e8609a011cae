"""Settles an entry that was held back. Admitted or set aside, it stays stored whole."""

import uuid
from dataclasses import replace

from sqlmodel import Session

from models.projects import RECORDING_STATES, Lot, Project, Section
from models.records import HeldEntry, Record, Revision
from models.store import Store
from qa.errors import Conflict, Refusal
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.journal import Journal, writing
from qa.workflow.lookup import find_lot, not_found, row_by_id
from qa.workflow.lot_states import require_unlocked
from qa.workflow.packs import specification_of
from qa.workflow.recording import Reader
from qa.workflow.remarks import remark, required_reason
from qa.workflow.revisions import Entry, RevisionWriter

CAUSES = {
    "edited": Text("与他人的修改冲突", "Conflicts with another change"),
    "late": Text("检验批提交后才到达", "Arrived after the lot was submitted"),
    "unreadable": Text("无法读取", "Cannot be read"),
}
OUTCOMES = {
    "admitted": Text("已采纳", "Admitted"),
    "dismissed": Text("未采纳", "Set aside"),
    "resent": Text("已改正并重发", "Corrected and sent again"),
}
_SETTLED = Text("该记录已处理过，请查看结果。", "This entry has been settled already. Look at the outcome.")
_MOVED_ON = Text(
    "在您比较期间，该记录又被修改。请重新比较。", "The record changed again while you compared. Compare once more."
)
_VOID = Text(
    "原记录已作废，不能再修改。可将此内容另存为一条记录。",
    "The record is void and takes no correction. Keep this entry as a record of its own instead.",
)


def find_held_entry(session: Session, project_id: int, entry_id: int) -> HeldEntry:
    held = row_by_id(session, HeldEntry, entry_id)
    if held is None or held.project_id != project_id:
        raise not_found(Text("待处理记录", "held entry"), entry_id)
    return held


def record_under(session: Session, held: HeldEntry) -> Record | None:
    """The record that the entry would correct."""
    record = session.get(Record, held.record_id)
    return record if record and record.project_id == held.project_id else None


def admit_entry(
    store: Store,
    actor: Actor,
    project_id: int,
    entry_id: int,
    read: Reader,
    revision_seen: int | None,
    reason: str = "",
    lot_id: str | None = None,
    separately: bool = False,
) -> str:
    """Makes it the record's next revision or, `separately`, a record of its own. Returns that record's id.

    It stays its author's work. `lot_id` files it in another lot than the one that it was sent to.
    """
    with writing(store, actor, project_id, "read") as journal:
        session = journal.session
        held = _waiting(journal, entry_id)
        record = record_under(session, held)
        if (record.revision if record else None) != revision_seen:
            raise Conflict(_MOVED_ON)
        # An id that another project has taken meanwhile cannot be used here.
        is_new = separately or (record is None and session.get(Record, held.record_id) is not None)
        record = None if is_new else record
        if record and record.voided:
            raise Refusal(_VOID)
        lot = find_lot(session, project_id, lot_id or held.lot_id)
        for changed in [lot, *([session.get_one(Lot, record.lot_id)] if record else [])]:
            require_unlocked(changed)
            if changed.state not in RECORDING_STATES or not actor.can("record", project_id):
                actor.require("review", project_id)

        _settle(journal, held, "admitted", remark(reason, "reason"))
        flags = {**held.flags, "held": held.id, "admitted_by": actor.id}
        entry = Entry(
            held.record_id, lot.id, held.data, None, held.reason, held.device_time, None, held.author_id, flags
        )
        entry = replace(entry, id=str(uuid.uuid4())) if is_new else entry
        if record is None or session.get_one(Revision, (record.id, record.revision)).digest != entry.digest:
            _append(journal, entry, record.revision + 1 if record else 1, lot, read)
        return entry.id


def dismiss_entry(store: Store, actor: Actor, project_id: int, entry_id: int, reason: str) -> None:
    """Only a supervisor may: what is set aside could be a failure."""
    with writing(store, actor, project_id, "review") as journal:
        _settle(journal, _waiting(journal, entry_id), "dismissed", required_reason(reason))


def _waiting(journal: Journal, entry_id: int) -> HeldEntry:
    held = find_held_entry(journal.session, journal.project_id, entry_id)
    if held.outcome:
        raise Conflict(_SETTLED)
    return held


def _settle(journal: Journal, held: HeldEntry, outcome: str, reason: str) -> None:
    held.outcome, held.settled_reason = outcome, reason
    held.settled_by, held.settled_at = journal.actor.id, journal.at
    record = record_under(journal.session, held)
    for lot_id in {held.lot_id, record.lot_id if record else held.lot_id}:
        journal.session.get_one(Lot, lot_id).version += 1
    journal.log(f"held.{outcome}", held.record_id, entry=held.id, digest=held.digest, reason=reason)


def _append(journal: Journal, entry: Entry, number: int, lot: Lot, read: Reader) -> None:
    session = journal.session
    specification = specification_of(session, session.get_one(Section, lot.section_id))
    kind, readings = read(specification, entry.data, session.get_one(Project, lot.project_id).zone)
    writer = RevisionWriter(journal)
    writer.append(entry, number, lot, specification, kind, readings)
    writer.flush()
