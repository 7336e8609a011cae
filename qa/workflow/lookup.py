"""Looks a thing up by what a URL or a command names, or says that it is not there."""

from collections.abc import Iterable
from typing import TypeVar

from sqlmodel import Session, col, select

from models.people import User
from models.projects import Lot, Project, Section
from models.records import Record, Revision
from models.reviews import Review
from qa.errors import NotFound
from qa.text import Text
from qa.workflow.access import Actor

_Row = TypeVar("_Row")
LATEST_REVISION = (col(Revision.record_id) == Record.id) & (col(Revision.number) == Record.revision)


def not_found(thing: Text, name: object) -> NotFound:
    words = Text("找不到{thing}“{name}”，请核对后重试。", "There is no {thing} “{name}”. Check it and try again.")
    return NotFound(words.format(thing=thing, name=str(name)[:60]))


def row_by_id(session: Session, table: type[_Row], key: int) -> _Row | None:
    """PostgreSQL would fail on a number that its integers cannot hold."""
    return session.get(table, key) if 0 < key < 2**31 else None


def find_project(session: Session, code: str) -> Project:
    project = session.exec(select(Project).where(col(Project.code) == code.upper())).first()
    if project is None:
        raise not_found(Text("项目", "project"), code)
    return project


def visible_projects(session: Session, actor: Actor) -> list[Project]:
    projects = session.exec(select(Project).order_by(col(Project.code)))
    return [project for project in projects if actor.can("read_accepted", project.id)]


def find_section(session: Session, project_id: int, section_id: int) -> Section:
    section = row_by_id(session, Section, section_id)
    if section is None or section.project_id != project_id:
        raise not_found(Text("管段", "section"), section_id)
    return section


def sections_of(session: Session, project_id: int) -> list[Section]:
    return list(session.exec(select(Section).filter_by(project_id=project_id).order_by(col(Section.id))))


def find_lot(session: Session, project_id: int, lot_id: str) -> Lot:
    lot = session.get(Lot, lot_id)
    if lot is None or lot.project_id != project_id:
        raise not_found(Text("检验批", "lot"), lot_id)
    return lot


def require_readable(actor: Actor, lot: Lot) -> None:
    """An owner reads a lot, and what is in it, only once it is accepted."""
    actor.require("read_accepted" if lot.state == "accepted" else "read", lot.project_id)


def find_record(session: Session, actor: Actor, record_id: str) -> tuple[Record, Revision, Lot]:
    found = session.exec(
        select(Record, Revision, Lot)
        .join(Revision, LATEST_REVISION)
        .join(Lot, col(Lot.id) == Record.lot_id)
        .where(col(Record.id) == record_id.lower())
    ).first()
    if found is None:
        raise not_found(Text("记录", "record"), record_id)
    record, revision, lot = found
    require_readable(actor, lot)
    return record, revision, lot


def records_in(session: Session, lot_ids: Iterable[str], voided: bool = False) -> list[tuple[Record, Revision]]:
    """Each record with its latest revision, along the line. Voided ones come only when asked for."""
    query = select(Record, Revision).join(Revision, LATEST_REVISION).where(col(Record.lot_id).in_(list(lot_ids)))
    if not voided:
        query = query.where(~col(Record.voided))
    ordered = query.order_by(col(Record.chainage).nulls_last(), col(Record.at).nulls_last(), col(Record.no))
    return [(record, revision) for record, revision in session.exec(ordered)]


def latest_review(session: Session, lot_id: str) -> Review | None:
    return session.exec(select(Review).filter_by(lot_id=lot_id).order_by(col(Review.id).desc()).limit(1)).first()


def find_user(session: Session, username: str) -> User:
    user = session.exec(select(User).where(col(User.username) == username.strip().lower())).first()
    if user is None:
        raise not_found(Text("用户", "user"), username)
    return user


def user_names(session: Session) -> dict[int | None, str]:
    return {None: "pipeqa", **dict(session.exec(select(User.id, User.name)).all())}
