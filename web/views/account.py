"""One's own password and API tokens."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from flask_login import login_user

from qa.errors import Refusal
from qa.text import Text
from qa.workflow.logins import check_login, live_tokens, make_token, revoke_token
from qa.workflow.people import set_password
from web.access import Login, allow
from web.context import actor, db, end_reading, store, t
from web.posting import form_page, repeated_password

blueprint = Blueprint("account", __name__, url_prefix="/account")


@blueprint.route("", methods=["GET", "POST"])
@allow("user")
def show() -> ResponseReturnValue:
    def change_password() -> ResponseReturnValue:
        try:
            check_login(store(), actor().username, request.form.get("current", ""), request.remote_addr or "")
        except Refusal as refusal:
            if not refusal.problems:
                raise
            raise Refusal.at("current", Text("当前密码不正确。", "That is not your current password.")) from None
        login_user(Login(set_password(store(), actor(), actor().username, repeated_password())))
        flash(t("密码已修改，其他设备需重新登录。", "Your password is changed. Other devices must log in again."))
        return redirect(url_for(".show"))

    return form_page(_page, change_password)


@blueprint.post("/tokens")
@allow("user")
def add_token() -> str:
    secret = make_token(store(), actor(), actor().username, request.form.get("label", ""))
    end_reading()
    return _page(secret)


@blueprint.post("/tokens/<int:token_id>/revoke")
@allow("user")
def revoke(token_id: int) -> ResponseReturnValue:
    owner = revoke_token(store(), actor(), token_id)
    flash(t("令牌已吊销。", "The token is revoked."))
    return redirect(url_for(".show") if owner.id == actor().id else url_for("people.show", username=owner.username))


def _page(secret: str | None = None) -> str:
    return render_template("account/show.html", tokens=live_tokens(db(), actor().id), secret=secret)
