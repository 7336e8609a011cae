"""Nonconformances, and the plan to remedy each."""

from typing import Any

from marshmallow import Schema, fields, validate

from qa.workflow.case_lists import case_lists, cases_of
from qa.workflow.nonconformances import STATUSES, Remedy, plan_remedy
from web.access import allow
from web.api import Blueprint, ErrorSchema
from web.api.paging import PageQuery, page_schema, paged
from web.api.review_schemas import remark_field
from web.context import actor, db, project, store

blueprint = Blueprint("api_nonconformances", __name__, description="Failures, and what is done about them")


class NonconformanceQuery(PageQuery):
    status = fields.String(load_default="all", validate=validate.OneOf(["open", "overdue", "closed", "all"]))


class RemedySchema(Schema):
    cause = remark_field("Why it failed.")
    remedy = remark_field("What is to be done.")
    responsible = remark_field("Who is to do it.")
    due = fields.Date(load_default=None, allow_none=True)


class NonconformanceSchema(Schema):
    record = fields.String(required=True, attribute="record.id")
    no = fields.String(required=True, attribute="record.no")
    kind = fields.String(required=True, attribute="record.kind")
    lot = fields.String(required=True, attribute="record.lot_id")
    status = fields.String(required=True, metadata={"enum": list(STATUSES)})
    closed_by = fields.String(required=True, allow_none=True, attribute="closer.id", dump_default=None)
    opened_at = fields.DateTime(required=True, attribute="plan.opened_at")
    cause = fields.String(required=True, attribute="plan.cause")
    remedy = fields.String(required=True, attribute="plan.remedy")
    responsible = fields.String(required=True, attribute="plan.responsible")
    due = fields.Date(required=True, allow_none=True, attribute="plan.due")


@blueprint.get("/projects/<code>/nonconformances")
@blueprint.arguments(NonconformanceQuery, location="query")
@blueprint.response(200, page_schema(NonconformanceSchema))
@allow("read")
def index(query: dict[str, Any]) -> dict[str, Any]:
    """List nonconformances: open and overdue ones oldest first, the others newest first"""
    page = paged(case_lists(db(), project().id, project().today())[query["status"]], query)
    return page | {"items": cases_of(db(), project().id, page["items"])}


@blueprint.put("/projects/<code>/nonconformances/<record_id>")
@blueprint.arguments(RemedySchema)
@blueprint.response(204)
@blueprint.alt_response(409, schema=ErrorSchema, description="Its lot is accepted and locked.")
@allow("read")
def plan(given: dict[str, Any], record_id: str) -> None:
    """Write the cause, the remedy, who and by when. What is left out is emptied"""
    plan_remedy(store(), actor(), project().id, record_id, Remedy(**given))
