"""What a tablet keeps in order to work with no signal. Tablets store these documents, so keys are only ever added."""

from typing import Any

from sqlalchemy import func
from sqlmodel import Session, col, select

from models.columns import now
from models.events import Chain
from models.people import User
from models.projects import Lot, Project, Section
from models.records import HeldEntry, Record, Revision
from models.registers import REGISTERS, RegisterCertificate, RegisterEntry
from qa.rules.decimals import spelled
from qa.rules.judge import BLOCKING
from qa.rules.lots import Obligation
from qa.rules.obligations.duties import duties
from qa.rules.pack import Document
from qa.rules.specification import Specification
from qa.text import Text
from qa.workflow.access import COMMAND_LINE, Actor
from qa.workflow.desk import Sheet, kept
from qa.workflow.lookup import LATEST_REVISION, latest_review, not_found, sections_of, visible_projects
from qa.workflow.packs import current_pack, specification_of
from qa.workflow.registers import entries_of

_MOST_ROWS = 500


def person(someone: Actor | User) -> dict[str, str]:
    return {"username": someone.username, "name": someone.name}


def snapshot(session: Session, actor: Actor) -> Document:
    """The projects in which the actor records. Versions tell the tablet which packs and lots to fetch again."""
    projects = [_project(session, each) for each in visible_projects(session, actor) if actor.can("record", each.id)]
    standards = {section["standard"] for project in projects for section in project["sections"]}
    packs = {standard: current_pack(session, standard).version for standard in sorted(standards)}
    return {"user": person(actor), "projects": projects, "packs": packs}


def _project(session: Session, project: Project) -> Document:
    sections = [_section(session, section) for section in sections_of(session, project.id)]
    lots = session.exec(select(Lot).filter_by(project_id=project.id).order_by(col(Lot.start), col(Lot.no)))
    welded = _last_welds(session, project) if any(section["break_months"] for section in sections) else {}
    registers: dict[str, list[Document]] = {sort: [] for sort in REGISTERS}
    for entry, papers in entries_of(session, project.id):
        registers[entry.sort].append(_register_entry(entry, papers, welded))
    chain = session.get(Chain, project.id)
    return {
        "code": project.code,
        "name": project.name,
        "zone": project.zone,
        "as_of": now().isoformat(timespec="seconds"),
        "events": chain.length if chain else 0,
        "sections": sections,
        "lots": [_listed_lot(lot) for lot in lots],
        "registers": registers,
    }


def _section(session: Session, section: Section) -> Document:
    specification = specification_of(session, section)
    calibrations, breaks = duties(specification, "calibration"), duties(specification, "welders")
    return {
        **{key: getattr(section, key) for key in ("id", "name", "standard", "specification")},
        "calibration_months": {duty["register"]: int(duty.figure) for duty in calibrations if duty.figure},
        "break_months": {kind: int(duty.figure) for duty in breaks if duty.figure for kind in duty["kinds"]},
        "received": _received(session, section, specification),
    }


def _received(session: Session, section: Section, specification: Specification) -> Document | None:
    """What was measured of the material last accepted, such as its bore. A form offers it to a field of that name."""
    kinds = [name for name, kind in specification.kinds.items() if kind.work == "materials"]
    good = (col(Record.kind).in_(kinds), col(Record.verdict).not_in(BLOCKING), ~col(Record.voided))
    query = select(Record.no, Revision.values).join(Revision, LATEST_REVISION)
    query = query.where(col(Record.section_id) == section.id, *good).order_by(col(Record.at).desc()).limit(20)
    return next(({"no": no, "values": values} for no, values in session.exec(query) if values), None)


def _listed_lot(lot: Lot) -> Document:
    listed = {key: getattr(lot, key) for key in ("id", "no", "work", "state", "version", "zones", "layers")}
    return listed | {"section": lot.section_id, "from": spelled(lot.start), "to": spelled(lot.end)}


def _last_welds(session: Session, project: Project) -> dict[str | None, dict[str, str]]:
    """The day of each welder's last weld of each kind."""
    latest = select(Record.welder, Record.kind, func.max(Record.at)).filter_by(project_id=project.id, voided=False)
    days: dict[str | None, dict[str, str]] = {}
    for welder, kind, at in session.exec(latest.group_by(col(Record.welder), col(Record.kind))):
        if at:
            days.setdefault(welder, {})[kind] = project.local(at).date().isoformat()
    return days


