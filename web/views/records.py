from flask import Blueprint

from web.access import allow

blueprint = Blueprint("records", __name__)


@blueprint.get("/projects/<code>/records/<record_id>")
@allow("read_accepted")
def show(record_id: str) -> str:
    return ""
