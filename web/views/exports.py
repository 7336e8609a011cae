"""Lists as xlsx or CSV, and blank templates."""

import io

from flask import Blueprint, Response, request, send_file

from forms.importing.lists.columns import LISTS
from forms.records import find_kind
from forms.search import read_filters
from qa.errors import Refusal
from qa.text import Text
from qa.workflow.lookup import find_section
from qa.workflow.packs import specification_of
from reports.workbooks.cells import FORMS
from reports.workbooks.list_templates import write_list_template
from reports.workbooks.lists import LISTINGS
from reports.workbooks.records import write_found
from reports.workbooks.templates import write_template
from web.access import allow
from web.context import actor, db, language, project, t

blueprint = Blueprint("exports", __name__, url_prefix="/projects/<code>")


@blueprint.get("/records/export")
@allow("read_accepted")
def records() -> Response:
    out = io.BytesIO()
    write_found(db(), actor(), project(), read_filters(request.args), out, _form(), language())
    return _download(out, t("记录", "Records"), _form())


@blueprint.get("/lots/export")
@allow("read_accepted")
def lots() -> Response:
    return _listing("lots")


@blueprint.get("/nonconformances/export")
@allow("read")
def nonconformances() -> Response:
    return _listing("nonconformances")


@blueprint.get("/registers/export")
@allow("read")
def registers() -> Response:
    return _listing("registers")


@blueprint.get("/sections/<int:section_id>/templates/<kind>")
@allow("read")
def template(section_id: int, kind: str) -> Response:
    found, out = find_kind(specification_of(db(), find_section(db(), project().id, section_id)), kind), io.BytesIO()
    write_template(found, out, language())
    return _download(out, t("{kind}模板", "{kind} template", kind=found.label), "xlsx")


@blueprint.get("/lots/template")
@allow("read")
def lots_template() -> Response:
    return _list_template("lots")


@blueprint.get("/registers/template")
@allow("read")
def registers_template() -> Response:
    return _list_template("registers")


def _list_template(name: str) -> Response:
    write_list_template(db(), project(), name, out := io.BytesIO(), language())
    return _download(out, t("{kind}模板", "{kind} template", kind=LISTS[name]), "xlsx")


def _listing(name: str) -> Response:
    listing, out = LISTINGS[name](db(), actor(), project(), language()), io.BytesIO()
    listing.write(out, _form(), language())
    return _download(out, listing.title(language()), _form())


def _form() -> str:
    if (form := request.args.get("format", "xlsx")) not in FORMS:
        raise Refusal.at("format", Text("请选 xlsx 或 csv。", "Choose xlsx or csv."))
    return form


def _download(out: io.BytesIO, title: str, form: str) -> Response:
    out.seek(0)
    return send_file(out, FORMS[form], as_attachment=True, download_name=f"{project().code} {title}.{form}")
