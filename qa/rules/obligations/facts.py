"""What the obligations ask of a record, worked out once."""

from collections.abc import Callable, Collection
from datetime import datetime, time, timedelta
from decimal import Decimal
from functools import cached_property
from typing import Any

from qa.rules.evaluate import Missing, Scope, compiled
from qa.rules.judge import BLOCKING, Finding
from qa.rules.lots import JudgedRecord
from qa.rules.pack import Document, Kind
from qa.rules.specification import Specification, with_defaults

_DAY = timedelta(days=1).total_seconds()


class Fact:
    def __init__(self, specification: Specification, record: JudgedRecord, own: bool) -> None:
        self._specification = specification
        self.record = record
        self.own = own  # filed in the lot under review, not in another of the section
        self.no, self.kind, self.verdict = record.no, record.kind, record.verdict
        self.good = record.verdict not in BLOCKING
        self.complete = record.verdict not in ("incomplete", "refused")
        readings = record.readings
        self.chainage: Decimal | None = readings.get("chainage")
        self.length: Decimal | None = readings.get("length_m")
        self.reworks: str | None = readings.get("reworks")
        self.at = datetime.fromisoformat(readings["at"]) if "at" in readings else None

    @property
    def definition(self) -> Kind | None:
        return self._specification.pack.kinds.get(self.kind)

    @cached_property
    def scope(self) -> Scope:
        kind = self.definition
        return (with_defaults(kind.fields, self.record.readings) if kind else {}) | self._specification.scope

    def get(self, name: str) -> Any:
        readings = self.record.readings
        if name in readings:
            return readings[name]
        field = self.definition.fields.get(name) if self.definition else None
        return field.default if field else None

    @property
    def earliest(self) -> float:
        return self.at.timestamp() if self.at else 0

    @property
    def latest(self) -> float:
        """A date with no time of day is stored as midnight, and may mean any hour of that day."""
        return self.earliest + (_DAY - 1 if self.at and self.at.time() == time() else 0)

    def broken(self) -> list[Finding]:
        """The findings behind a blocking verdict."""
        return [finding for finding in self.record.findings if finding["status"] == self.verdict]

    def failed_on(self, subjects: Collection[str]) -> bool:
        """Whether it broke a rule on one of these fields."""
        if self.verdict != "fail" or self.definition is None:
            return False
        rules = self.definition.rules
        return any(rule.subject in subjects for finding in self.broken() if (rule := rules.get(finding["rule"])))

    def sort_key(self) -> tuple[Any, ...]:
        place = self.chainage if self.chainage is not None else -1
        return (place, self.no, self.kind, self.earliest, self.verdict, self.length or 0, self.reworks or "", self.own)


def selector(selections: list[Document]) -> Callable[[Fact], bool]:
    """Tests a record against a pack's `records:` list. A condition that cannot be decided does not select."""
    conditions = [(entry["kind"], compiled(entry["when"]) if "when" in entry else None) for entry in selections]

    def selects(fact: Fact) -> bool:
        for kind, condition in conditions:
            try:
                if kind == fact.kind and (condition is None or condition(fact.scope)):
                    return True
            except Missing:
                continue
        return False

    return selects
