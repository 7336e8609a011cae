from flask import Blueprint, abort

from web.access import allow

blueprint = Blueprint("imports", __name__)


@blueprint.get("/projects/<code>/imports")
@allow("record")
def start() -> str:
    abort(404)
