"""A supervisor's decisions: accept, return, reopen."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from sqlalchemy import delete

from models.projects import Lot
from models.reviews import Reliance, Review
from models.store import Store
from qa.errors import Conflict, Problem, Refusal
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.attachments import Upload, attach
from qa.workflow.attention import is_clean
from qa.workflow.changes import changes_since, moved_out
from qa.workflow.desk import Sheet
from qa.workflow.gate import advisories, blockers
from qa.workflow.issuing import supersede
from qa.workflow.journal import Journal, writing
from qa.workflow.lookup import find_lot
from qa.workflow.lot_states import move, require_state
from qa.workflow.rejudging import rejudge_lot
from qa.workflow.remarks import remark, required_reason

MOST_TOGETHER = 20
HOW_MANY_TOGETHER = Text(
    "一次可一并验收 1～{most} 个检验批。", "From 1 to {most} lots can be accepted at a time."
).format(most=MOST_TOGETHER)
_CHANGED = Text(
    "检验批 {no} 在您查看之后有变动，您的决定未生效。请看过变动后重新决定。",
    "Lot {no} changed after you read it, so your decision was not applied. Look at what changed, then decide again.",
)
_BLOCKED = Text("检验批 {no} 尚不能验收。", "Lot {no} cannot be accepted yet.")
_NOT_CLEAN = Text(
    "检验批 {no} 有需要关注的事项，请单独验收。本次未验收任何检验批。",
    "Lot {no} has exceptions, and must be reviewed by itself. No lot was accepted.",
)
_UNSIGNED = Text(
    "请手写签名，或输入您的姓名“{name}”作为签名。", "Draw your signature, or sign by typing your name, “{name}”."
)
_NO_REASON = Text("请写明接受的理由：{label}。", "Write why this is acceptable: {label}.")


@dataclass(frozen=True)
class Signature:
    """A drawing, or the reviewer's own name typed out."""

    name: str = ""
    drawing: Upload | None = None


def accept_lot(
    store: Store,
    actor: Actor,
    project_id: int,
    lot_id: str,
    stamp: str,
    signature: Signature,
    comment: str = "",
    reasons: Mapping[str, str] | None = None,
    reason: str = "",
    comments: Mapping[str, str] | None = None,
) -> Review:
    """`reasons` is by an advisory's key or group; `reason` serves each advisory that has none of its own."""
    with writing(store, actor, project_id, "review") as journal:
        sheet = _as_read(journal, lot_id, stamp)
        _require_unblocked(sheet, actor)
        written, unexplained = _reasons(sheet, reasons or {}, reason)
        if problems := unexplained + _signature_problems(actor, signature):
            raise Refusal.of(problems)
        return _accept(journal, sheet, signature, comment, reasons=written, comments=_comments(sheet, comments))


def accept_lots(
    store: Store, actor: Actor, project_id: int, stamps: Mapping[str, str], signature: Signature, comment: str = ""
) -> list[Review]:
    """Clean lots, by id with the stamp of each, under one signature: all of them or none."""
    with writing(store, actor, project_id, "review") as journal:
        if not 0 < len(stamps) <= MOST_TOGETHER:
            raise Refusal.at("lots", HOW_MANY_TOGETHER)
        sheets = [_as_read(journal, lot_id, stamp) for lot_id, stamp in stamps.items()]
        for sheet in sheets:
            _require_unblocked(sheet, actor)
            if not is_clean(sheet):
                raise Conflict(_NOT_CLEAN.format(no=sheet.lot.no))
        if problems := _signature_problems(actor, signature):
            raise Refusal.of(problems)
        return [_accept(journal, sheet, signature, comment, reasons={}) for sheet in sheets]


def needs_no_reading(sheet: Sheet, reviewer: Actor | None) -> bool:
    """Whether `accept_lots` would take the lot."""
    return sheet.lot.state == "submitted" and is_clean(sheet) and not blockers(sheet, reviewer)


def return_lot(
    store: Store,
    actor: Actor,
    project_id: int,
    lot_id: str,
    stamp: str,
    comment: str = "",
    comments: Mapping[str, str] | None = None,
) -> Review:
    """`comments` is by record id."""
    with writing(store, actor, project_id, "review") as journal:
        sheet = _as_read(journal, lot_id, stamp)
        comment, given = remark(comment, "comment"), _comments(sheet, comments)
        if not comment and not given:
            words = Text(
                "退回时请写明意见：针对整个检验批，或针对具体记录。",
                "Say why the lot is returned, here or on particular records.",
            )
            raise Refusal.at("comment", words)
        move(journal, sheet.lot, "returned")
        return _keep(journal, sheet.lot, "returned", comment=comment, comments=given, seen=_seen(sheet))


