"""The queue of dossiers to build. A project builds one at a time, so that its issues are numbered without a gap."""

import os
from datetime import timedelta
from urllib.parse import urlsplit

from sqlalchemy import update
from sqlmodel import Session, col, func, select

from models.columns import now
from models.dossiers import UNFINISHED, Build, Dossier
from models.people import User
from models.store import Store
from qa.errors import Conflict, Refusal
from qa.text import LANGUAGES, Text
from qa.workflow.access import COMMAND_LINE, Actor, actor_for
from qa.workflow.issuing import changed_at, supersede
from qa.workflow.journal import writing

STAGES = {
    "": Text("排队中", "Waiting"),
    "records": Text("编排检验批与记录", "Laying out lots and records"),
    "summaries": Text("编排汇总与目录", "Laying out summaries and contents"),
    "files": Text("并入照片与附件", "Binding in photos and documents"),
    "signing": Text("签名并存档", "Signing and storing"),
}
SILENCE = timedelta(seconds=20)  # after which a builder is taken for dead
_MOST_ATTEMPTS = 3
_LONGEST_ADDRESS = 200
_VOUCHED_FOR = ("number", "language", "token", "snapshot", "sha256", "size", "pages", "signer", "manifest")
_GAVE_UP = Text(
    "生成过程 {count} 次中断。请检查服务器的内存和日志后重试。",
    "The build was cut short {count} times. Check the server's memory and its log, then try again.",
).format(count=_MOST_ATTEMPTS)


def request_build(
    store: Store, actor: Actor, project_id: int, language: str, address: str = "", afresh: bool = False
) -> Build:
    """Unless `afresh`, asking again while one is under way returns that one."""
    with writing(store, actor, project_id, "issue") as journal:
        if language not in LANGUAGES:
            raise Refusal.at("language", Text("请选择中文或英文。", "Choose Chinese or English."))
        for build in [] if afresh else unfinished_builds(journal.session, project_id):
            if build.language == language:
                return build
        address = _address(journal.session, address)
        build = Build(project_id=project_id, language=language, address=address, requested_by=actor.id)
        journal.session.add(build)
    return build


def _address(session: Session, given: str) -> str:
    last = session.exec(select(Build.address).order_by(col(Build.id).desc())).first()
    address = (given or os.environ.get("PIPEQA_PUBLIC_URL") or last or "http://127.0.0.1:8000").rstrip("/")
    try:
        parts = urlsplit(address)
        usable = parts.scheme in ("http", "https") and parts.hostname and not (parts.query or parts.fragment)
    except ValueError:
        usable = False
    if not usable or len(address) > _LONGEST_ADDRESS or not address.isprintable():
        words = Text(
            "二维码所用的服务器地址无效，请写成 https://qa.example.com 的形式。",
            "The server's address for the QR code cannot be used. Write it like https://qa.example.com.",
        )
        raise Refusal.at("address", words)
    return address


def unfinished_builds(session: Session, project_id: int | None = None) -> list[Build]:
    query = select(Build).where(col(Build.state).in_(UNFINISHED)).order_by(col(Build.id))
    return list(session.exec(query if project_id is None else query.filter_by(project_id=project_id)))


def _is_alive(build: Build) -> bool:
    return build.state == "building" and build.alive_at is not None and abs(now() - build.alive_at) < SILENCE


def startable_builds(session: Session) -> list[Build]:
    unfinished = unfinished_builds(session)
    busy = {build.project_id for build in unfinished if _is_alive(build)}
    return [build for build in unfinished if build.project_id not in busy]


def claim(store: Store, wanted: Build) -> Build | None:
    """None when somebody else has it, or is building another of its project."""
    with writing(store, COMMAND_LINE, wanted.project_id, None) as journal:
        unfinished = unfinished_builds(journal.session, wanted.project_id)
        build = next((build for build in unfinished if build.id == wanted.id), None)
        if build is None or any(map(_is_alive, unfinished)):
            return None
        for silent in unfinished:
            silent.state = "waiting"
        if build.attempt >= _MOST_ATTEMPTS:
            build.state, build.failure = "failed", _GAVE_UP.as_json()
            return None
        build.sqlmodel_update({"state": "building", "attempt": build.attempt + 1, "alive_at": now(), "percent": 0})
    return build


def _change(session: Session, build: Build, **columns: object) -> bool:
    """Whether the build was still this builder's."""
    ours = update(Build).filter_by(id=build.id, attempt=build.attempt, state="building")
    return session.connection().execute(ours.values(alive_at=now(), **columns)).rowcount == 1


def report_progress(store: Store, build: Build, stage: str, percent: int) -> None:
    with store.writing() as session:
        _change(session, build, stage=stage, percent=percent)


def report_failure(store: Store, build: Build, why: Text) -> None:
    with store.writing() as session:
        _change(session, build, state="failed", failure=why.as_json())


def release(store: Store, build: Build) -> None:
    """For a builder that is told to stop: the next one need not wait out its silence."""
    with store.writing() as session:
        _change(session, build, state="waiting", stage="", percent=0)


def last_build(session: Session, project_id: int) -> Build | None:
    return session.exec(select(Build).filter_by(project_id=project_id).order_by(col(Build.id).desc())).first()


def next_number(session: Session, project_id: int) -> int:
    return (session.exec(select(func.max(Dossier.number)).filter_by(project_id=project_id)).one() or 0) + 1


def finish(store: Store, build: Build, dossier: Dossier) -> None:
    """A final dossier takes the place of the last in its language, unless the project has moved on meanwhile."""
    with store.reading() as session:
        actor = actor_for(session, session.get_one(User, build.requested_by)) if build.requested_by else COMMAND_LINE
    with writing(store, actor, build.project_id, None) as journal:
        if not _change(journal.session, build, state="done", percent=100):
            raise Conflict(Text("该任务已由另一进程接手。", "Another process has taken this build over."))
        if dossier.final:
            supersede(journal, dossier.language)
            dossier.superseded_at = changed_at(journal.session, dossier)
        journal.session.add(dossier)
        journal.session.flush()
        facts = {key: getattr(dossier, key) for key in _VOUCHED_FOR}
        journal.log("dossier.issued" if dossier.final else "dossier.drafted", dossier.id, **facts)
