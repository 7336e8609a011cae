"""A project, its sections and their inspection lots."""

from datetime import date, datetime
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import Index, UniqueConstraint
from sqlmodel import Field, SQLModel

from models.columns import Metres, json_of, moment, now, serial, stamped
from qa.text import Text

PARTIES = {
    "owner": Text("建设单位", "Owner"),
    "supervision": Text("监理单位", "Supervision firm"),
    "contractor": Text("施工单位", "Contractor"),
    "design": Text("设计单位", "Designer"),
    "survey": Text("勘察单位", "Ground surveyor"),
}
LOT_STATES = {
    "open": Text("记录中", "Open"),
    "submitted": Text("待验收", "Submitted"),
    "returned": Text("已退回", "Returned"),
    "accepted": Text("已验收", "Accepted"),
}
RECORDING_STATES = ("open", "returned")


class Project(SQLModel, table=True):
    __tablename__ = "projects"

    id: int = serial()
    code: str = Field(unique=True)
    name: str
    site: str = ""
    zone: str
    parties: dict[str, dict[str, str]] = json_of(dict)  # by PARTIES: `name`, and `lead` for 项目负责人
    filing: dict[str, str] = json_of(dict)  # the dossier's cover: `archive_no`, `retention`, `secrecy`
    is_sample: bool = False
    created_at: datetime = stamped()

    def local(self, instant: datetime) -> datetime:
        return instant.astimezone(ZoneInfo(self.zone))

    def today(self) -> date:
        return self.local(now()).date()


class Section(SQLModel, table=True):
    """A stretch with one pipe specification and one standard."""

    __tablename__ = "sections"
    __table_args__ = (UniqueConstraint("project_id", "name"),)

    id: int = serial()
    project_id: int = Field(foreign_key="projects.id")
    name: str
    start: Decimal = Field(sa_type=Metres)
    end: Decimal = Field(sa_type=Metres)
    standard: str
    specification: dict[str, Any] = json_of(dict)


class Lot(SQLModel, table=True):
    __tablename__ = "lots"
    __table_args__ = (UniqueConstraint("project_id", "no"), Index(None, "project_id", "state"))

    id: str = Field(primary_key=True)  # a UUID, so that an outbox can never land in another installation's lot
    project_id: int = Field(foreign_key="projects.id")
    section_id: int = Field(foreign_key="sections.id", index=True)
    no: str
    work: str
    start: Decimal = Field(sa_type=Metres)
    end: Decimal = Field(sa_type=Metres)
    zones: list[str] = json_of(list)
    layers: dict[str, int] = json_of(dict)
    state: str = "open"
    version: int = 1  # rises with every change to the lot or to anything in it
    created_at: datetime = stamped()
    submitted_by: int | None = Field(default=None, foreign_key="users.id")
    submitted_at: datetime | None = moment()


class PackVersion(SQLModel, table=True):
    """Each version of a pack that has judged a record, so that the record can always be shown as judged."""

    __tablename__ = "pack_versions"

    standard: str = Field(primary_key=True)
    version: str = Field(primary_key=True)
    document: dict[str, Any] = json_of(dict)
    first_used_at: datetime = stamped()
