"""What a reviewer should look at although no rule forbids it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta

from sqlmodel import Session, col, select

from models.attachments import Attachment, RecordFile
from models.records import Record, Revision
from qa.rules.judge import BLOCKING
from qa.rules.wording import VERDICT_LABELS
from qa.text import Text
from qa.workflow.changes import entry_number, moved_out
from qa.workflow.desk import Sheet
from qa.workflow.packs import judged_by
from qa.workflow.revisions import named_files

# Two or three joints may well read alike; this many suggest that the figures were copied.
IDENTICAL_FROM = 5
# One reading alike proves little: a gauge has only so many divisions.
_FEWEST_FIGURES = 2
_AHEAD = timedelta(hours=24)

SIGNALS = {
    "improved": Text("由不合格或待补改为合格", "Corrected from a fail or a gap into a pass"),
    "loosened": Text("重新评定后变为合格", "Passes only since it was judged again"),
    "moved_out": Text("已移至其他检验批", "Moved to another lot"),
    "voided": Text("已作废", "Voided"),
    "admitted": Text("迟到或冲突后被采纳", "Admitted after arriving late or in conflict"),
    "dismissed": Text("另有一份内容未被采纳", "An entry was set aside"),
    "same_number": Text("编号相同", "One number on several records"),
    "other_work": Text("属于其他分项", "A kind that belongs to other work"),
    "files": Text("照片或签名尚未传到", "Photos or a signature have not arrived"),
    "clock": Text("设备时钟不准", "The device's clock was wrong"),
    "future": Text("记录日期晚于上传时间", "Dated later than it arrived"),
    "older_pack": Text("设备上的标准包不是现行版本", "Made with another version of the standard's pack"),
    "identical": Text("多条记录读数完全相同", "Identical readings on many records"),
}


@dataclass(frozen=True)
class Signal:
    sort: str  # a key of SIGNALS
    record_id: str
    detail: Text | str = ""

    @property
    def label(self) -> Text:
        return SIGNALS[self.sort]


def signals(sheet: Sheet) -> list[Signal]:
    """In the order of SIGNALS, which is that of their weight."""
    found = [*_of_the_lot(sheet), *_same_numbers(sheet), *_missing_files(sheet), *_identical(sheet)]
    for record, _ in sheet.records:
        found += record_signals(record, sheet.history(record.id))
        kind = sheet.specification.pack.kinds.get(record.kind)
        if kind and kind.work != sheet.lot.work:
            found.append(Signal("other_work", record.id, sheet.specification.pack.works[kind.work]))
    order = list(SIGNALS)
    return sorted(found, key=lambda signal: order.index(signal.sort))


def is_clean(sheet: Sheet) -> bool:
    """Nothing to read: every record passed first time, nothing is owed or odd, and no return awaits its answer."""
    all_pass = all(record.verdict == "pass" for record, _ in sheet.records)
    return all_pass and not (sheet.obligations or sheet.reviews or signals(sheet))


def record_signals(record: Record, history: list[Revision]) -> Iterator[Signal]:
    """Those that follow from one record's own revisions."""
    bad = [revision for revision in history if revision.verdict in BLOCKING]
    if bad and record.verdict not in BLOCKING:
        worst = next((revision for revision in bad if revision.verdict == "fail"), bad[0])
        rejudged = history[bad[-1].number].flags.get("rejudged")
        turn = Text("{old} → {new}", "{old} → {new}")
        detail = turn.format(old=VERDICT_LABELS[worst.verdict], new=VERDICT_LABELS[record.verdict])
        yield Signal("loosened" if rejudged else "improved", record.id, detail)
    if skews := [revision.flags["clock_skew_s"] for revision in history if "clock_skew_s" in revision.flags]:
        yield Signal("clock", record.id, skew_words(max(skews, key=abs)))
    entered = next(revision for revision in reversed(history) if not revision.flags.get("rejudged"))
    if record.at and record.at - entered.received_at > _AHEAD:
        yield Signal("future", record.id)
    if "older_pack" in entered.flags:
        yield Signal("older_pack", record.id)


