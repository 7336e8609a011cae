from flask import Blueprint, abort

from web.access import allow

blueprint = Blueprint("exports", __name__)


@blueprint.get("/projects/<code>/records/export")
@allow("read_accepted")
def records() -> str:
    abort(404)
