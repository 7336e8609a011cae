"""What stops a lot being accepted, and what needs the supervisor's written reason."""

from collections.abc import Iterator
from dataclasses import dataclass

from sqlmodel import col, select

from models.records import Revision
from qa.rules.judge import BLOCKING
from qa.text import Text, listed, some
from qa.workflow.access import Actor
from qa.workflow.changes import moved_out
from qa.workflow.desk import Sheet, kept
from qa.workflow.footing import shaken_lots
from qa.workflow.history import revisions_of
from qa.workflow.lot_contents import Entered, with_readings
from qa.workflow.packs import pack_version
from qa.workflow.rejudging import judged_now

_WORDS = {
    "empty": Text(
        "检验批中没有本分项的记录。请先录入。", "The lot holds no record of its own sort of work. Enter them first."
    ),
    "held": Text(
        "有 {count} 条迟到、冲突或无法读取的记录尚未处理。请逐条处理。",
        "Late, conflicting or unreadable entries not yet settled: {count}. Settle each one.",
    ),
    "void": Text(
        "有 {count} 项作废申请尚未答复。请监理同意或驳回。",
        "Requests to void a record not yet answered: {count}. A supervisor must consent or decline.",
    ),
    "outdated": Text(
        "标准包已更新，{records} 按现行版本的结论不同。请重新评定。",
        "The standard's pack has been updated, and now gives {records} another verdict. Judge the lot again.",
    ),
    "unknown_kind": Text(
        "管段现行的参数已不包含 {records} 这类记录，无法评定。请申请作废，或恢复管段参数。",
        "The section's specification no longer has the kind of {records}, which cannot be judged. "
        "Void it, or restore the specification.",
    ),
    "unclosed": Text(
        "{records} 不合格或待补，且没有合格的返工记录。", "{records}: failed or incomplete, with no passing rework."
    ),
    "own_work": Text(
        "您本人录入或修改过本检验批所依据的记录，须由另一位监理验收。",
        "You made or corrected a record that this lot rests on. Another supervisor must accept it.",
    ),
}


@dataclass(frozen=True)
class Blocker:
    code: str  # an obligation's code, a key of _WORDS, or `undermines`
    message: Text


@dataclass(frozen=True)
class Advisory:
    """Something accepted only with a reason. Those of one `group` have the same cause, so one reason may serve."""

    key: str  # a record's id or an obligation's code
    group: str
    label: Text


def blockers(sheet: Sheet, reviewer: Actor | None = None) -> list[Blocker]:
    return [Blocker(owed.code, owed.todo) for owed in sheet.obligations if owed.blocking] + hindrances(sheet, reviewer)


def hindrances(sheet: Sheet, reviewer: Actor | None = None) -> list[Blocker]:
    """The blockers that are not obligations under the standard."""
    found = [Blocker(code, _WORDS[code].format(**parts)) for code, parts in _hindrances(sheet, reviewer)]
    shaken = shaken_lots(sheet.session, sheet.lot.project_id, by_lot=sheet.lot.id)
    return found + [Blocker("undermines", why) for _, why in shaken]


def _hindrances(sheet: Sheet, reviewer: Actor | None) -> Iterator[tuple[str, dict[str, object]]]:
    if count := sum(entry.outcome is None for entry in sheet.held):
        yield "held", {"count": count}
    if count := sum(request.outcome is None for request in sheet.void_requests):
        yield "void", {"count": count}
    yield from _in_the_records(sheet).items()
    if reviewer and reviewer.id in _authors(sheet) | {entry.author_id for entry in sheet.held}:
        yield "own_work", {}


@kept
def _in_the_records(sheet: Sheet) -> dict[str, dict[str, object]]:
    found: dict[str, dict[str, object]] = {}
    kinds, pack = sheet.specification.kinds, sheet.specification.pack
    if not any(record.kind in kinds and kinds[record.kind].work == sheet.lot.work for record in sheet.records):
        found["empty"] = {}
    if numbers := [record.no for record in sheet.records if record.kind not in kinds]:
        found["unknown_kind"] = {"records": some(numbers)}
    older = with_readings(sheet.session, [record for record in sheet.records if record.pack_version != pack.version])
    now = ((record, judged_now(sheet.specification, revision)) for record, revision in older)
    if numbers := [record.no for record, judged in now if judged and judged.verdict != record.verdict]:
        found["outdated"] = {"records": some(numbers)}
    # A company's pack could leave out or soften this obligation. The gate does not depend on it.
    owed = {no for obligation in sheet.obligations if obligation.blocking for no in obligation.records}
    unclosed = [record for record in sheet.records if record.verdict in BLOCKING and not sheet.closers[record.id]]
    if numbers := [record.no for record in unclosed if record.no not in owed]:
        found["unclosed"] = {"records": some(numbers)}
    return found


@kept
def _authors(sheet: Sheet) -> set[int | None]:
    revisions: list[Entered | Revision] = [entered for record in sheet.by_id.values() for entered in record.history]
    for record in moved_out(sheet):  # taking a record out changes the lot as much as putting one in
        history = revisions_of(sheet.session, record.id)
        last_here = max(revision.number for revision in history if revision.lot_id == sheet.lot.id)
        revisions += history[: last_here + 1]  # with the revision that moved it
    if sheet.relied_on:
        revisions += sheet.session.exec(select(Revision).where(col(Revision.record_id).in_(list(sheet.relied_on))))
    return {revision.author_id for revision in revisions if not revision.flags.get("rejudged")}


@kept
def advisories(sheet: Sheet) -> list[Advisory]:
    found = []
    for record in sheet.records:
        if record.verdict == "advisory":
            kind = pack_version(sheet.session, record.standard, record.pack_version).kinds[record.kind]
            rules = [finding["rule"] for finding in record.judged.findings if finding["status"] == "advisory"]
            missed = listed(list(dict.fromkeys(kind.rules[rule].label for rule in rules)))
            label = Text("{kind}：{missed}", "{kind}: {missed}").format(kind=kind.label, missed=missed)
            found.append(Advisory(record.id, f"{kind.id}.{'+'.join(rules)}", label))
    by_code = {owed.code: owed.label or owed.todo for owed in sheet.obligations if not owed.blocking}
    return found + [Advisory(code, code, label) for code, label in by_code.items()]
