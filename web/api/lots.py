"""Inspection lots, and what each owes."""

from typing import Any

from marshmallow import Schema, fields, validate

from models.projects import LOT_STATES
from qa.workflow.desk import Sheet
from qa.workflow.lookup import find_lot, require_readable
from qa.workflow.summaries import Summary, summaries_of
from web.access import allow
from web.api import Blueprint
from web.api.paging import PageQuery, page_schema, paged
from web.api.parts import Words, counts, metres
from web.context import actor, db, project

blueprint = Blueprint("api_lots", __name__, description="Inspection lots")


class LotSchema(Schema):
    id = fields.String(required=True)
    no = fields.String(required=True)
    section_id = fields.Integer(required=True, data_key="section")
    work = fields.String(required=True)
    state = fields.String(required=True, metadata={"enum": list(LOT_STATES)})
    start = metres("from")
    end = metres("to")
    verdicts = counts("verdict, of the records that are not void")


class OwedSchema(Schema):
    code = fields.String(required=True)
    label = Words(required=True, allow_none=True)
    clause = fields.String(required=True)
    missing = fields.Integer(required=True)
    todo = Words(required=True)
    basis = fields.String(required=True)
    source = fields.String(required=True, allow_none=True)
    blocking = fields.Boolean(required=True, metadata={"description": "Otherwise a written reason is enough."})
    records = fields.List(fields.String(), required=True, metadata={"description": "Their numbers."})
    stretch = fields.List(fields.Float(), required=True, allow_none=True, metadata={"description": "From and to."})


class WholeLotSchema(LotSchema):
    zones = fields.List(fields.String(), required=True)
    layers = counts("zone")
    submitted_at = fields.DateTime(required=True, allow_none=True)
    obligations = fields.List(fields.Nested(OwedSchema), required=True)


class LotQuery(PageQuery):
    state = fields.String(validate=validate.OneOf(list(LOT_STATES)))
    work = fields.String()
    section_id = fields.Integer(data_key="section")


@blueprint.get("/projects/<code>/lots")
@blueprint.arguments(LotQuery, location="query")
@blueprint.response(200, page_schema(LotSchema))
@allow("read_accepted")
def index(query: dict[str, Any]) -> dict[str, Any]:
    """List a project's lots, section by section along the line

    An owner gets the accepted ones.
    """
    asked = query.keys() & {"state", "work", "section_id"}
    summaries = summaries_of(db(), project().id, accepted_only=not actor().can("read", project().id))
    page = paged([each for each in summaries if all(getattr(each.lot, name) == query[name] for name in asked)], query)
    return page | {"items": [_listed(summary) for summary in page["items"]]}


@blueprint.get("/projects/<code>/lots/<lot_id>")
@blueprint.response(200, WholeLotSchema)
@allow("read_accepted")
def show(lot_id: str) -> dict[str, Any]:
    """Read a lot, with what it still owes

    For its records, search with `lot`.
    """
    lot = find_lot(db(), project().id, lot_id.lower())
    require_readable(actor(), lot)
    sheet = Sheet.recalled(db(), lot)
    # What an accepted lot has come to owe since can name records of lots that an owner may not read.
    owed = sheet.obligations if actor().can("read", project().id) else []
    return lot.model_dump() | {"verdicts": sheet.verdicts, "obligations": owed}


def _listed(summary: Summary) -> dict[str, Any]:
    verdicts = {value: tally.records for (name, value), tally in summary.tallies.items() if name == "verdict"}
    return summary.lot._asdict() | {"verdicts": verdicts}
