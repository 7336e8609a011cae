"""The list of lots, and one lot's page."""

from flask import Blueprint, g, render_template, request

from forms.scalars import Unreadable, read_chainage
from qa.errors import Refusal
from qa.workflow.attention import arrived_files
from qa.workflow.briefing import Briefing
from qa.workflow.desk import Sheet
from qa.workflow.footing import shaken_lots
from qa.workflow.gate import hindrances
from qa.workflow.held import count_waiting
from qa.workflow.lookup import find_lot, require_readable, sections_of, user_names
from qa.workflow.lot_contents import with_readings
from qa.workflow.lot_lists import LotFilter, lots_page
from qa.workflow.lots import zones_of
from qa.workflow.packs import current_pack
from qa.workflow.paging import page_of
from web import showing
from web.access import allow
from web.context import actor, db, page_number, project

blueprint = Blueprint("lots", __name__, url_prefix="/projects/<code>/lots")
blueprint.add_app_template_global(showing.SHOWING, "showing")  # type: ignore[arg-type]

_PASSES_A_PAGE = 100


@blueprint.get("")
@allow("read_accepted")
def index() -> str:
    sections = sections_of(db(), project().id)
    packs = [current_pack(db(), standard) for standard in dict.fromkeys(section.standard for section in sections)]
    return render_template(
        "lots/index.html",
        page=lots_page(db(), actor(), project().id, _filter([section.id for section in sections]), page_number()),
        sections={section.id: section.name for section in sections},
        works={work: label for pack in packs for work, label in pack.works.items()},
        held=count_waiting(db(), project().id),
    )


@blueprint.get("/<lot_id>")
@allow("read_accepted")
def show(lot_id: str) -> str:
    lot = find_lot(db(), project().id, lot_id)
    require_readable(actor(), lot)
    sheet, accepted = Sheet.recalled(db(), lot), lot.state == "accepted"
    briefing = Briefing(sheet)
    reviewer = actor() if lot.state == "submitted" and actor().can("review", project().id) else None
    exceptions = page_of(briefing.concerns, page_number("exceptions"))
    passes = page_of(briefing.passes, page_number(), _PASSES_A_PAGE)
    shown = [*(concern.record for concern in exceptions.items), *passes.items]
    return render_template(
        "lots/show.html",
        lot=lot,
        sheet=sheet,
        briefing=briefing,
        exceptions=exceptions,
        passes=passes,
        tables=showing.by_kind(with_readings(db(), passes.items)),
        hindrances=[] if accepted else hindrances(sheet, reviewer),
        shaken=[why for shaken, why in shaken_lots(db(), project().id) if shaken.id == lot.id] if accepted else [],
        zones=zones_of(sheet.specification, lot.work),
        arrived=arrived_files(db(), project().id, [file for record in shown for file in record.files]),
        names=user_names(db()),
    )


def _filter(section_ids: list[int]) -> LotFilter:
    asked, chainage = request.args, None
    try:
        chainage = read_chainage(asked["chainage"]) if asked.get("chainage", "").strip() else None
    except Unreadable as unreadable:
        g.refusal = Refusal.at("chainage", unreadable.message)
    section_id = asked.get("section", type=int)
    known = section_id if section_id in section_ids else None
    return LotFilter(asked.get("state", ""), asked.get("work", ""), known, asked.get("no", "").strip(), chainage)
