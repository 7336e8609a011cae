"""The project's nonconformances. Each one's plan is written on its record's page."""

from flask import Blueprint, render_template, request

from models.columns import now
from qa.workflow.case_lists import case_lists, cases_of
from qa.workflow.nonconformances import failures_of
from qa.workflow.paging import Page, page_of
from web.access import allow
from web.context import db, page_number, project

blueprint = Blueprint("nonconformances", __name__)


@blueprint.get("/projects/<code>/nonconformances")
@allow("read")
def index() -> str:
    moment = project().local(now())
    lists = case_lists(db(), project().id, moment.date())
    status = request.args.get("status", "")
    status = status if status in lists else "open" if lists["open"] else "all"
    page = page_of(lists[status], page_number())
    cases = cases_of(db(), project().id, page.items)
    return render_template(
        "nonconformances/index.html",
        page=Page(cases, page.number, page.total),
        status=status,
        counts={key: len(ids) for key, ids in lists.items()},
        failures=failures_of(db(), cases),
        now=moment,
        today=moment.date(),
    )
