"""Enters and removes a project's own limits. Each change judges the section's unaccepted records again."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime

from sqlmodel import Session, col, select

from models.attachments import Attachment
from models.events import Event
from models.projects import Section
from models.sources import SourceFile
from models.store import Store
from qa.rules.own_limits import entered_limits, with_limit
from qa.rules.pack import Readings
from qa.workflow.access import Actor
from qa.workflow.attachments import Upload, attach
from qa.workflow.journal import Journal, writing
from qa.workflow.lookup import find_section, user_names
from qa.workflow.packs import current_pack, specification_of
from qa.workflow.sections import Rejudged, respecify


@dataclass(frozen=True)
class OwnLimit:
    name: str
    figures: Readings  # as stored; none where the standard's figure is only confirmed
    source: str
    files: list[Attachment]
    entered_by: str
    entered_at: datetime | None


def enter_limits(
    store: Store,
    actor: Actor,
    project_id: int,
    section_id: int,
    figures: Mapping[str, Readings],
    source: str,
    scan: Upload | None = None,
) -> Rejudged:
    """`figures` are by the name of a slot. A slot with no figures is confirmed as it stands."""
    with writing(store, actor, project_id, "manage") as journal:
        rejudged = _change(journal, section_id, {name: {**own, "source": source} for name, own in figures.items()})
        if scan and journal.session.get(SourceFile, (project_id, source, scan.sha256)) is None:
            journal.session.add(SourceFile(project_id=project_id, source=source, file=attach(journal, scan)))
            journal.log("source.attached", scan.sha256, source=source)
        return rejudged


def remove_limits(store: Store, actor: Actor, project_id: int, section_id: int, names: Iterable[str]) -> Rejudged:
    with writing(store, actor, project_id, "manage") as journal:
        return _change(journal, section_id, dict.fromkeys(names))


def _change(journal: Journal, section_id: int, entries: Mapping[str, Readings | None]) -> Rejudged:
    section = find_section(journal.session, journal.project_id, section_id)
    specification = specification_of(journal.session, section)
    standing = entered_limits(specification.pack, specification.readings)
    changed = {name: entry for name, entry in entries.items() if entry != standing.get(name)}
    for name, entry in changed.items():
        specification = with_limit(specification, name, entry, journal.actor.name)
    return respecify(journal, section, specification) if changed else Rejudged(0, 0)


def limits_of(session: Session, section: Section) -> dict[str, OwnLimit]:
    """Who entered each is read from the log, because the section's own form can set some of them too."""
    pack, names = current_pack(session, section.standard), user_names(session)
    standing = entered_limits(pack, section.specification)
    events = select(Event).filter_by(subject=str(section.id), chain_id=section.project_id, action="section.specified")
    since: dict[str, Event] = {}
    for event in session.exec(events.order_by(col(Event.number))):
        then = entered_limits(pack, event.detail["specification"])
        since = {name: since.get(name, event) for name, entry in standing.items() if then.get(name) == entry}
    files, limits = _source_files(session, section.project_id), {}
    for name, entry in standing.items():
        figures, source = {key: part for key, part in entry.items() if key != "source"}, entry.get("source", "")
        who, when = (names[since[name].actor_id], since[name].at) if name in since else ("", None)
        limits[name] = OwnLimit(name, figures, source, files.get(source, []), who, when)
    return limits


def _source_files(session: Session, project_id: int) -> dict[str, list[Attachment]]:
    """By the document's number."""
    same_file = (col(Attachment.project_id) == SourceFile.project_id) & (col(Attachment.sha256) == SourceFile.file)
    query = select(SourceFile.source, Attachment).join(Attachment, same_file)
    query = query.where(col(SourceFile.project_id) == project_id).order_by(col(SourceFile.attached_at))
    files = defaultdict(list)
    for source, attachment in session.exec(query):
        files[source].append(attachment)
    return dict(files)
