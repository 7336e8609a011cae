"""Finding records, and reading one with its history."""

from typing import Any

from marshmallow import Schema, fields

from forms.search import read_filters
from models.records import Revision
from qa.rules.judge import VERDICTS
from qa.rules.wording import explain
from qa.text import Text
from qa.workflow.history import history_of, revisions_of
from qa.workflow.lookup import find_record, not_found, user_names
from qa.workflow.packs import judged_by
from qa.workflow.search import find_records
from web.access import allow
from web.api import Blueprint
from web.api.paging import PageQuery, next_page, page_schema, paged, skipped
from web.api.parts import metres
from web.context import actor, db, language, project

blueprint = Blueprint("api_records", __name__, description="Records, their search and their history")

_VERDICT = {"enum": list(VERDICTS)}


def _argument(description: str, **metadata: Any) -> fields.String:
    return fields.String(metadata={"description": description, **metadata})


FilterQuery = Schema.from_dict(
    {
        "q": _argument("Part of a number, welder, machine, batch or barcode; or a chainage such as K1+200."),
        **{name: _argument("The whole of it.") for name in ("no", "welder", "machine", "batch", "barcode")},
        "kind": _argument("Such as butt_fusion."),
        "verdict": _argument("Of the latest revision.", **_VERDICT),
        "work": _argument("The lot's sort of work, such as jointing."),
        "lot": _argument("A lot's id."),
        "section": _argument("A section's id."),
        "from": _argument("A chainage: K1+200, or metres."),
        "to": _argument("A chainage, included."),
        "since": _argument("A day in the project's zone.", format="date"),
        "until": _argument("A day, included.", format="date"),
        "voided": _argument("With true, voided records and no others.", enum=["true", "false"]),
    },
    name="FilterQuery",
)


class ListedRecordSchema(Schema):
    id = fields.String(required=True)
    revision = fields.Integer(required=True)
    verdict = fields.String(required=True, metadata=_VERDICT)
    no = fields.String(required=True)
    kind = fields.String(required=True)
    lot_id = fields.String(required=True, data_key="lot")
    chainage = metres("from", allow_none=True)
    chainage_end = metres("to", allow_none=True)
    at = fields.DateTime(required=True, allow_none=True)
    reworks = fields.String(required=True, allow_none=True)
    welder = fields.String(required=True, allow_none=True)
    machine = fields.String(required=True, allow_none=True)
    batch = fields.String(required=True, allow_none=True)
    barcode = fields.String(required=True, allow_none=True)
    voided = fields.Boolean(required=True)


class FindingSchema(Schema):
    rule = fields.String(required=True)
    clause = fields.String(required=True)
    status = fields.String(required=True, metadata=_VERDICT)
    basis = fields.String(required=True)
    source = fields.String(metadata={"description": "The project's document behind the limit."})
    level = fields.String(required=True)
    item = fields.String(required=True)
    label = fields.String(required=True)
    measured = fields.Raw(required=True, allow_none=True, metadata={"description": "A number is a decimal string."})
    limit = fields.Dict(required=True)
    unit = fields.String(required=True)
    shown = fields.String(required=True)
    required = fields.String(required=True)
    todo = fields.String(required=True)
    missing = fields.List(fields.String())
    allowance = fields.Boolean()


class RecordSchema(Schema):
    id = fields.String(required=True)
    revision = fields.Integer(required=True)
    verdict = fields.String(required=True, metadata=_VERDICT)
    data = fields.Dict(required=True, metadata={"description": "As it was sent."})
    findings = fields.List(fields.Nested(FindingSchema), required=True)
    values = fields.Dict(required=True, metadata={"description": "Worked out from the readings, unrounded."})
    lot = fields.String(required=True)
    voided = fields.Boolean(required=True, metadata={"description": "Whether the record is void now."})
    standard = fields.String(required=True)
    pack_version = fields.String(required=True)
    author = fields.String(required=True)
    reason = fields.String(required=True)
    received_at = fields.DateTime(required=True)


class RevisionQuery(Schema):
    revision = fields.Integer(metadata={"description": "An earlier revision, in place of the latest."})


class StepSchema(Schema):
    action = fields.String(required=True)
    label = fields.String(required=True)
    at = fields.String(required=True, metadata={"format": "date-time"})
    who = fields.String(required=True)
    note = fields.String(required=True)
    revision = fields.Integer(required=True, allow_none=True)
    verdict = fields.String(required=True, allow_none=True)
    differences = fields.List(fields.Dict(), required=True, metadata={"description": "Field by field."})


@blueprint.get("/projects/<code>/records")
@blueprint.arguments(FilterQuery, location="query")
@blueprint.arguments(PageQuery, location="query")
@blueprint.response(200, page_schema(ListedRecordSchema))
@allow("read_accepted")
def search(filters: dict[str, str], query: dict[str, Any]) -> dict[str, Any]:
    """Find records, along the line

    Text is compared without regard to case or width. An owner finds only what is in accepted lots.
    """
    found = find_records(db(), actor(), project(), read_filters(filters), skipped(query), query["per_page"])
    return {"items": found.records, "next": next_page(query, found.count + (not found.is_exact))}


@blueprint.get("/records/<record_id>")
@blueprint.arguments(RevisionQuery, location="query")
@blueprint.response(200, RecordSchema)
@allow("user")
def show(query: dict[str, int], record_id: str) -> dict[str, Any]:
    """Read a record, with its verdict and the findings behind it"""
    record, revision, _ = find_record(db(), actor(), record_id)
    if "revision" in query:
        revision = _revision(record.id, query["revision"])
    pack, kind = judged_by(db(), revision)
    stored = ("verdict", "data", "values", "standard", "pack_version", "reason", "received_at")
    return {name: getattr(revision, name) for name in stored} | {
        "id": record.id,
        "revision": revision.number,
        "lot": revision.lot_id,
        "voided": record.voided,
        "author": user_names(db())[revision.author_id],
        "findings": [explain(pack, kind, finding, language()) for finding in revision.findings],
    }


@blueprint.get("/records/<record_id>/history")
@blueprint.arguments(PageQuery, location="query")
@blueprint.response(200, page_schema(StepSchema))
@allow("user")
def history(query: dict[str, Any], record_id: str) -> dict[str, Any]:
    """List all that happened to a record, oldest first"""
    record, _, _ = find_record(db(), actor(), record_id)
    return paged([step.as_json(language()) for step in history_of(db(), actor(), record)], query)


def _revision(record_id: str, number: int) -> Revision:
    for revision in revisions_of(db(), record_id):
        if revision.number == number:
            return revision
    raise not_found(Text("版本", "revision"), number)
