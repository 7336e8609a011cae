"""Adds and changes sections. A changed specification re-judges what has not been accepted."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from sqlmodel import col, select

from models.projects import Lot, Section
from models.records import Record
from models.store import Store
from qa import exact_json
from qa.errors import Conflict, Refusal
from qa.rules.chainage import span
from qa.rules.decimals import plain
from qa.rules.pack import thaw
from qa.rules.scope import check_scope
from qa.rules.specification import Specification
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.journal import Journal, writing
from qa.workflow.lookup import find_section
from qa.workflow.packs import keep_pack
from qa.workflow.rejudging import rejudge_lot

_CHANGED = Text(
    "打开本页之后，该管段已被修改，本次未保存。请在新页面中重新打开该管段，再作修改。",
    "The section changed after you opened this form, so nothing was saved. Open it afresh, and make your change there.",
)


@dataclass(frozen=True)
class SectionDetails:
    name: str
    start: Decimal
    end: Decimal
    specification: Specification

    @property
    def place(self) -> dict[str, Any]:
        return {"name": self.name, "start": self.start, "end": self.end}


@dataclass(frozen=True)
class Rejudged:
    records: int
    verdicts_changed: int

    @property
    def summary(self) -> Text:
        if not self.records:
            return Text("没有记录因此需要重新评定。", "No record needed judging again.")
        return Text(
            "已重新评定 {records} 条记录，其中 {changed} 条结论改变。已验收的检验批保持不变。",
            "Records judged again: {records}, of which {changed} changed verdict. Accepted lots stay as they were.",
        ).format(records=self.records, changed=self.verdicts_changed)


def add_section(store: Store, actor: Actor, project_id: int, details: SectionDetails) -> Section:
    with writing(store, actor, project_id, "manage") as journal:
        _check(journal, details, None)
        section = Section(project_id=project_id, standard=details.specification.pack.id, **details.place)
        journal.session.add(section)
        journal.session.flush()
        journal.log("section.made", section.id, **plain(details.place))
        respecify(journal, section, details.specification)
    return section


def section_stamp(section: Section) -> str:
    """Names all that the section's form shows, and so would put back."""
    shown = {name: value for name, value in section.specification.items() if name != "limits"}
    return exact_json.digest([section.name, section.start, section.end, shown])[:16]


def change_section(
    store: Store, actor: Actor, project_id: int, section_id: int, details: SectionDetails, as_read: str = ""
) -> Rejudged:
    """The project's own limits stay as they are. With `as_read`, only while the section still has that stamp."""
    with writing(store, actor, project_id, "manage") as journal:
        section = find_section(journal.session, project_id, section_id)
        if as_read and as_read != section_stamp(section):
            raise Conflict(_CHANGED)
        _check(journal, details, section)
        section.sqlmodel_update(details.place)
        journal.log("section.changed", section.id, **plain(details.place))
        pack = details.specification.pack
        limits = thaw(pack.section.fields, {"limits": section.specification.get("limits", [])})
        readings = details.specification.readings | (limits if limits["limits"] else {})
        return respecify(journal, section, Specification(pack, readings))


def remove_section(store: Store, actor: Actor, project_id: int, section_id: int) -> None:
    with writing(store, actor, project_id, "manage") as journal:
        section = find_section(journal.session, project_id, section_id)
        if journal.session.exec(select(Lot.id).filter_by(section_id=section.id)).first():
            raise Conflict(Text("该管段已有检验批，不能删除。", "This section has lots, so it cannot be removed."))
        journal.session.delete(section)
        journal.log("section.removed", section.id)


def respecify(journal: Journal, section: Section, specification: Specification) -> Rejudged:
    """Stores the specification, and appends a revision to each record that it judges differently."""
    check_scope(specification)
    keep_pack(journal, specification.pack)
    section.specification = plain(specification.readings)
    journal.log("section.specified", section.id, standard=section.standard, specification=section.specification)

    count, changed = 0, 0
    unaccepted = select(Lot).where(col(Lot.section_id) == section.id, col(Lot.state) != "accepted")
    for lot in journal.session.exec(unaccepted).all():
        placeless = col(Record.kind).not_in(list(specification.kinds))
        if no := journal.session.exec(
            select(Record.no).filter_by(lot_id=lot.id, voided=False).where(placeless)
        ).first():
            words = Text(
                "检验批 {lot} 的记录 {no} 不适用于新的管段参数。请另建管段。",
                "Record {no} in lot {lot} has no place under the new specification. Add a new section instead.",
            )
            raise Refusal(words.format(lot=lot.no, no=no))
        lot.version += 1
        revised, turned = rejudge_lot(journal, lot, specification)
        count, changed = count + revised, changed + turned
    return Rejudged(count, changed)


def _check(journal: Journal, details: SectionDetails, section: Section | None) -> None:
    session = journal.session
    if details.end <= details.start:
        raise Refusal.at("to", Text("终点桩号应大于起点桩号。", "The end must lie beyond the start."))
    namesake = session.exec(select(Section).filter_by(project_id=journal.project_id, name=details.name)).first()
    if namesake not in (None, section):
        raise Refusal.at("name", Text("已有同名管段，请换一个名称。", "Another section has this name. Choose another."))
    if section is None:
        return
    if section.standard != details.specification.pack.id:
        raise Refusal(Text("管段的标准不能更改，请另建管段。", "A section keeps its standard. Add a new section."))
    beyond = (col(Lot.start) < details.start) | (col(Lot.end) > details.end)
    if lot := session.exec(select(Lot).where(col(Lot.section_id) == section.id, beyond)).first():
        words = Text(
            "检验批 {lot}（{span}）将落在管段之外，请先调整该检验批。",
            "Lot {lot} ({span}) would lie outside the section. Change that lot first.",
        ).format(lot=lot.no, span=span(lot.start, lot.end))
        raise Refusal.at("from" if lot.start < details.start else "to", words)
