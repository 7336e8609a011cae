"""A lot in the order in which it should be read: its exceptions, and then the rest."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from sqlmodel import col, select

from models.records import Record, Revision
from models.reviews import Nonconformance, Review
from qa.rules.judge import BLOCKING, VERDICTS
from qa.rules.lots import JudgedRecord, Obligation
from qa.text import Text
from qa.workflow.attention import Signal, signals
from qa.workflow.changes import moved_out
from qa.workflow.desk import Sheet
from qa.workflow.differences import Difference
from qa.workflow.gate import Advisory, advisories
from qa.workflow.history import changes_in

# These put a record among the exceptions though it passes. The other signals are listed, many records to a line.
_WEIGHTY = ("improved", "loosened", "admitted")


@dataclass(frozen=True)
class Concern:
    record: Record
    revision: Revision
    signals: list[Signal]
    closer: JudgedRecord | None
    plan: Nonconformance | None
    corrections: list[tuple[Revision, list[Difference]]]

    @property
    def is_open(self) -> bool:
        return self.record.verdict in BLOCKING and self.closer is None


class Briefing:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.signals = signals(sheet)

    @cached_property
    def last_return(self) -> Review | None:
        """The return or reopening that the lot has yet to answer."""
        latest = next(iter(self.sheet.reviews), None)
        return latest if latest and latest.decision != "accepted" else None

    @cached_property
    def concerns(self) -> list[Concern]:
        """Open failures come first."""
        sheet, noted = self.sheet, defaultdict(list)
        for signal in self.signals:
            noted[signal.record_id].append(signal)
        singled_out = {signal.record_id for signal in self.signals if signal.sort in _WEIGHTY}
        if returned := self.last_return:
            last_read = next((review.seen for review in sheet.reviews if review.seen), {})
            revised = (key for key, seen in last_read.items() if key in sheet.earlier and self._revised(key, seen))
            singled_out |= {*returned.comments, *revised}
        ours = select(Nonconformance).where(col(Nonconformance.record_id).in_(sheet.record_ids))
        plans = {plan.record_id: plan for plan in sheet.session.exec(ours)}
        found = [
            Concern(
                record,
                revision,
                noted[record.id],
                sheet.closers.get(record.id),
                plans.get(record.id),
                list(self._corrections(record)),
            )
            for record, revision in sheet.records
            if record.verdict != "pass" or record.id in singled_out
        ]
        return sorted(found, key=lambda concern: (not concern.is_open, VERDICTS.index(concern.record.verdict)))

    @cached_property
    def passes(self) -> list[tuple[Record, Revision]]:
        """Those of one kind stand together."""
        shown = {concern.record.id for concern in self.concerns}
        order = {kind: place for place, kind in enumerate(self.sheet.specification.pack.kinds)}
        rest = (pair for pair in self.sheet.records if pair[0].id not in shown)
        return sorted(rest, key=lambda pair: order.get(pair[0].kind, len(order)))

    @cached_property
    def signals_by_sort(self) -> dict[str, dict[Text | str, list[Record]]]:
        """By sort, then by detail. An entry that was set aside may never have become a record."""
        records = {key: record for key, (record, _) in self.sheet.by_id.items()}
        if any(signal.sort == "moved_out" for signal in self.signals):
            records |= {record.id: record for record in moved_out(self.sheet)}
        grouped: dict[str, dict[Text | str, list[Record]]] = {}
        for signal in self.signals:
            alike = grouped.setdefault(signal.sort, {}).setdefault(signal.detail, [])
            alike += [records[signal.record_id]] if signal.record_id in records else []
        return grouped

    def concerned_by(self, owed: Obligation) -> list[Record]:
        return [record for no in dict.fromkeys(owed.records) for record in self._by_number.get(no, ())]

    def advised_on(self, group: str) -> list[Record]:
        keys = (advisory.key for advisory in self.advisories_by_group[group])
        return [self.sheet.by_id[key][0] for key in keys if key in self.sheet.by_id]

    @cached_property
    def _by_number(self) -> dict[str, list[Record]]:
        grouped = defaultdict(list)
        for record, _ in self.sheet.records:
            grouped[record.no].append(record)
        return grouped

    @cached_property
    def advisories_by_group(self) -> dict[str, list[Advisory]]:
        grouped = defaultdict(list)
        for advisory in advisories(self.sheet):
            grouped[advisory.group].append(advisory)
        return dict(grouped)

    def _revised(self, record_id: str, since: int) -> bool:
        return any(not revision.flags.get("rejudged") for revision in self.sheet.history(record_id)[since:])

    def _corrections(self, record: Record) -> Iterator[tuple[Revision, list[Difference]]]:
        history = self.sheet.history(record.id)
        for revision in history[1:]:
            if not revision.flags.get("rejudged"):
                yield revision, list(changes_in(self.sheet.session, history, revision.number))
