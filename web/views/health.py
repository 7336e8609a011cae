"""What a proxy or a monitor asks."""

from flask import Blueprint
from flask.typing import ResponseReturnValue

from qa.errors import Unavailable
from qa.workflow.people import has_users
from web.access import allow
from web.context import store

blueprint = Blueprint("health", __name__)


@blueprint.get("/healthz")
@allow("public")
def check() -> ResponseReturnValue:
    try:
        with store().reading() as session:
            has_users(session)
    except Unavailable:
        return {"status": "unavailable"}, 503, {"Retry-After": "30"}
    return {"status": "ok"}
