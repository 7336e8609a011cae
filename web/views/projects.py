"""The list of projects, a new one, and a project's settings."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from forms.setup import FILING, read_project
from models.projects import PARTIES
from qa.workflow.lookup import sections_of, visible_projects
from qa.workflow.packs import specification_of
from qa.workflow.projects import ProjectDetails, change_project, create_project, lot_counts
from web.access import allow
from web.context import actor, db, project, store, t
from web.navigation import project_menu
from web.posting import form_page

blueprint = Blueprint("projects", __name__)


@blueprint.get("/")
@allow("user")
def index() -> str:
    return render_template("projects/index.html", projects=visible_projects(db(), actor()), counts=lot_counts(db()))


@blueprint.get("/projects/<code>")
@allow("read_accepted")
def enter() -> ResponseReturnValue:
    """Each role starts on the first page that it may read."""
    return redirect(project_menu()[0][0])


@blueprint.route("/new-project", methods=["GET", "POST"])
@allow("installation_admin")
def new() -> ResponseReturnValue:
    def create() -> ResponseReturnValue:
        made = create_project(store(), actor(), *read_project(request.form, with_code=True))
        flash(t("项目已建立。下一步：添加管段和成员。", "The project is made. Next, add its sections and its members."))
        return redirect(url_for(".settings", code=made.code))

    return form_page(lambda: _form(ProjectDetails("")), create)


@blueprint.get("/projects/<code>/settings")
@allow("manage")
def settings() -> str:
    sections = [(section, specification_of(db(), section)) for section in sections_of(db(), project().id)]
    return render_template("projects/settings.html", sections=sections, parties=PARTIES)


@blueprint.route("/projects/<code>/settings/details", methods=["GET", "POST"])
@allow("manage")
def edit() -> ResponseReturnValue:
    def change() -> ResponseReturnValue:
        change_project(store(), actor(), project().id, read_project(request.form)[1])
        flash(t("已保存。", "Saved."))
        return redirect(url_for(".settings"))

    return form_page(lambda: _form(project()), change)


def _form(details: object) -> str:
    return render_template("projects/form.html", details=details, parties=PARTIES, filing=FILING)
