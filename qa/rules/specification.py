"""A section's pipe specification under its standard: all that a verdict depends on besides the readings."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from qa.rules.evaluate import Formula, Missing, Scope
from qa.rules.pack import BOUNDS, Document, Field, Kind, Pack, Readings, Value, thaw


def with_defaults(fields: Mapping[str, Field], readings: Readings) -> Readings:
    filled = {}
    for name, field in fields.items():
        if name in readings:
            value = readings[name]
            if field.type == "rows":
                value = [with_defaults(field.fields, row) for row in value]
            filled[name] = with_defaults(field.fields, value) if field.type == "group" else value
        elif field.default is not None:
            filled[name] = field.default
    return filled


def derive(values: Iterable[Value], scope: Scope, into: Scope) -> None:
    for value in values:
        try:
            if value.when is None or value.when(scope):
                into[value.name] = value.formula(scope)
        except Missing as missing:
            into["?" + value.name] = missing.args


@dataclass(frozen=True, eq=False)
class Specification:
    pack: Pack
    readings: Readings

    @classmethod
    def from_stored(cls, pack: Pack, stored: Document) -> "Specification":
        return cls(pack, thaw(pack.section.fields, stored))

    @cached_property
    def scope(self) -> Scope:
        section = with_defaults(self.pack.section.fields, self.readings)
        scope = {"section": section, "tables": self.pack.tables}
        derive(self.pack.section.values.values(), scope, section)
        return scope

    @cached_property
    def kinds(self) -> dict[str, Kind]:
        return {name: kind for name, kind in self.pack.kinds.items() if self.holds(kind.when)}

    @cached_property
    def limits(self) -> dict[str, Readings]:
        """The project's own limits, by `kind.rule`."""
        return {limit["rule"]: limit for limit in self.readings.get("limits", [])}

    @cached_property
    def general_allowance(self) -> bool:
        """Whether a general item may be out by half its tolerance again, at a share of the lot's points."""
        return bool(self.scope["section"].get("general_allowance"))

    def holds(self, condition: Formula | None) -> bool:
        return condition is None or bool(self.evaluate(condition))

    def evaluate(self, formula: Formula) -> Any:
        """The formula's result from the section alone, or None when it needs more."""
        try:
            return formula(self.scope)
        except Missing:
            return None


def own_bounds(limit: Readings) -> dict[str, Decimal]:
    return {bound: limit[bound] for bound in BOUNDS if bound in limit}
