"""Where a project may enter figures of its own in a section's specification, and what it has entered."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from qa.rules.formula import Tree
from qa.rules.obligations.duties import LIMIT_PREFIX, duties
from qa.rules.pack import BOUNDS, Field, Kind, Pack, Readings
from qa.rules.specification import Specification
from qa.text import Text, listed

_SOURCE = "_source"


@dataclass(frozen=True)
class Slot:
    name: str  # `kind.rule`, `lot.obligation`, or a field of the section
    label: Text
    fields: Mapping[str, Field]  # the figures that it takes; with none, it can only be confirmed
    basis: str = "project"
    chapter: Text | None = None  # the kind of record; None for a field of the section
    awaited: bool = False  # records are incomplete until the project has entered it


def slots(specification: Specification) -> dict[str, Slot]:
    """Those that can bear on this section, and any that it has filled."""
    filled = entered_limits(specification.pack, specification.readings)
    every = (*_section_slots(specification), *_rule_slots(specification), *_lot_slots(specification))
    return {slot.name: slot for slot, applies in every if applies or slot.name in filled}


def entered_limits(pack: Pack, readings: Readings) -> dict[str, Readings]:
    """Each slot's figures with their `source`, which a section's own form may have left out."""
    found = {}
    for field, figures in _sourced(pack.section):
        if field.type == "group":
            entry = readings.get(field.name, {})
        else:
            entry = {name: readings[name] for name in figures if name in readings}
            entry |= {"source": readings[field.name]} if field.name in readings else {}
        if entry:
            found[field.name] = entry
    for limit in readings.get("limits", []):
        found[limit["rule"]] = {key: part for key, part in limit.items() if key not in ("rule", "by")}
    return found


def with_limit(specification: Specification, name: str, entry: Readings | None, by: str) -> Specification:
    """None takes the limit away."""
    readings = dict(specification.readings)
    sourced = {field.name: (field, figures) for field, figures in _sourced(specification.pack.section)}
    changes: dict[str, Any]
    if name not in sourced:
        others = [limit for limit in readings.get("limits", []) if limit["rule"] != name]
        changes = {"limits": [*others, {"rule": name, **entry, "by": by}] if entry else others or None}
    elif sourced[name][0].type == "group":
        changes = {name: entry}
    else:
        given = entry or {}
        changes = {figure: given.get(figure) for figure in sourced[name][1]} | {name: given.get("source")}
    return Specification(specification.pack, {k: part for k, part in (readings | changes).items() if part is not None})


def _sourced(section: Kind) -> Iterator[tuple[Field, dict[str, Field]]]:
    """A group with a `source`; or a field `…_source`, which vouches for the fields that its `when` names."""
    for name, field in section.fields.items():
        if field.type == "group" and "source" in field.fields:
            yield field, {key: inner for key, inner in field.fields.items() if key != "source"}
        elif field.type == "text" and name.endswith(_SOURCE):
            named = set(_section_names(field.document.get("when", [])))
            yield field, {key: other for key, other in section.fields.items() if key in named and other.optional}


def _section_names(tree: Tree) -> Iterator[str]:
    if tree[:1] == ["section"]:
        yield tree[1]
    for part in tree:
        if isinstance(part, list):
            yield from _section_names(part)


def _section_slots(specification: Specification) -> Iterator[tuple[Slot, bool]]:
    for field, figures in sorted(_sourced(specification.pack.section), key=lambda sourced: not sourced[1]):
        asked = {name: figure for name, figure in figures.items() if specification.holds(figure.when)}
        applies = specification.holds(field.when) if field.type == "group" else bool(asked) or not figures
        named = [figure.label for figure in figures.values() if field.type != "group"]
        yield Slot(field.name, listed(named) if named else field.label, asked), applies


def _rule_slots(specification: Specification) -> Iterator[tuple[Slot, bool]]:
    bounds = specification.pack.section.fields["limits"].fields
    for kind in specification.kinds.values():
        for rule in kind.rules.values():
            fields = {bound: replace(bounds[bound], unit=rule.unit) for bound in BOUNDS if bound in rule.limits}
            awaited = ["project"] in rule.document["limits"].values()
            applies = rule.when is None or specification.evaluate(rule.when) is not False
            slot = Slot(f"{kind.id}.{rule.id}", rule.label, fields, rule.basis, kind.label, awaited)
            yield slot, applies and (bool(fields) or rule.basis == "secondary")


def _lot_slots(specification: Specification) -> Iterator[tuple[Slot, bool]]:
    bounds = specification.pack.section.fields["limits"].fields
    for duty in duties(specification):
        bound, basis = duty.document.get("bound"), duty["basis"]
        fields = {bound: replace(bounds[bound], unit=duty["unit"])} if bound else {}
        slot = Slot(LIMIT_PREFIX + duty["id"], duty.label, fields, basis, Text("检验批要求", "What a lot owes"))
        yield slot, bool(fields) or basis in ("secondary", "caution")
