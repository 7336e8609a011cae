"""Records, their append-only revisions, and entries that wait for a person."""

from datetime import datetime
from decimal import Decimal
from typing import Any

from sqlalchemy import Index, UniqueConstraint
from sqlmodel import Field, SQLModel

from models.columns import Instant, Metres, json_of, moment, serial, stamped


class Record(SQLModel, table=True):
    """What lists need of a record's latest revision. The revision is the truth."""

    __tablename__ = "records"
    __table_args__ = (
        Index(None, "project_id", "no"),
        Index(None, "project_id", "chainage"),
        Index(None, "project_id", "verdict"),
        Index(None, "section_id", "kind", "at"),
        Index(None, "section_id", "reworks"),
        Index(None, "project_id", "welder", "kind", "at"),
    )

    id: str = Field(primary_key=True)  # made by the client
    project_id: int = Field(foreign_key="projects.id")
    section_id: int = Field(foreign_key="sections.id")
    lot_id: str = Field(foreign_key="lots.id", index=True)
    revision: int
    kind: str
    no: str
    chainage: Decimal | None = Field(sa_type=Metres)
    chainage_end: Decimal | None = Field(sa_type=Metres)  # beyond `chainage` for a record that covers a stretch
    at: datetime | None = Field(sa_type=Instant)
    verdict: str
    reworks: str | None
    welder: str | None
    machine: str | None
    batch: str | None
    barcode: str | None
    voided: bool = False


class Revision(SQLModel, table=True):
    __tablename__ = "revisions"

    record_id: str = Field(foreign_key="records.id", primary_key=True)
    number: int = Field(primary_key=True)
    lot_id: str = Field(foreign_key="lots.id", index=True)
    data: dict[str, Any] = json_of(dict)  # as given, unknown names included
    digest: str  # of the lot and `data`
    readings: dict[str, Any] = json_of(dict)  # as read against the pack; `pack.thaw` types them
    values: dict[str, Any] = json_of(dict)
    findings: list[Any] = json_of(list)
    verdict: str
    standard: str
    pack_version: str
    author_id: int | None = Field(foreign_key="users.id")  # None: the command line
    reason: str
    # What a reviewer should know of how it arrived: `older_pack`, `clock_skew_s`, `rejudged`, `sent_by`, `source`,
    # `outbox_file`, and `held` with `admitted_by`.
    flags: dict[str, Any] = json_of(dict)
    device_time: str | None  # with the device's offset
    received_at: datetime = stamped()


class HeldEntry(SQLModel, table=True):
    """An entry that could not become a revision. It is kept whole until a person settles it."""

    __tablename__ = "held_entries"
    __table_args__ = (UniqueConstraint("record_id", "digest"),)

    id: int = serial()
    project_id: int = Field(foreign_key="projects.id", index=True)
    lot_id: str = Field(foreign_key="lots.id", index=True)
    record_id: str
    cause: str  # `edited`: somebody else changed it first; `late`: the lot had left the site; `unreadable`
    data: Any = json_of(dict)
    digest: str
    base_revision: int | None
    author_id: int | None = Field(foreign_key="users.id")
    reason: str
    flags: dict[str, Any] = json_of(dict)
    device_time: str | None
    received_at: datetime = stamped()
    outcome: str | None = None  # `admitted`, `dismissed`, or `resent` once a readable entry replaced it
    settled_by: int | None = Field(default=None, foreign_key="users.id")
    settled_at: datetime | None = moment()
    settled_reason: str = ""