def _register_entry(
    entry: RegisterEntry, papers: list[RegisterCertificate], welded: dict[str | None, dict[str, str]]
) -> Document:
    certificates = [
        {"from": str(paper.valid_from), "to": paper.valid_to and str(paper.valid_to), "processes": paper.processes}
        for paper in papers
        if paper.purpose == "certificate"
    ]
    return {
        "no": entry.no,
        "name": entry.name,
        "retired": entry.retired,
        "facts": entry.details,
        "certificates": certificates,
        "last_welded": welded.get(entry.no, {}) if entry.sort == "welder" else {},
        "attested": [str(paper.valid_from) for paper in papers if paper.purpose == "continuity"],
    }


def recordable_lot(session: Session, actor: Actor, lot_id: str) -> Lot:
    if (lot := session.get(Lot, lot_id)) is None:
        raise not_found(Text("检验批", "lot"), lot_id)
    actor.require("record", lot.project_id)
    return lot


def lot_copy(session: Session, lot: Lot) -> Document:
    """Of an accepted lot only the numbers in use, and the last record of each kind, from which the next carries on."""
    people = {user.id: person(user) for user in session.exec(select(User))} | {None: person(COMMAND_LINE)}
    listing = (Record.id, Record.no, Record.reworks, Record.revision, Record.verdict, Record.voided)
    columns: Any = (*listing, Revision.data, Revision.author_id)
    query = select(*columns).join(Revision, LATEST_REVISION)
    in_order = query.where(col(Record.lot_id) == lot.id).order_by(col(Record.at).nulls_first())
    rows = session.exec(in_order.order_by(func.length(Record.no), col(Record.no))).all()
    copy: Document = {"id": lot.id, "version": lot.version, "records": [], "numbers": [], "latest": {}}
    if lot.state == "accepted":
        copy["numbers"] = [row.no for row in rows if not row.voided]
        copy["latest"] = {row.data["kind"]: _brief(row.data) for row in rows if not (row.voided or row.reworks)}
    else:
        copy["records"] = [_record(row) | {"author": people[row.author_id]} for row in rows]
    held = session.exec(select(HeldEntry).filter_by(lot_id=lot.id).order_by(col(HeldEntry.id)))
    copy["held"] = [
        {"record": each.record_id, "device_time": each.device_time, "outcome": each.outcome, "why": each.settled_reason}
        for each in held
    ]
    review = latest_review(session, lot.id)
    copy["returned"] = None
    if review and lot.state == "returned":
        said = {"comment": review.comment, "comments": review.comments, "seen": review.seen}
        copy["returned"] = {"by": people[review.reviewer_id]["name"], "at": review.at.isoformat(), **said}
    return copy


def _record(row: Any) -> Document:
    """A logger's hold would outweigh all else on the tablet, which fetches it only for a correction."""
    data = {name: value for name, value in row.data.items() if not isinstance(value, list) or len(value) <= _MOST_ROWS}
    listed = {key: getattr(row, key) for key in ("id", "revision", "verdict", "voided")}
    return listed | {"data": data, "abridged": len(data) < len(row.data)}


def _brief(data: Document) -> Document:
    return {name: value for name, value in data.items() if not isinstance(value, list | dict)}


def owed_copy(session: Session, lot: Lot) -> Document:
    return _owed_copy(Sheet.recalled(session, lot))


@kept
def _owed_copy(sheet: Sheet) -> Document:
    drawn = [
        {"record": record_id, "round": draw.round, "check": sample.duty["check"]}
        for sample in sheet.samples
        for record_id, draw in sample.waiting.items()
    ]
    return {"id": sheet.lot.id, "obligations": [*map(_owed, sheet.obligations)], "drawn": drawn}


def _owed(obligation: Obligation) -> Document:
    """In both languages, since the reader may change while there is no signal."""
    label = obligation.label or Text(obligation.code, obligation.code)
    return obligation.as_json("en") | {"label": label.as_json(), "todo": obligation.todo.as_json()}
