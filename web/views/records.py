"""One record's page, and what is done from it."""

from collections.abc import Callable

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from forms.records import unread_names
from forms.reviews import read_remedy
from models.projects import Section
from models.reviews import Nonconformance
from qa.text import Text
from qa.workflow.attention import arrived_with, record_signals
from qa.workflow.held import waiting_for
from qa.workflow.history import history_of
from qa.workflow.lookup import latest_review, not_found, require_readable
from qa.workflow.nonconformances import Case, plan_remedy
from qa.workflow.packs import judged_by
from qa.workflow.reworks import lineage_of, numbered
from qa.workflow.voiding import decide_void, record_and_lot, request_void, void_requests_for
from web.access import allow
from web.context import actor, db, project, store, t
from web.posting import form_page

blueprint = Blueprint("records", __name__, url_prefix="/projects/<code>/records/<record_id>")


@blueprint.get("")
@allow("read_accepted")
def show(record_id: str) -> str:
    """`?revision=2` shows an earlier revision as it was judged."""
    session = db()
    record, lot = record_and_lot(session, project().id, record_id)
    require_readable(actor(), lot)
    history, lineage = history_of(session, actor(), record), lineage_of(session, actor(), record)
    revisions = [step.revision for step in history if step.revision]
    number = request.args.get("revision", record.revision, type=int)
    if not 0 < number <= len(revisions):
        raise not_found(Text("版本", "revision"), number)
    revision, plan = revisions[number - 1], session.get(Nonconformance, record.id)
    at_work = actor().can("read", project().id) and not record.voided
    namesakes = numbered(session, project().id, record.section_id, {record.no}) if at_work else []
    return render_template(
        "records/show.html",
        record=record,
        revision=revision,
        lot=lot,
        section=session.get_one(Section, record.section_id),
        history=history,
        lineage=lineage,
        case=plan and Case(plan, record, lineage.closer),
        review=latest_review(session, lot.id),
        signals=list(record_signals(record, revisions)) if at_work else [],
        waiting=waiting_for(session, record) if actor().can("read", project().id) else [],
        namesakes=[other for other in namesakes if other.id != record.id and other.kind == record.kind],
        void_request=next((asked for asked in void_requests_for(session, record.id) if not asked.outcome), None),
        arrived=arrived_with(session, project().id, revision.data),
        unread=unread_names(judged_by(session, revision)[1], revision.data),
    )


@blueprint.route("/remedy", methods=["GET", "POST"])
@allow("read")
def plan(record_id: str) -> ResponseReturnValue:
    def act() -> None:
        plan_remedy(store(), actor(), project().id, record_id, read_remedy(request.form))
        flash(t("整改计划已保存。", "The plan is saved."))

    return _on_the_record(record_id, act)


@blueprint.route("/void", methods=["GET", "POST"])
@allow("record")
def ask_to_void(record_id: str) -> ResponseReturnValue:
    def act() -> None:
        request_void(store(), actor(), project().id, record_id, request.form.get("reason", ""))
        flash(t("作废申请已提交监理。", "The request has gone to the supervisor."))

    return _on_the_record(record_id, act)


@blueprint.route("/void/<int:request_id>", methods=["GET", "POST"])
@allow("review")
def answer_void(record_id: str, request_id: int) -> ResponseReturnValue:
    def act() -> None:
        consent = request.form.get("answer") == "consent"
        decide_void(store(), actor(), project().id, request_id, consent, request.form.get("comment", ""))
        flash(t("记录已作废。", "The record is void.") if consent else t("已驳回。", "Declined."))

    return _on_the_record(record_id, act)


def _on_the_record(record_id: str, act: Callable[[], None]) -> ResponseReturnValue:
    def done() -> ResponseReturnValue:
        act()
        return redirect(url_for(".show", record_id=record_id))

    return form_page(lambda: show(record_id), done)
