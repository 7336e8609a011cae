"""Keeps a project's files, and says who may read one."""

import hashlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sqlmodel import Session, col, select

from models.attachments import Attachment, RecordFile
from models.projects import Lot
from models.records import Record
from models.reviews import Review
from models.store import Store, store_of
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.journal import Journal, writing
from qa.workflow.lookup import not_found


@dataclass(frozen=True)
class Upload:
    """A file that `forms` has opened and found to be what `media_type` says."""

    name: str
    media_type: str
    content: bytes

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


def attach(journal: Journal, upload: Upload) -> str:
    """Returns its SHA-256. Attaching the same content again changes nothing."""
    sha256 = store_of(journal.session).files.put(upload.content)
    if journal.session.get(Attachment, (journal.project_id, sha256)) is None:
        facts: dict[str, Any] = {"name": upload.name, "media_type": upload.media_type, "size": len(upload.content)}
        journal.session.add(
            Attachment(project_id=journal.project_id, sha256=sha256, uploaded_by=journal.actor.id, **facts)
        )
        journal.log("file.attached", sha256, **facts)
    return sha256


def keep_photo(store: Store, actor: Actor, project_id: int, upload: Upload) -> str:
    with writing(store, actor, project_id, "record") as journal:
        return attach(journal, upload)


def find_attachment(session: Session, actor: Actor, project_id: int, sha256: str) -> tuple[Attachment, Path]:
    readable = actor.can("read", project_id) or _in_accepted_work(session, project_id, sha256)
    actor.require("read_accepted" if readable else "read", project_id)
    attachment = session.get(Attachment, (project_id, sha256))
    if attachment is None or not (path := store_of(session).files.path(sha256)).is_file():
        raise not_found(Text("文件", "file"), sha256[:12])
    return attachment, path


def _in_accepted_work(session: Session, project_id: int, sha256: str) -> bool:
    accepted = select(Lot.id).filter_by(project_id=project_id, state="accepted")
    of_record = accepted.join(Record).join(RecordFile).where(col(RecordFile.sha256) == sha256)
    of_review = accepted.join(Review).where(col(Review.signature) == sha256)
    return any(session.exec(query).first() for query in (of_record, of_review))
