"""The review queue, a lot's desk, and the actions that move a lot along."""

from typing import Any

from forms.reviews import read_signature
from models.reviews import Review
from qa.workflow.briefing import Briefing
from qa.workflow.desk import Sheet
from qa.workflow.gate import advisories, blockers
from qa.workflow.lookup import find_lot, user_names
from qa.workflow.queue import queue_page
from qa.workflow.rejudging import judge_again
from qa.workflow.reviewing import accept_lot, accept_lots, needs_no_reading, reopen_lot, return_lot
from qa.workflow.sections import Rejudged
from qa.workflow.submitting import submit_lot, withdraw_lot
from qa.workflow.voiding import decide_void, request_void
from web.access import allow
from web.api import Blueprint, ErrorSchema
from web.api import review_schemas as schemas
from web.api.paging import PageQuery, next_page, page_schema
from web.context import actor, db, project, store

blueprint = Blueprint("api_reviews", __name__, description="Submitting, accepting, returning and reopening lots")

_LOT = "/projects/<code>/lots/<lot_id>"
_WRONG_STATE = blueprint.alt_response(409, schema=ErrorSchema, description="Its present state does not allow this.")
_NOT_APPLIED = blueprint.alt_response(
    409, schema=ErrorSchema, description="Not applied. `problems` lists what changed since the stamp, or what blocks."
)


@blueprint.get("/queue")
@blueprint.arguments(PageQuery, location="query")
@blueprint.response(200, page_schema(schemas.WaitingLotSchema))
@allow("user")
def queue(query: dict[str, Any]) -> dict[str, Any]:
    """List the lots that wait for you as a supervisor, oldest first"""
    page = queue_page(db(), actor(), query["page"], query["per_page"])
    return {"items": page.items if page.number == query["page"] else [], "next": next_page(query, page.total)}


@blueprint.get(f"{_LOT}/desk")
@blueprint.response(200, schemas.DeskSchema)
@allow("read")
def desk(lot_id: str) -> dict[str, Any]:
    """Read all that a decision on a lot rests on, and get its stamp"""
    sheet, names = Sheet.recalled(db(), find_lot(db(), project().id, lot_id)), user_names(db())
    briefing, reviewer = Briefing(sheet), actor() if actor().can("review", project().id) else None
    return {
        "state": sheet.lot.state,
        "stamp": str(sheet.stamp),
        "clean": needs_no_reading(sheet, reviewer),
        "blockers": blockers(sheet, reviewer),
        "advisories": advisories(sheet),
        "obligations": sheet.obligations,
        "exceptions": briefing.concerns,
        "signals": briefing.signals,
        "held": sheet.held,
        "void_requests": sheet.void_requests,
        "reviews": [_review(review, names[review.reviewer_id]) for review in sheet.reviews],
    }


@blueprint.post(f"{_LOT}/submit")
@blueprint.response(200, schemas.SubmissionSchema)
@_WRONG_STATE
@allow("record")
def submit(lot_id: str) -> dict[str, Any]:
    """Submit a lot to the supervisor"""
    return {"obligations": submit_lot(store(), actor(), project().id, lot_id)}


@blueprint.post(f"{_LOT}/withdraw")
@blueprint.response(204)
@_WRONG_STATE
@allow("record")
def withdraw(lot_id: str) -> None:
    """Take a submitted lot back before it is decided"""
    withdraw_lot(store(), actor(), project().id, lot_id)


@blueprint.post(f"{_LOT}/accept")
@blueprint.arguments(schemas.AcceptanceSchema)
@blueprint.response(200, schemas.ReviewSchema)
@_NOT_APPLIED
@allow("review")
def accept(given: dict[str, Any], lot_id: str) -> dict[str, Any]:
    """Accept a lot, and lock it"""
    signature = read_signature(given.pop("signed_name"), given.pop("signature"))
    return _review(accept_lot(store(), actor(), project().id, lot_id, signature=signature, **given), actor().name)


@blueprint.post("/projects/<code>/accept-together")
@blueprint.arguments(schemas.AcceptanceTogetherSchema)
@blueprint.response(200, schemas.ReviewsSchema)
@_NOT_APPLIED
@allow("review")
def accept_together(given: dict[str, Any]) -> dict[str, Any]:
    """Accept several clean lots under one signature: all of them or none"""
    stamps = {str(lot["id"]): lot["stamp"] for lot in given["lots"]}
    signature = read_signature(given["signed_name"], given["signature"])
    reviews = accept_lots(store(), actor(), project().id, stamps, signature, given["comment"])
    return {"reviews": [_review(review, actor().name) for review in reviews]}


@blueprint.post(f"{_LOT}/return")
@blueprint.arguments(schemas.ReturnSchema)
@blueprint.response(200, schemas.ReviewSchema)
@_NOT_APPLIED
@allow("review")
def send_back(given: dict[str, Any], lot_id: str) -> dict[str, Any]:
    """Return a lot with comments, which reach the inspector's tablet"""
    return _review(return_lot(store(), actor(), project().id, lot_id, **given), actor().name)


@blueprint.post(f"{_LOT}/reopen")
@blueprint.arguments(schemas.ReasonSchema)
@blueprint.response(200, schemas.ReviewSchema)
@_WRONG_STATE
@allow("review")
def reopen(given: dict[str, str], lot_id: str) -> dict[str, Any]:
    """Reopen an accepted lot, which supersedes any issued dossier"""
    return _review(reopen_lot(store(), actor(), project().id, lot_id, given["reason"]), actor().name)


@blueprint.post(f"{_LOT}/rejudge")
@blueprint.response(200, schemas.RejudgedSchema)
@_WRONG_STATE
@allow("read")
def rejudge(lot_id: str) -> Rejudged:
    """Judge a lot's records again by the present version of their pack"""
    return Rejudged(*judge_again(store(), actor(), project().id, lot_id))


@blueprint.post("/projects/<code>/records/<record_id>/void-requests")
@blueprint.arguments(schemas.ReasonSchema)
@blueprint.response(201, schemas.VoidRequestSchema)
@_WRONG_STATE
@allow("record")
def ask_to_void(given: dict[str, str], record_id: str) -> object:
    """Ask to void a record made in error"""
    return request_void(store(), actor(), project().id, record_id, given["reason"])


@blueprint.post("/projects/<code>/void-requests/<int:request_id>/answer")
@blueprint.arguments(schemas.VoidAnswerSchema)
@blueprint.response(200, schemas.VoidRequestSchema)
@_WRONG_STATE
@allow("review")
def answer_void(given: dict[str, Any], request_id: int) -> object:
    """Consent to voiding a record, or decline"""
    return decide_void(store(), actor(), project().id, request_id, **given)


def _review(review: Review, reviewer: str) -> dict[str, Any]:
    return review.model_dump() | {"reviewer": reviewer}
