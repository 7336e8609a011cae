from flask import Blueprint, abort

from web.access import allow

blueprint = Blueprint("dossiers", __name__)


@blueprint.get("/projects/<code>/dossier")
@allow("read_accepted")
def index() -> str:
    abort(404)
