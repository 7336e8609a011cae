"""Readings and findings in words, the same on pages, in the terminal and in the dossier."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from qa.rules.chainage import format_chainage
from qa.rules.decimals import is_spelled, rounded, spelled
from qa.rules.pack import BOUNDS, Field, Kind, Pack
from qa.text import Text, listed

VERDICT_LABELS = {
    "pass": Text("合格", "Pass"),
    "advisory": Text("需说明", "Advisory"),
    "incomplete": Text("待补", "Incomplete"),
    "fail": Text("不合格", "Fail"),
    "refused": Text("无法读取", "Refused"),
}
BASIS_LABELS = {
    "text": Text("标准条文", "Standard's text"),
    "secondary": Text("间接来源", "Secondary source"),
    "project": Text("项目文件", "Project document"),
    "caution": Text("软件提示", "Our own caution"),
}
LEVEL_LABELS = {"shall": Text("应", "Shall"), "should": Text("宜", "Should"), "needed": Text("应记录", "Needed")}
ITEM_LABELS = {"key": Text("主控项目", "Key item"), "general": Text("一般项目", "General item")}

BLANK = "—"
SIGNS = {"min": "≥", "above": ">", "max": "≤", "below": "<"}
_YES, _NO = Text("是", "yes"), Text("否", "no")
_MOST_PLACES = 4
_TO_ENTER = Text("请补充：{names}。", "Enter: {names}.")
_PROJECT_LIMIT = Text("项目限值（由管理员按设计文件录入）", "the project's limit (an admin enters it from the design)")
_ALLOWANCE = Text(
    "超出允许偏差但未超过其 1.5 倍；检验批内该项须有 80% 的点合格。",
    "Outside its tolerance but within 1.5 times it; 80 % of the lot's points for this item must be inside.",
)


def show_number(number: Decimal | str, places: int | None = None, against: tuple[Decimal, ...] = ()) -> str:
    """Rounded half to even, with more digits where fewer would put it on or across one of `against`."""
    exact = Decimal(number)
    for digits in range(_MOST_PLACES if places is None else places, 31):
        short = rounded(exact, digits)
        if all(short.compare(limit) == exact.compare(limit) for limit in against):
            break
    return spelled(short) if places is None else format(short.copy_abs() if short == 0 else short, "f")


def with_unit(shown: str, unit: str) -> str:
    return f"{shown} {unit}" if unit else shown


def show_reading(field: Field | None, value: Any, language: str) -> str:
    """A stored or typed reading, without its unit."""
    if value is None:
        return BLANK
    if isinstance(value, bool):
        return (_YES if value else _NO)(language)
    if isinstance(value, list):
        return ("; " if field and field.fields else " / ").join(show_reading(field, item, language) for item in value)
    if field is None:
        return str(value)
    if isinstance(value, dict):
        return ", ".join(
            f"{part.label(language)} {with_unit(show_reading(part, value[name], language), part.unit)}"
            for name, part in field.fields.items()
            if name in value
        )
    if value in field.choices:
        return field.choices[value].label(language)
    if field.type == "chainage":
        return format_chainage(value)
    if field.type == "time":
        return str(value)[:16].replace("T", " ")
    return spelled(value) if isinstance(value, Decimal) else str(value)


def explain(pack: Pack, kind: Kind, finding: Mapping[str, Any], language: str) -> dict[str, Any]:
    """The finding, with `label`, `unit`, `item`, `level`, `shown`, `required` and `todo` added."""
    rule = kind.rules[finding["rule"]]
    field = kind.fields.get(rule.subject or "")
    measured, limit = finding["measured"], finding["limit"]
    bounds = {bound: Decimal(limit[bound]) for bound in BOUNDS if bound in limit}

    required = []
    if measured is not None and (rule.limits.keys() & set(BOUNDS) or rule.unit) and is_spelled(measured):
        shown = with_unit(show_number(measured, rule.places, tuple(bounds.values())), rule.unit)
        figures = {bound: show_number(figure, None, (Decimal(measured),)) for bound, figure in bounds.items()}
    else:
        shown = show_reading(field, measured, language)
        figures = {bound: show_number(figure) for bound, figure in bounds.items()}
    if figures.keys() == {"min", "max"}:
        span = Text("{min}～{max}", "{min} to {max}").format(**figures)
        required.append(with_unit(span(language), rule.unit))
    else:
        required += [with_unit(f"{SIGNS[bound]} {figure}", rule.unit) for bound, figure in figures.items()]
    required += [show_reading(field, limit[bound], language) for bound in ("is", "one_of") if bound in limit]
    if not rule.limits:
        required.append(Text("应记录", "recorded")(language))

    return {
        **finding,
        "label": rule.label(language),
        "unit": rule.unit,
        "item": rule.item,
        "level": rule.level,
        "shown": shown,
        "required": ", ".join(required) or BLANK,
        "todo": _todo(pack, kind, finding, language),
    }


def _todo(pack: Pack, kind: Kind, finding: Mapping[str, Any], language: str) -> str:
    if finding["status"] == "pass":
        return ""
    if finding.get("allowance"):
        return _ALLOWANCE(language)
    labels = [label for name in finding.get("missing", ()) if (label := _label_of(pack, kind, name))]
    return (_TO_ENTER.format(names=listed(labels)) if labels else kind.rules[finding["rule"]].todo)(language)


def _label_of(pack: Pack, kind: Kind, name: str) -> Text | None:
    """The label of a reading that a finding names as missing."""
    if name == "project.limit":
        return _PROJECT_LIMIT
    bare = name.removeprefix("section.")
    if bare == name or kind is pack.section:
        for field in kind.every_field():
            if field.name == bare:
                return field.label
    for field in pack.section.every_field():
        if field.name == bare:
            return Text("管段的{label}", "{label} of the section").format(label=field.label)
    return None
