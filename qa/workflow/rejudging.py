"""Brings a lot's verdicts up to its section's present specification and pack."""

from typing import Any

from sqlalchemy import Row

from models.projects import Lot, Section
from models.records import Revision
from models.store import Store
from qa.rules.judge import Judgement, judge
from qa.rules.pack import Kind, Readings, thaw
from qa.rules.specification import Specification
from qa.workflow.access import Actor
from qa.workflow.journal import Journal, writing
from qa.workflow.lookup import find_lot, records_in
from qa.workflow.lot_states import require_unlocked
from qa.workflow.packs import specification_of
from qa.workflow.revisions import Entry, RevisionWriter


def judged_now(specification: Specification, revision: Revision | Row[Any]) -> Judgement | None:
    """None when the section no longer has the record's kind."""
    kind = specification.kinds.get(revision.data["kind"])
    return judge(specification, kind, _readings(kind, revision)) if kind else None


def rejudge_lot(journal: Journal, lot: Lot, specification: Specification | None = None) -> tuple[int, int]:
    """How many records gained a revision, and how many of those changed verdict."""
    session, writer, count, changed = journal.session, RevisionWriter(journal), 0, 0
    specification = specification or specification_of(session, session.get_one(Section, lot.section_id))
    for record, revision in records_in(session, [lot.id]):
        judged = judged_now(specification, revision)
        if judged and (judged.findings, judged.values) != (revision.findings, revision.values):
            kind = specification.kinds[record.kind]
            entry = Entry(record.id, lot.id, revision.data, flags={"rejudged": True})
            writer.append(entry, record.revision + 1, lot, specification, kind, _readings(kind, revision))
            count, changed = count + 1, changed + (judged.verdict != revision.verdict)
    writer.flush()
    return count, changed


def judge_again(store: Store, actor: Actor, project_id: int, lot_id: str) -> tuple[int, int]:
    """For a lot that was waiting while its standard's pack was updated."""
    with writing(store, actor, project_id, "read") as journal:
        lot = find_lot(journal.session, project_id, lot_id)
        require_unlocked(lot)
        return rejudge_lot(journal, lot)


def _readings(kind: Kind, revision: Revision | Row[Any]) -> Readings:
    return thaw(kind.fields, {name: value for name, value in revision.readings.items() if name in kind.fields})
