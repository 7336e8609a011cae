"""A record made in error is voided on request and with a supervisor's consent. It is never deleted."""

from sqlmodel import Session, col, select

from models.projects import Lot
from models.records import Record
from models.reviews import VoidRequest
from models.store import Store
from qa.errors import Conflict
from qa.text import Text, listed
from qa.workflow.access import Actor
from qa.workflow.footing import lots_relying_on
from qa.workflow.journal import writing
from qa.workflow.lookup import not_found, row_by_id
from qa.workflow.lot_states import require_unlocked
from qa.workflow.remarks import remark, required_reason

_ASKED = Text(
    "该记录已有作废申请，等待监理答复。", "Voiding this record is already asked for. A supervisor will answer."
)
_VOID = Text("该记录已作废。", "This record is already void.")
_ANSWERED = Text("该申请已有答复，请查看该记录。", "This request has been answered. Look at the record.")
_OWN = Text("不能同意自己提出的作废申请，须由另一位监理答复。", "You asked for this. Another supervisor must consent.")
_RELIED_ON = Text(
    "已验收的检验批 {lots} 依据该记录关闭不合格项。请先重新打开该检验批。",
    "Accepted lot {lots} needs this record to close a failure. Reopen that lot first.",
)


def record_and_lot(session: Session, project_id: int, record_id: str) -> tuple[Record, Lot]:
    record = session.get(Record, record_id.lower())
    if record is None or record.project_id != project_id:
        raise not_found(Text("记录", "record"), record_id)
    return record, session.get_one(Lot, record.lot_id)


def void_requests_for(session: Session, record_id: str) -> list[VoidRequest]:
    return list(session.exec(select(VoidRequest).filter_by(record_id=record_id).order_by(col(VoidRequest.id))))


def request_void(store: Store, actor: Actor, project_id: int, record_id: str, reason: str) -> VoidRequest:
    with writing(store, actor, project_id, "record") as journal:
        record, lot = record_and_lot(journal.session, project_id, record_id)
        require_unlocked(lot)
        if record.voided:
            raise Conflict(_VOID)
        if any(earlier.outcome is None for earlier in void_requests_for(journal.session, record.id)):
            raise Conflict(_ASKED)
        reason = required_reason(reason)
        request = VoidRequest(
            project_id=project_id, record_id=record.id, reason=reason, requested_by=actor.id, requested_at=journal.at
        )
        journal.session.add(request)
        journal.session.flush()
        lot.version += 1
        journal.log("void.requested", record.id, request=request.id, reason=reason)
    return request


def decide_void(
    store: Store, actor: Actor, project_id: int, request_id: int, consent: bool, comment: str = ""
) -> VoidRequest:
    """Declining needs a comment, which the inspector reads."""
    with writing(store, actor, project_id, "review") as journal:
        request = row_by_id(journal.session, VoidRequest, request_id)
        if request is None or request.project_id != project_id:
            raise not_found(Text("作废申请", "request to void"), request_id)
        if request.outcome:
            raise Conflict(_ANSWERED)
        record, lot = record_and_lot(journal.session, project_id, request.record_id)
        require_unlocked(lot)
        if consent and request.requested_by == actor.id:
            raise Conflict(_OWN)
        if consent and (relying := lots_relying_on(journal.session, record.id)):
            raise Conflict(_RELIED_ON.format(lots=listed([each.no for each in relying])))
        request.comment = remark(comment, "comment") if consent else required_reason(comment, "comment")
        request.outcome = "voided" if consent else "declined"
        request.decided_by, request.decided_at = actor.id, journal.at
        record.voided = consent
        lot.version += 1
        action = "record.voided" if consent else "void.declined"
        journal.log(action, record.id, request=request.id, revision=record.revision, comment=request.comment)
    return request
