from flask import Blueprint, abort

from web.access import allow

blueprint = Blueprint("labels", __name__)


@blueprint.get("/projects/<code>/labels")
@allow("read_accepted")
def index() -> str:
    abort(404)
