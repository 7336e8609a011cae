"""Projects, and what each has besides its lots: sections, registers and dossiers."""

from typing import Any

from flask import url_for
from marshmallow import Schema, fields, validate

from models.dossiers import Dossier
from models.projects import Project
from models.registers import REGISTERS
from qa.workflow.issuing import dossier_no, dossiers_of, superseded_at
from qa.workflow.lookup import sections_of, visible_projects
from qa.workflow.registers import entries_of
from web.access import allow
from web.api import Blueprint
from web.api.paging import PageQuery, page_schema, paged
from web.api.parts import metres
from web.context import actor, db, project

blueprint = Blueprint("api_projects", __name__, description="Projects, sections, registers and dossiers")


class ProjectSchema(Schema):
    code = fields.String(required=True)
    name = fields.String(required=True)
    site = fields.String(required=True)
    zone = fields.String(required=True, metadata={"description": "The time zone of times that name none."})
    parties = fields.Dict(fields.String(), fields.Dict(fields.String(), fields.String()), required=True)
    is_sample = fields.Boolean(required=True)


class SectionSchema(Schema):
    id = fields.Integer(required=True)
    name = fields.String(required=True)
    start = metres("from")
    end = metres("to")
    standard = fields.String(required=True)
    specification = fields.Dict(required=True, metadata={"description": "Numbers are decimal strings."})


class CertificateSchema(Schema):
    purpose = fields.String(required=True, metadata={"enum": ["certificate", "continuity"]})
    number = fields.String(required=True)
    valid_from = fields.Date(required=True)
    valid_to = fields.Date(required=True, allow_none=True)
    processes = fields.List(fields.String(), required=True)
    file = fields.String(required=True, allow_none=True, metadata={"description": "The SHA-256 of its scan."})
    withdrawn_at = fields.DateTime(required=True, allow_none=True)


class RegisterEntrySchema(Schema):
    id = fields.Integer(required=True)
    sort = fields.String(required=True, metadata={"enum": list(REGISTERS)})
    no = fields.String(required=True)
    name = fields.String(required=True)
    details = fields.Dict(required=True)
    retired = fields.Boolean(required=True)
    certificates = fields.List(fields.Nested(CertificateSchema), required=True)


class RegisterQuery(PageQuery):
    sort = fields.String(validate=validate.OneOf(list(REGISTERS)))


class DossierSchema(Schema):
    id = fields.Integer(required=True)
    no = fields.String(required=True)
    language = fields.String(required=True)
    final = fields.Boolean(required=True)
    issued_at = fields.DateTime(required=True)
    superseded_at = fields.DateTime(required=True, allow_none=True, metadata={"description": "Null while current."})
    pages = fields.Integer(required=True)
    size = fields.Integer(required=True)
    sha256 = fields.String(required=True)
    pdf = fields.String(required=True, metadata={"description": "The path of the file. It takes the same token."})


@blueprint.get("/projects")
@blueprint.arguments(PageQuery, location="query")
@blueprint.response(200, page_schema(ProjectSchema))
@allow("user")
def index(query: dict[str, Any]) -> dict[str, Any]:
    """List the projects that the user may read"""
    return paged(visible_projects(db(), actor()), query)


@blueprint.get("/projects/<code>")
@blueprint.response(200, ProjectSchema)
@allow("read_accepted")
def show() -> Project:
    """Read a project"""
    return project()


@blueprint.get("/projects/<code>/sections")
@blueprint.arguments(PageQuery, location="query")
@blueprint.response(200, page_schema(SectionSchema))
@allow("read_accepted")
def sections(query: dict[str, Any]) -> dict[str, Any]:
    """List a project's sections"""
    return paged(sections_of(db(), project().id), query)


@blueprint.get("/projects/<code>/registers")
@blueprint.arguments(RegisterQuery, location="query")
@blueprint.response(200, page_schema(RegisterEntrySchema))
@allow("read")
def registers(query: dict[str, Any]) -> dict[str, Any]:
    """List a project's welders, machines and gauges, with their certificates"""
    entries = [
        entry.model_dump() | {"certificates": certificates}
        for entry, certificates in entries_of(db(), project().id, withdrawn=True)
        if query.get("sort") in (None, entry.sort)
    ]
    return paged(entries, query)


@blueprint.get("/projects/<code>/dossiers")
@blueprint.arguments(PageQuery, location="query")
@blueprint.response(200, page_schema(DossierSchema))
@allow("read_accepted")
def dossiers(query: dict[str, Any]) -> dict[str, Any]:
    """List a project's dossiers, newest first

    Every final issue, and the last draft in each language. An owner gets no drafts.
    """
    page = paged(dossiers_of(db(), actor(), project().id), query)
    return page | {"items": [_dossier(dossier) for dossier in page["items"]]}


def _dossier(dossier: Dossier) -> dict[str, Any]:
    return dossier.model_dump() | {
        "no": dossier_no(project(), dossier.number),
        "final": dossier.final,
        "superseded_at": superseded_at(db(), dossier),
        "pdf": url_for("dossiers.download", dossier_id=dossier.id),
    }
