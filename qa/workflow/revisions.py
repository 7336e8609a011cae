"""Judges readings and appends them as revisions. Every way of making or changing a record ends here."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property, lru_cache
from typing import Any

from sqlalchemy import update

from models.attachments import RecordFile
from models.bulk import insert_rows
from models.columns import JsonText
from models.files import SHA256
from models.projects import Lot
from models.records import Record, Revision
from models.reviews import Nonconformance
from qa import exact_json
from qa.rules.decimals import plain
from qa.rules.judge import judge
from qa.rules.pack import Kind, Pack, Readings
from qa.rules.specification import Specification
from qa.workflow.journal import Journal, insert_new, instant_text
from qa.workflow.packs import keep_pack

_PROVENANCE = ("author_id", "reason", "flags", "device_time")
_REVISION_PARTS = (
    *("record_id", "number", "lot_id", "data", "digest", "readings", "values", "findings", "verdict"),
    *("standard", "pack_version", *_PROVENANCE),
)
_HELD_PARTS = ("record_id", "lot_id", "data", "base_revision", *_PROVENANCE)


@dataclass(frozen=True)
class Entry:
    """A record, or a correction to one, as its author sent it."""

    id: str
    lot_id: str
    data: Any
    base_revision: int | None = None
    reason: str = ""
    device_time: str | None = None
    pack_version: str | None = None  # the one that the device judged it by
    author_id: int | None = None  # when somebody else brings it in
    flags: Mapping[str, Any] = field(default_factory=dict)

    @cached_property
    def digest(self) -> str:
        return exact_json.digest([self.lot_id, self.data])


def seal(revision: Mapping[str, Any]) -> str:
    """What the event chain holds of a revision, whose JSON columns are given as the text that is stored."""
    return _seal(revision, _REVISION_PARTS)


def held_seal(held: Mapping[str, Any]) -> str:
    """The same, of an entry that is held back."""
    return _seal(held, _HELD_PARTS)


def _seal(row: Mapping[str, Any], columns: Sequence[str]) -> str:
    """Stored chains depend on exactly these parts, in this spelling. None of them can hold a NUL."""
    parts = [instant_text(row["received_at"]), *[f"{row[name]}" for name in columns]]
    return hashlib.sha256("\0".join(parts).encode()).hexdigest()


def listing(kind: Kind, readings: Readings) -> dict[str, Any]:
    """The columns of `Record` that repeat a revision's readings."""
    columns: dict[str, Any] = dict.fromkeys(("welder", "machine", "batch", "barcode"))
    for name, column in _listed_fields(kind):
        if column in columns and columns[column] is None:
            columns[column] = readings.get(name)
    columns["chainage_end"] = readings["chainage"] + readings.get("length_m", 0) if "chainage" in readings else None
    at = datetime.fromisoformat(readings["at"]) if "at" in readings else None
    return columns | {"kind": kind.id, "at": at} | {key: readings.get(key) for key in ("no", "chainage", "reworks")}


@lru_cache(maxsize=512)
def _listed_fields(kind: Kind) -> list[tuple[str, str]]:
    hints = {name: each.document for name, each in kind.fields.items()}
    columns = {
        name: of.get("register") or of.get("search") or ("scan" in of and "barcode") for name, of in hints.items()
    }
    return [(name, column) for name, column in columns.items() if column]


def named_files(data: Mapping[str, Any]) -> list[dict[str, Any]]:
    """A record's `photos` (`sha256`, `taken_at`, `caption`) and its `signature`, each with a `purpose`."""
    photos = data.get("photos")
    named = (
        [{**photo, "purpose": "photo"} for photo in photos if isinstance(photo, dict)] if type(photos) is list else []
    )
    named.append({"sha256": data.get("signature"), "purpose": "signature"})
    return [file for file in named if isinstance(file.get("sha256"), str) and SHA256.fullmatch(file["sha256"])]


class RevisionWriter:
    """Gathers revisions and writes them in a few statements. Call `flush` before the transaction ends."""

    def __init__(self, journal: Journal) -> None:
        self._journal = journal
        self._packs: set[Pack] = set()
        self._new: dict[str, dict[str, Any]] = {}
        self._changed: dict[str, dict[str, Any]] = {}
        self._revisions: list[dict[str, Any]] = []
        self._files: list[dict[str, Any]] = []
        self._lots: dict[str, Lot] = {}

    def append(
        self, entry: Entry, number: int, lot: Lot, specification: Specification, kind: Kind, readings: Readings
    ) -> str:
        """Returns the verdict."""
        journal, pack = self._journal, specification.pack
        if pack not in self._packs:
            keep_pack(journal, pack)
            self._packs.add(pack)
        judged = judge(specification, kind, readings)
        revision = {
            "record_id": entry.id,
            "number": number,
            "lot_id": lot.id,
            "data": JsonText.of(entry.data),
            "digest": entry.digest,
            "readings": JsonText.of(plain(readings)),
            "values": JsonText.of(judged.values),
            "findings": JsonText.of(judged.findings),
            "verdict": judged.verdict,
            "standard": pack.id,
            "pack_version": pack.version,
            "received_at": journal.at,
            **provenance(journal, entry, pack),
        }
        self._revisions.append(revision)
        self._files += [{"record_id": entry.id, "sha256": file["sha256"]} for file in named_files(entry.data)]
        journal.log("record.revised" if number > 1 else "record.made", entry.id, revision=number, seal=seal(revision))

        record = listing(kind, readings) | {"id": entry.id, "revision": number, "verdict": judged.verdict}
        record |= {"project_id": lot.project_id, "section_id": lot.section_id, "lot_id": lot.id}
        if number == 1 or entry.id in self._new:
            self._new[entry.id] = record | {"voided": False}
        else:
            self._changed[entry.id] = record
        self.touch(lot)
        return judged.verdict

    def touch(self, lot: Lot) -> None:
        self._lots[lot.id] = lot

    def flush(self) -> None:
        journal, session = self._journal, self._journal.session
        insert_rows(session, Record, list(self._new.values()))
        if self._changed:
            session.execute(update(Record), list(self._changed.values()))
        insert_rows(session, Revision, self._revisions)
        insert_new(session, RecordFile, self._files)
        opened = {"project_id": journal.project_id, "opened_at": journal.at}
        failed = [revision["record_id"] for revision in self._revisions if revision["verdict"] == "fail"]
        insert_new(session, Nonconformance, [{"record_id": record_id, **opened} for record_id in failed])
        for lot in self._lots.values():
            lot.version += 1
        self._new, self._changed, self._revisions, self._files, self._lots = {}, {}, [], [], {}


def provenance(journal: Journal, entry: Entry, pack: Pack) -> dict[str, Any]:
    """Who made an entry, when and why: the columns that a revision and a held entry share."""
    flags = dict(entry.flags)
    if entry.pack_version not in (None, pack.version):
        flags["older_pack"] = entry.pack_version
    if entry.author_id not in (None, journal.actor.id):
        flags.setdefault("sent_by", journal.actor.id)
    author_id = entry.author_id or journal.actor.id
    return {
        "author_id": author_id,
        "reason": entry.reason,
        "flags": JsonText.of(flags),
        "device_time": entry.device_time,
    }
