"""Every route states who may use it, with `allow`. One that does not is closed to all."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from flask import Flask, current_app, g, request
from flask_login import LoginManager, UserMixin, current_user
from flask_wtf import CSRFProtect

from models.people import User
from qa.errors import Forbidden, Refusal
from qa.text import Text
from qa.workflow.access import ABILITIES, actor_for
from qa.workflow.logins import user_by_login_key, user_by_token
from qa.workflow.lookup import find_project
from web.context import db

_View = TypeVar("_View", bound=Callable[..., Any])

# Besides a project's abilities. Under `user`, the view or the workflow checks the project of what is named.
RULES = ("public", "user", "installation_admin", *ABILITIES)
_LIBRARY_RULES = {"static": "public", "api-docs.openapi_json": "public"}

_csrf = CSRFProtect()


class NotLoggedIn(Refusal):
    code = "not_logged_in"


@dataclass
class Login(UserMixin):
    user: User

    def get_id(self) -> str:
        return self.user.login_key


def allow(rule: str, csrf: bool = True) -> Callable[[_View], _View]:
    """Put it nearest the function. `csrf=False` is only for a POST that changes nothing or carries its own proof."""
    if rule not in RULES:
        raise ValueError(f"unknown access rule {rule}")

    def mark(view: _View) -> _View:
        view.__dict__.update(access_rule=rule, needs_csrf=csrf)
        return view

    return mark


def rule_of(app: Flask, endpoint: str) -> str | None:
    return getattr(app.view_functions[endpoint], "access_rule", _LIBRARY_RULES.get(endpoint))


def install(app: Flask) -> None:
    # A form may stay open for a whole shift, so its token lasts as long as the login.
    app.config.update(WTF_CSRF_CHECK_DEFAULT=False, WTF_CSRF_TIME_LIMIT=None, WTF_CSRF_SSL_STRICT=False)
    _csrf.init_app(app)
    logins = LoginManager(app, add_context_processor=False)
    logins.session_protection = None  # a tablet changes address as it moves between access points
    logins.user_loader(lambda key: (user := user_by_login_key(db(), key)) and Login(user))
    app.url_value_preprocessor(_take_code)
    app.url_defaults(_give_code)
    app.before_request(_check)


def _take_code(endpoint: str | None, values: dict[str, Any] | None) -> None:
    g.code = values.pop("code", None) if values else None


def _give_code(endpoint: str, values: dict[str, Any]) -> None:
    if g.get("code") and current_app.url_map.is_endpoint_expecting(endpoint, "code"):
        values.setdefault("code", g.code)


def _check() -> None:
    if request.endpoint in (None, "static"):
        return
    rule = rule_of(current_app, str(request.endpoint))
    if rule is None:
        raise Forbidden(Text("此地址未开放。", "This address is not open to anyone."))
    bearer = request.authorization.token if request.authorization and request.authorization.type == "bearer" else None
    if rule != "public":
        _admit(user_by_token(db(), bearer) if bearer else getattr(current_user, "user", None), rule)
    # A browser never adds a bearer token by itself, so another site cannot forge a request that has one.
    if getattr(current_app.view_functions[str(request.endpoint)], "needs_csrf", True) and not bearer:
        _csrf.protect()


def _admit(user: User | None, rule: str) -> None:
    if user is None:
        raise NotLoggedIn(Text("请登录，或提供有效的令牌。", "Log in, or send a valid token."))
    g.actor = actor = actor_for(db(), user)
    if rule == "installation_admin":
        actor.require_admin()
    elif rule in ABILITIES:
        found = find_project(db(), g.code)
        actor.require("read_accepted", found.id)
        g.project = found  # a member who lacks the ability still gets the project's menu on the error page
        actor.require(rule, found.id)
