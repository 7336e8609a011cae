from flask import Blueprint, abort

from web.access import allow

blueprint = Blueprint("printing", __name__)


@blueprint.get("/projects/<code>/lots/<lot_id>/sheet.pdf")
@allow("read_accepted")
def lot(lot_id: str) -> str:
    abort(404)


@blueprint.get("/projects/<code>/records/<record_id>/sheet.pdf")
@allow("read_accepted")
def record(record_id: str) -> str:
    abort(404)
