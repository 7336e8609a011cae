"""Importing a spreadsheet: upload, preview and mend the mapping, then confirm."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlmodel import col, select

from forms.importing.choices import Choices
from forms.importing.committing import STORED, commit_import, original
from forms.importing.lists.columns import LISTS
from forms.importing.plans import OUTCOMES, Plan, plan_import
from forms.sheets.options import ANSWERS, OPTION_LABELS
from forms.sheets.targets import offered_targets
from forms.sheets.units import units_like
from forms.staging import stage_upload, staged
from models.projects import RECORDING_STATES, Lot, Section
from qa.errors import Conflict, NotFound, Refusal
from qa.workflow.importing import OUTDATED, latest_imports
from qa.workflow.lookup import find_lot, find_section, sections_of, user_names
from qa.workflow.packs import specification_of
from qa.workflow.paging import page_of
from web.access import allow
from web.context import actor, db, language, page_number, project, store, t
from web.list_imports import list_import_page, unreadable_page
from web.posting import form_page

blueprint = Blueprint("imports", __name__, url_prefix="/projects/<code>/imports")


@blueprint.route("", methods=["GET", "POST"])
@allow("record")
def start() -> ResponseReturnValue:
    def show() -> str:
        sections = [(section, specification_of(db(), section)) for section in sections_of(db(), project().id)]
        done = latest_imports(db(), project().id)
        return render_template(
            "imports/start.html", sections=sections, places=_places(), done=done, names=user_names(db()), LISTS=LISTS
        )

    def upload() -> ResponseReturnValue:
        file = request.files.get("file")
        sha256 = stage_upload(store(), actor(), project().id, file.stream if file else None)
        return redirect(
            url_for(".preview", sha256=sha256, name=file and file.filename, place=request.form.get("place") or None)
        )

    return form_page(show, upload)


@blueprint.route("/<sha256>", methods=["GET", "POST"])
@allow("record")
def preview(sha256: str) -> ResponseReturnValue:
    content = staged(store(), actor(), project().id, sha256)
    choices = Choices.read((request.form if request.method == "POST" else request.args).to_dict(flat=False))

    def plan() -> Plan:
        return plan_import(db(), project(), content, _place(choices.place), choices.options, choices.reason)

    def act() -> ResponseReturnValue:
        if "commit" not in request.form:
            return redirect(url_for(".preview", sha256=sha256, **choices.as_query()))  # type: ignore[arg-type]
        planned = plan()
        if planned.to_store and planned.fingerprint != request.form["commit"]:
            raise Conflict(OUTDATED)
        upload = original(choices.name, content)
        done = commit_import(store(), actor(), project().id, planned, upload, "skip_errors" in request.form)
        flash(STORED.format(added=done.added, corrected=done.corrected)(language()))
        lots = {row.lot.id for row in planned.to_store if row.lot}
        return redirect(url_for("lots.show", lot_id=lots.pop()) if len(lots) == 1 else url_for(".start"))

    def show() -> ResponseReturnValue:
        try:
            return _preview_page(plan(), choices)
        except NotFound:
            raise
        except Refusal as refusal:
            return unreadable_page(refusal, choices, sha256, ".start")

    return form_page(show, act)


@blueprint.route("/lots", methods=["GET", "POST"])
@allow("record")
def lots() -> ResponseReturnValue:
    return list_import_page("lots")


@blueprint.route("/nonconformances", methods=["GET", "POST"])
@allow("read")
def nonconformances() -> ResponseReturnValue:
    return list_import_page("nonconformances")


@blueprint.route("/registers", methods=["GET", "POST"])
@allow("record")
def registers() -> ResponseReturnValue:
    return list_import_page("registers")


def _preview_page(plan: Plan, choices: Choices) -> str:
    return render_template(
        "imports/preview.html",
        plan=plan,
        choices=choices,
        places=_places(),
        page=page_of(sorted(plan.rows, key=lambda row: row.urgency), page_number()),
        offered_targets=offered_targets,
        units_like=units_like,
        OUTCOMES=OUTCOMES,
        ANSWERS=ANSWERS,
        OPTION_LABELS=OPTION_LABELS,
    )


def _places() -> dict[str, str]:
    places = {}
    for section in sections_of(db(), project().id):
        works = specification_of(db(), section).pack.works
        places[f"section:{section.id}"] = t("{name}：按桩号归入检验批", "{name}: lots by chainage", name=section.name)
        lots = select(Lot).filter_by(section_id=section.id).where(col(Lot.state).in_(RECORDING_STATES))
        for lot in db().exec(lots.order_by(col(Lot.no))):
            places[f"lot:{lot.id}"] = t(
                "　{no}　{work}", "　{no} · {work}", no=lot.no, work=works.get(lot.work, lot.work)
            )
    return places


def _place(written: str) -> Section | Lot | None:
    sort, _, key = written.partition(":")
    if sort == "section":
        return find_section(db(), project().id, int(key) if key.isdecimal() and len(key) < 10 else 0)
    return find_lot(db(), project().id, key) if written else None
