"""Who holds which role in a project."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from qa.workflow.people import all_users, roles_by_user, set_roles
from web.access import allow
from web.context import actor, db, project, store, t
from web.posting import form_page

blueprint = Blueprint("members", __name__)


@blueprint.route("/projects/<code>/members", methods=["GET", "POST"])
@allow("manage")
def index() -> ResponseReturnValue:
    def page() -> str:
        roles = {user_id: held.get(project().code, []) for user_id, held in roles_by_user(db()).items()}
        return render_template("members/index.html", users=all_users(db()), roles=roles)

    def change() -> ResponseReturnValue:
        for username in request.form.getlist("users"):
            set_roles(store(), actor(), project().id, username, request.form.getlist(f"roles_{username}"))
        flash(t("已保存。", "Saved."))
        return redirect(url_for(".index"))

    return form_page(page, change)
