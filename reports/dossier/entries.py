"""A lot as it is printed. Lots are read one at a time, so a large project never lies in memory whole."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any, cast

from sqlalchemy import select as select_columns
from sqlmodel import Session, col, select

from models.attachments import RecordFile
from models.projects import Lot, Section
from models.records import Record, Revision
from models.reviews import Review
from qa.rules.chainage import format_chainage
from qa.rules.judge import Finding
from qa.rules.pack import Kind, Pack, Readings
from qa.rules.wording import BLANK
from qa.workflow.lookup import LATEST_REVISION
from qa.workflow.lot_views import lot_view
from qa.workflow.owed import closing_records, lot_obligations
from qa.workflow.packs import pack_version
from qa.workflow.revisions import named_files

_OF_RECORD = ("id", "no", "kind", "chainage", "at", "verdict", "reworks", "voided", "revision")
_OF_REVISION = ("readings", "values", "findings", "author_id", "reason", "flags", "standard", "pack_version")


@dataclass(slots=True)
class Entry:
    """A record and its latest revision. Loading them as table objects takes three times as long."""

    id: str
    no: str
    kind: str
    chainage: Decimal | None
    at: datetime | None
    verdict: str
    reworks: str | None
    voided: bool
    revision: int
    readings: Readings
    values: dict[str, Any]
    findings: list[Finding]
    author_id: int | None
    reason: str
    flags: dict[str, Any]
    pack: Pack
    definition: Kind

    @property
    def place(self) -> str:
        location = self.readings.get("location", "")
        return (location or BLANK) if self.chainage is None else f"{format_chainage(self.chainage)} {location}".strip()


def read_entries(session: Session, *conditions: Any) -> list[Entry]:
    """Along the line, voided ones too."""
    columns = [*(getattr(Record, name) for name in _OF_RECORD), *(getattr(Revision, name) for name in _OF_REVISION)]
    query = select_columns(*columns).join(Revision, LATEST_REVISION).where(*conditions)
    entries = []
    for *row, standard, version in session.connection().execute(query):
        pack = pack_version(session, standard, version)
        entries.append(Entry(*row, pack, pack.kinds[row[2]]))  # type: ignore[call-arg]
    # Sorted here, so that both databases give one order.
    return sorted(entries, key=lambda e: (e.chainage is None, e.chainage, e.at.timestamp() if e.at else 0, e.no, e.id))


class LotFile:
    def __init__(self, session: Session, lot: Lot) -> None:
        self.lot = lot
        self.section = session.get_one(Section, lot.section_id)
        filed = read_entries(session, col(Record.lot_id) == lot.id)
        self.entries = [entry for entry in filed if not entry.voided]
        self.voided = [entry for entry in filed if entry.voided]
        self.view = lot_view(session, lot, cast(Any, [(entry, entry) for entry in self.entries]))
        self.specification = self.view.specification
        self.obligations = lot_obligations(session, lot, self.view)
        # By the id of a record: the number of the passing one that has taken its place.
        self.replaced = {bad.id: good.no for bad, good in closing_records(session, lot, self.view) if good}
        for rework, original in self.view.chains.original.items():
            if rework.good and original.good:
                self.replaced[original.record.id] = rework.no
        self.reviews = session.exec(select(Review).filter_by(lot_id=lot.id).order_by(col(Review.id))).all()
        self.acceptance = self.reviews[-1] if lot.state == "accepted" else None

        with_files = select(RecordFile.record_id).join(Record).where(col(Record.lot_id) == lot.id)
        given = select(Record.id, Revision.data).join(Revision, LATEST_REVISION).where(col(Record.id).in_(with_files))
        self.files: dict[str, list[dict[str, Any]]] = defaultdict(list)
        self.files.update((key, named_files(data)) for key, data in session.exec(given))

    @property
    def work(self) -> Any:
        return self.specification.pack.works.get(self.lot.work, self.lot.work)

    @property
    def period(self) -> list[datetime]:
        """The first and the last moment of its records, if any has one."""
        moments = [entry.at for entry in self.entries if entry.at]
        return [min(moments), max(moments)] if moments else []
