"""What moves a lot along. A refusal shows the lot's page again as it now stands, with all that was typed."""

from collections.abc import Callable

from flask import Blueprint, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from forms.reviews import read_keyed, read_signature
from qa.workflow.rejudging import judge_again
from qa.workflow.reviewing import accept_lot, reopen_lot, return_lot
from qa.workflow.sections import Rejudged
from qa.workflow.submitting import submit_lot, withdraw_lot
from web.access import allow
from web.context import actor, language, project, store, t
from web.posting import form_page
from web.views import lots

blueprint = Blueprint("reviews", __name__, url_prefix="/projects/<code>/lots/<lot_id>")

# After a refusal the browser rests at the action's address, where paging and changing language send a GET.
_BOTH = ["GET", "POST"]


@blueprint.route("/submit", methods=_BOTH)
@allow("record")
def submit(lot_id: str) -> ResponseReturnValue:
    def act() -> None:
        if any(owed.blocking for owed in submit_lot(store(), actor(), project().id, lot_id)):
            words = t(
                "已提交。但检验批还有未完成的事项，监理尚不能验收。",
                "Submitted. The lot still owes something, so the supervisor cannot accept it yet.",
            )
            flash(words, "advisory")
        else:
            flash(t("已提交监理验收。", "Submitted to the supervisor."))

    return _on_the_lot(lot_id, act)


@blueprint.route("/withdraw", methods=_BOTH)
@allow("record")
def withdraw(lot_id: str) -> ResponseReturnValue:
    def act() -> None:
        withdraw_lot(store(), actor(), project().id, lot_id)
        flash(t("已撤回，可以继续记录。", "Taken back. The lot is open for records again."))

    return _on_the_lot(lot_id, act)


@blueprint.route("/accept", methods=_BOTH)
@allow("review")
def accept(lot_id: str) -> ResponseReturnValue:
    def act() -> None:
        form = request.form
        accept_lot(
            store(),
            actor(),
            project().id,
            lot_id,
            form.get("as_read", ""),
            read_signature(form.get("signed_name", ""), form.get("signature", "")),
            form.get("comment", ""),
            read_keyed(form, "reasons"),
            form.get("reason", ""),
            read_keyed(form, "comments"),
        )
        flash(t("验收合格，检验批已锁定。", "Accepted. The lot is locked."))

    return _on_the_lot(lot_id, act)


@blueprint.route("/return", methods=_BOTH)
@allow("review")
def send_back(lot_id: str) -> ResponseReturnValue:
    def act() -> None:
        stamp, comment = request.form.get("as_read", ""), request.form.get("comment", "")
        return_lot(store(), actor(), project().id, lot_id, stamp, comment, read_keyed(request.form, "comments"))
        flash(t("已退回，意见将传到质检员的平板。", "Returned. Your comments will reach the inspector's tablet."))

    return _on_the_lot(lot_id, act)


@blueprint.route("/reopen", methods=_BOTH)
@allow("review")
def reopen(lot_id: str) -> ResponseReturnValue:
    def act() -> None:
        reopen_lot(store(), actor(), project().id, lot_id, request.form.get("reason", ""))
        flash(t("已重新打开并退回现场。", "Reopened, and sent back to the site."))

    return _on_the_lot(lot_id, act)


@blueprint.route("/rejudge", methods=_BOTH)
@allow("read")
def rejudge(lot_id: str) -> ResponseReturnValue:
    def act() -> None:
        flash(Rejudged(*judge_again(store(), actor(), project().id, lot_id)).summary(language()))

    return _on_the_lot(lot_id, act)


def _on_the_lot(lot_id: str, act: Callable[[], None]) -> ResponseReturnValue:
    def done() -> ResponseReturnValue:
        act()
        return redirect(url_for("lots.show", lot_id=lot_id))

    return form_page(lambda: lots.show(lot_id), done)
