"""Records as they are printed."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any

from sqlalchemy import Text, type_coerce
from sqlalchemy import select as select_columns
from sqlmodel import Session

from models.columns import parse_stored
from models.records import Record, Revision
from qa.rules.chainage import format_chainage
from qa.rules.judge import Finding
from qa.rules.pack import Kind, Pack, Readings
from qa.rules.wording import BLANK
from qa.workflow.lookup import LATEST_REVISION
from qa.workflow.packs import pack_version

_OF_RECORD = ("id", "no", "kind", "chainage", "at", "verdict", "reworks", "voided", "revision")
_OF_REVISION, _AS_JSON = ("author_id", "reason"), ("readings", "values", "findings", "flags")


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
    author_id: int | None
    reason: str
    readings: Readings
    values: dict[str, Any]
    findings: list[Finding]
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
    texts = [type_coerce(getattr(Revision, name), Text) for name in _AS_JSON]
    query = select_columns(Revision.standard, Revision.pack_version, *columns, *texts)  # type: ignore[call-overload]
    entries = []
    for standard, version, *row in session.connection().execute(
        query.select_from(Record).join(Revision, LATEST_REVISION).where(*conditions)
    ):
        pack = pack_version(session, standard, version)
        row[len(columns) :] = map(parse_stored, row[len(columns) :])
        entries.append(Entry(*row, pack, pack.kinds[row[2]]))  # type: ignore[call-arg]
    # Sorted here, so that both databases give one order.
    return sorted(entries, key=lambda e: (e.chainage is None, e.chainage, e.at.timestamp() if e.at else 0, e.no, e.id))
