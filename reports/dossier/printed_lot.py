"""A lot as it is printed. Lots are read one at a time, so a large project never lies in memory whole."""

from collections import defaultdict
from datetime import datetime
from typing import Any

from sqlmodel import Session, col, select

from models.attachments import RecordFile
from models.projects import Lot, Section
from models.records import Record, Revision
from models.reviews import Review
from qa.text import Text
from qa.workflow.judged import as_judged
from qa.workflow.lookup import LATEST_REVISION
from qa.workflow.lot_views import lot_view
from qa.workflow.owed import closing_records, lot_obligations
from qa.workflow.packs import specification_of
from qa.workflow.revisions import named_files
from reports.dossier.entries import read_entries
from reports.dossier.items import items_of, told_apart


class PrintedLot:
    def __init__(self, session: Session, lot: Lot) -> None:
        self.lot = lot
        self.section = session.get_one(Section, lot.section_id)
        filed = read_entries(session, col(Record.lot_id) == lot.id)
        self.entries = [entry for entry in filed if not entry.voided]
        self.voided = [entry for entry in filed if entry.voided]
        self.specification = specification_of(session, self.section)
        own = [
            as_judged(self.specification, each.id, each.no, each.kind, each.verdict, each.readings, each.findings)
            for each in self.entries
        ]
        self.view = lot_view(session, lot, own)
        self.obligations = lot_obligations(session, lot, self.view)
        # By the id of a record: the number of the passing one that has taken its place.
        self.replaced = {bad.id: good.no for bad, good in closing_records(session, lot, self.view) if good}
        for rework, original in self.view.chains.original.items():
            if rework.good and original.good:
                self.replaced[original.record.id] = rework.no
        self.items = items_of(self.entries, self.replaced)
        self.items_told_apart = told_apart(self.items, self.entries, self.replaced)
        self.reviews = session.exec(select(Review).filter_by(lot_id=lot.id).order_by(col(Review.id))).all()
        self.acceptance = self.reviews[-1] if lot.state == "accepted" else None

        with_files = select(RecordFile.record_id).join(Record).where(col(Record.lot_id) == lot.id)
        given = select(Record.id, Revision.data).join(Revision, LATEST_REVISION).where(col(Record.id).in_(with_files))
        self.files: dict[str, list[dict[str, Any]]] = defaultdict(list)
        self.files.update((key, named_files(data)) for key, data in session.exec(given))

    @property
    def work(self) -> Text | str:
        return self.specification.pack.works.get(self.lot.work, self.lot.work)

    @property
    def period(self) -> list[datetime]:
        """The first and the last moment of its records, if any has one."""
        moments = [entry.at for entry in self.entries if entry.at]
        return [min(moments), max(moments)] if moments else []
