"""Turns refusals and failures into a page or, under /api, into JSON."""

from collections.abc import Sequence

from flask import Flask, current_app, jsonify, make_response, redirect, render_template, request, url_for
from flask_wtf.csrf import CSRFError
from sqlalchemy.exc import InterfaceError, OperationalError
from werkzeug.exceptions import HTTPException
from werkzeug.wrappers import Response

from models.store import outages
from qa.errors import Problem, Refusal, Unavailable
from qa.text import Text
from web.context import language

STATUSES = {
    "not_logged_in": 401,
    "forbidden": 403,
    "not_found": 404,
    "conflict": 409,
    "throttled": 429,
    "unavailable": 503,
}
_HTTP = {
    404: Text("没有这个页面，请核对地址。", "There is no such page. Check the address."),
    405: Text("该地址不支持此请求方式。", "This address does not take that method."),
    413: Text("发送的内容过大，请分批发送。", "Too much was sent at once. Send it in parts."),
    422: Text("有内容需要改正。", "Something needs correcting."),
    500: Text(
        "服务器出错，已写入日志。请重试；如仍失败，请联系管理员。",
        "The server failed, and has logged why. Try again; if it still fails, tell an admin.",
    ),
}
_UNREADABLE = Text("无法读取该请求，请核对其格式。", "The request cannot be read. Check its format.")
_STALE_FORM = Text(
    "页面已过期。请返回，复制已填内容，刷新后再提交。",
    "The page has expired. Go back, copy what you typed, reload it and send it again.",
)


def install(app: Flask) -> None:
    app.register_error_handler(Refusal, _refused)
    app.register_error_handler(HTTPException, _http_error)
    for outage in (OperationalError, InterfaceError):
        app.register_error_handler(outage, _outage)


def status_of(refusal: Refusal) -> int:
    return STATUSES.get(refusal.code, 422)


def _refused(refusal: Refusal) -> Response:
    if refusal.code == "not_logged_in" and not _wants_json():
        return redirect(
            url_for("logins.log_in", next=request.full_path.rstrip("?") if request.method == "GET" else None)
        )
    response = _answer(status_of(refusal), refusal.code, refusal.message, refusal.problems)
    if refusal.code == "not_logged_in":
        response.headers["WWW-Authenticate"] = "Bearer"
    if isinstance(refusal, Unavailable):
        current_app.logger.error("%s", refusal)
        response.headers["Retry-After"] = "30"
    return response


def _outage(error: Exception) -> Response:
    try:
        with outages():
            raise error
    except Unavailable as unavailable:
        return _refused(unavailable)


def _http_error(error: HTTPException) -> Response:
    status = error.code or 500
    if isinstance(error, CSRFError):
        return _answer(status, "csrf", _STALE_FORM)
    # webargs reports by place (json, query) and then by name, in English only.
    places = getattr(error, "data", {}).get("messages", {})
    problems = [
        Problem(str(name), Text("缺失或格式不正确。", "This is missing or not of the form described."))
        for names in places.values()
        for name in (names if isinstance(names, dict) else ["body"])
    ]
    response = _answer(status, error.name.lower().replace(" ", "_"), _HTTP.get(status, _UNREADABLE), problems)
    response.headers.extend((name, value) for name, value in error.get_headers() if name == "Allow")
    return response


def _wants_json() -> bool:
    return request.path.startswith("/api/")


def _answer(status: int, code: str, message: Text, problems: Sequence[Problem] = ()) -> Response:
    if _wants_json():
        details = [problem.as_json(language()) for problem in problems]
        return make_response(jsonify(error=code, message=message(language()), problems=details), status)
    return make_response(render_template("error.html", status=status, message=message, problems=problems), status)
