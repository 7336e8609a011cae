"""What the summaries need to know of each lot, kept as the lots go by."""

from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from datetime import datetime

from models.projects import Lot
from qa.rules.lots import Obligation
from qa.text import Text
from qa.workflow.reservations import Reservation
from reports.dossier.entries import Entry
from reports.dossier.items import Item, limit_key
from reports.dossier.printed_lot import PrintedLot
from reports.dossier.record_sheet import has_own_sheet


@dataclass(frozen=True)
class Advised:
    """A record or an obligation that misses a "should"."""

    lot: Lot
    about: Entry | Obligation
    reason: str
    accepted_by: str
    replaced_by: str = ""


class Gathered:
    def __init__(self, ever_failed: set[str]) -> None:
        self._ever_failed = ever_failed
        self.lots: list[Lot] = []
        self.owed: dict[str, list[Obligation]] = {}
        self.counts: dict[Text | str, Counter[str]] = defaultdict(Counter)  # by sort of work
        self.tests: dict[Text, Counter[str]] = defaultdict(Counter)  # by kind
        # By section: one finding for each limit.
        self.items: dict[int, dict[tuple[str | None, ...], Item]] = defaultdict(dict)
        self.versions: dict[int, set[str]] = defaultdict(set)  # of the packs that judged, by section
        self.advised: list[Advised] = []
        self.voided: list[tuple[Lot, Entry]] = []
        self.revisions: dict[str, int] = {}  # by the id of each record that stands
        self.period: list[datetime] = []
        self.reservations: dict[int, list[Reservation]] = {}  # by section

    def add(self, filed: PrintedLot) -> None:
        lot = filed.lot
        self.lots.append(lot)
        self.owed[lot.id] = filed.obligations
        self.voided += [(lot, entry) for entry in filed.voided]
        self.revisions |= {entry.id: entry.revision for entry in filed.entries}
        self.versions[lot.section_id] |= {
            f"{pack.id} {pack.version}" for pack in {entry.pack for entry in filed.entries}
        }
        moments = self.period + filed.period
        self.period = [min(moments), max(moments)] if moments else []
        self._count(filed)
        self._note_advisories(filed)
        tests = {kind for kind in {entry.definition for entry in filed.entries} if has_own_sheet(kind)}
        for entry in filed.entries if tests else ():
            if entry.definition in tests and entry.id not in filed.replaced:
                self.tests[entry.definition.label][entry.verdict] += 1
        for item in filed.items_told_apart:
            known = self.items[lot.section_id].setdefault(
                (item.kind.id, item.rule.id, item.option), replace(item, standing=[], replaced=[])
            )
            known.standing = list({limit_key(found): found for found in known.standing + item.variants}.values())

    def _count(self, filed: PrintedLot) -> None:
        counts = self.counts[filed.work]
        counts.update(lots=1, accepted=int(filed.acceptance is not None), records=len(filed.entries))
        counts.update("replaced" if entry.id in filed.replaced else entry.verdict for entry in filed.entries)
        first = [
            entry
            for entry in filed.entries
            if not entry.reworks and (entry.verdict != "incomplete" or entry.id in self._ever_failed)
        ]
        counts.update(first=len(first), first_passed=sum(entry.id not in self._ever_failed for entry in first))

    def _note_advisories(self, filed: PrintedLot) -> None:
        reasons, by = (filed.acceptance.reasons, filed.acceptance.signed_name) if filed.acceptance else ({}, "")
        for entry in filed.entries:
            if entry.verdict == "advisory":
                self.advised.append(
                    Advised(filed.lot, entry, reasons.get(entry.id, ""), by, filed.replaced.get(entry.id, ""))
                )
        self.advised += [
            Advised(filed.lot, owed, reasons.get(owed.code, ""), by) for owed in filed.obligations if not owed.blocking
        ]

    def total(self) -> Counter[str]:
        return sum(self.counts.values(), Counter())
