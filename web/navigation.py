"""A project's menu. Each reader sees the pages that their roles open."""

from typing import NamedTuple

from flask import current_app, request, url_for

from qa.text import Text
from web.access import rule_of
from web.context import actor, project


class _Page(NamedTuple):
    endpoint: str
    label: Text
    also: tuple[str, ...] = ()  # other blueprints whose pages belong under it


_PAGES = (
    _Page("overview.show", Text("总览", "Overview")),
    _Page("lots.index", Text("检验批", "Lots"), ("lot_plans", "reviews", "sampling", "held", "queue")),
    _Page("search.index", Text("记录", "Records"), ("records",)),
    _Page("nonconformances.index", Text("不合格项", "Nonconformances")),
    _Page("trends.index", Text("趋势", "Trends")),
    _Page("registers.index", Text("台账", "Registers"), ("labels",)),
    _Page("imports.start", Text("导入", "Import"), ("outbox", "loggers")),
    _Page("dossiers.index", Text("竣工资料", "Dossier"), ("documents",)),
    _Page("projects.settings", Text("项目设置", "Settings"), ("sections", "limits", "members")),
)


def project_menu() -> list[tuple[str, Text, bool]]:
    """Each page's address, its label, and whether the reader is in it."""
    return [
        (url_for(page.endpoint), page.label, request.blueprint in (page.endpoint.partition(".")[0], *page.also))
        for page in _PAGES
        if actor().can(str(rule_of(current_app, page.endpoint)), project().id)
    ]


def site_menu() -> list[tuple[str, Text | str]]:
    who = actor()
    pages: list[tuple[str, Text | str, bool]] = [
        ("projects.index", Text("项目", "Projects"), True),
        ("queue.index", Text("待我验收", "Review queue"), _holds("supervisor")),
        ("field.shell", Text("现场记录", "Field app"), who.is_admin or _holds("admin", "inspector")),
        ("tablets.connect", Text("连接平板", "Connect a tablet"), who.is_admin or _holds("admin", "inspector")),
        ("reference.index", Text("标准", "Standards"), True),
        ("people.index", Text("用户", "Users"), who.is_admin),
        ("account.show", who.name, True),
    ]
    return [(url_for(endpoint), label) for endpoint, label, shown in pages if shown]


def _holds(*roles: str) -> bool:
    return any(not held.isdisjoint(roles) for held in actor().roles.values())
