"""Building a project's dossier, and downloading those built."""

import os
from typing import Any
from urllib.parse import urlsplit

from flask import Blueprint, Response, current_app, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue

from qa.operations.addresses import Reach, is_loopback
from qa.text import Text
from qa.workflow.builds import STAGES, last_build, request_build, unfinished_builds
from qa.workflow.issuing import GAP_SORTS, Gap, dossier_no, dossiers_of, find_dossier, superseded_at
from qa.workflow.lookup import sections_of, user_names
from qa.workflow.memory import Memory
from qa.workflow.paging import page_of
from qa.workflow.progress import project_state
from qa.workflow.readiness import readiness_of
from qa.workflow.reservations import Reservation, reservations_of
from reports.background import start_builder
from reports.handover import handover_zip, stored_pdf, volume_pdf
from web.access import allow
from web.context import actor, db, language, page_number, project, store
from web.pdfs import pdf_response
from web.posting import form_page

blueprint = Blueprint("dossiers", __name__, url_prefix="/projects/<code>/dossier")

_LANGUAGES = {"zh": Text("中文", "Chinese"), "en": Text("英文", "English")}
_checked: Memory[tuple[list[Gap], list[tuple[str, Reservation]]]] = Memory()


@blueprint.route("", methods=["GET", "POST"])
@allow("read_accepted")
def index() -> ResponseReturnValue:
    def build() -> ResponseReturnValue:
        request_build(
            store(), actor(), project().id, request.form.get("language", ""), request.form.get("address", "").strip()
        )
        start_builder(store())
        return redirect(url_for(".index"))

    return form_page(_page, build)


def _page() -> str:
    session, key = db(), project().id
    gaps = reservations = under_way = failure = None
    if actor().can("read", key):
        lacking, reservations = _checked.recall(session, key, project_state(session, key), _check)
        gaps = page_of(lacking, page_number())
        under_way, last = next(iter(unfinished_builds(session, key)), None), last_build(session, key)
        failure = Text(**last.failure) if last and last.state == "failed" else None
    dossiers = dossiers_of(session, actor(), key)
    return render_template(
        "dossiers/index.html",
        dossiers=[(each, dossier_no(project(), each.number), superseded_at(session, each)) for each in dossiers],
        gaps=gaps,
        reservations=reservations,
        under_way=under_way,
        failure=failure,
        address=_public_address(),
        names=user_names(session),
        stages=STAGES,
        gap_sorts=GAP_SORTS,
        languages=_LANGUAGES,
    )


def _check() -> tuple[list[Gap], list[tuple[str, Reservation]]]:
    """Until nothing else is lacking, most of the line may simply not have been reached."""
    gaps = list(readiness_of(db(), project()).gaps)
    sections = [] if gaps else sections_of(db(), project().id)
    return gaps, [(section.name, each) for section in sections for each in reservations_of(db(), section)]


def _public_address() -> str:
    """Someone at the server's own keyboard uses an address that no phone can open."""
    reach: Reach | None = current_app.extensions.get("reach")
    is_local = is_loopback(urlsplit(request.host_url).hostname or "")
    others = [reach.url(name) for name in reach.network_hosts()] if reach and is_local else []
    return os.environ.get("PIPEQA_PUBLIC_URL") or next(iter(others), request.url_root.rstrip("/"))


@blueprint.get("/progress")
@allow("read")
def progress() -> dict[str, Any]:
    """Also takes up a build whose builder died, for a WSGI server that runs none of our chores."""
    build = next(iter(unfinished_builds(db(), project().id)), None)
    if build is None:
        return {"ended": True}
    start_builder(store())
    return {"ended": False, "percent": build.percent, "stage": STAGES[build.stage](language())}


@blueprint.get("/<int:dossier_id>.pdf")
@allow("read_accepted")
def download(dossier_id: int) -> Response:
    dossier = find_dossier(db(), actor(), project().id, dossier_id)
    name = f"{dossier_no(project(), dossier.number)}.pdf"
    return send_file(stored_pdf(store(), dossier), "application/pdf", as_attachment=True, download_name=name)


@blueprint.get("/<int:dossier_id>/volume-<int:number>.pdf")
@allow("read_accepted")
def volume(dossier_id: int, number: int) -> Response:
    dossier = find_dossier(db(), actor(), project().id, dossier_id)
    return pdf_response(volume_pdf(store(), dossier, number), f"{dossier_no(project(), dossier.number)}-{number}")


@blueprint.get("/<int:dossier_id>.zip")
@allow("read_accepted")
def handover(dossier_id: int) -> Response:
    dossier = find_dossier(db(), actor(), project().id, dossier_id)
    disposition = f"attachment; filename={dossier_no(project(), dossier.number)}.zip"
    return Response(
        handover_zip(store(), dossier), mimetype="application/zip", headers={"Content-Disposition": disposition}
    )
