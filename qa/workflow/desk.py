"""Everything that a decision on a lot rests on. The page and the deciding transaction read it the same way."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from sqlmodel import Session, col, select

from models.events import Chain
from models.projects import Lot, Section
from models.records import HeldEntry, Record, Revision
from models.reviews import Review, VoidRequest
from models.store import Store
from qa import exact_json
from qa.rules.lots import JudgedRecord, Obligation
from qa.rules.obligations import LotView, closing_records
from qa.rules.specification import Specification
from qa.workflow.lookup import records_in
from qa.workflow.lot_views import lot_view
from qa.workflow.owed import lot_obligations
from qa.workflow.packs import specification_of
from qa.workflow.sampling import Sample, draws_of, samples_of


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


class Sheet:
    """Each part is read once, when first asked for."""

    def __init__(self, session: Session, lot: Lot) -> None:
        self.session, self.lot = session, lot
        self.section = session.get_one(Section, lot.section_id)
        self.specification: Specification = specification_of(session, self.section)
        filed = records_in(session, [lot.id], voided=True)
        self.records = [(record, revision) for record, revision in filed if not record.voided]
        self.voided = [(record, revision) for record, revision in filed if record.voided]
        self.by_id = {record.id: (record, revision) for record, revision in filed}
        self.record_ids = select(Record.id).where(col(Record.lot_id) == lot.id)

    @cached_property
    def obligations(self) -> list[Obligation]:
        return lot_obligations(self.session, self.lot, self._view)

    @cached_property
    def closers(self) -> dict[str, JudgedRecord | None]:
        """By the id of each failed or incomplete record: the rework that closes it, if any."""
        return {failed.id: closer for failed, closer in closing_records(self._view)}

    @cached_property
    def samples(self) -> list[Sample]:
        return samples_of(self._view, draws_of(self.session, self.lot))

    @cached_property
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

    @cached_property
    def earlier(self) -> dict[str, list[Revision]]:
        """The superseded revisions of each record that has any, oldest first."""
        superseded = select(Revision).join(Record).where(col(Record.lot_id) == self.lot.id)
        found = defaultdict(list)
        for revision in self.session.exec(superseded.where(col(Revision.number) < Record.revision)):
            found[revision.record_id].append(revision)
        return {key: sorted(revisions, key=lambda revision: revision.number) for key, revisions in found.items()}

    def history(self, record_id: str) -> list[Revision]:
        return [*self.earlier.get(record_id, ()), self.by_id[record_id][1]]

    @cached_property
    def held(self) -> list[HeldEntry]:
        """Sent to this lot, or to take a record out of it. Settled ones too."""
        bearing = (col(HeldEntry.lot_id) == self.lot.id) | col(HeldEntry.record_id).in_(self.record_ids)
        return list(self.session.exec(select(HeldEntry).where(bearing).order_by(col(HeldEntry.id))))

    @cached_property
    def void_requests(self) -> list[VoidRequest]:
        ours = select(VoidRequest).where(col(VoidRequest.record_id).in_(self.record_ids))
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
        return lot_view(self.session, self.lot, self.records)


def stamp_of(store: Store, lot_id: str) -> str:
    with store.reading() as session:
        return str(Sheet(session, session.get_one(Lot, lot_id)).stamp)
