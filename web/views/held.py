"""Entries that were held back, and settling them."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from forms.records import read_record
from qa.rules.chainage import span
from qa.workflow.attention import arrived_with
from qa.workflow.held import compare_entry, held_page, lots_to_file_in
from qa.workflow.lookup import user_names
from qa.workflow.settling import admit_entry, dismiss_entry, find_held_entry
from web.access import allow
from web.context import actor, db, language, page_number, project, store, t
from web.posting import form_page

blueprint = Blueprint("held", __name__, url_prefix="/projects/<code>/held")


@blueprint.get("")
@allow("read")
def index() -> str:
    settled = bool(request.args.get("settled"))
    page = held_page(db(), project().id, page_number(), settled)
    return render_template("held/index.html", page=page, settled=settled, names=user_names(db()))


@blueprint.route("/<int:held_id>", methods=["GET", "POST"])
@allow("read")
def show(held_id: int) -> ResponseReturnValue:
    return form_page(lambda: _page(held_id), lambda: _settle(held_id))


def _page(held_id: int) -> str:
    held = compare_entry(db(), find_held_entry(db(), project().id, held_id), read_record)
    lots = {lot.id: f"{lot.no}  {span(lot.start, lot.end)(language())}" for lot in lots_to_file_in(db(), held.lot)}
    arrived = arrived_with(db(), project().id, held.entry.data)
    return render_template("held/show.html", held=held, lots=lots, arrived=arrived, names=user_names(db()))


def _settle(held_id: int) -> ResponseReturnValue:
    form, whose = request.form, (store(), actor(), project().id, held_id)
    answer, reason = form.get("answer"), form.get("reason", "")
    if answer in ("admit", "separately"):
        seen = form.get("revision_seen", type=int)
        record_id = admit_entry(*whose, read_record, seen, reason, form.get("lot"), answer == "separately")
        flash(t("已采纳。", "Admitted."))
        return redirect(url_for("records.show", record_id=record_id))
    dismiss_entry(*whose, reason)
    flash(t("未予采纳。该内容仍留存备查。", "Set aside. It stays on file."))
    return redirect(url_for(".index"))
