"""An inspection lot 检验批 as the obligations see it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from qa.rules.decimals import plain
from qa.rules.judge import Finding
from qa.rules.pack import Readings
from qa.text import Text


@dataclass(frozen=True)
class LotPlan:
    work: str
    start: Decimal
    end: Decimal
    zones: Sequence[str] = ()
    layers: Mapping[str, int] = field(default_factory=dict)  # by zone


@dataclass(frozen=True)
class JudgedRecord:
    no: str
    kind: str
    verdict: str
    readings: Readings
    values: Mapping[str, Any]
    findings: Sequence[Finding]


@dataclass(frozen=True)
class Obligation:
    """Something that a lot still owes."""

    code: str
    clause: str
    missing: int
    todo: Text
    basis: str = "text"
    blocking: bool = True  # otherwise it is advisory: accepted with a written reason
    records: Sequence[str] = ()  # the numbers of the records that it concerns
    stretch: tuple[Decimal, Decimal] | None = None

    def as_json(self, language: str) -> dict[str, Any]:
        return {
            "code": self.code,
            "clause": self.clause,
            "missing": self.missing,
            "todo": self.todo(language),
            "basis": self.basis,
            "blocking": self.blocking,
            "records": list(self.records),
            "stretch": plain(list(self.stretch)) if self.stretch else None,
        }
