"""The office's set-up forms: a project, a section and a lot's plan."""

import re
from collections.abc import Mapping, Sequence
from datetime import UTC
from pathlib import Path
from typing import Any
from zoneinfo import available_timezones

from forms.lotplan import MOST_LAYERS
from forms.records import read_section
from forms.schemas import build_schema, is_blank, load
from models.projects import PARTIES
from qa.errors import Problem, Refusal
from qa.home import DEFAULT_ZONE
from qa.rules.lots import LotPlan
from qa.rules.pack import Document, Readings, read_fields
from qa.text import Text
from qa.workflow.projects import ProjectDetails
from qa.workflow.sections import SectionDetails

FILING = {
    "archive_no": Text("档号", "Archive number"),
    "retention": Text("保管期限", "Retention period"),
    "secrecy": Text("密级", "Classification"),
}
_CODE = re.compile(r"[A-Z0-9][A-Z0-9_-]{0,19}")
_SPAN = {"from": {"type": "chainage", "required": True}, "to": {"type": "chainage", "required": True}}
_TEXT = {"type": "text"}
_NAME = {"name": {"type": "text", "required": True}}


def read_project(form: Mapping[str, str], with_code: bool = False) -> tuple[str, ProjectDetails]:
    problems: list[Problem] = []
    party_fields = [f"{party}_{part}" for party in PARTIES for part in ("name", "lead")]
    given = _read(form, _NAME | dict.fromkeys(("code", "site", "zone", *FILING, *party_fields), _TEXT), problems)
    code, zone = form.get("code", "").strip().upper(), form.get("zone", "").strip() or DEFAULT_ZONE
    if with_code and not _CODE.fullmatch(code):
        words = Text(
            "请使用 1～20 个英文字母、数字或连字符，如 HEAT-1。",
            "Use 1 to 20 letters, digits or hyphens, as in HEAT-1.",
        )
        problems.append(Problem("code", words))
    if zone not in available_timezones():
        problems.append(
            Problem("zone", Text("请填时区名称，如 Asia/Shanghai。", "Name a time zone, such as Asia/Shanghai."))
        )
    if problems:
        raise Refusal.of(problems)
    parties = {party: {part: given.get(f"{party}_{part}", "") for part in ("name", "lead")} for party in PARTIES}
    filing = {key: given[key] for key in FILING if key in given}
    return code, ProjectDetails(given["name"], given.get("site", ""), zone, parties, filing)


def read_section_details(form: Mapping[str, str], standard: str, home: Path) -> SectionDetails:
    """A group's members arrive as `procedure.wall_mm`. The project's limits have a form of their own."""
    problems: list[Problem] = []
    place = _read(form, _NAME | _SPAN, problems)
    given: dict[str, Any] = {}
    for path, value in form.items():
        name, _, member = path.partition(".")
        if is_blank(value) or name in ("limits", "csrf_token", "as_read", *_NAME, *_SPAN):
            continue
        if not member:
            given[name] = value
        elif isinstance(group := given.setdefault(name, {}), dict):
            group[member] = value
    try:
        specification = read_section(given | {"standard": standard}, home)
    except Refusal as refusal:
        raise Refusal(refusal.message, [*problems, *refusal.problems]) from None
    if problems:
        raise Refusal.of(problems)
    return SectionDetails(place["name"], place["from"], place["to"], specification)


def read_lot_plan(form: Mapping[str, str], work: str, zones: Sequence[str]) -> tuple[str, LotPlan]:
    """Returns the lot's number, which may be blank, and its plan."""
    problems: list[Problem] = []
    count = {"type": "integer", "range": [1, MOST_LAYERS], "required": True}
    given = _read(form, _SPAN | {"no": _TEXT} | {f"layers_{zone}": count for zone in zones}, problems)
    if problems:
        raise Refusal.of(problems)
    layers = {zone: int(given[f"layers_{zone}"]) for zone in zones}
    return given.get("no", ""), LotPlan(work, given["from"], given["to"], zones, layers)


def _read(form: Mapping[str, str], fields: Mapping[str, Document], problems: list[Problem]) -> Readings:
    """Gathers mistakes rather than raising, so that the user sees them all at once."""
    described = [{"name": name, "label": {"zh": name, "en": name}, **field} for name, field in fields.items()]
    try:
        return load(build_schema(read_fields(described), UTC), form)
    except Refusal as refusal:
        problems += refusal.problems
        return {}
