"""Builds a dossier in this process. ReportLab and pyHanko are loaded only once there is one to build."""

import gc
import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from sqlmodel import select

from models.dossiers import UNFINISHED, Build, Dossier
from models.projects import Project
from models.store import Store
from qa.errors import Refusal, Unavailable
from qa.text import Text
from qa.workflow import builds
from qa.workflow.access import Actor
from qa.workflow.issuing import dossier_no

Progress = Callable[[str, int], None]  # hears a key of builds.STAGES, and a percentage

_HEARTBEAT_S, _POLL_S = 1, 0.3
_UNEXPECTED = Text(
    "生成时出现意外错误（{cause}）。请查看日志；问题解决后可重新生成。",
    "The build met an unexpected fault ({cause}). See the log, and build again once it is mended.",
)


@dataclass(frozen=True)
class Built:
    dossier: Dossier
    no: str
    path: Path  # in the file store: copy it, never move it


def build_dossier(
    store: Store,
    actor: Actor,
    project_id: int,
    language: str = "zh",
    address: str = "",
    progress: Progress | None = None,
) -> Built:
    """Afresh, and final when the project allows. It takes its turn in the queue, and returns when it is stored."""
    build = builds.request_build(store, actor, project_id, language, address, afresh=True)
    while build.state in UNFINISHED:
        if not run_build(store, build, progress):
            time.sleep(_POLL_S)
        with store.reading() as session:
            build = session.get_one(Build, build.id)
        if progress:
            progress(build.stage, build.percent)
    if build.state == "failed":
        raise Refusal(Text(**build.failure))
    with store.reading() as session:
        dossier = session.exec(select(Dossier).filter_by(build_id=build.id)).one()
        no = dossier_no(session.get_one(Project, project_id), dossier.number)
    return Built(dossier, no, store.files.path(dossier.sha256))


def run_build(store: Store, wanted: Build, progress: Progress | None = None) -> bool:
    """False when it is not this process's turn. A failure is kept with the build, for whoever asked for it."""
    if (build := builds.claim(store, wanted)) is None:
        return False
    try:
        with _heartbeat(store, build, progress) as report, _few_collections():
            from reports.dossier.issue import make_dossier

            builds.finish(store, build, make_dossier(store, build, report))
    except Refusal as refusal:
        builds.report_failure(store, build, refusal.message)
    except Exception as error:
        logging.getLogger(__name__).exception("Build %s failed", build.id)
        builds.report_failure(store, build, _UNEXPECTED.format(cause=type(error).__name__))
    except KeyboardInterrupt:
        builds.release(store, build)
        raise
    return True


@contextmanager
def _few_collections() -> Iterator[None]:
    """A build makes millions of small objects, and walking them for cycles would take a fifth of its time."""
    usual = gc.get_threshold()
    gc.set_threshold(200_000, 5, 20)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


@contextmanager
def _heartbeat(store: Store, build: Build, progress: Progress | None) -> Iterator[Progress]:
    """Tells the database how far it is, and thereby that its builder lives."""
    ended, reached = threading.Event(), ("records", 0)

    def report(stage: str, percent: int) -> None:
        nonlocal reached
        reached = stage, percent
        if progress:
            progress(stage, percent)

    def beat() -> None:
        while not ended.wait(_HEARTBEAT_S):
            with suppress(Unavailable):
                builds.report_progress(store, build, *reached)

    thread = threading.Thread(target=beat, daemon=True)
    thread.start()
    try:
        yield report
    finally:
        ended.set()
        thread.join()
