"""The first admin, logging in and out, and the choice of language."""

import ipaddress
import secrets

from flask import Blueprint, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue
from flask_login import login_user, logout_user

from models.people import User
from qa.errors import Refusal
from qa.text import Text
from qa.workflow.logins import check_login
from qa.workflow.people import add_first_admin, has_users, setup_code
from web.access import Login, allow
from web.context import db, store
from web.posting import form_page, repeated_password

blueprint = Blueprint("logins", __name__)


@blueprint.route("/setup", methods=["GET", "POST"])
@allow("public")
def set_up() -> ResponseReturnValue:
    if has_users(db()):
        return redirect(url_for(".log_in"))

    def make_admin() -> ResponseReturnValue:
        form = request.form
        given = form.get("setup_code", "").strip().encode()
        if not _at_the_server() and not secrets.compare_digest(given, setup_code(store()).encode()):
            raise Refusal.at(
                "setup_code", Text("请填写服务器启动时显示的设置码。", "Enter the code that the server printed.")
            )
        return _enter(add_first_admin(store(), form.get("username", ""), form.get("name", ""), repeated_password()))

    return form_page(lambda: render_template("logins/setup.html", needs_code=not _at_the_server()), make_admin)


@blueprint.route("/login", methods=["GET", "POST"])
@allow("public")
def log_in() -> ResponseReturnValue:
    if not has_users(db()):
        return redirect(url_for(".set_up"))
    form, address = request.form, request.remote_addr or ""
    return form_page(
        lambda: render_template("logins/login.html"),
        lambda: _enter(check_login(store(), form.get("username", ""), form.get("password", ""), address)),
    )


@blueprint.post("/logout")
@allow("user")
def log_out() -> ResponseReturnValue:
    logout_user()
    session.clear()
    return redirect(url_for(".log_in"))


@blueprint.get("/language/<any(zh, en):choice>")
@allow("public")
def choose_language(choice: str) -> ResponseReturnValue:
    response = redirect(_next_page())
    response.set_cookie("lang", choice, max_age=400 * 86400, samesite="Lax", secure=request.is_secure)
    return response


def _enter(user: User) -> ResponseReturnValue:
    session.clear()
    session.permanent = True
    login_user(Login(user))
    return redirect(_next_page())


def _next_page() -> str:
    """Only ever a page of ours. Browsers read a backslash as a slash and drop tabs."""
    wanted = request.args.get("next", "")
    is_ours = wanted.startswith("/") and not wanted.startswith("//") and "\\" not in wanted and wanted.isprintable()
    return wanted if is_ours else url_for("projects.index")


def _at_the_server() -> bool:
    """Anybody else on the network must show the code, or the first visitor would become the admin."""
    if any(header in request.headers for header in ("X-Forwarded-For", "Forwarded", "X-Real-IP")):
        return False
    try:
        return ipaddress.ip_address(request.remote_addr or "").is_loopback
    except ValueError:
        return False
