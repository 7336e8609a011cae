"""Cookies, headers and the limits on a request."""

from datetime import timedelta
from itertools import chain
from urllib.parse import urlsplit

from flask import Flask, Response, abort, redirect, request
from flask.sessions import SecureCookieSessionInterface
from flask.typing import ResponseReturnValue
from werkzeug.middleware.proxy_fix import ProxyFix

from qa.errors import Forbidden
from qa.text import Text

LARGEST_REQUEST = 64 * 2**20
_OPEN_TO_PLAIN_HTTP = ("tablets.start", "tablets.certificate", "logins.choose_language", "health.check", "static")

_HEADERS = {
    # 'wasm-unsafe-eval' lets the barcode scanner compile; it allows no script from text.
    "Content-Security-Policy": (
        "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' blob: data:; "
        "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Permissions-Policy": "camera=(self), geolocation=(self), microphone=()",
    "Cache-Control": "no-store",
}


class _Cookies(SecureCookieSessionInterface):
    def get_cookie_secure(self, app: Flask) -> bool:
        """A site without HTTPS must still be able to log in."""
        return request.is_secure


def install(app: Flask) -> None:
    app.config.update(
        MAX_CONTENT_LENGTH=LARGEST_REQUEST,
        MAX_FORM_MEMORY_SIZE=8 * 2**20,
        MAX_FORM_PARTS=20_000,
        SESSION_COOKIE_NAME="pipeqa",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_REFRESH_EACH_REQUEST=False,
        PERMANENT_SESSION_LIFETIME=timedelta(days=30),
    )
    app.session_interface = _Cookies()
    app.before_request(_refuse_nul)
    app.after_request(_add_headers)
    if app.config["BEHIND_PROXY"]:
        app.wsgi_app = ProxyFix(app.wsgi_app, x_for=1, x_proto=1, x_host=1)  # type: ignore[method-assign]


def insist_on_https(app: Flask, port: int) -> None:
    """Plain HTTP then serves only what a tablet needs in order to come to trust HTTPS."""

    def upgrade() -> ResponseReturnValue | None:
        if request.is_secure or request.endpoint in _OPEN_TO_PLAIN_HTTP:
            return None
        if request.method not in ("GET", "HEAD"):
            raise Forbidden(Text("请把地址中的 http:// 改为 https://。", "Use https:// in place of http://."))
        url = urlsplit(request.url)
        return redirect(
            url._replace(scheme="https", netloc=url.netloc if url.port else f"{url.netloc}:{port}").geturl()
        )

    app.before_request_funcs[None].insert(0, upgrade)


def _refuse_nul() -> None:
    """PostgreSQL cannot hold this character, and no keyboard types it."""
    given = [request.path, *chain(*request.args.listvalues())]
    if not request.path.startswith("/api/"):
        given += chain(*request.form.listvalues())
    if any("\0" in text for text in given):
        abort(400)


def _add_headers(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    return response
