from flask import Blueprint

from web.access import allow

blueprint = Blueprint("overview", __name__)


@blueprint.get("/projects/<code>/overview")
@allow("read_accepted")
def show() -> str:
    return ""
