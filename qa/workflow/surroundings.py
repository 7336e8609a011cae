"""A key to all that a lot's obligations can depend on, so that they may be kept while it stays the same.

Whatever `lot_view` and `lot_obligations` come to read must show in this key.
"""

from sqlmodel import Session, col, select

from models.projects import Lot, Project, Section
from qa.rules.obligations.duties import duties
from qa.workflow.lookup import sections_of
from qa.workflow.packs import specification_of
from qa.workflow.registers import registers_of


def surroundings(session: Session, section: Section) -> object:
    """The same for each lot of the section. A lot's version stands for its plan, its records and its draws."""
    project_id = section.project_id
    # A break in welding is reckoned from the welder's work in every section.
    has_break_rule = any(duty.figure for duty in duties(specification_of(session, section), "welders"))
    sections = sections_of(session, project_id) if has_break_rule else [section]
    versions = select(Lot.id, Lot.version).where(col(Lot.section_id).in_([each.id for each in sections]))
    return (
        dict(session.exec(versions).all()),
        [specification_of(session, each) for each in sections],
        session.get_one(Project, project_id).zone,
        registers_of(session, project_id),
    )
