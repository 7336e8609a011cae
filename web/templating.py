"""What every template can use."""

from datetime import datetime
from zoneinfo import ZoneInfo

from flask import Flask, g, request
from jinja2 import StrictUndefined

from models.projects import LOT_STATES
from qa.home import DEFAULT_ZONE
from qa.rules import wording
from qa.rules.chainage import format_chainage
from qa.text import Text
from qa.workflow.access import ROLES
from web.context import language, t
from web.navigation import project_menu, site_menu


def install(app: Flask) -> None:
    app.jinja_env.finalize = _spoken
    app.jinja_env.undefined = StrictUndefined
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.globals.update(
        t=t,
        language=language,
        can=_can,
        typed=_typed,
        problems_at=_problems_at,
        project_menu=project_menu,
        site_menu=site_menu,
        wording=wording,
        LOT_STATES=LOT_STATES,
        ROLES=ROLES,
    )
    app.jinja_env.filters.update(chainage=_chainage, local_time=_local_time)


def _spoken(value: object) -> object:
    """A `Text` prints in the reader's language, and None as nothing."""
    return value(language()) if isinstance(value, Text) else "" if value is None else value


def _can(ability: str) -> bool:
    return "project" in g and g.actor.can(ability, g.project.id)


def _typed(name: str, stored: object = "") -> object:
    """What the user typed, when the form is being shown again."""
    return request.form.get(name, stored) if "refusal" in g else stored


def _problems_at(name: str) -> list[Text]:
    return [problem.message for problem in g.refusal.problems if problem.field == name] if "refusal" in g else []


def _chainage(metres: str | None) -> str:
    return wording.BLANK if metres is None else format_chainage(metres)


def _local_time(moment: datetime | None, pattern: str = "%Y-%m-%d %H:%M") -> str:
    zone = ZoneInfo(g.project.zone if "project" in g else DEFAULT_ZONE)
    return moment.astimezone(zone).strftime(pattern) if moment else wording.BLANK
