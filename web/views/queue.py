"""The lots that wait for a supervisor, and accepting several clean ones under one signature."""

from flask import Blueprint, flash, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from forms.reviews import read_keyed, read_signature
from qa.errors import Refusal
from qa.workflow.desk import Sheet
from qa.workflow.lookup import find_lot
from qa.workflow.queue import errands_of, queue_page
from qa.workflow.reviewing import HOW_MANY_TOGETHER, MOST_TOGETHER, accept_lots, needs_no_reading
from web.access import allow
from web.context import actor, db, page_number, project, store, t
from web.posting import form_page

blueprint = Blueprint("queue", __name__)


@blueprint.get("/queue")
@allow("user")
def index() -> str:
    page, errands = queue_page(db(), actor(), page_number()), errands_of(db(), actor())
    return render_template("queue/index.html", page=page, errands=errands, most=MOST_TOGETHER)


@blueprint.route("/projects/<code>/accept-together", methods=["GET", "POST"])
@allow("review")
def together() -> ResponseReturnValue:
    def show() -> str:
        chosen = list(dict.fromkeys(request.args.getlist("lots")))
        if len(chosen) > MOST_TOGETHER:
            g.refusal = Refusal(HOW_MANY_TOGETHER)
        sheets = [Sheet.recalled(db(), find_lot(db(), project().id, lot_id)) for lot_id in chosen[:MOST_TOGETHER]]
        clean = [sheet for sheet in sheets if needs_no_reading(sheet, actor())]
        return render_template("queue/together.html", clean=clean, left_out=[s for s in sheets if s not in clean])

    def accept() -> ResponseReturnValue:
        form = request.form
        signature = read_signature(form.get("signed_name", ""), form.get("signature", ""))
        done = accept_lots(
            store(), actor(), project().id, read_keyed(form, "as_read"), signature, form.get("comment", "")
        )
        flash(t("已验收 {count} 个检验批。", "Lots accepted: {count}.", count=len(done)))
        return redirect(url_for(".index"))

    return form_page(show, accept)
