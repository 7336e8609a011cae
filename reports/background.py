"""Builds what waits in the queue, in a process of its own, so that the server stays quick and small."""

import logging
import os
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path

from models.store import Store
from qa.workflow.builds import startable_builds
from reports.building import run_build

_starting = threading.Lock()
_builders: dict[str, "subprocess.Popen[bytes]"] = {}  # by database


def start_builder(store: Store) -> None:
    """Returns at once. Any process may call it at any time: the database decides who builds what."""
    with _starting:
        if (builder := _builders.get(store.place)) and builder.poll() is None:
            return
        with store.reading() as session:
            if not startable_builds(session):
                return
        named = {
            "PIPEQA_DATA": str(store.home.resolve()),
            "PIPEQA_DATABASE_URL": store.engine.url.render_as_string(False),
        }
        _builders[store.place] = subprocess.Popen(
            [sys.executable, "-m", "reports.background"],
            cwd=Path(__file__).resolve().parents[1],
            env=os.environ | named,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
        )


def build_waiting(store: Store) -> None:
    while True:
        with store.reading() as session:
            waiting = startable_builds(session)
        if not any(run_build(store, build) for build in waiting):
            return


def _main() -> None:
    store = Store.named()
    (logs := store.home / "logs").mkdir(exist_ok=True)
    handler = logging.FileHandler(logs / "dossier.log", encoding="utf-8", delay=True)
    logging.basicConfig(handlers=[handler], format="%(asctime)s %(levelname)s %(message)s")
    with suppress(KeyboardInterrupt):
        build_waiting(store)


if __name__ == "__main__":
    _main()
