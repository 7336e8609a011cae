"""An inspection lot 检验批 as the obligations see it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

from qa.rules.decimals import plain
from qa.rules.judge import Finding
from qa.rules.pack import Readings
from qa.text import Text

# What a welder can be certified for. A company's pack adds any kind of its own that names a welder.
PROCESSES = {
    "butt_fusion": Text("热熔对接", "Butt fusion"),
    "electrofusion": Text("电熔连接", "Electrofusion"),
    "steel_weld": Text("钢管焊接", "Steel welding"),
}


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
    id: str = field(default="", kw_only=True)  # of a stored record


@dataclass(frozen=True)
class Certificate:
    """A welder's certificate or an instrument's calibration. Both of its days are inside it."""

    valid_from: date | None
    valid_to: date | None
    processes: frozenset[str] = frozenset()  # the record kinds that a welder may make

    def covers(self, day: date) -> bool:
        return (self.valid_from or day) <= day <= (self.valid_to or day)


@dataclass(frozen=True)
class Registers:
    """Certificates by the number that records quote. A register that is None is not checked."""

    welders: Mapping[str, Sequence[Certificate]] | None = None
    machines: Mapping[str, Sequence[Certificate]] | None = None
    gauges: Mapping[str, Sequence[Certificate]] | None = None
    # Days up to which a welder is attested to have kept welding, on whatever site.
    last_welded: Mapping[str, Sequence[date]] = field(default_factory=dict)
    # Days of the welder's welds in records that are not at hand.
    welding_days: Mapping[str, Sequence[date]] = field(default_factory=dict)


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
    label: Text | None = None  # the obligation's name, to show in place of its code
    source: str | None = None  # the project's document that sets or confirms the figure

    def as_json(self, language: str) -> dict[str, Any]:
        return {
            "code": self.code,
            "label": self.label(language) if self.label else self.code,
            "clause": self.clause,
            "missing": self.missing,
            "todo": self.todo(language),
            "basis": self.basis,
            "source": self.source,
            "blocking": self.blocking,
            "records": list(self.records),
            "stretch": plain(list(self.stretch)) if self.stretch else None,
        }
