"""Judges readings and appends them as revisions. Every way of making or changing a record ends here."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from sqlalchemy import insert, update

from models.attachments import RecordFile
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

_SEALED = (
    *("record_id", "number", "lot_id", "data", "digest", "readings", "values", "findings", "verdict"),
    *("standard", "pack_version", "author_id", "reason", "flags", "device_time"),
)
_HELD_SEALED = ("record_id", "lot_id", "data", "base_revision", "author_id", "reason", "flags", "device_time")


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

    @property
    def digest(self) -> str:
        return exact_json.digest([self.lot_id, self.data])


def seal(revision: Mapping[str, Any]) -> str:
    """What the event chain holds of a revision. Stored chains depend on exactly these parts."""
    return exact_json.digest([instant_text(revision["received_at"]), *(revision[key] for key in _SEALED)])


def held_seal(held: Mapping[str, Any]) -> str:
    """The same, of an entry that is held back."""
    return exact_json.digest([instant_text(held["received_at"]), *(held[key] for key in _HELD_SEALED)])


def listing(kind: Kind, readings: Readings) -> dict[str, Any]:
    """The columns of `Record` that repeat a revision's readings."""
    columns: dict[str, Any] = dict.fromkeys(("welder", "machine", "batch", "barcode"))
    for name, value in readings.items():
        hints = kind.fields[name].document
        column = hints.get("register") or hints.get("search") or ("scan" in hints and "barcode")
        if column in columns and columns[column] is None:
            columns[column] = value
    columns["chainage_end"] = readings["chainage"] + readings.get("length_m", 0) if "chainage" in readings else None
    at = datetime.fromisoformat(readings["at"]) if "at" in readings else None
    return columns | {"kind": kind.id, "at": at} | {key: readings.get(key) for key in ("no", "chainage", "reworks")}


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
            "data": entry.data,
            "digest": entry.digest,
            "readings": plain(readings),
            "values": judged.values,
            "findings": judged.findings,
            "verdict": judged.verdict,
            "standard": pack.id,
            "pack_version": pack.version,
            "received_at": journal.at,
            **provenance(journal, entry, pack),
        }
        self._revisions.append(revision)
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
        if self._new:
            session.connection().execute(insert(Record), list(self._new.values()))
        if self._changed:
            session.execute(update(Record), list(self._changed.values()))
        if self._revisions:
            session.connection().execute(insert(Revision), self._revisions)
        files = [
            {"record_id": revision["record_id"], "sha256": file["sha256"]}
            for revision in self._revisions
            for file in named_files(revision["data"])
        ]
        insert_new(session, RecordFile, files)
        opened = {"project_id": journal.project_id, "opened_at": journal.at}
        failed = [revision["record_id"] for revision in self._revisions if revision["verdict"] == "fail"]
        insert_new(session, Nonconformance, [{"record_id": record_id, **opened} for record_id in failed])
        for lot in self._lots.values():
            lot.version += 1
        self._new, self._changed, self._revisions, self._lots = {}, {}, [], {}


def provenance(journal: Journal, entry: Entry, pack: Pack) -> dict[str, Any]:
    """Who made an entry, when and why: the columns that a revision and a held entry share."""
    flags = dict(entry.flags)
    if entry.pack_version not in (None, pack.version):
        flags["older_pack"] = entry.pack_version
    if entry.author_id not in (None, journal.actor.id):
        flags.setdefault("sent_by", journal.actor.id)
    author_id = entry.author_id or journal.actor.id
    return {"author_id": author_id, "reason": entry.reason, "flags": flags, "device_time": entry.device_time}
