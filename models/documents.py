"""Drawings, certificates and reports that are bound into the dossier, and the required ones that do not apply."""

from datetime import date, datetime

from sqlalchemy import UniqueConstraint
from sqlmodel import Field, SQLModel

from models.columns import moment, serial, stamped


class Document(SQLModel, table=True):
    __tablename__ = "documents"
    __table_args__ = (UniqueConstraint("project_id", "number"),)

    id: int = serial()
    project_id: int = Field(foreign_key="projects.id")
    number: int  # never reused, so that two issues of a dossier mean the same document by it
    requirement: str  # `<standard>.<id>` of the checklist item that it answers, or empty
    title: str
    responsible: str
    dated: date | None
    sha256: str  # of an attachment
    added_by: int | None = Field(foreign_key="users.id")
    added_at: datetime = stamped()
    withdrawn_at: datetime | None = moment()

    @property
    def no(self) -> str:
        return f"FJ-{self.number:03d}"


class Exemption(SQLModel, table=True):
    """A required document that the project does not need."""

    __tablename__ = "exemptions"

    project_id: int = Field(foreign_key="projects.id", primary_key=True)
    requirement: str = Field(primary_key=True)
    reason: str
    marked_by: int | None = Field(foreign_key="users.id")
    marked_at: datetime = stamped()
