"""The installation's users."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from qa.workflow.logins import live_tokens
from qa.workflow.lookup import find_user, visible_projects
from qa.workflow.people import (
    add_user,
    all_users,
    random_password,
    roles_by_user,
    set_password,
    set_roles,
    set_standing,
)
from web.access import allow
from web.context import actor, db, store, t
from web.posting import form_page

blueprint = Blueprint("people", __name__, url_prefix="/users")


@blueprint.route("", methods=["GET", "POST"])
@allow("installation_admin")
def index() -> ResponseReturnValue:
    def add() -> ResponseReturnValue:
        password = random_password()
        user = add_user(store(), actor(), request.form.get("username", ""), request.form.get("name", ""), password)
        return render_template("people/password.html", user=user, password=password)

    return form_page(
        lambda: render_template("people/index.html", users=all_users(db()), roles=roles_by_user(db())), add
    )


@blueprint.route("/<username>", methods=["GET", "POST"])
@allow("installation_admin")
def show(username: str) -> ResponseReturnValue:
    user, projects = find_user(db(), username), visible_projects(db(), actor())

    def page() -> str:
        roles, tokens = roles_by_user(db()).get(user.id, {}), live_tokens(db(), user.id)
        return render_template("people/show.html", user=user, projects=projects, roles=roles, tokens=tokens)

    def change() -> ResponseReturnValue:
        form = request.form
        set_standing(store(), actor(), username, disabled="disabled" in form, is_admin="is_admin" in form)
        for project in projects:
            if project.code in form.getlist("projects"):  # one made since the page was drawn keeps its roles
                set_roles(store(), actor(), project.id, username, form.getlist(f"roles_{project.code}"))
        flash(t("已保存。", "Saved."))
        return redirect(url_for(".index"))

    return form_page(page, change)


@blueprint.post("/<username>/reset")
@allow("installation_admin")
def reset_password(username: str) -> str:
    password = random_password()
    user = set_password(store(), actor(), username, password)
    return render_template("people/password.html", user=user, password=password)
