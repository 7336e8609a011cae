"""The overview and the trends, as data."""

from typing import Any

from marshmallow import Schema, fields, validate

from forms.search import read_filters
from qa.workflow.issuing import GAP_SORTS
from qa.workflow.lookup import find_section
from qa.workflow.progress import progress_of
from qa.workflow.readiness import readiness_of
from qa.workflow.strip import STRIP_STATES, lanes
from qa.workflow.trends import TREND_SORTS, Trend, pass_rates, trend_of
from web.access import allow
from web.api import Blueprint
from web.api.paging import PageQuery, page_schema, paged
from web.api.parts import TallySchema, Words, counts, metres
from web.api.records import FilterQuery
from web.context import actor, db, project

blueprint = Blueprint("api_overview", __name__, description="Progress, the strip chart and trends")


class WorkProgressSchema(Schema):
    work = fields.String(required=True)
    label = Words(required=True)
    accepted_m = fields.Float(required=True)
    tally = fields.Nested(TallySchema, required=True)


class SectionProgressSchema(Schema):
    id = fields.Integer(required=True)
    name = fields.String(required=True)
    start = metres("from")
    end = metres("to")
    lot_states = counts("the state of the lot")
    tally = fields.Nested(TallySchema, required=True)
    works = fields.List(fields.Nested(WorkProgressSchema), required=True)


class AgeBandSchema(Schema):
    first_day = fields.Integer(required=True)
    last_day = fields.Integer(required=True, allow_none=True)
    count = fields.Integer(required=True)


class OverviewSchema(Schema):
    lot_states = counts("the state of the lot")
    tally = fields.Nested(TallySchema, required=True)
    sections = fields.List(fields.Nested(SectionProgressSchema), required=True)
    open_nonconformances = fields.Function(
        lambda progress: len(progress.open_failures), required=True, metadata={"type": "integer"}
    )
    ages = fields.List(fields.Nested(AgeBandSchema), required=True, metadata={"description": "Of those, in days."})


class GapSchema(Schema):
    sort = fields.String(required=True, metadata={"enum": list(GAP_SORTS)})
    subject = Words(required=True)
    todo = Words(required=True)
    clause = fields.String(required=True)
    lot_id = fields.String(required=True, allow_none=True, data_key="lot")


class MarkSchema(Schema):
    record_id = fields.String(required=True, data_key="record")
    no = fields.String(required=True)
    lot_id = fields.String(required=True, data_key="lot")
    state = fields.String(required=True, metadata={"enum": list(STRIP_STATES)})
    start = metres("from", allow_none=True)
    end = metres("to", allow_none=True)


class LaneQuery(PageQuery):
    section = fields.Integer(required=True)
    work = fields.String(required=True)


class PassRateSchema(Schema):
    name = fields.String(required=True)
    tally = fields.Nested(TallySchema, required=True)


class PassRateQuery(PageQuery):
    sort = fields.String(load_default="welder", validate=validate.OneOf(list(TREND_SORTS)))


class PointSchema(Schema):
    record_id = fields.String(required=True, data_key="record")
    no = fields.String(required=True)
    at = fields.DateTime(required=True)
    status = fields.String(required=True)
    value = fields.String(required=True, metadata={"description": "An exact decimal, as the limits are."})
    low = fields.String(required=True, allow_none=True)
    high = fields.String(required=True, allow_none=True)


class SeriesSchema(Schema):
    rule_id = fields.String(required=True, attribute="rule.id", data_key="rule")
    label = Words(required=True, attribute="rule.label")
    clause = fields.String(required=True, attribute="rule.clause")
    unit = fields.String(required=True, attribute="rule.unit")
    drift = fields.String(required=True, allow_none=True, metadata={"description": "Toward `low` or `high`."})
    points = fields.List(fields.Nested(PointSchema), required=True)


class TrendSchema(Schema):
    kinds = counts("kind, of the dated records that match")
    kind = fields.String(required=True, allow_none=True)
    series = fields.List(fields.Nested(SeriesSchema), required=True)


@blueprint.get("/projects/<code>/overview")
@blueprint.response(200, OverviewSchema)
@allow("read_accepted")
def show() -> object:
    """Read a project's progress, first-time pass rate and open nonconformances

    An owner's figures are of the accepted lots.
    """
    return progress_of(db(), actor(), project())


@blueprint.get("/projects/<code>/overview/gaps")
@blueprint.arguments(PageQuery, location="query")
@blueprint.response(200, page_schema(GapSchema))
@allow("read")
def gaps(query: dict[str, Any]) -> dict[str, Any]:
    """List what stands between today and a final dossier

    The list is empty only when the dossier can be final.
    """
    return paged(readiness_of(db(), project()).gaps, query)


@blueprint.get("/projects/<code>/overview/strip")
@blueprint.arguments(LaneQuery, location="query")
@blueprint.response(200, page_schema(MarkSchema))
@allow("read_accepted")
def strip(query: dict[str, Any]) -> dict[str, Any]:
    """List the marks of one lane of the strip chart, along the line"""
    section = find_section(db(), project().id, query["section"])
    every = lanes(db(), section, accepted_only=not actor().can("read", project().id))
    return paged([mark for lane in every if lane.work == query["work"] for mark in lane.marks], query)


@blueprint.get("/projects/<code>/trends")
@blueprint.arguments(PassRateQuery, location="query")
@blueprint.response(200, page_schema(PassRateSchema))
@allow("read")
def rates(query: dict[str, Any]) -> dict[str, Any]:
    """List the first-time pass rate of each welder, machine or material batch, the lowest first"""
    by_name = pass_rates(db(), actor(), project().id, query["sort"])
    return paged([{"name": name, "tally": tally} for name, tally in by_name.items()], query)


@blueprint.get("/projects/<code>/trends/readings")
@blueprint.arguments(FilterQuery, location="query")
@blueprint.response(200, TrendSchema)
@allow("read")
def readings(filters: dict[str, str]) -> Trend:
    """Read the latest 120 matching records' readings against their limits

    They are of `kind`, or else of the kind last recorded. For earlier ones, give `until`.
    """
    return trend_of(db(), actor(), project(), read_filters(filters))
