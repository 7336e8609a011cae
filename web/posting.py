"""A page with a form: do what was posted, or show the form again with each mistake at its field."""

from collections.abc import Callable

from flask import g, make_response, request
from flask.typing import ResponseReturnValue

from qa.errors import Forbidden, NotFound, Refusal
from qa.text import Text
from web.context import end_reading
from web.errors import status_of


def form_page(show: Callable[[], ResponseReturnValue], act: Callable[[], ResponseReturnValue]) -> ResponseReturnValue:
    """The macros of forms.html read `g.refusal`, and refill every field from what was posted."""
    if request.method != "POST":
        return show()
    try:
        return act()
    except (Forbidden, NotFound):
        raise
    except Refusal as refusal:
        g.refusal = refusal
        end_reading()
        return make_response(show(), status_of(refusal))


def repeated_password() -> str:
    if request.form.get("password") != request.form.get("password_again"):
        raise Refusal.at("password_again", Text("两次输入的密码不一致。", "The two passwords differ."))
    return request.form.get("password", "")
