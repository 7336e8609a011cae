"""The field app's page and files. They hold nobody's data, and so open without a login."""

import json

from flask import Blueprint, Response, abort, render_template, url_for

from web.access import allow
from web.assets import Asset
from web.context import t
from web.fieldapp import release

blueprint = Blueprint("field", __name__, url_prefix="/field")


@blueprint.get("/")
@allow("public")
def shell() -> Response:
    page = render_template("field/shell.html", address=_address, release=release())
    return Asset(page.encode(), "text/html").response()


@blueprint.get("/releases/<version>/<path:name>")
@allow("public")
def asset(version: str, name: str) -> Response:
    if version != release().version or name not in release().assets:
        abort(404)
    response = release().assets[name].response()
    response.headers["Cache-Control"] = "public, max-age=31536000, immutable"
    return response


@blueprint.get("/worker.js")
@allow("public")
def worker() -> Response:
    """The service worker, headed by the list of what it keeps. A new release changes it, which starts the update."""
    app = release()
    kept = {
        "version": app.version,
        "shell": url_for(".shell"),
        "files": [*map(_address, app.core), *(url_for("static", filename=name) for name in app.shared)],
        "scanner": [*map(_address, app.scanner)],
    }
    script = f"const RELEASE = {json.dumps(kept)};\n".encode() + app.assets["worker.js"].content
    return Asset(script, "text/javascript").response()


@blueprint.get("/manifest.webmanifest")
@allow("public")
def manifest() -> Response:
    icons = [
        {"src": _address(f"icons/{side}.png"), "sizes": f"{side}x{side}", "type": "image/png", "purpose": purpose}
        for side in (192, 512)
        for purpose in ("any", "maskable")
    ]
    described = {
        "id": url_for(".shell"),
        "name": t("管道质检现场记录", "pipeqa field app"),
        "short_name": t("现场记录", "pipeqa"),
        "start_url": url_for(".shell"),
        "scope": "/",  # the login page must open inside the app: an iPad keeps the app's cookies apart
        "display": "standalone",
        "background_color": "#ffffff",
        "theme_color": "#10324a",
        "icons": icons,
    }
    return Response(json.dumps(described), mimetype="application/manifest+json")


def _address(name: str) -> str:
    return url_for(".asset", version=release().version, name=name)
