"""A supervisor's decisions, and nonconformances."""

from datetime import date, datetime

from sqlmodel import Field, SQLModel

from models.columns import json_of, serial, stamped


class Review(SQLModel, table=True):
    __tablename__ = "reviews"

    id: int = serial()
    lot_id: str = Field(foreign_key="lots.id", index=True)
    decision: str  # accepted, returned or reopened
    reviewer_id: int = Field(foreign_key="users.id")
    at: datetime = stamped()
    comment: str = ""
    signature: str | None = None  # the SHA-256 of an attachment
    seen: dict[str, int] = json_of(dict)  # the revision of each record, by its id
    comments: dict[str, str] = json_of(dict)  # by record id
    reasons: dict[str, str] = json_of(dict)  # for advisories, by record id or obligation code


class Nonconformance(SQLModel, table=True):
    """Opened by a record's first failing revision."""

    __tablename__ = "nonconformances"

    record_id: str = Field(foreign_key="records.id", primary_key=True)
    project_id: int = Field(foreign_key="projects.id", index=True)
    opened_at: datetime = stamped()
    cause: str = ""
    remedy: str = ""
    responsible: str = ""
    due: date | None = None
