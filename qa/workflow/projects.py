"""Sets up a project."""

from dataclasses import asdict, dataclass, field

from sqlmodel import Session, col, func, select

from models.events import INSTALLATION
from models.projects import Lot, Project
from models.store import Store
from qa.errors import Refusal
from qa.home import DEFAULT_ZONE
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.journal import Journal, writing


@dataclass(frozen=True)
class ProjectDetails:
    name: str
    site: str = ""
    zone: str = DEFAULT_ZONE
    parties: dict[str, dict[str, str]] = field(default_factory=dict)
    filing: dict[str, str] = field(default_factory=dict)


def create_project(store: Store, actor: Actor, code: str, details: ProjectDetails, is_sample: bool = False) -> Project:
    actor.require_admin()
    with writing(store, actor, INSTALLATION, None) as installation:
        session = installation.session
        if session.exec(select(Project.id).where(col(Project.code) == code)).first():
            raise Refusal.at(
                "code", Text("已有项目使用该代号，请换一个。", "Another project has this code. Choose another.")
            )
        project = Project(code=code, is_sample=is_sample, **asdict(details))
        session.add(project)
        session.flush()
        installation.log("project.made", project.id, code=code)
        journal = Journal(session, actor, project.id)
        journal.log("project.made", project.id, code=code, is_sample=is_sample, **asdict(details))
        journal.flush()
    return project


def change_project(store: Store, actor: Actor, project_id: int, details: ProjectDetails) -> None:
    with writing(store, actor, project_id, "manage") as journal:
        journal.session.get_one(Project, project_id).sqlmodel_update(asdict(details))
        journal.log("project.changed", project_id, **asdict(details))


def lot_counts(session: Session) -> dict[int, dict[str, int]]:
    """How many lots are in each state, by project."""
    counts: dict[int, dict[str, int]] = {}
    grouped = select(Lot.project_id, Lot.state, func.count()).group_by(col(Lot.project_id), col(Lot.state))
    for project_id, state, count in session.exec(grouped):
        counts.setdefault(project_id, {})[state] = count
    return counts
