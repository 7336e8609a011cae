"""Which joints of a lot to examine, drawn at random."""

import shlex

from flask import Blueprint, flash, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from models.projects import RECORDING_STATES
from qa.workflow.desk import Sheet
from qa.workflow.lookup import find_lot, require_readable, user_names
from qa.workflow.sampling import draw_samples, ranking
from web.access import allow
from web.context import actor, db, project, store, t
from web.posting import form_page

blueprint = Blueprint("sampling", __name__, url_prefix="/projects/<code>/lots/<lot_id>/sampling")


@blueprint.get("")
@allow("read_accepted")
def show(lot_id: str) -> str:
    lot = find_lot(db(), project().id, lot_id)
    require_readable(actor(), lot)
    return render_template(
        "sampling/show.html",
        lot=lot,
        samples=Sheet.recalled(db(), lot).samples,
        recording=lot.state in RECORDING_STATES,
        names=user_names(db()),
        ranking=ranking,
        shell_quoted=shlex.quote,
    )


@blueprint.post("")
@allow("read")
def draw(lot_id: str) -> ResponseReturnValue:
    def act() -> ResponseReturnValue:
        if count := sum(len(made.drawn) for made in draw_samples(store(), actor(), project().id, lot_id)):
            flash(t("已抽取 {count} 个焊口。", "Joints drawn: {count}.", count=count))
        else:
            flash(t("没有需要再抽取的焊口。", "There is nothing more to draw."))
        return redirect(url_for(".show", lot_id=lot_id))

    return form_page(lambda: show(lot_id), act)
