"""The server's log: a rotating file with a line for each request, and warnings on the terminal too."""

import logging
import socket
import time
from collections.abc import Iterator
from contextlib import contextmanager
from logging.handlers import RotatingFileHandler
from pathlib import Path
from urllib.parse import quote

from flask import Flask, Response, g, request

_LARGEST, _KEPT = 10 * 2**20, 9
_requests = logging.getLogger("web.requests")


@contextmanager
def logging_to(folder: Path, port: int) -> Iterator[Path]:
    """Each server has a file of its own, since two processes cannot rotate one."""
    folder.mkdir(exist_ok=True)
    path = folder / f"{socket.gethostname()}-{port}.log"
    file = RotatingFileHandler(path, maxBytes=_LARGEST, backupCount=_KEPT, encoding="utf-8", errors="backslashreplace")
    terminal = logging.StreamHandler()
    terminal.setLevel(logging.WARNING)
    logging.raiseExceptions = False  # on a full disk, a traceback for each line would bury the one useful message
    for package in ("cli", "web", "reports", "forms", "qa", "models"):
        logging.getLogger(package).setLevel(logging.INFO)
    for handler in (file, terminal):
        handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s", "%Y-%m-%dT%H:%M:%S%z"))
        logging.root.addHandler(handler)
    try:
        yield path
    finally:
        for handler in (file, terminal):
            logging.root.removeHandler(handler)
            handler.close()


def log_requests(app: Flask) -> None:
    """Never a query string, a header or a body: that is where passwords and tokens travel."""

    @app.url_value_preprocessor  # the earliest hook, ahead of those that may refuse the request
    def start(*_: object) -> None:
        g.started = time.perf_counter()

    @app.after_request
    def finish(response: Response) -> Response:
        if request.endpoint != "health.check" or response.status_code != 200:
            who = g.actor.username if "actor" in g else "-"
            took = (time.perf_counter() - g.get("started", time.perf_counter())) * 1000
            line = (quote(request.remote_addr or "-", ":"), who, quote(request.method), quote(request.path))
            _requests.info("%s %s %s %s %d %.0fms", *line, response.status_code, took)
        return response
