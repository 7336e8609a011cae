"""A section or a lot, as the command line names it."""

from collections.abc import Callable
from typing import Any, TypeVar

import click
from sqlmodel import Session, select

from cli.terminal import t
from models.projects import Lot, Project, Section
from qa.errors import NotFound
from qa.text import Text, listed
from qa.workflow.lookup import not_found, sections_of

_Command = TypeVar("_Command", bound=Callable[..., Any])


def place_options(command: _Command) -> _Command:
    section = click.option("--section", metavar="NAME", help=t("仅限此管段。", "Only this section."))
    return section(click.option("--lot", metavar="NO", help=t("仅限此检验批。", "Only this lot."))(command))


def find_place(
    session: Session, project: Project, section_name: str | None, lot_no: str | None
) -> Section | Lot | None:
    sections = {section.name: section for section in sections_of(session, project.id)}
    if section_name is not None and section_name not in sections:
        words = Text("没有管段“{name}”，请选用：{known}。", "There is no section “{name}”. Use one of: {known}.")
        raise NotFound(words.format(name=section_name, known=listed(list(sections))))
    section = sections.get(section_name or "")
    if lot_no is None:
        return section
    lot = session.exec(select(Lot).filter_by(project_id=project.id, no=lot_no)).first()
    if lot is None or (section and lot.section_id != section.id):
        raise not_found(Text("检验批", "lot"), lot_no)
    return lot
