"""A project's registers 台账 of welders, fusion machines and pressure gauges."""

from datetime import date, datetime
from typing import Any

from sqlalchemy import UniqueConstraint
from sqlmodel import Field, SQLModel

from models.columns import json_of, moment, serial, stamped
from qa.text import Text

REGISTERS = {
    "welder": Text("焊工", "Welder"),
    "machine": Text("焊机", "Machine"),
    "gauge": Text("压力表", "Gauge"),
}


class RegisterEntry(SQLModel, table=True):
    __tablename__ = "register_entries"
    __table_args__ = (UniqueConstraint("project_id", "sort", "no"),)

    id: int = serial()
    project_id: int = Field(foreign_key="projects.id")
    sort: str  # one of REGISTERS
    no: str  # as records quote it
    name: str = ""  # a welder's name, or a make and model
    # What a record copies by `from_register`, with numbers as strings: `piston_mm2`, `range_mpa` and so on.
    details: dict[str, Any] = json_of(dict)
    retired: bool = False  # no longer offered for new records


class RegisterCertificate(SQLModel, table=True):
    """Never edited: a renewal is a further row, and a mistake is withdrawn, so earlier records keep their cover."""

    __tablename__ = "register_certificates"

    id: int = serial()
    entry_id: int = Field(foreign_key="register_entries.id", index=True)
    # `certificate`; or `continuity`, evidence that a welder was still welding on `valid_from`.
    purpose: str = "certificate"
    number: str = ""
    valid_from: date
    valid_to: date | None = None
    processes: list[str] = json_of(list)  # record kinds
    file: str | None = None  # the SHA-256 of an attachment
    entered_by: int | None = Field(foreign_key="users.id")
    entered_at: datetime = stamped()
    withdrawn_at: datetime | None = moment()
    withdrawn_reason: str = ""
