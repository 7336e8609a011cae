from flask import Blueprint

from web.access import allow

blueprint = Blueprint("search", __name__)


@blueprint.get("/projects/<code>/records")
@allow("read_accepted")
def index() -> str:
    return ""
