"""The application factory. `pipeqa serve` runs it; so can any WSGI server, as `app:create_app()`."""

import secrets

from flask import Flask

from models.files import create_once
from models.store import Store
from web import access, api, context, errors, security, templating, views


def create_app(store: Store | None = None, behind_proxy: bool = False) -> Flask:
    store = store or Store.open()
    app = Flask("web")
    app.secret_key = create_once(store.keys / "secret", secrets.token_hex(32).encode())
    app.config["BEHIND_PROXY"] = behind_proxy
    context.install(app, store)
    for part in (security, access, templating, views, api, errors):
        part.install(app)
    return app


if __name__ == "__main__":
    from cli.main import pipeqa

    pipeqa(["serve"], prog_name="pipeqa")
