"""A pack's obligations as they stand for one section, with the project's own figures put in."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from qa.rules.decimals import spelled
from qa.rules.evaluate import compiled
from qa.rules.lots import Obligation
from qa.rules.pack import Document, Readings
from qa.rules.specification import Specification, own_bounds
from qa.text import Text

LIMIT_PREFIX = "lot."
# What a project's figure can be, by its unit.
_PLAUSIBLE = {"%": (0, 100), "m": (1, 100_000), "month": (1, 120)}


@dataclass(frozen=True, eq=False)
class Duty:
    """One entry of obligations.yaml."""

    document: Document
    basis: str
    figure: Decimal | None
    source: str | None

    def __getitem__(self, key: str) -> Any:
        return self.document[key]

    @property
    def label(self) -> Text:
        return Text(**self["label"])

    def owed(self, missing: int, todo: Text, records: Sequence[str] = (), **other: Any) -> Obligation:
        # Our own caution never blocks, until the project adopts it.
        blocking = self.basis != "caution" or self.source is not None
        usual = {"code": self["code"], "clause": self["clause"], "label": self.label, "basis": self.basis}
        usual |= {"source": self.source, "blocking": blocking}
        return Obligation(missing=missing, todo=todo, records=tuple(records), **usual | other)


def duties(specification: Specification, *types: str) -> Iterator[Duty]:
    """Those of the given types, or all, that apply to the section."""
    for document in specification.pack.document["obligations"]:
        if types and document["type"] not in types:
            continue
        # A condition that cannot be decided leaves the obligation standing.
        if "when" not in document or specification.evaluate(compiled(document["when"])) is not False:
            yield _duty(specification, document)


def _standard_figure(specification: Specification, document: Document) -> Decimal | None:
    figure = specification.evaluate(compiled(document["figure"])) if "figure" in document else None
    return figure if isinstance(figure, Decimal) else None


def _duty(specification: Specification, document: Document) -> Duty:
    basis, figure = document["basis"], _standard_figure(specification, document)
    own = specification.limits.get(LIMIT_PREFIX + document["id"])
    entered = own.get(document.get("bound", "")) if own else None
    if entered is not None and (basis != "text" or figure is None or not _loosens(document["bound"], entered, figure)):
        basis, figure = "project", entered
    return Duty(document, basis, figure, own["source"] if own else None)


def _loosens(bound: str, entered: Decimal, fixed: Decimal) -> bool:
    return entered < fixed if bound == "min" else entered > fixed


def limit_fault(specification: Specification, limit: Readings) -> Text | None:
    """Why a project's limit `lot.<id>` cannot stand, if it cannot."""
    duty = next((duty for duty in duties(specification) if LIMIT_PREFIX + duty["id"] == limit["rule"]), None)
    if duty is None:
        return Text(
            "此管段没有检验批要求 {rule}。请在标准条文页查找其名称。",
            "This section has no lot obligation {rule}. Find its name on the standard's reference page.",
        ).format(rule=limit["rule"])
    bounds = own_bounds(limit)
    if not bounds:
        return None
    if "bound" not in duty.document:
        return Text(
            "“{label}”不是数值限值，只能确认，不能替换。",
            "“{label}” is not a figure: it can be confirmed but not replaced.",
        ).format(label=duty.label)
    bound, (low, high) = duty["bound"], _PLAUSIBLE[duty["unit"]]
    if bounds.keys() != {bound} or not low <= bounds[bound] <= high:
        side = Text("不小于（min）", "at least (min)") if bound == "min" else Text("不大于（max）", "at most (max)")
        return Text(
            "“{label}”只填“{side}”一项，范围 {low}～{high}。",
            "“{label}” takes one figure, “{side}”, from {low} to {high}.",
        ).format(label=duty.label, side=side, low=low, high=high)
    fixed = _standard_figure(specification, duty.document)
    if duty["basis"] == "text" and fixed is not None and _loosens(bound, bounds[bound], fixed):
        return Text(
            "第 {clause} 条规定“{label}”的限值为 {fixed}，项目只能从严，不能放宽。",
            "Clause {clause} fixes “{label}” at {fixed}. A project may tighten it but not loosen it.",
        ).format(clause=duty["clause"], label=duty.label, fixed=spelled(fixed))
    return None
