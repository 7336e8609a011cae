from flask import Blueprint, abort

from web.access import allow

blueprint = Blueprint("loggers", __name__)


@blueprint.get("/projects/<code>/records/<record_id>/logger")
@allow("record")
def attach(record_id: str) -> str:
    abort(404)
