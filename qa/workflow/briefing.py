"""A lot in the order in which it should be read: its exceptions, and then the rest."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from operator import attrgetter

from sqlmodel import col, select

from models.records import Record, Revision
from models.reviews import Nonconformance, Review
from qa.rules.judge import BLOCKING, VERDICTS
from qa.rules.lots import JudgedRecord, Obligation
from qa.text import Text
from qa.workflow.attention import Signal, signals
from qa.workflow.changes import moved_out
from qa.workflow.desk import Sheet, kept
from qa.workflow.differences import Difference
from qa.workflow.gate import Advisory, advisories
from qa.workflow.history import changes_in
from qa.workflow.lot_contents import Filed

# These put a record among the exceptions though it passes. The other signals are listed, many records to a line.
_WEIGHTY = ("improved", "loosened", "admitted")


@dataclass(frozen=True)
class Concern:
    record: Filed
    signals: list[Signal]
    closer: JudgedRecord | None

    @property
    def is_open(self) -> bool:
        return self.record.verdict in BLOCKING and self.closer is None


@dataclass(frozen=True)
class Particulars:
    """What is read only for the exceptions that are shown."""

    revision: Revision
    plan: Nonconformance | None
    corrections: list[tuple[Revision, list[Difference]]]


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
        sheet = self.sheet
        shown = {*_not_passed(sheet), *(signal.record_id for signal in self.signals if signal.sort in _WEIGHTY)}
        if returned := self.last_return:
            last_read = next((review.seen for review in sheet.reviews if review.seen), {})
            revised = (key for key, seen in last_read.items() if key in sheet.by_id and self._revised(key, seen))
            shown |= {*returned.comments, *revised}
        noted = defaultdict(list)
        for signal in self.signals:
            if signal.record_id in shown:
                noted[signal.record_id].append(signal)
        records = (record for record in sheet.records if record.id in shown)
        found = [Concern(record, noted[record.id], sheet.closers.get(record.id)) for record in records]
        return sorted(found, key=lambda concern: (not concern.is_open, VERDICTS.index(concern.record.verdict)))

    def in_full(self, concerns: Sequence[Concern]) -> list[tuple[Concern, Particulars]]:
        """For a page of them."""
        if not concerns:
            return []
        session, ids = self.sheet.session, [concern.record.id for concern in concerns]
        planned = session.exec(select(Nonconformance).where(col(Nonconformance.record_id).in_(ids)))
        plans, histories = {plan.record_id: plan for plan in planned}, defaultdict(list)
        revisions = select(Revision).where(col(Revision.record_id).in_(ids)).order_by(col(Revision.number))
        for revision in session.exec(revisions):
            histories[revision.record_id].append(revision)
        return [
            (concern, Particulars(histories[key][-1], plans.get(key), list(self._corrections(histories[key]))))
            for concern, key in zip(concerns, ids, strict=True)
        ]

    @cached_property
    def passes(self) -> list[Filed]:
        """Those of one kind stand together."""
        shown = {concern.record.id for concern in self.concerns}
        return [record for record in _by_kind(self.sheet) if record.id not in shown]

    @cached_property
    def signals_by_sort(self) -> dict[str, dict[Text | str, list[Filed | Record]]]:
        """By sort, then by detail. An entry that was set aside may never have become a record."""
        records: dict[str, Filed | Record] = dict(self.sheet.by_id)
        if any(signal.sort == "moved_out" for signal in self.signals):
            records |= {record.id: record for record in moved_out(self.sheet)}
        grouped: dict[str, dict[Text | str, list[Filed | Record]]] = {}
        for (sort, detail), run in groupby(self.signals, attrgetter("sort", "detail")):
            alike = grouped.setdefault(sort, {}).setdefault(detail, [])
            alike += [records[signal.record_id] for signal in run if signal.record_id in records]
        return grouped

    def concerned_by(self, owed: Obligation) -> list[Filed]:
        by_number = _by_number(self.sheet) if owed.records else {}
        return [record for no in dict.fromkeys(owed.records) for record in by_number.get(no, ())]

    def advised_on(self, group: str) -> list[Filed]:
        keys = (advisory.key for advisory in self.advisories_by_group[group])
        return [self.sheet.by_id[key] for key in keys if key in self.sheet.by_id]

    @cached_property
    def advisories_by_group(self) -> dict[str, list[Advisory]]:
        grouped = defaultdict(list)
        for advisory in advisories(self.sheet):
            grouped[advisory.group].append(advisory)
        return dict(grouped)

    def _revised(self, record_id: str, since: int) -> bool:
        return any(not entered.flags.get("rejudged") for entered in self.sheet.by_id[record_id].history[since:])

    def _corrections(self, history: Sequence[Revision]) -> Iterator[tuple[Revision, list[Difference]]]:
        for revision in history[1:]:
            if not revision.flags.get("rejudged"):
                yield revision, list(changes_in(self.sheet.session, history, revision.number))


@kept
def _not_passed(sheet: Sheet) -> list[str]:
    return [record.id for record in sheet.records if record.verdict != "pass"]


@kept
def _by_kind(sheet: Sheet) -> list[Filed]:
    order = {kind: place for place, kind in enumerate(sheet.specification.pack.kinds)}
    return sorted(sheet.records, key=lambda record: order.get(record.kind, len(order)))


@kept
def _by_number(sheet: Sheet) -> dict[str, list[Filed]]:
    grouped = defaultdict(list)
    for record in sheet.records:
        grouped[record.no].append(record)
    return dict(grouped)
