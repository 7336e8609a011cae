"""Everything that a decision on a lot rests on. The page and the deciding transaction read it the same way."""

import threading
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, wraps
from typing import Any, TypeVar

from sqlalchemy import exists
from sqlmodel import Session, col, select

from models.events import Chain
from models.projects import Lot, Section
from models.records import HeldEntry, Record
from models.reviews import Review, VoidRequest
from models.store import Store
from qa import exact_json
from qa.rules.lots import JudgedRecord, Obligation
from qa.rules.obligations import LotView, closing_records
from qa.rules.specification import Specification
from qa.workflow.lot_contents import Filed, filed_in
from qa.workflow.lot_views import lot_view
from qa.workflow.memory import Memory
from qa.workflow.owed import lot_obligations
from qa.workflow.packs import specification_of
from qa.workflow.sampling import Sample, draws_of, samples_of
from qa.workflow.surroundings import surroundings

_MOST_RECORDS_KEPT = 30_000
_Part = TypeVar("_Part")


@dataclass(frozen=True)
class Stamp:
    """Names what a reviewer read. As text it travels with the decision."""

    version: int  # of the lot
    event: int  # the length of the project's chain, from which later changes are listed
    context: str  # a digest of what can change without touching the lot: registers, other lots, the pack

    def __str__(self) -> str:
        return f"{self.version}.{self.event}.{self.context}"

    @classmethod
    def read(cls, text: str) -> "Stamp | None":
        match text.split("."):
            case [version, event, context] if all(n.isdecimal() and len(n) < 10 for n in (version, event)):
                return cls(int(version), int(event), context)
        return None


class _Workings:
    """A lot's records, and what has been worked out from them."""

    def __init__(self, specification: Specification, version: int, filed: Sequence[Filed]) -> None:
        self.specification, self.version, self.filed = specification, version, filed
        self.records = [record for record in filed if not record.voided]
        self.voided = [record for record in filed if record.voided]
        self.by_id = {record.id: record for record in filed}
        self.parts: dict[object, Any] = {}
        self.turn = threading.RLock()


_workings: Memory[_Workings] = Memory(lambda workings: len(workings.filed) + 1, _MOST_RECORDS_KEPT)


def kept(work_out: Callable[["Sheet"], _Part]) -> Callable[["Sheet"], _Part]:
    """Marks a part that follows from the lot's records and its `surroundings` alone.

    Recalled sheets share it: it must hold no row of a session, and nobody may change it.
    """

    @wraps(work_out)
    def recall(sheet: "Sheet") -> _Part:
        parts: dict[object, _Part] = sheet._workings.parts
        if work_out not in parts:
            with sheet._workings.turn:  # readers who come together share the work
                if work_out not in parts:
                    parts[work_out] = work_out(sheet)
        return parts[work_out]

    return recall


class Sheet:
    """Each part is read once, when first asked for. Unless it is `recalled`, a sheet reads everything afresh."""

    def __init__(self, session: Session, lot: Lot, workings: _Workings | None = None) -> None:
        self.session, self.lot = session, lot
        self.section = session.get_one(Section, lot.section_id)
        self.specification = specification = specification_of(session, self.section)
        self._workings = workings or _Workings(specification, lot.version, filed_in(session, specification, lot.id))
        self.records, self.voided, self.by_id = self._workings.records, self._workings.voided, self._workings.by_id

    @classmethod
    def recalled(cls, session: Session, lot: Lot) -> "Sheet":
        """For a reading session only: what earlier requests worked out is used for as long as it holds."""
        section = session.get_one(Section, lot.section_id)
        specification = specification_of(session, section)

        def renewed() -> _Workings:
            last = _workings.last(session, lot.id)
            filed = last.filed if last and last.specification is specification else ()
            if not (last and filed and last.version == lot.version):
                filed = filed_in(session, specification, lot.id, filed)
            return _Workings(specification, lot.version, filed)

        return cls(session, lot, _workings.recall(session, lot.id, surroundings(session, section), renewed))

    @property
    @kept
    def obligations(self) -> list[Obligation]:
        return lot_obligations(self.session, self.lot, self._view)

    @property
    @kept
    def closers(self) -> dict[str, JudgedRecord | None]:
        """By the id of each failed or incomplete record: the rework that closes it, if any."""
        return {failed.id: closer for failed, closer in closing_records(self._view)}

    @property
    @kept
    def verdicts(self) -> Counter[str]:
        return Counter(record.verdict for record in self.records)

    @cached_property
    def samples(self) -> list[Sample]:
        return samples_of(self._view, draws_of(self.session, self.lot))

    @property
    @kept
    def relied_on(self) -> dict[str, int]:
        """The revision of each record in another lot that is a link between a failure here and its closing."""
        chains, ids = self._view.chains, set()
        for failed, link in chains.closer.items():
            while failed.own and link is not failed:
                ids.add(link.record.id)
                link = chains.original[link]
        if not (elsewhere := ids - self.by_id.keys()):
            return {}
        return dict(self.session.exec(select(Record.id, Record.revision).where(col(Record.id).in_(elsewhere))).all())

    def holds(self, record_id: Any) -> Any:
        """An SQL condition on a column of record ids. It suits a table with fewer rows than a large lot has records."""
        return exists().where(col(Record.id) == record_id, col(Record.lot_id) == self.lot.id)

    @cached_property
    def held(self) -> list[HeldEntry]:
        """Sent to this lot, or to take a record out of it. Settled ones too."""
        bearing = (col(HeldEntry.lot_id) == self.lot.id) | self.holds(HeldEntry.record_id)
        entries = select(HeldEntry).where(col(HeldEntry.project_id) == self.lot.project_id, bearing)
        return list(self.session.exec(entries.order_by(col(HeldEntry.id))))

    @cached_property
    def void_requests(self) -> list[VoidRequest]:
        ours = select(VoidRequest).filter_by(project_id=self.lot.project_id).where(self.holds(VoidRequest.record_id))
        return list(self.session.exec(ours.order_by(col(VoidRequest.id))))

    @cached_property
    def reviews(self) -> list[Review]:
        """The one in force comes first."""
        return list(self.session.exec(select(Review).filter_by(lot_id=self.lot.id).order_by(col(Review.id).desc())))

    @cached_property
    def stamp(self) -> Stamp:
        context = [
            self.lot.id,
            self.specification.pack.version,
            [owed.as_json("en") for owed in self.obligations],
            self.relied_on,
            [entry.id for entry in self.held if entry.outcome is None],
        ]
        chain = self.session.get_one(Chain, self.lot.project_id)
        return Stamp(self.lot.version, chain.length, exact_json.digest(context)[:16])

    def is_as_read(self, stamp: str) -> bool:
        read = Stamp.read(stamp)
        return read is not None and (read.version, read.context) == (self.stamp.version, self.stamp.context)

    @cached_property
    def _view(self) -> LotView:
        return lot_view(self.session, self.lot, [record.judged for record in self.records])


def stamp_of(store: Store, lot_id: str) -> str:
    with store.reading() as session:
        return str(Sheet(session, session.get_one(Lot, lot_id)).stamp)
