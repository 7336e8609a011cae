"""Attaching a logger's file to a pressure test: upload, mark the hold on its curve, confirm."""

from urllib.parse import urlencode

from flask import Blueprint, flash, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from forms.importing.choices import answers_in
from forms.importing.committing import original
from forms.loggers.channels import MEASURES
from forms.loggers.logs import read_log
from forms.loggers.marks import curve_fields, minutes_at
from forms.loggers.previews import LogPreview, preview_log
from forms.sheets.options import ANSWERS, OPTION_LABELS
from forms.sheets.units import units_like
from forms.staging import stage_upload, staged
from models.projects import RECORDING_STATES, Section
from models.records import Record, Revision
from qa.errors import Conflict, Refusal
from qa.rules.specification import Specification
from qa.text import Text
from qa.workflow.lookup import find_record, not_found
from qa.workflow.lot_states import require_state
from qa.workflow.packs import specification_of
from qa.workflow.remarks import required_reason
from web.access import allow
from web.context import actor, db, project, store, t
from web.log_chart import LogChart
from web.posting import form_page

blueprint = Blueprint("loggers", __name__, url_prefix="/projects/<code>/records/<record_id>/logger")

_MOVED = Text(
    "标记或记录在预览之后已有变化，未保存。请核对下面的评定后再确认。",
    "The marks or the record changed after the preview, so nothing was stored. Check the verdict, then confirm.",
)


@blueprint.route("", methods=["GET", "POST"])
@allow("record")
def attach(record_id: str) -> ResponseReturnValue:
    record = _test(record_id)[0]

    def upload() -> ResponseReturnValue:
        file = request.files.get("file")
        sha256 = stage_upload(store(), actor(), project().id, file.stream if file else None)
        return redirect(url_for(".mark", record_id=record.id, sha256=sha256, name=file and file.filename))

    return form_page(lambda: render_template("loggers/attach.html", record=record), upload)


@blueprint.route("/<sha256>", methods=["GET", "POST"])
@allow("record")
def mark(record_id: str, sha256: str) -> ResponseReturnValue:
    record, revision, specification = _test(record_id)
    content, given = staged(store(), actor(), project().id, sha256), (request.form or request.args).to_dict()
    if request.method == "POST" and "commit" not in given:
        kept = {name: value for name, value in given.items() if name != "csrf_token"}
        return redirect(f"{request.path}?{urlencode(kept)}")
    try:
        log = read_log(content, answers_in(given), given)
    except Refusal as refusal:
        g.refusal = refusal
        return render_template("loggers/attach.html", record=record), 422
    preview = preview_log(log, specification, revision, project().zone, given)

    def confirm() -> ResponseReturnValue:
        attached = preview.attached()
        if given["commit"] != preview.fingerprint:
            raise Conflict(_MOVED)
        upload = original(given.get("name", ""), content)
        attached.store(store(), actor(), project().id, upload, required_reason(given.get("reason", "")))
        flash(t("曲线已保存，并按全部读数评定。", "The curve is stored, and judged on all its readings."))
        return redirect(url_for("records.show", record_id=record.id))

    return form_page(lambda: _page(record, preview, given), confirm)


def _page(record: Record, preview: LogPreview, given: dict[str, str]) -> str:
    return render_template(
        "loggers/mark.html",
        record=record,
        preview=preview,
        judged=preview.judged(),
        given=given,
        answers=answers_in(given),
        chart=LogChart.of(preview.log) if preview.log.seconds else None,
        minutes_at=minutes_at,
        units_like=units_like,
        MEASURES=MEASURES,
        ANSWERS=ANSWERS,
        OPTION_LABELS=OPTION_LABELS,
    )


def _test(record_id: str) -> tuple[Record, Revision, Specification]:
    record, revision, lot = find_record(db(), actor(), record_id)
    specification = specification_of(db(), db().get_one(Section, lot.section_id))
    kind = specification.kinds.get(record.kind)
    if record.project_id != project().id or record.voided or kind is None or not curve_fields(kind):
        raise not_found(Text("压力试验", "pressure test"), record_id)
    require_state(lot, RECORDING_STATES)
    return record, revision, specification
