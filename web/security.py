"""Cookies, headers and the limits on a request."""

from datetime import timedelta
from itertools import chain

from flask import Flask, Response, abort, request
from flask.sessions import SecureCookieSessionInterface

LARGEST_REQUEST = 64 * 2**20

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
