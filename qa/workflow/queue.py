"""What waits for a supervisor, in all of their projects."""

from dataclasses import dataclass
from datetime import datetime

from sqlmodel import Session, col, select

from models.events import Event
from models.projects import Lot, Project
from models.records import Record, Revision
from models.reviews import Review, VoidRequest
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.footing import shaken_lots
from qa.workflow.held import count_waiting
from qa.workflow.lookup import user_names, visible_projects
from qa.workflow.lot_lists import LotLine, lot_lines
from qa.workflow.paging import PAGE_SIZE, Page, query_page


@dataclass(frozen=True)
class Waiting:
    """`owed` and `signals` are as they stood at submission. Deciding works them out afresh."""

    project: Project
    line: LotLine
    submitted_by: str
    owed: list[str]
    signals: list[str]
    own_work: bool
    resubmitted: bool

    @property
    def verdicts(self) -> dict[str, int]:
        return self.line.verdicts

    @property
    def submitted_on(self) -> datetime:
        """In the project's own time zone."""
        return self.project.local(self.line.lot.submitted_at or self.line.lot.created_at)

    @property
    def looks_clean(self) -> bool:
        """Photos that were missing at submission have usually arrived since."""
        line = self.line
        odd = self.owed or set(self.signals) - {"files"} or line.held or line.void_requests or self.own_work
        return not odd and not self.resubmitted and self.verdicts.keys() == {"pass"}


@dataclass(frozen=True)
class Errands:
    """What needs a supervisor whether or not its lot is in the queue."""

    project: Project
    held: int
    void_requests: list[tuple[VoidRequest, Record]]
    shaken: list[tuple[Lot, Text]]


def _supervised_projects(session: Session, actor: Actor) -> list[Project]:
    return [project for project in visible_projects(session, actor) if actor.can("review", project.id)]


def queue_page(session: Session, actor: Actor, number: int, size: int = PAGE_SIZE) -> Page[Waiting]:
    """Oldest first."""
    projects = {project.id: project for project in _supervised_projects(session, actor)}
    submitted = select(Lot).where(col(Lot.project_id).in_(list(projects)), col(Lot.state) == "submitted")
    page = query_page(session, submitted.order_by(col(Lot.submitted_at), col(Lot.no)), number, size)
    ids, names = [lot.id for lot in page.items], user_names(session)
    events = session.exec(select(Event).where(col(Event.subject).in_(ids), col(Event.action) == "lot.submitted"))
    noted = {event.subject: event.detail for event in sorted(events, key=lambda event: event.number)}
    mine = select(Revision.lot_id, Revision.flags).where(col(Revision.lot_id).in_(ids)).filter_by(author_id=actor.id)
    own = {lot_id for lot_id, flags in session.exec(mine.distinct()) if not flags.get("rejudged")}
    reviewed = set(session.exec(select(Review.lot_id).where(col(Review.lot_id).in_(ids))))
    waiting = [
        Waiting(
            projects[line.lot.project_id],
            line,
            names[line.lot.submitted_by],
            noted.get(line.lot.id, {}).get("owed", []),
            noted.get(line.lot.id, {}).get("signals", []),
            line.lot.id in own,
            line.lot.id in reviewed,
        )
        for line in lot_lines(session, page.items)
    ]
    return Page(waiting, page.number, page.total, size)


def errands_of(session: Session, actor: Actor) -> list[Errands]:
    found = []
    for project in _supervised_projects(session, actor):
        asked = (
            select(VoidRequest, Record)
            .join(Record)
            .where(col(VoidRequest.project_id) == project.id, col(VoidRequest.outcome).is_(None))
        )
        requests = [(request, record) for request, record in session.exec(asked.order_by(col(VoidRequest.id)))]
        found.append(Errands(project, count_waiting(session, project.id), requests, shaken_lots(session, project.id)))
    return [errands for errands in found if errands.held or errands.void_requests or errands.shaken]
