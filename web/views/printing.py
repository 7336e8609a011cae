"""One lot or one record as a PDF, to be signed on site."""

from flask import Blueprint, Response

from qa.text import Text
from qa.workflow.lookup import find_lot, find_record, not_found, require_readable
from web.access import allow
from web.context import actor, db, language, project
from web.pdfs import pdf_response

blueprint = Blueprint("printing", __name__)


@blueprint.get("/projects/<code>/lots/<lot_id>/sheet.pdf")
@allow("read_accepted")
def lot(lot_id: str) -> Response:
    from reports.dossier.compose import lot_pdf

    found = find_lot(db(), project().id, lot_id)
    require_readable(actor(), found)
    return pdf_response(lot_pdf(db(), found, language()), f"{project().code}-{found.no}")


@blueprint.get("/projects/<code>/records/<record_id>/sheet.pdf")
@allow("read_accepted")
def record(record_id: str) -> Response:
    from reports.dossier.compose import record_pdf

    found, _, its_lot = find_record(db(), actor(), record_id)
    if found.project_id != project().id:
        raise not_found(Text("记录", "record"), record_id)
    return pdf_response(record_pdf(db(), its_lot, found.id, language()), f"{project().code}-{found.no}")
