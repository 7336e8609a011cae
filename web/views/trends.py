from flask import Blueprint

from web.access import allow

blueprint = Blueprint("trends", __name__)


@blueprint.get("/projects/<code>/trends")
@allow("read")
def index() -> str:
    return ""
