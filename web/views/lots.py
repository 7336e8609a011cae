from flask import Blueprint

from web.access import allow

blueprint = Blueprint("lots", __name__)


@blueprint.get("/projects/<code>/lots")
@allow("read_accepted")
def index() -> str:
    return ""


@blueprint.get("/projects/<code>/lots/<lot_id>")
@allow("read_accepted")
def show(lot_id: str) -> str:
    return ""
