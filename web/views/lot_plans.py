"""Opening a lot, and changing its stretch or zones."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from forms.setup import read_lot_plan
from models.projects import Lot, Section
from qa.text import Text
from qa.workflow.lookup import find_lot, find_section, not_found, sections_of
from qa.workflow.lots import add_lot, change_lot, next_start, remove_lot, works_of, zones_of
from qa.workflow.packs import specification_of
from web.access import allow
from web.context import actor, db, project, store, t
from web.posting import form_page

blueprint = Blueprint("lot_plans", __name__, url_prefix="/projects/<code>")


@blueprint.route("/new-lot", methods=["GET", "POST"])
@allow("record")
def new() -> ResponseReturnValue:
    section_id, work = request.args.get("section", type=int), request.args.get("work")
    if not section_id or not work:
        offers = [(section, works_of(specification_of(db(), section))) for section in sections_of(db(), project().id)]
        return render_template("lot_plans/works.html", offers=offers)
    section = find_section(db(), project().id, section_id)

    def add() -> ResponseReturnValue:
        no, plan = read_lot_plan(request.form, work, request.form.getlist("zones"))
        lot = add_lot(store(), actor(), project().id, section.id, plan, no)
        return redirect(url_for("lots.show", lot_id=lot.id))

    return form_page(lambda: _form(section, work, None), add)


@blueprint.route("/lots/<lot_id>/plan", methods=["GET", "POST"])
@allow("record")
def edit(lot_id: str) -> ResponseReturnValue:
    lot = find_lot(db(), project().id, lot_id)

    def change() -> ResponseReturnValue:
        no, plan = read_lot_plan(request.form, lot.work, request.form.getlist("zones"))
        change_lot(store(), actor(), project().id, lot_id, plan, no)
        flash(t("已保存。", "Saved."))
        return redirect(url_for("lots.show", lot_id=lot_id))

    return form_page(lambda: _form(db().get_one(Section, lot.section_id), lot.work, lot), change)


@blueprint.post("/lots/<lot_id>/remove")
@allow("manage")
def remove(lot_id: str) -> ResponseReturnValue:
    remove_lot(store(), actor(), project().id, lot_id)
    flash(t("检验批已删除。", "The lot is removed."))
    return redirect(url_for("lots.index"))


def _form(section: Section, work: str, lot: Lot | None) -> str:
    specification = specification_of(db(), section)
    if work not in specification.pack.works:
        raise not_found(Text("分项", "sort of work"), work)
    return render_template(
        "lot_plans/form.html",
        section=section,
        lot=lot,
        work=specification.pack.works[work],
        zones=zones_of(specification, work),
        start=lot.start if lot else next_start(db(), section, work),
    )
