"""A supervisor's decisions, requests to void a record, and nonconformances."""

from datetime import date, datetime

from sqlmodel import Field, SQLModel

from models.columns import json_of, moment, serial, stamped
from qa.text import Text

DECISIONS = {
    "accepted": Text("验收合格", "Accepted"),
    "returned": Text("退回", "Returned"),
    "reopened": Text("重新打开", "Reopened"),
}


class Review(SQLModel, table=True):
    """Append-only. A lot's review with the highest id is the one in force."""

    __tablename__ = "reviews"

    id: int = serial()
    lot_id: str = Field(foreign_key="lots.id", index=True)
    decision: str  # a key of DECISIONS
    reviewer_id: int = Field(foreign_key="users.id")
    at: datetime = stamped()
    comment: str = ""
    signed_name: str = ""  # of an acceptance: the reviewer's name on that day
    signature: str | None = None  # the SHA-256 of the drawing; None when the name was typed instead
    seen: dict[str, int] = json_of(dict)  # the revision of each record, by its id
    comments: dict[str, str] = json_of(dict)  # by record id
    reasons: dict[str, str] = json_of(dict)  # for advisories, by record id or obligation code


class Reliance(SQLModel, table=True):
    """A rework in another lot that an accepted lot needs to close one of its failures."""

    __tablename__ = "reliances"

    lot_id: str = Field(foreign_key="lots.id", primary_key=True)
    record_id: str = Field(foreign_key="records.id", primary_key=True, index=True)
    revision: int


class VoidRequest(SQLModel, table=True):
    __tablename__ = "void_requests"

    id: int = serial()
    project_id: int = Field(foreign_key="projects.id", index=True)
    record_id: str = Field(foreign_key="records.id", index=True)
    reason: str
    requested_by: int | None = Field(foreign_key="users.id")
    requested_at: datetime = stamped()
    outcome: str | None = None  # `voided` or `declined`
    decided_by: int | None = Field(default=None, foreign_key="users.id")
    decided_at: datetime | None = moment()
    comment: str = ""


class Nonconformance(SQLModel, table=True):
    """Opened by a record's first failing revision. Whether it is closed follows from the records."""

    __tablename__ = "nonconformances"

    record_id: str = Field(foreign_key="records.id", primary_key=True)
    project_id: int = Field(foreign_key="projects.id", index=True)
    opened_at: datetime = stamped()
    cause: str = ""
    remedy: str = ""
    responsible: str = ""
    due: date | None = None
