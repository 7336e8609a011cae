"""What happened to a lot after somebody read it, in words."""

from sqlmodel import col, select

from models.events import Event
from models.records import Record, Revision
from qa.rules.wording import VERDICT_LABELS
from qa.text import Text, listed
from qa.workflow.desk import Sheet, Stamp, kept
from qa.workflow.history import changes_in, revisions_of
from qa.workflow.lookup import user_names
from qa.workflow.lot_contents import Filed

_MOST_LISTED = 30
_EVENTS = {
    "record.made": Text("{who} 新增了记录 {no}（{verdict}）。", "{who} added record {no} ({verdict})."),
    "record.revised": Text(
        "{who} 修订了记录 {no}（{verdict}）：{fields}。", "{who} revised record {no} ({verdict}): {fields}."
    ),
    "record.held": Text(
        "{who} 发来一条记录 {no}，等待处理。", "{who} sent an entry for {no}, which waits to be settled."
    ),
    "held.admitted": Text("{who} 采纳了待处理的记录 {no}。", "{who} admitted the waiting entry for {no}."),
    "held.dismissed": Text("{who} 未采纳待处理的记录 {no}。", "{who} set aside the waiting entry for {no}."),
    "nonconformance.planned": Text("{who} 修改了 {no} 的整改计划。", "{who} changed the remedy planned for {no}."),
    "void.requested": Text("{who} 申请作废记录 {no}。", "{who} asked to void record {no}."),
    "void.declined": Text("{who} 驳回了作废 {no} 的申请。", "{who} declined to void record {no}."),
    "record.voided": Text("{who} 同意作废记录 {no}。", "{who} voided record {no}."),
    "sample.drawn": Text("{who} 抽取了待检焊口。", "{who} drew joints to be examined."),
    "lot.changed": Text("{who} 修改了检验批的范围或编号。", "{who} changed the lot's extent or number."),
    "lot.submitted": Text("{who} 提交了检验批。", "{who} submitted the lot."),
    "lot.withdrawn": Text("{who} 撤回了检验批。", "{who} took the lot back."),
    "lot.accepted": Text("{who} 验收了检验批。", "{who} accepted the lot."),
    "lot.returned": Text("{who} 退回了检验批。", "{who} returned the lot."),
    "lot.reopened": Text("{who} 重新打开了检验批。", "{who} reopened the lot."),
    "section.specified": Text("{who} 修改了管段的参数或限值。", "{who} changed the section's specification or limits."),
}
_FIELD = Text("{label} {before} → {after}", "{label} {before} → {after}")
_AROUND = Text(
    "台账、抽样、其他检验批的记录或标准包有变动，影响到本检验批的待办事项。",
    "A register, the sample, a record in another lot or the standard's pack changed what this lot owes or rests on.",
)
_UNKNOWN = Text("请重新读取检验批，并使用其最新的标记。", "Read the lot again, and send the stamp that comes with it.")


def changes_since(sheet: Sheet, stamp: str) -> list[Text]:
    read = Stamp.read(stamp)
    if read is None:
        return [_UNKNOWN]
    records: list[Filed | Record] = [*sheet.by_id.values(), *moved_out(sheet), *_relied_on(sheet)]
    numbers = {entry.record_id: entry_number(entry.data) for entry in sheet.held}
    numbers |= {record.id: record.no for record in records}
    later = select(Event).where(col(Event.chain_id) == sheet.lot.project_id, col(Event.number) > read.event)
    subjects = {sheet.lot.id, str(sheet.section.id), *numbers}  # perhaps more than one query can name
    later = later.where(col(Event.action).in_(list(_EVENTS))).order_by(col(Event.number))
    names = user_names(sheet.session)
    events = [event for event in sheet.session.exec(later) if event.subject in subjects]
    changes = [_in_words(sheet, e, names[e.actor_id], numbers.get(e.subject)) for e in events[:_MOST_LISTED]]
    if (more := len(events) - _MOST_LISTED) > 0:
        changes.append(Text("另有 {more} 项变动。", "Further changes: {more}.").format(more=more))
    return list(dict.fromkeys(changes)) or [_AROUND]


def _in_words(sheet: Sheet, event: Event, who: str, no: str | None) -> Text:
    if event.action not in ("record.made", "record.revised"):
        return _EVENTS[event.action].format(who=who, no=no)
    revisions, number = revisions_of(sheet.session, event.subject), event.detail["revision"]
    changed = [
        _FIELD.format(label=each.label, before=each.before, after=each.after)
        for each in changes_in(sheet.session, revisions, number)
    ]
    fields = listed(changed) if changed else Text("读数未变", "the readings are the same")
    return _EVENTS[event.action].format(
        who=who, no=no, verdict=VERDICT_LABELS[revisions[number - 1].verdict], fields=fields
    )


def moved_out(sheet: Sheet) -> list[Record]:
    """Records that were once in the lot, until a correction filed them in another."""
    gone = select(Record).where(col(Record.id).in_(_moved_out(sheet))).order_by(col(Record.no))
    return list(sheet.session.exec(gone)) if _moved_out(sheet) else []


@kept
def _moved_out(sheet: Sheet) -> list[str]:
    once_here = sheet.session.exec(select(Revision.record_id).where(col(Revision.lot_id) == sheet.lot.id)).all()
    return list(set(once_here) - sheet.by_id.keys())


def entry_number(data: object) -> str:
    """The number on an entry that may be unreadable."""
    no = data.get("no") if isinstance(data, dict) else None
    return "".join(filter(str.isprintable, str(no)))[:60] if isinstance(no, str | int) else "—"


def _relied_on(sheet: Sheet) -> list[Record]:
    return list(sheet.session.exec(select(Record).where(col(Record.id).in_(list(sheet.relied_on)))))
