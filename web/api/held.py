"""Entries that were held back, and settling them."""

from typing import Any

from marshmallow import Schema, fields

from forms.records import read_record
from qa.rules.wording import explain
from qa.workflow.held import compare_entry, held_page
from qa.workflow.lookup import user_names
from qa.workflow.settling import admit_entry, dismiss_entry, find_held_entry
from web.access import allow
from web.api import Blueprint, ErrorSchema, ProblemSchema
from web.api.paging import PageQuery, next_page, page_schema
from web.api.parts import Words
from web.api.records import FindingSchema
from web.api.review_schemas import HeldEntrySchema, ReasonSchema, remark_field
from web.context import actor, db, language, project, store

blueprint = Blueprint("api_held", __name__, description="Entries that arrived late, in conflict or unreadable")

_NOT_SETTLED = blueprint.alt_response(
    409, schema=ErrorSchema, description="It is settled already, its record has changed, or its lot is locked."
)


class HeldQuery(PageQuery):
    settled = fields.Boolean(load_default=False)


class DifferenceSchema(Schema):
    field = fields.String(required=True)
    label = Words(required=True)
    before = Words(required=True)
    after = Words(required=True)


class ComparedEntrySchema(HeldEntrySchema):
    data = fields.Raw(required=True, metadata={"description": "As it was sent."})
    author = fields.String(required=True)
    verdict = fields.String(required=True, metadata={"description": "As it would be judged now, or `refused`."})
    findings = fields.List(fields.Nested(FindingSchema), required=True)
    problems = fields.List(fields.Nested(ProblemSchema), required=True, metadata={"description": "If `refused`."})
    revision = fields.Integer(required=True, allow_none=True, metadata={"description": "Of the record, if stored."})
    differences = fields.List(fields.Nested(DifferenceSchema), required=True)
    same_number = fields.List(fields.String(), required=True, metadata={"description": "Other records' ids."})


class AdmissionSchema(Schema):
    revision = fields.Integer(
        required=True, allow_none=True, strict=True, metadata={"description": "The `revision` that you compared with."}
    )
    reason = remark_field("It is kept with the entry.")
    lot = fields.UUID(metadata={"description": "Another lot than the one that it was sent to."})
    separately = fields.Boolean(
        load_default=False, truthy={True}, falsy={False}, metadata={"description": "Make it a record of its own."}
    )


class AdmittedSchema(Schema):
    record = fields.String(required=True)


@blueprint.get("/projects/<code>/held")
@blueprint.arguments(HeldQuery, location="query")
@blueprint.response(200, page_schema(HeldEntrySchema))
@allow("read")
def index(query: dict[str, Any]) -> dict[str, Any]:
    """List the entries that wait, oldest first, or those settled, newest first"""
    page = held_page(db(), project().id, query["page"], query["settled"], query["per_page"])
    items = [entry for entry, _ in page.items] if page.number == query["page"] else []
    return {"items": items, "next": next_page(query, page.total)}


@blueprint.get("/projects/<code>/held/<int:held_id>")
@blueprint.response(200, ComparedEntrySchema)
@allow("read")
def show(held_id: int) -> dict[str, Any]:
    """Read a held entry, judged and compared with the record that it would correct"""
    held, spoken = compare_entry(db(), find_held_entry(db(), project().id, held_id), read_record), language()
    described = held.entry.model_dump(exclude={"data"}) | {
        "data": held.entry.data,
        "author": user_names(db())[held.entry.author_id],
        "verdict": "refused",
        "findings": [],
        "problems": [problem.as_json(spoken) for problem in held.problems],
        "revision": held.record.revision if held.record else None,
        "differences": held.differences,
        "same_number": [record.id for record in held.namesakes],
    }
    if held.version and held.judged:
        findings = [explain(held.pack, held.version.kind, finding, spoken) for finding in held.judged.findings]
        described |= {"verdict": held.judged.verdict, "findings": findings}
    return described


@blueprint.post("/projects/<code>/held/<int:held_id>/admit")
@blueprint.arguments(AdmissionSchema)
@blueprint.response(200, AdmittedSchema)
@_NOT_SETTLED
@allow("read")
def admit(given: dict[str, Any], held_id: int) -> dict[str, str]:
    """Admit a held entry

    An inspector may while its lot is open or returned; once the lot is submitted, only a supervisor.
    """
    lot_id = str(given["lot"]) if "lot" in given else None
    choices = (given["revision"], given["reason"], lot_id, given["separately"])
    return {"record": admit_entry(store(), actor(), project().id, held_id, read_record, *choices)}


@blueprint.post("/projects/<code>/held/<int:held_id>/dismiss")
@blueprint.arguments(ReasonSchema)
@blueprint.response(204)
@_NOT_SETTLED
@allow("review")
def dismiss(given: dict[str, str], held_id: int) -> None:
    """Set a held entry aside. It stays on file"""
    dismiss_entry(store(), actor(), project().id, held_id, given["reason"])
