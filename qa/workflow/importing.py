"""Stores what a file brings, with the file itself, in one transaction."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from sqlmodel import Session, col, select

from models.attachments import RecordFile
from models.imports import ColumnMapping, SheetImport
from models.store import Store
from qa.errors import Conflict, Refusal
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.attachments import Upload, attach
from qa.workflow.journal import Journal, insert_new, writing
from qa.workflow.recording import Reader, Receipt, take_entries
from qa.workflow.revisions import Entry

Mappings = Mapping[str, Mapping[str, str]]  # by kind, then heading

OUTDATED = Text(
    "预览之后，检验批或记录已有变化，本次未保存任何内容。请核对新的预览后再确认。",
    "A lot or a record changed after the preview, so nothing was stored. Check the new preview and confirm again.",
)


def store_import(
    store: Store,
    actor: Actor,
    project_id: int,
    original: Upload,
    entries: Sequence[Entry],
    read: Reader,
    mappings: Mappings,
    left_out: int,
) -> SheetImport:
    """An import that brings nothing new is returned with counts of nought, and is not kept."""
    with writing(store, actor, project_id, "record") as journal:
        stored = [receipt for receipt in _all_or_none(journal, entries, read) if receipt.status == "stored"]
        added = sum(receipt.revision == 1 for receipt in stored)
        counts = {"added": added, "corrected": len(stored) - added, "left_out": left_out}
        return keep_import(journal, original, mappings, **counts)


def keep_import(journal: Journal, original: Upload, mappings: Mappings, **facts: Any) -> SheetImport:
    """`facts` are the counts of a `SheetImport`, and whatever else its event should say."""
    facts |= {"name": original.name, "file": original.sha256}
    done = SheetImport(project_id=journal.project_id, imported_by=journal.actor.id, **facts)
    if done.added or done.corrected:
        attach(journal, original)
        journal.session.add(done)
        journal.session.flush()
        journal.log("sheet.imported", done.id, **facts)
    for kind, headings in mappings.items():
        for heading, target in headings.items():
            mapping = ColumnMapping(project_id=journal.project_id, kind=kind, heading=heading, target=target)
            journal.session.merge(mapping)
    return done


def store_curve(store: Store, actor: Actor, project_id: int, original: Upload, entry: Entry, read: Reader) -> Receipt:
    """A correction to one record, made from a logger's file."""
    with writing(store, actor, project_id, "record") as journal:
        [receipt] = _all_or_none(journal, [entry], read)
        if receipt.status == "stored":
            insert_new(journal.session, RecordFile, [{"record_id": entry.id, "sha256": attach(journal, original)}])
    return receipt


def _all_or_none(journal: Journal, entries: Sequence[Entry], read: Reader) -> list[Receipt]:
    """A tablet's entry is held for a person when it cannot be stored. Here the person is present, so all is undone."""
    receipts = take_entries(journal, entries, read)
    for receipt in receipts:
        if receipt.status == "refused":
            raise Refusal.of(receipt.problems)
        if receipt.status == "conflict":
            raise Conflict(OUTDATED)
    return receipts


def remembered_mappings(session: Session, project_id: int) -> Mappings:
    mappings: dict[str, dict[str, str]] = defaultdict(dict)
    for mapping in session.exec(select(ColumnMapping).filter_by(project_id=project_id)):
        mappings[mapping.kind][mapping.heading] = mapping.target
    return dict(mappings)


def latest_imports(session: Session, project_id: int, most: int = 50) -> Sequence[SheetImport]:
    newest_first = select(SheetImport).filter_by(project_id=project_id).order_by(col(SheetImport.id).desc())
    return session.exec(newest_first.limit(most)).all()
