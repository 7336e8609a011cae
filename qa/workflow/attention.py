"""What a reviewer should look at although no rule forbids it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta

from sqlmodel import Session, col, select

from models.attachments import Attachment
from models.records import Record, Revision
from qa.rules.chainage import format_chainage
from qa.rules.judge import BLOCKING
from qa.rules.wording import VERDICT_LABELS
from qa.text import Text
from qa.workflow.batching import batches
from qa.workflow.changes import entry_number, moved_out
from qa.workflow.desk import Sheet, kept
from qa.workflow.lot_contents import Entered, Filed
from qa.workflow.narrowing import cuts_in_plan
from qa.workflow.revisions import named_files

# Two or three joints may well read alike; this many suggest that the figures were copied.
IDENTICAL_FROM = 5
_AHEAD = timedelta(hours=24)
# A rework is made where the fault was, give or take a few lengths of pipe. Farther off, its number may be mistyped.
FAR_M = 50

SIGNALS = {
    "improved": Text("由不合格或待补改为合格", "Corrected from a fail or a gap into a pass"),
    "loosened": Text("重新评定后变为合格", "Passes only since it was judged again"),
    "far_rework": Text("返工记录的位置远离原记录", "Closed by a rework made far away"),
    "narrowed": Text("有记录之后缩小了检验批的范围", "The lot's plan was cut down after work began"),
    "moved_out": Text("已移至其他检验批", "Moved to another lot"),
    "voided": Text("已作废", "Voided"),
    "admitted": Text("迟到或冲突后被采纳", "Admitted after arriving late or in conflict"),
    "dismissed": Text("另有一份内容未被采纳", "An entry was set aside"),
    "same_number": Text("编号相同", "One number on several records"),
    "other_work": Text("属于其他分项", "A kind that belongs to other work"),
    "chosen_by_hand": Text("受检焊口由现场自选，未经随机抽取", "Examined joints chosen on site, not drawn at random"),
    "files": Text("照片或签名尚未传到", "Photos or a signature have not arrived"),
    "clock": Text("设备时钟不准", "The device's clock was wrong"),
    "future": Text("记录日期晚于上传时间", "Dated later than it arrived"),
    "older_pack": Text("设备上的标准包不是现行版本", "Made with another version of the standard's pack"),
    "identical": Text("多条记录读数完全相同", "Identical readings on many records"),
}


@dataclass(frozen=True, slots=True)
class Signal:
    sort: str  # a key of SIGNALS
    record_id: str | None  # None: of the lot as a whole
    detail: Text | str = ""

    @property
    def label(self) -> Text:
        return SIGNALS[self.sort]


def signals(sheet: Sheet) -> list[Signal]:
    """In the order of SIGNALS, which is that of their weight."""
    found = _of_the_records(sheet)
    return _in_order([*others, *found]) if (others := [*_of_the_lot(sheet), *_missing_files(sheet)]) else found


@kept
def _of_the_records(sheet: Sheet) -> list[Signal]:
    found, pack = [*_same_numbers(sheet), *_chosen_by_hand(sheet), *_identical(sheet)], sheet.specification.pack
    found += [*_far_reworks(sheet), *(Signal("narrowed", None, lost) for lost in cuts_in_plan(sheet))]
    for record in sheet.records:
        found += record_signals(record, record.history)
        if (kind := pack.kinds.get(record.kind)) and kind.work != sheet.lot.work:
            found.append(Signal("other_work", record.id, pack.works[kind.work]))
    return _in_order(found)


def _in_order(found: list[Signal]) -> list[Signal]:
    places = {sort: place for place, sort in enumerate(SIGNALS)}
    return sorted(found, key=lambda signal: places[signal.sort])


def is_clean(sheet: Sheet) -> bool:
    """Nothing to read: every record passed first time, nothing is owed or odd, and no return awaits its answer."""
    all_pass = sheet.verdicts.keys() <= {"pass"}
    return all_pass and not (sheet.obligations or sheet.reviews or signals(sheet))


def record_signals(record: Record | Filed, history: Sequence[Revision | Entered]) -> Iterator[Signal]:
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
    for record in sheet.records:
        by_number[record.no].append(record.id)
    return (Signal("same_number", key) for keys in by_number.values() if len(keys) > 1 for key in keys)


def _far_reworks(sheet: Sheet) -> Iterator[Signal]:
    for key, closer in sheet.closers.items():
        both = [sheet.by_id[key].judged.readings, closer.readings if closer else {}]
        if closer and all("chainage" in readings for readings in both):
            first_end = min(readings["chainage"] + readings.get("length_m", 0) for readings in both)
            if max(readings["chainage"] for readings in both) - first_end > FAR_M:
                yield Signal("far_rework", key, f"{closer.no} {format_chainage(closer.readings['chainage'])}")


def _chosen_by_hand(sheet: Sheet) -> Iterator[Signal]:
    for sample in sheet.samples:
        check = Text(**sample.duty["check"])
        yield from (Signal("chosen_by_hand", fact.record.id, check) for fact in sample.chosen_by_hand)


def arrived_files(session: Session, project_id: int, named: Sequence[str]) -> set[str]:
    here = select(Attachment.sha256).filter_by(project_id=project_id)
    asked = (here.where(col(Attachment.sha256).in_(some)) for some in batches(named))
    return {sha256 for query in asked for sha256 in session.exec(query)}


def arrived_with(session: Session, project_id: int, data: object) -> set[str]:
    """Of the files that one revision or held entry names."""
    named = [file["sha256"] for file in named_files(data)] if isinstance(data, dict) else []
    return arrived_files(session, project_id, named)


def _missing_files(sheet: Sheet) -> Iterator[Signal]:
    """A file comes without touching the lot, so those that were missing are looked for every time."""
    for record, count in _lacking_files(sheet, _once_lacking(sheet)).items():
        yield Signal("files", record, Text("缺 {count} 个", "{count} missing").format(count=count))


@kept
def _once_lacking(sheet: Sheet) -> list[Filed]:
    return [sheet.by_id[key] for key in _lacking_files(sheet, sheet.records)]


def _lacking_files(sheet: Sheet, records: Sequence[Filed]) -> dict[str, int]:
    arrived = arrived_files(sheet.session, sheet.lot.project_id, [file for record in records for file in record.files])
    counts = ((record.id, sum(file not in arrived for file in record.files)) for record in records if record.files)
    return {key: count for key, count in counts if count}


def _identical(sheet: Sheet) -> Iterator[Signal]:
    alike = defaultdict(list)
    for record in sheet.records:
        if record.figures is not None:
            alike[record.kind, record.figures].append(record)
    for records in alike.values():
        if len(records) >= IDENTICAL_FROM:
            words = Text("{no} 等 {count} 条", "{count} like {no}").format(no=records[0].no, count=len(records))
            yield from (Signal("identical", record.id, words) for record in records)
