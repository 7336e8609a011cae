"""What a view can ask of the request: the store, a session to read with, the actor, the project, the language."""

from contextlib import ExitStack

from flask import Flask, current_app, g, request
from sqlmodel import Session

from models.projects import Project
from models.store import Store
from qa.text import LANGUAGES, Text
from qa.workflow.access import Actor


def install(app: Flask, store: Store) -> None:
    app.extensions["store"] = store
    app.teardown_request(lambda _: end_reading())


def store() -> Store:
    found: Store = current_app.extensions["store"]
    return found


def db() -> Session:
    """One snapshot for the request. It does not see the request's own writes until `end_reading`."""
    if "db" not in g:
        g.reading = ExitStack()
        g.db = g.reading.enter_context(store().reading())
    session: Session = g.db
    return session


def end_reading() -> None:
    if g.pop("db", None) is not None:
        g.reading.close()


def actor() -> Actor:
    found: Actor = g.actor
    return found


def project() -> Project:
    """The one that the URL's `<code>` names. Views do not receive the code, and `url_for` fills it in."""
    found: Project = g.project
    return found


def page_number(argument: str = "page") -> int:
    return request.args.get(argument, 1, type=int)


def language() -> str:
    for chosen in (request.args.get("lang"), request.cookies.get("lang")):
        if chosen in LANGUAGES:
            return str(chosen)
    preferred = (tag[:2].lower() for tag, _ in request.accept_languages)
    return next((tag for tag in preferred if tag in LANGUAGES), "zh")


def t(zh: str, en: str, **parts: object) -> str:
    words = Text(zh, en)
    return (words.format(**parts) if parts else words)(language())