def reopen_lot(store: Store, actor: Actor, project_id: int, lot_id: str, reason: str) -> Review:
    """The lot goes back to the site, judged by whatever its section's specification has become meanwhile."""
    with writing(store, actor, project_id, "review") as journal:
        lot = find_lot(journal.session, project_id, lot_id)
        require_state(lot, ["accepted"])
        review = _keep(journal, lot, "reopened", comment=required_reason(reason))
        move(journal, lot, "returned")
        journal.session.connection().execute(delete(Reliance).filter_by(lot_id=lot.id))
        rejudge_lot(journal, lot)
        supersede(journal)
        return review


def _as_read(journal: Journal, lot_id: str, stamp: str) -> Sheet:
    sheet = Sheet(journal.session, find_lot(journal.session, journal.project_id, lot_id))
    if not sheet.is_as_read(stamp):
        changes = [Problem("stamp", change) for change in changes_since(sheet, stamp)]
        raise Conflict(_CHANGED.format(no=sheet.lot.no), changes)
    require_state(sheet.lot, ["submitted"])
    return sheet


def _require_unblocked(sheet: Sheet, reviewer: Actor) -> None:
    if found := blockers(sheet, reviewer):
        raise Conflict(_BLOCKED.format(no=sheet.lot.no), [Problem(each.code, each.message) for each in found])


def _comments(sheet: Sheet, comments: Mapping[str, str] | None) -> dict[str, str]:
    given = {key: text for key, words in (comments or {}).items() if (text := remark(words, f"comments.{key}"))}
    # A comment may have been written just before its record moved to another lot.
    if (unknown := given.keys() - sheet.by_id.keys()) and unknown - {record.id for record in moved_out(sheet)}:
        words = Text("有意见针对的记录不在本检验批中。", "A comment names a record that is not in this lot.")
        raise Refusal.at("comments", words)
    return given


def _reasons(sheet: Sheet, given: Mapping[str, str], otherwise: str) -> tuple[dict[str, str], list[Problem]]:
    written, problems = {}, {}
    for advisory in advisories(sheet):
        own = (remark(given.get(key, ""), f"reasons.{key}") for key in (advisory.key, advisory.group))
        if text := next(filter(None, own), "") or remark(otherwise, "reason"):
            written[advisory.key] = text
        else:
            problems[advisory.group] = Problem(f"reasons.{advisory.group}", _NO_REASON.format(label=advisory.label))
    return written, list(problems.values())


def _signature_problems(reviewer: Actor, signature: Signature) -> list[Problem]:
    typed, own = ("".join(name.split()).casefold() for name in (signature.name, reviewer.name))
    if signature.drawing or (typed and typed == own):
        return []
    return [Problem("signed_name", _UNSIGNED.format(name=reviewer.name))]


def _accept(journal: Journal, sheet: Sheet, signature: Signature, comment: str, **remarks: Any) -> Review:
    lot, relied_on = sheet.lot, sheet.relied_on
    signed = {"signed_name": journal.actor.name, "signature": signature.drawing and attach(journal, signature.drawing)}
    move(journal, lot, "accepted")
    journal.session.add_all(Reliance(lot_id=lot.id, record_id=key, revision=relied_on[key]) for key in relied_on)
    return _keep(
        journal,
        lot,
        "accepted",
        {"relied_on": relied_on},
        comment=remark(comment, "comment"),
        seen=_seen(sheet),
        **remarks,
        **signed,
    )


def _seen(sheet: Sheet) -> dict[str, int]:
    return {record.id: record.revision for record in sheet.records}


def _keep(journal: Journal, lot: Lot, decision: str, also: Mapping[str, Any] | None = None, **columns: Any) -> Review:
    """The event repeats the review, so that the chain vouches for it."""
    made: dict[str, Any] = {"lot_id": lot.id, "decision": decision, "reviewer_id": journal.actor.id, "at": journal.at}
    review = Review(**made, **columns)
    journal.session.add(review)
    journal.session.flush()
    journal.log(f"lot.{decision}", lot.id, review=review.id, **columns, **(also or {}))
    return review