def skew_words(seconds: int) -> Text:
    minutes = round(abs(seconds) / 60)
    if minutes < 120:
        amount = Text("{n} 分钟", "{n} minutes").format(n=minutes)
    elif minutes < 48 * 60:
        amount = Text("{n} 小时", "{n} hours").format(n=round(minutes / 60))
    else:
        amount = Text("{n} 天", "{n} days").format(n=round(minutes / 1440))
    words = Text("快 {amount}", "{amount} fast") if seconds > 0 else Text("慢 {amount}", "{amount} slow")
    return words.format(amount=amount)


def _of_the_lot(sheet: Sheet) -> Iterator[Signal]:
    for record in moved_out(sheet):
        yield Signal("moved_out", record.id, VERDICT_LABELS[record.verdict])
    for request in sheet.void_requests:
        if request.outcome == "voided":
            yield Signal("voided", request.record_id, request.reason)
    for entry in sheet.held:
        if entry.outcome in ("admitted", "dismissed"):
            named = "" if entry.record_id in sheet.by_id else entry_number(entry.data)
            yield Signal(entry.outcome, entry.record_id, f"{named} {entry.settled_reason}".strip())


def _same_numbers(sheet: Sheet) -> Iterator[Signal]:
    by_number = defaultdict(list)
    for record, _ in sheet.records:
        by_number[record.no].append(record.id)
    return (Signal("same_number", key) for keys in by_number.values() if len(keys) > 1 for key in keys)


def arrived_files(sheet: Sheet) -> set[str]:
    named = select(RecordFile.sha256).where(col(RecordFile.record_id).in_(sheet.record_ids))
    here = select(Attachment.sha256).filter_by(project_id=sheet.lot.project_id)
    return set(sheet.session.exec(here.where(col(Attachment.sha256).in_(named))))


def arrived_with(session: Session, project_id: int, data: object) -> set[str]:
    """Of the files that one revision or held entry names."""
    named = [file["sha256"] for file in named_files(data)] if isinstance(data, dict) else []
    here = select(Attachment.sha256).filter_by(project_id=project_id)
    return set(session.exec(here.where(col(Attachment.sha256).in_(named))))


def _missing_files(sheet: Sheet) -> Iterator[Signal]:
    arrived = arrived_files(sheet)
    for record, revision in sheet.records:
        if count := sum(file["sha256"] not in arrived for file in named_files(revision.data)):
            yield Signal("files", record.id, Text("缺 {count} 个", "{count} missing").format(count=count))


def _identical(sheet: Sheet) -> Iterator[Signal]:
    alike = defaultdict(list)
    measured: dict[tuple[str, str], list[str]] = {}
    for record, revision in sheet.records:
        if (key := (revision.pack_version, record.kind)) not in measured:
            measured[key] = _measured_fields(sheet, revision)
        figures = [(name, revision.readings[name]) for name in measured[key] if name in revision.readings]
        if len(figures) >= _FEWEST_FIGURES or any(isinstance(value, list) for _, value in figures):
            alike[record.kind, repr(figures)].append(record)
    for records in alike.values():
        if len(records) >= IDENTICAL_FROM:
            words = Text("{no} 等 {count} 条", "{count} like {no}").format(no=records[0].no, count=len(records))
            yield from (Signal("identical", record.id, words) for record in records)


def _measured_fields(sheet: Sheet, revision: Revision) -> list[str]:
    """Figures that are read afresh each time, not carried over or taken from a register."""
    _, kind = judged_by(sheet.session, revision)
    return [
        name
        for name, field in kind.fields.items()
        if field.type in ("number", "numbers", "rows") and not field.document.keys() & {"carry", "from_register"}
    ]
