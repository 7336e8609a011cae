"""Requests to build a dossier, and the dossiers that came of them."""

from datetime import datetime

from sqlalchemy import UniqueConstraint
from sqlmodel import Field, SQLModel

from models.columns import json_of, moment, serial, stamped

UNFINISHED = ("waiting", "building")


class Build(SQLModel, table=True):
    """Kept in the database, so that several app processes work as one and a restart loses no request."""

    __tablename__ = "builds"

    id: int = serial()
    project_id: int = Field(foreign_key="projects.id", index=True)
    language: str
    address: str  # of the server, for the QR code
    requested_by: int | None = Field(foreign_key="users.id")
    requested_at: datetime = stamped()
    state: str = Field(default="waiting", index=True)  # then building, and done or failed
    attempt: int = 0  # a builder that was taken for dead finds another number here, and gives up
    alive_at: datetime | None = moment()
    stage: str = ""
    percent: int = 0
    failure: dict[str, str] = json_of(dict)  # by language


class Dossier(SQLModel, table=True):
    """A PDF as it was handed out. One with no number is a draft."""

    __tablename__ = "dossiers"
    __table_args__ = (UniqueConstraint("project_id", "number"),)

    id: int = serial()
    project_id: int = Field(foreign_key="projects.id")
    build_id: int = Field(foreign_key="builds.id", unique=True)
    language: str
    number: int | None
    token: str | None = Field(unique=True)  # in the address that its QR code holds
    snapshot: int  # the length of the project's event chain in what it was built from
    issued_by: int | None = Field(foreign_key="users.id")
    issued_at: datetime = stamped()
    superseded_at: datetime | None = moment()
    sha256: str
    size: int
    pages: int
    volumes: list[int] = json_of(list)  # the page of the file, from 1, on which each begins
    signer: str = ""
    missing_characters: str = ""  # the codes of those that no font had
    manifest: str  # the SHA-256 of a stored file that names the revision of each record in it

    @property
    def final(self) -> bool:
        return self.number is not None
