"""Holds each revision to the seal in its event, and works out from the sound ones what the other tables should say."""

import json
from collections.abc import Callable, Mapping
from typing import Any

from sqlalchemy import Connection

from qa import exact_json
from qa.integrity.ledger import REMOVED, UNVOUCHED, Ledger, named
from qa.integrity.report import Report
from qa.integrity.rows import Row, rows_of
from qa.rules.pack import Pack, thaw
from qa.text import Text
from qa.workflow.revisions import held_seal, listing, named_files, seal

_Packs = dict[tuple[str, str], Pack | None]  # None: reported already
_ALTERED = Text("{thing} 已被改动。", "{thing} was altered.")
_PACK = Text("评定所用的标准 {standard} {version}", "Version {version} of the standard {standard}")


def sound_packs(connection: Connection, report: Report) -> _Packs:
    """A version ends in a digest of its content, and each revision's seal covers its version."""
    packs: _Packs = {}
    for row in rows_of(connection, "pack_versions"):
        document = row["document"] if isinstance(row["document"], dict) else {}
        digest = exact_json.digest({key: value for key, value in document.items() if key != "version"})
        sound = document.get("version") == row["version"] and row["version"].endswith(f"+{digest[:10]}")
        packs[row["standard"], row["version"]] = Pack(document) if sound else None
        if not sound:
            report.faults.append(_ALTERED.format(thing=_PACK.format(**row)))
    return packs


def check_revisions(connection: Connection, ledger: Ledger, packs: _Packs, report: Report) -> None:
    faulty: list[tuple[Text, str, object]] = []
    for revision in rows_of(connection, "revisions", json_as_text=True):
        key = revision["record_id"], revision["number"]
        report.revisions += 1
        if key not in ledger.seals:
            faulty.append((UNVOUCHED, *key))
        elif _is_sealed(seal, revision, ledger.seals.pop(key)):
            _enter(revision, ledger, _pack_of(revision, packs, report))
        else:
            faulty.append((_ALTERED, *key))
    faulty += [(REMOVED, *key) for key in ledger.seals]
    numbers = {row["id"]: row["no"] for row in rows_of(connection, "records")} if faulty else {}
    for fault, record_id, number in faulty:
        record = named("records", {"id": record_id, "no": numbers.get(record_id)})
        thing = Text("{record} 的第 {number} 版", "{record}, revision {number},").format(record=record, number=number)
        report.faults.append(fault.format(thing=thing))


def check_held(connection: Connection, ledger: Ledger, report: Report) -> None:
    for held in rows_of(connection, "held_entries", json_as_text=True):
        expected = ledger.get("held_entries", held["record_id"], held["digest"]).get("seal")
        if expected and not _is_sealed(held_seal, held, expected):
            report.faults.append(_ALTERED.format(thing=named("held_entries", held)))


def _is_sealed(seal_of: Callable[[Mapping[str, Any]], str], row: Row, expected: str) -> bool:
    try:
        return seal_of(row) == expected
    except (AttributeError, TypeError):
        return False


def _pack_of(revision: Row, packs: _Packs, report: Report) -> Pack | None:
    standard, version = key = revision["standard"], revision["pack_version"]
    if key not in packs:
        packs[key] = None
        report.faults.append(REMOVED.format(thing=_PACK.format(standard=standard, version=version)))
    return packs[key]


def _enter(revision: Row, ledger: Ledger, pack: Pack | None) -> None:
    record_id, lot, data = revision["record_id"], ledger.get("lots", revision["lot_id"]), json.loads(revision["data"])
    for file in named_files(data):
        ledger.put("record_files", {"record_id": record_id, "sha256": file["sha256"]})
    if (source := json.loads(revision["flags"]).get("source", {})).get("logger"):
        ledger.put("record_files", {"record_id": record_id, "sha256": source["file"]})
    if revision["verdict"] == "fail" and not ledger.get("nonconformances", record_id):
        unplanned = {"cause": "", "remedy": "", "responsible": "", "due": None}
        ledger.put("nonconformances", {"record_id": record_id, **unplanned})
    if revision["number"] == ledger.get("records", record_id).get("revision"):
        place: Row = {name: lot[name] for name in ("project_id", "section_id") if name in lot}
        ledger.put("records", {"id": record_id, "lot_id": revision["lot_id"], "verdict": revision["verdict"], **place})
        if pack:
            kind = pack.kinds[data["kind"]]
            readings = thaw(kind.fields, json.loads(revision["readings"]))
            ledger.put("records", {"id": record_id, **listing(kind, readings)})
