"""Pass rates, and readings over time, by welder, machine and material batch."""

from dataclasses import replace

from flask import Blueprint, abort, render_template, request, url_for

from qa.workflow.paging import page_of
from qa.workflow.progress import progress_of
from qa.workflow.registers import entries_of
from qa.workflow.search import Filters
from qa.workflow.summaries import Tally, folded
from qa.workflow.trends import MOST_POINTS, RECENT, TREND_SORTS, drifts, pass_rates, trend_of
from web import trend_chart
from web.access import allow
from web.context import actor, db, page_number, project
from web.filtering import filtered_page

blueprint = Blueprint("trends", __name__)


@blueprint.get("/projects/<code>/trends")
@allow("read")
def index() -> str:
    sort = _sort()
    rates = pass_rates(db(), actor(), project().id, sort)
    return render_template(
        "trends/index.html",
        page=page_of(list(rates.items()), page_number()),
        drifts=drifts(db(), actor(), project().id),
        **_shared(sort),
    )


@blueprint.get("/projects/<code>/trends/readings")
@allow("read")
def show() -> tuple[str, int]:
    """The name is an argument, since a batch number may hold a slash."""
    sort, name = _sort(), request.args.get("name", "").strip()
    rates = pass_rates(db(), actor(), project().id, sort)
    tally = next((tally for known, tally in rates.items() if folded(known) == folded(name)), Tally())

    def page(filters: Filters | None) -> str:
        trend = trend_of(db(), actor(), project(), replace(filters, **{sort: name})) if filters and name else None  # type: ignore[arg-type]
        charts = [trend_chart.trend_chart(series) for series in trend.series] if trend else []
        shown = {point.record_id for chart in charts for point in chart.series.points}
        return render_template(
            "trends/show.html",
            name=name,
            tally=tally,
            trend=trend,
            charts=sorted(charts, key=lambda chart: not chart.series.drift),
            addresses={key: url_for("records.show", record_id=key) for key in shown},
            frame=trend_chart,
            MOST_POINTS=MOST_POINTS,
            RECENT=RECENT,
            **_shared(sort),
        )

    return filtered_page(page)


def _sort() -> str:
    sort = request.args.get("sort", "welder")
    return sort if sort in TREND_SORTS else abort(404)


def _shared(sort: str) -> dict[str, object]:
    registered = {entry.no: entry for entry, _ in entries_of(db(), project().id) if entry.sort == sort}
    kinds = progress_of(db(), actor(), project()).kinds
    return {"sort": sort, "registered": registered, "kinds": kinds, "SORTS": TREND_SORTS}
