"""A project's first page: the strip chart, progress, open nonconformances, and the way to the final dossier."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import partial

from flask import Blueprint, render_template, request

from qa.text import Text
from qa.workflow.issuing import GAP_SORTS, Gap, dossier_no, dossiers_of, superseded_at
from qa.workflow.lookup import not_found
from qa.workflow.memory import Memory
from qa.workflow.progress import SectionProgress, progress_of
from qa.workflow.readiness import Readiness, readiness_at_hand, readiness_of
from qa.workflow.registers import entries_of
from qa.workflow.search import Filters
from qa.workflow.strip import STRIP_STATES
from web.access import allow
from web.context import actor, db, project
from web.filtering import filtered_page
from web.strip_chart import StripChart, strip_chart
from web.strip_window import Window, stretch_arguments

blueprint = Blueprint("overview", __name__)

_MOST_CHARTS = 3
_MOST_LOTS_LISTED, _MOST_SECTIONS_LISTED = 4, 2
_charts: Memory[StripChart] = Memory()


@blueprint.get("/projects/<code>/overview")
@allow("read_accepted")
def show() -> tuple[str, int]:
    """A large project's obligations are left out while they are not at hand; the page then asks again, `checked`."""
    return filtered_page(_page)


def _page(filters: Filters | None) -> str:
    filters, readiness = filters or Filters(), None
    progress = progress_of(db(), actor(), project())
    if actor().can("read", project().id):
        readiness = (readiness_of if "checked" in request.args else readiness_at_hand)(db(), project())
    issued = [dossier for dossier in dossiers_of(db(), actor(), project().id) if dossier.final]
    newest = {dossier.language: dossier for dossier in reversed(issued)}.values()
    return render_template(
        "overview/show.html",
        progress=progress,
        charts=[_chart(section, filters, readiness) for section in _drawn(progress.sections, filters.section)],
        readiness=readiness,
        gap_counts=Counter(gap.sort for gap in readiness.gaps) if readiness else {},
        dossiers=[(each, dossier_no(project(), each.number), superseded_at(db(), each)) for each in newest],
        first_gaps=_first_gaps,
        has_crew=lambda: bool(entries_of(db(), project().id)),
        stretch=stretch_arguments,
        GAP_SORTS=GAP_SORTS,
        STRIP_STATES=STRIP_STATES,
    )


def _drawn(sections: Sequence[SectionProgress], chosen: int | None) -> Sequence[SectionProgress]:
    """Of many sections, the first in which work is going on."""
    if chosen is not None:
        if found := [section for section in sections if section.id == chosen]:
            return found
        raise not_found(Text("管段", "section"), chosen)
    if len(sections) <= _MOST_CHARTS:
        return sections
    return [next((section for section in sections if section.lot_states.keys() - {"accepted"}), sections[0])]


def _first_gaps(gaps: Sequence[Gap]) -> list[list[Gap]]:
    """Those of the lots that owe most, of the first sections, and the missing documents. The dossier's page has all."""
    by_lot, by_section = defaultdict(list), defaultdict(list)
    for gap in gaps:
        if gap.lot_id:
            by_lot[gap.lot_id].append(gap)
        elif gap.sort != "document":
            by_section[gap.subject].append(gap)
    lots = sorted(by_lot.values(), key=len, reverse=True)[:_MOST_LOTS_LISTED]
    documents = [gap for gap in gaps if gap.sort == "document"]
    return [*lots, *list(by_section.values())[:_MOST_SECTIONS_LISTED], *filter(None, [documents])]


def _chart(section: SectionProgress, filters: Filters, readiness: Readiness | None) -> StripChart:
    window = Window.within((section.start, section.end), filters.start, filters.end)
    draw = partial(strip_chart, db(), section, window, readiness.owed if readiness else {})
    subject = (section.id, actor().can("read", project().id), readiness is None)
    return _charts.recall(db(), subject, (section, readiness), draw) if window.is_whole else draw()
