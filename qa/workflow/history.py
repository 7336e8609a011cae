"""All that ever happened to a record, in the order of the project's event chain."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlmodel import Session, col, select

from models.events import Event
from models.projects import Lot
from models.records import Record, Revision
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.differences import Difference, Version, differences
from qa.workflow.lookup import user_names

_STEPS = {
    "record.made": Text("录入", "Entered"),
    "record.revised": Text("更正", "Corrected"),
    "record.rejudged": Text("重新评定", "Judged again"),
    "record.held": Text("另有一份内容送达，转入待处理", "Another entry arrived and was held"),
    "held.admitted": Text("采纳待处理的内容", "Held entry admitted"),
    "held.dismissed": Text("未采纳待处理的内容", "Held entry set aside"),
    "held.resent": Text("无法读取的内容已改正并重发", "Unreadable entry corrected and sent again"),
    "nonconformance.planned": Text("填写整改计划", "Remedy planned"),
    "void.requested": Text("申请作废", "Voiding asked for"),
    "void.declined": Text("驳回作废申请", "Voiding declined"),
    "record.voided": Text("同意作废", "Voided"),
    "lot.submitted": Text("检验批提交验收", "Lot submitted"),
    "lot.withdrawn": Text("检验批撤回", "Lot taken back"),
    "lot.returned": Text("检验批退回", "Lot returned"),
    "lot.accepted": Text("检验批验收合格", "Lot accepted"),
    "lot.reopened": Text("检验批重新打开", "Lot reopened"),
}
_OF_ACCEPTED_WORK = ("record.made", "record.revised", "record.voided", "nonconformance.planned", "lot.accepted")


@dataclass(frozen=True)
class Step:
    action: str
    at: datetime
    who: str
    note: str = ""
    revision: Revision | None = None
    differences: Sequence[Difference] = ()

    @property
    def label(self) -> Text:
        return _STEPS[self.action]

    def as_json(self, language: str) -> dict[str, Any]:
        return {
            "action": self.action,
            "label": self.label(language),
            "at": self.at.isoformat(),
            "who": self.who,
            "note": self.note,
            "revision": self.revision.number if self.revision else None,
            "verdict": self.revision.verdict if self.revision else None,
            "differences": [difference.as_json(language) for difference in self.differences],
        }


def revisions_of(session: Session, record_id: str) -> list[Revision]:
    return list(session.exec(select(Revision).filter_by(record_id=record_id).order_by(col(Revision.number))))


def history_of(session: Session, actor: Actor, record: Record) -> list[Step]:
    """Oldest first. An owner gets only the steps that made up the accepted work."""
    revisions, names = revisions_of(session, record.id), user_names(session)
    actions = _STEPS if actor.can("read", record.project_id) else _OF_ACCEPTED_WORK
    steps, lot_id = [], None
    for event in _events(session, record, revisions):
        if event.action not in actions:
            continue
        if event.action in ("record.made", "record.revised"):
            revision = revisions[event.detail["revision"] - 1]
            lot_id = revision.lot_id
            action = "record.rejudged" if revision.flags.get("rejudged") else event.action
            changed = list(changes_in(session, revisions, revision.number))
            steps.append(Step(action, event.at, names[revision.author_id], revision.reason, revision, changed))
        elif event.subject in (record.id, lot_id):
            steps.append(Step(event.action, event.at, names[event.actor_id], _note(event.detail, record.id)))
    return steps


def changes_in(session: Session, revisions: Sequence[Revision], number: int) -> Iterator[Difference]:
    """What one of a record's revisions changed."""
    if number > 1:
        old, new = revisions[number - 2 : number]
        if old.lot_id != new.lot_id:
            numbers = (session.get_one(Lot, revision.lot_id).no for revision in (old, new))
            yield Difference("lot", Text("检验批", "Lot"), *(Text(no, no) for no in numbers))
        yield from differences(Version.of(session, old), Version.of(session, new))


def _events(session: Session, record: Record, revisions: Sequence[Revision]) -> list[Event]:
    """Sifted and sorted here, so that the database looks up by subject and does not walk the chain."""
    subjects = {record.id, *(revision.lot_id for revision in revisions)}
    events = session.exec(select(Event).where(col(Event.subject).in_(subjects)))
    return sorted((event for event in events if event.chain_id == record.project_id), key=lambda event: event.number)


def _note(detail: dict[str, Any], record_id: str) -> str:
    own = [detail.get(key, {}).get(record_id) for key in ("comments", "reasons")]
    general = [detail.get(key) for key in ("reason", "comment", "remedy", "responsible", "due")]
    if "remedy" in detail:
        general.insert(0, detail["cause"])
    return "\n".join(filter(None, [*own, *general]))
