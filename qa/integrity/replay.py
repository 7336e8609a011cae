"""What each sort of event did to the tables. A new action that changes a row belongs here too.

An event's detail is taken as columns of its row, so an event vouches for whatever it says.
"""

from contextlib import suppress
from typing import Any, NamedTuple

from qa.integrity.ledger import SOME, Ledger
from qa.integrity.rows import Row


class _Event(NamedTuple):
    thing: str
    verb: str
    subject: str
    detail: Row
    project: int
    by: int | None
    at: Any


def replay(event: Row, ledger: Ledger) -> None:
    thing, _, verb = event["action"].partition(".")
    read = _Event(thing, verb, event["subject"], event["detail"], event["chain_id"], event["actor_id"], event["at"])
    # An event just after a gap is unchecked, and may hold anything. The gap is reported already.
    with suppress(LookupError, TypeError, ValueError):
        for part in (_people, _layout, _records, _reviews, _registers, _handover):
            part(read, ledger)


def _people(event: _Event, ledger: Ledger) -> None:
    match event.thing, event.verb:
        case "user", "made":
            ledger.put("users", {"id": int(event.subject), "disabled": False, **event.detail})
        case "user", "changed":
            ledger.put("users", {"id": int(event.subject), **event.detail})
        case "token", "made":
            ledger.put("tokens", {"id": int(event.subject), "user_id": event.detail["user"], **event.detail})
        case "token", "revoked":
            ledger.put("tokens", {"id": int(event.subject), "revoked_at": event.at})
        case "roles", "set":
            member = {"project_id": event.project, "user_id": int(event.subject)}
            ledger.drop("memberships", **member)
            for role in event.detail["roles"]:
                ledger.put("memberships", member | {"role": role})


def _layout(event: _Event, ledger: Ledger) -> None:
    match event.thing, event.verb:
        case "project", "made" | "changed":
            ledger.put("projects", {"id": int(event.subject), **event.detail})
        case "section", "made" | "changed" | "specified":
            ledger.put("sections", {"id": int(event.subject), "project_id": event.project, **event.detail})
        case "section", "removed":
            ledger.drop("sections", id=int(event.subject))
        case "source", "attached":
            ledger.put("source_files", {"project_id": event.project, "file": event.subject, **event.detail})
        case "lot", "made":
            place = {"project_id": event.project, "section_id": event.detail["section"]}
            ledger.put("lots", {"id": event.subject, "state": "open", **place, **event.detail})
        case "lot", "changed":
            ledger.put("lots", {"id": event.subject, **event.detail})
        case "lot", "removed":
            ledger.drop("lots", id=event.subject)


def _records(event: _Event, ledger: Ledger) -> None:
    detail, of_record = event.detail, {"record_id": event.subject, "project_id": event.project}
    match event.thing, event.verb:
        case "record", "made" | "revised":
            ledger.seals[event.subject, detail["revision"]] = detail["seal"]
            voided = ledger.get("records", event.subject).get("voided", False)
            ledger.put("records", {"id": event.subject, "revision": detail["revision"], "voided": voided})
        case "record", "held":
            ledger.put("held_entries", {**of_record, "outcome": None, **detail})
        case "held", outcome:
            settled = {"outcome": outcome, "settled_at": event.at, "settled_reason": detail.get("reason", "")}
            by = None if outcome == "resent" else event.by
            ledger.put("held_entries", {**of_record, "digest": detail["digest"], "settled_by": by, **settled})
        case "void", "requested":
            asked = {"reason": detail["reason"], "requested_by": event.by, "requested_at": event.at}
            ledger.put("void_requests", {"id": detail["request"], "outcome": None, **of_record, **asked})
        case ("record", "voided") | ("void", "declined"):
            decided = {"comment": detail["comment"], "decided_by": event.by, "decided_at": event.at}
            ledger.put("void_requests", {"id": detail["request"], "outcome": event.verb, **decided})
            ledger.put("records", {"id": event.subject, "voided": event.verb == "voided"})
        case "nonconformance", "planned":
            ledger.put("nonconformances", {**of_record, **detail})
        case "sheet", "imported":
            imported = {"id": int(event.subject), "project_id": event.project, "imported_by": event.by}
            ledger.put("sheet_imports", imported | detail)
        case "file", "attached":
            place = {"project_id": event.project, "sha256": event.subject}
            ledger.put("attachments", {**place, "uploaded_by": event.by, **detail})


def _reviews(event: _Event, ledger: Ledger) -> None:
    lot, detail = {"id": event.subject}, event.detail
    match event.thing, event.verb:
        case "lot", "submitted":
            ledger.put("lots", lot | {"state": "submitted", "submitted_by": event.by, "submitted_at": event.at})
        case "lot", "withdrawn":
            ledger.put("lots", lot | {"state": "open"})
        case "lot", "accepted" | "returned" | "reopened":
            ledger.put("lots", lot | {"state": "accepted" if event.verb == "accepted" else "returned"})
            unsaid: Row = {
                "comment": "",
                "signed_name": "",
                "signature": None,
                "seen": {},
                "comments": {},
                "reasons": {},
            }
            decided = {"lot_id": event.subject, "decision": event.verb, "reviewer_id": event.by, "at": event.at}
            ledger.put("reviews", {"id": detail["review"], **unsaid, **decided, **detail})
            ledger.drop("reliances", lot_id=event.subject)
            for record_id, revision in detail.get("relied_on", {}).items():
                ledger.put("reliances", {"lot_id": event.subject, "record_id": record_id, "revision": revision})
        case "sample", "drawn":
            ledger.put("draws", {"lot_id": event.subject, "drawn_by": event.by, **detail})


def _registers(event: _Event, ledger: Ledger) -> None:
    detail = event.detail
    match event.thing, event.verb:
        case "register", "added" | "changed":
            entry = {"id": int(event.subject), "project_id": event.project, "retired": False}
            ledger.put("register_entries", entry | detail)
        case "certificate", "added":
            entered = {"entry_id": detail["entry"], "entered_by": event.by, "withdrawn_at": None}
            ledger.put("register_certificates", {"id": int(event.subject), **entered, **detail})
        case "certificate", "scanned":
            ledger.put("register_certificates", {"id": int(event.subject), **detail})
        case "certificate", "withdrawn":
            withdrawn = {"withdrawn_at": event.at, "withdrawn_reason": detail["reason"]}
            ledger.put("register_certificates", {"id": int(event.subject), **withdrawn})


def _handover(event: _Event, ledger: Ledger) -> None:
    detail, project = event.detail, {"project_id": event.project}
    match event.thing, event.verb:
        case "document", "added":
            added = {"added_by": event.by, "withdrawn_at": None}
            ledger.put("documents", {**project, "number": _number_in(event.subject), **added, **detail})
        case "document", "withdrawn":
            ledger.put("documents", {**project, "number": _number_in(event.subject), "withdrawn_at": event.at})
        case "document", "exempted":
            ledger.put("exemptions", {**project, "requirement": event.subject, "marked_by": event.by, **detail})
        case "document", "required":
            ledger.drop("exemptions", **project, requirement=event.subject)
        case "dossier", "issued" | "drafted":
            ledger.put("dossiers", {"id": int(event.subject), **project, **detail})
        case "dossier", "superseded":
            ledger.put("dossiers", {"id": int(event.subject), "superseded_at": SOME})


def _number_in(document_no: str) -> int:
    return int(document_no.rpartition("-")[2])
