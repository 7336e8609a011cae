"""The project's nonconformances. Each one's plan is written on its record's page."""

from zoneinfo import ZoneInfo

from flask import Blueprint, render_template, request

from models.columns import now
from qa.workflow.nonconformances import failures_of, nonconformances_of, sorted_out
from qa.workflow.paging import page_of
from web.access import allow
from web.context import db, project
from web.showing import page_number

blueprint = Blueprint("nonconformances", __name__)


@blueprint.get("/projects/<code>/nonconformances")
@allow("read")
def index() -> str:
    moment = now().astimezone(ZoneInfo(project().zone))
    lists = sorted_out(nonconformances_of(db(), project().id), moment.date())
    status = request.args.get("status", "")
    status = status if status in lists else "open" if lists["open"] else "all"
    page = page_of(lists[status], page_number())
    return render_template(
        "nonconformances/index.html",
        page=page,
        status=status,
        counts={key: len(cases) for key, cases in lists.items()},
        failures=failures_of(db(), page.items),
        now=moment,
        today=moment.date(),
    )
