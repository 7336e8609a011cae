"""What a lot still owes. docs/obligations.md describes each obligation."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal

from qa.rules.lots import JudgedRecord, LotPlan, Obligation
from qa.rules.obligations import certificates, coverage, order, records, sampling, shares, testing
from qa.rules.obligations.duties import Duty, duties
from qa.rules.obligations.view import LotView
from qa.rules.specification import Specification

__all__ = ["LotView", "closing_records", "lot_obligations", "section_obligations"]

# By the `type` of an entry in obligations.yaml. The order of work is checked across its entries.
_CHECKS: dict[str, Callable[[LotView, Duty], Iterator[Obligation]]] = {
    "nonconformance": records.nonconformances,
    "stray_rework": records.stray_reworks,
    "duplicate_no": records.duplicate_numbers,
    "outside_lot": records.outside_lot,
    "general_items": shares.general_items,
    "sampling": sampling.samples_owed,
    "zones": coverage.zone_samples,
    "marks": coverage.surveys_at_marks,
    "allowance": shares.points_short,
    "test": testing.lot_test,
    "welders": certificates.unqualified_welders,
    "calibration": certificates.uncalibrated,
}


def lot_obligations(view: LotView) -> list[Obligation]:
    """Those that block come first."""
    owed = [found for duty in duties(view.specification, *_CHECKS) for found in _CHECKS[duty["type"]](view, duty)]
    return sorted([*owed, *order.out_of_order(view)], key=lambda obligation: not obligation.blocking)


def section_obligations(
    specification: Specification, start: Decimal, end: Decimal, tests: Sequence[JudgedRecord]
) -> list[Obligation]:
    """The stretches of a section that no passing test or cleaning covers."""
    view = LotView(specification, LotPlan("", start, end), tests)
    return [found for duty in duties(specification, "test") for found in testing.section_test(view, duty)]


def closing_records(view: LotView) -> list[tuple[JudgedRecord, JudgedRecord | None]]:
    """Each failed or incomplete record of the lot, with the record that closes it, or None while it is open."""
    closers = view.chains.closer
    return [(fact.record, closers[fact].record if fact in closers else None) for fact in view.filed if not fact.good]
