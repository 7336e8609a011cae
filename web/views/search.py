"""Finding records."""

from flask import Blueprint, render_template, request

from forms.search import filter_arguments
from qa.rules.judge import VERDICTS
from qa.rules.wording import VERDICT_LABELS
from qa.workflow.paging import PAGE_SIZE
from qa.workflow.progress import progress_of
from qa.workflow.search import Filters, find_records
from qa.workflow.summaries import summaries_of
from web.access import allow
from web.context import actor, db, page_number, project
from web.filtering import filtered_page

blueprint = Blueprint("search", __name__)

_LAST_PAGE = 10**6


@blueprint.get("/projects/<code>/records")
@allow("read_accepted")
def index() -> tuple[str, int]:
    return filtered_page(_page)


def _page(filters: Filters | None) -> str:
    number, who = min(max(page_number(), 1), _LAST_PAGE), actor()
    skip = (number - 1) * PAGE_SIZE
    found = filters and find_records(db(), who, project(), filters, skip, PAGE_SIZE)
    lots = summaries_of(db(), project().id, accepted_only=not who.can("read", project().id))
    progress = progress_of(db(), who, project())
    return render_template(
        "search/index.html",
        found=found,
        number=number,
        skip=skip,
        given=filter_arguments(request.args),
        lots={summary.lot.id: summary.lot for summary in lots},
        reworked=progress.reworked,
        kinds=progress.kinds,
        works={work.work: work.label for section in progress.sections for work in section.works},
        sections={section.id: section.name for section in progress.sections},
        verdicts={verdict: VERDICT_LABELS[verdict] for verdict in VERDICTS},
    )
