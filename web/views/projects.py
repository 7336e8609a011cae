from flask import Blueprint, render_template

from qa.workflow.lookup import visible_projects
from web.access import allow
from web.context import actor, db

blueprint = Blueprint("projects", __name__)


@blueprint.get("/")
@allow("user")
def index() -> str:
    return render_template("projects/index.html", projects=visible_projects(db(), actor()))
