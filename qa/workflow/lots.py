"""Opens and changes inspection lots."""

import uuid
from decimal import Decimal
from typing import Any

from sqlalchemy.exc import IntegrityError
from sqlmodel import Session, col, select

from models.projects import LOT_STATES, RECORDING_STATES, Lot, Section
from models.store import Store
from qa.errors import Conflict, Refusal
from qa.rules.chainage import span
from qa.rules.decimals import plain
from qa.rules.lots import LotPlan
from qa.rules.pack import Choice
from qa.rules.specification import Specification
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.journal import Journal, writing
from qa.workflow.lookup import find_lot, find_section
from qa.workflow.packs import specification_of


def works_of(specification: Specification) -> dict[str, Text]:
    """The sorts of work for which the section has some kind of record."""
    used = {kind.work for kind in specification.kinds.values()}
    return {work: label for work, label in specification.pack.works.items() if work in used}


def zones_of(specification: Specification, work: str) -> dict[str, Choice]:
    fields = [kind.fields.get("zone") for kind in specification.kinds.values() if kind.work == work]
    return {zone: choice for field in fields if field for zone, choice in field.choices.items()}


def next_start(session: Session, section: Section, work: str) -> Decimal:
    """Where the section's lots of this work have reached."""
    ends: Any = select(col(Lot.end)).filter_by(section_id=section.id, work=work)
    reached: Decimal = max(session.exec(ends), default=section.start)
    return reached if reached < section.end else section.start


def add_lot(store: Store, actor: Actor, project_id: int, section_id: int, plan: LotPlan, no: str = "") -> Lot:
    """With no `no`, the lot takes the project's next number."""
    with writing(store, actor, project_id, "record") as journal:
        section = find_section(journal.session, project_id, section_id)
        no = no or _next_no(journal)
        _check(journal, section, plan, no, None)
        lot = Lot(id=str(uuid.uuid4()), project_id=project_id, section_id=section_id, no=no, **_columns(plan))
        journal.session.add(lot)
        journal.log("lot.made", lot.id, no=no, section=section_id, **plain(_columns(plan)))
    return lot


def change_lot(store: Store, actor: Actor, project_id: int, lot_id: str, plan: LotPlan, no: str = "") -> None:
    with writing(store, actor, project_id, "record") as journal:
        lot = find_lot(journal.session, project_id, lot_id)
        if lot.state not in RECORDING_STATES:
            words = Text("检验批 {no} {state}，不能修改。", "Lot {no} cannot be changed. Its state is: {state}.")
            raise Conflict(words.format(no=lot.no, state=LOT_STATES[lot.state]))
        if plan.work != lot.work:
            raise Refusal.at(
                "work", Text("检验批的分项不能更改，请另建检验批。", "A lot keeps its work. Add a new lot.")
            )
        _check(journal, journal.session.get_one(Section, lot.section_id), plan, no or lot.no, lot)
        lot.sqlmodel_update({"no": no or lot.no, "version": lot.version + 1, **_columns(plan)})
        journal.log("lot.changed", lot.id, no=lot.no, **plain(_columns(plan)))


def remove_lot(store: Store, actor: Actor, project_id: int, lot_id: str) -> None:
    """Only a lot that never held anything. A tablet's entries for it are refused and stay on the tablet."""
    with writing(store, actor, project_id, "manage") as journal:
        lot = find_lot(journal.session, project_id, lot_id)
        journal.session.delete(lot)
        try:
            journal.session.flush()
        except IntegrityError:
            raise Conflict(
                Text("该检验批已有内容，不能删除。", "This lot has been used, so it cannot be removed.")
            ) from None
        journal.log("lot.removed", lot_id)


def _columns(plan: LotPlan) -> dict[str, Any]:
    return {"work": plan.work, "start": plan.start, "end": plan.end, "zones": [*plan.zones], "layers": {**plan.layers}}


def _next_no(journal: Journal) -> str:
    taken = set(journal.session.exec(select(Lot.no).where(col(Lot.project_id) == journal.project_id)))
    number = len(taken) + 1
    while f"JYP-{number:03d}" in taken:
        number += 1
    return f"JYP-{number:03d}"


def _check(journal: Journal, section: Section, plan: LotPlan, no: str, lot: Lot | None) -> None:
    specification = specification_of(journal.session, section)
    if plan.work not in works_of(specification):
        raise Refusal.at("work", Text("请选择该管段的一个分项。", "Choose one of the section's sorts of work."))
    if plan.end <= plan.start:
        raise Refusal.at("to", Text("终点桩号应大于起点桩号。", "The end must lie beyond the start."))
    if plan.start < section.start or plan.end > section.end:
        words = Text("应在管段范围 {span} 之内。", "It must lie within the section, {span}.")
        within = words.format(span=span(section.start, section.end))
        raise Refusal.at("from" if plan.start < section.start else "to", within)
    zones = zones_of(specification, plan.work)
    if (zones and not plan.zones) or not zones.keys() >= set(plan.zones):
        raise Refusal.at("zones", Text("请勾选本检验批回填的部位。", "Tick the zones that this lot fills."))
    if journal.session.exec(select(Lot).filter_by(project_id=journal.project_id, no=no)).first() not in (None, lot):
        raise Refusal.at("no", Text("已有检验批使用该编号，请换一个。", "Another lot has this number. Choose another."))
