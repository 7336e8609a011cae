"""Entries from a tablet, a file or a program, read and handed to the workflow."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from functools import lru_cache
from typing import Any

from forms.records import read_record
from forms.scalars import LONGEST_NOTE, Unreadable, quoted, read_time
from models.columns import now
from models.projects import Lot
from models.store import Store
from qa.errors import Forbidden, Problem, Refusal
from qa.text import Text, printable
from qa.workflow.access import Actor
from qa.workflow.group_commit import store_entries
from qa.workflow.recording import NO_SUCH_LOT, Receipt
from qa.workflow.revisions import Entry

SKEW_WORTH_NOTING_S = 300
_UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")


def receive(store: Store, actor: Actor, entries: Sequence[Entry | Receipt]) -> list[Receipt]:
    """A receipt for each entry, in order, once it is on the disk. Receipts among the entries pass through."""
    projects: dict[str, int] = {}
    for lot_id in {entry.lot_id for entry in entries if isinstance(entry, Entry)}:
        with suppress(KeyError):
            projects[lot_id] = _project_of(store, lot_id)

    receipts: dict[int, Receipt] = {}
    by_project: dict[int, dict[int, Entry]] = {}
    for position, entry in enumerate(entries):
        if isinstance(entry, Receipt):
            receipts[position] = entry
        elif entry.lot_id in projects:
            by_project.setdefault(projects[entry.lot_id], {})[position] = entry
        else:
            receipts[position] = Receipt.refused(entry.id, [NO_SUCH_LOT])
    for project_id, share in by_project.items():
        try:
            taken = store_entries(store, actor, project_id, list(share.values()), read_record)
        except Forbidden as forbidden:
            if len(share) == len(entries):
                raise
            taken = [Receipt.refused(entry.id, [Problem("lot", forbidden.message)]) for entry in share.values()]
        receipts.update(zip(share, taken, strict=True))
    return [receipts[position] for position in range(len(entries))]


@lru_cache(maxsize=1024)
def _project_of(store: Store, lot_id: str) -> int:
    """A lot never changes project. That one is unknown is raised, and so not remembered."""
    with store.reading() as session:
        if (lot := session.get(Lot, lot_id)) is None:
            raise KeyError(lot_id)
        return lot.project_id


def clock_flags(sent_at: object) -> dict[str, int]:
    """`sent_at` is the device's clock as it sent. A wrong clock is flagged, and never a reason to refuse."""
    stamp = _time_or_none(sent_at)
    skew = round((datetime.fromisoformat(stamp) - now()).total_seconds()) if stamp else 0
    return {"clock_skew_s": skew} if abs(skew) > SKEW_WORTH_NOTING_S else {}


def read_entry(given: object, flags: Mapping[str, Any], author_id: int | None = None) -> Entry | Receipt:
    """One item of a sync, or its refusal: a bad item must not hold up the others."""
    item = given if isinstance(given, Mapping) else {}
    try:
        return Entry(
            id=_uuid(item, "id"),
            lot_id=_uuid(item, "lot"),
            data=_data(item),
            base_revision=_base_revision(item),
            reason=_words(item.get("reason"), LONGEST_NOTE),
            device_time=_time_or_none(item.get("device_time")),
            pack_version=_words(item.get("pack_version"), 60) or None,
            author_id=author_id,
            flags=flags,
        )
    except Refusal as refusal:
        return Receipt.refused(quoted(item.get("id") or ""), refusal.problems)


def _uuid(item: Mapping[str, Any], key: str) -> str:
    value = item.get(key)
    if not isinstance(value, str) or not _UUID.fullmatch(value.lower()):
        raise Refusal.at(key, Text("应为带连字符的 UUID。", "This must be a UUID, with its hyphens."))
    return value.lower()


def _data(item: Mapping[str, Any]) -> Any:
    if not isinstance(item.get("data"), dict):
        raise Refusal.at("data", Text("记录应为一组带名称的读数。", "A record must be an object of named readings."))
    return item["data"]


def _base_revision(item: Mapping[str, Any]) -> int | None:
    base = item.get("base_revision")
    if base is not None and (type(base) is not int or not 0 <= base < 2**31):
        words = Text(
            "应为所修改的版本号，新记录填 null。", "Give the revision that was edited, or null for a new record."
        )
        raise Refusal.at("base_revision", words)
    return base


def _words(value: object, longest: int) -> str:
    if not isinstance(value, str):
        return ""
    return printable(value[:longest], keep="\n").strip()


def _time_or_none(value: object) -> str | None:
    try:
        return None if value is None else read_time(value, UTC)
    except Unreadable:
        return None
