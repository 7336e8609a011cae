"""A tablet's outbox, saved as a file and carried to the office. docs/field-app.md gives the format."""

import base64
from dataclasses import dataclass, field, replace
from typing import Any

from sqlmodel import Session, select

from forms.intake import read_entry, receive
from forms.scalars import quoted
from forms.textfiles import read_json
from forms.uploads import read_photo
from models.people import User
from models.projects import Lot
from models.store import Store
from qa.errors import Problem, Refusal, Unavailable
from qa.text import Text
from qa.workflow.access import Actor, actor_for
from qa.workflow.attachments import keep_photo
from qa.workflow.lookup import find_project
from qa.workflow.recording import Receipt
from qa.workflow.revisions import Entry

_VERSION = 1
_NOT_AN_OUTBOX = Text(
    "这不是平板导出的发件箱文件。请在现场记录的“发件箱”中点“存为文件”。",
    "This is not a tablet's outbox file. In the field app, open Outbox and choose “Save to a file”.",
)
_TOO_NEW = Text(
    "此文件来自更新的版本，请先升级服务器。", "This file is from a later release. Upgrade the server first."
)
_NO_AUTHOR = Text(
    "本系统没有用户“{name}”。请核对该平板连接的是否为本服务器。",
    "There is no user “{name}” here. Check that the tablet belongs to this server.",
)
_NOT_A_RECORDER = Text(
    "{name}现在无权在该项目中记录，请由管理员导入此文件。",
    "{name} may no longer record in that project. Have an admin import this file.",
)
_DAMAGED = Text(
    "文件中的照片已损坏，请在平板上重新导出。", "A photo in the file is damaged. Save it again on the tablet."
)


@dataclass(frozen=True)
class Arrival:
    no: str
    author: str
    receipt: Receipt


@dataclass
class Delivery:
    """What became of one file."""

    part: tuple[int, int]  # which file this is, and of how many
    arrivals: list[Arrival] = field(default_factory=list)
    photos: int = 0
    photo_faults: list[Text] = field(default_factory=list)


def read_outbox(content: bytes) -> dict[str, Any]:
    document = read_json(content)
    if not isinstance(document, dict) or document.get("format") != "pipeqa-outbox":
        raise Refusal(_NOT_AN_OUTBOX)
    if not all(type(document.get(key)) is int for key in ("version", "part", "parts")):
        raise Refusal(_NOT_AN_OUTBOX)
    if document["version"] > _VERSION:
        raise Refusal(_TOO_NEW)
    for items in (document.get("entries"), document.get("files")):
        if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
            raise Refusal(_NOT_AN_OUTBOX)
    return document


def deliver(store: Store, actor: Actor, outbox: dict[str, Any]) -> Delivery:
    """Does what the tablet's own sync would have done, so that either may come first, and both may come."""
    delivery = Delivery((outbox["part"], outbox["parts"]))
    with store.reading() as session:
        users = {user.username: user for user in session.exec(select(User))}
        authors = [_username(item) for item in outbox["entries"]]
        entries = [
            _entry(session, actor, item, users.get(author))
            for item, author in zip(outbox["entries"], authors, strict=True)
        ]
    receipts = _receive_in_turn(store, actor, outbox["entries"], entries)
    for item, author, receipt in zip(outbox["entries"], authors, receipts, strict=True):
        no = item["data"].get("no") if isinstance(item.get("data"), dict) else None
        delivery.arrivals.append(Arrival(quoted(no or ""), users[author].name if author in users else author, receipt))
    for file in outbox["files"]:
        try:
            _keep_file(store, actor, file)
            delivery.photos += 1
        except Unavailable:
            raise
        except Refusal as refusal:
            delivery.photo_faults.append(refusal.problems[0].message if refusal.problems else refusal.message)
    return delivery


def _username(item: dict[str, Any]) -> str:
    author = item.get("author")
    name = author.get("username") if isinstance(author, dict) else None
    return name.encode(errors="replace").decode() if isinstance(name, str) else ""


def _entry(session: Session, actor: Actor, item: dict[str, Any], author: User | None) -> Entry | Receipt:
    entry = read_entry(item, {"outbox_file": True}, author.id if author else None)
    if isinstance(entry, Receipt):
        return entry
    if author is None:
        return Receipt.refused(entry.id, [Problem("author", _NO_AUTHOR.format(name=quoted(_username(item))))])
    # A file proves nothing about its author, so only an admin may vouch for one who has no part in the recording.
    lot = session.get(Lot, entry.lot_id)
    if lot and not actor.can("record", lot.project_id):
        return Receipt.refused(entry.id, [Problem("lot", _NOT_A_RECORDER.format(name=actor.name))])
    if lot and not actor.can("manage", lot.project_id) and not actor_for(session, author).can("record", lot.project_id):
        return Receipt.refused(entry.id, [Problem("author", _NOT_A_RECORDER.format(name=author.name))])
    return entry


def _receive_in_turn(
    store: Store, actor: Actor, items: list[dict[str, Any]], entries: list[Entry | Receipt]
) -> list[Receipt]:
    """An entry that is `after` another edits whichever revision that one becomes, and so waits for its receipt."""
    receipts: list[Receipt] = []
    waiting: list[Entry | Receipt] = []
    earlier: dict[str, tuple[int, int | None]] = {}  # by key: its position, and its own base
    for position, (item, entry) in enumerate(zip(items, entries, strict=True)):
        if isinstance(entry, Entry):
            if item.get("after") is not None and str(item["after"]) in earlier:
                before, base = earlier[str(item["after"])]
                if before >= len(receipts):
                    receipts, waiting = receipts + receive(store, actor, waiting), []
                entry = replace(entry, base_revision=_became(receipts[before], base))
            earlier[str(item.get("key"))] = position, entry.base_revision
        waiting.append(entry)
    return receipts + receive(store, actor, waiting)


def _became(receipt: Receipt, base: int | None) -> int | None:
    """A repeat is answered with the record's latest revision, which may be somebody else's later work."""
    if receipt.status == "duplicate":
        return min(receipt.revision or 0, (base or 0) + 1)
    return receipt.revision if receipt.status == "stored" else base


def _keep_file(store: Store, actor: Actor, file: dict[str, Any]) -> None:
    try:
        content = base64.b64decode(file["base64"], validate=True)
    except (KeyError, TypeError, ValueError):
        raise Refusal(_DAMAGED) from None
    with store.reading() as session:
        project_id = find_project(session, quoted(file.get("project"))).id
    keep_photo(store, actor, project_id, read_photo(str(file.get("sha256")), content))
