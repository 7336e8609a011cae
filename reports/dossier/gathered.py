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

    def add(self, printed: PrintedLot) -> None:
        lot = printed.lot
        self.lots.append(lot)
        self.owed[lot.id] = printed.obligations
        self.voided += [(lot, entry) for entry in printed.voided]
        self.revisions |= {entry.id: entry.revision for entry in printed.entries}
        self.versions[lot.section_id] |= {
            f"{pack.id} {pack.version}" for pack in {entry.pack for entry in printed.entries}
        }
        moments = self.period + printed.period
        self.period = [min(moments), max(moments)] if moments else []
        self._count(printed)
        self._note_advisories(printed)
        tests = {kind for kind in {entry.definition for entry in printed.entries} if has_own_sheet(kind)}
        for entry in printed.entries if tests else ():
            if entry.definition in tests and entry.id not in printed.replaced:
                self.tests[entry.definition.label][entry.verdict] += 1
        for item in printed.items_told_apart:
            known = self.items[lot.section_id].setdefault(
                (item.kind.id, item.rule.id, item.option), replace(item, standing=[], replaced=[])
            )
            known.standing = list({limit_key(found): found for found in known.standing + item.variants}.values())

    def _count(self, printed: PrintedLot) -> None:
        counts = self.counts[printed.work]
        counts.update(lots=1, accepted=int(printed.acceptance is not None), records=len(printed.entries))
        counts.update("replaced" if entry.id in printed.replaced else entry.verdict for entry in printed.entries)
        first = [
            entry
            for entry in printed.entries
            if not entry.reworks and (entry.verdict != "incomplete" or entry.id in self._ever_failed)
        ]
        counts.update(first=len(first), first_passed=sum(entry.id not in self._ever_failed for entry in first))

    def _note_advisories(self, printed: PrintedLot) -> None:
        reasons, by = (printed.acceptance.reasons, printed.acceptance.signed_name) if printed.acceptance else ({}, "")
        for entry in printed.entries:
            if entry.verdict == "advisory":
                self.advised.append(
                    Advised(printed.lot, entry, reasons.get(entry.id, ""), by, printed.replaced.get(entry.id, ""))
                )
        self.advised += [
            Advised(printed.lot, owed, reasons.get(owed.code, ""), by)
            for owed in printed.obligations
            if not owed.blocking
        ]

    def total(self) -> Counter[str]:
        return sum(self.counts.values(), Counter())
