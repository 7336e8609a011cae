"""The hash-chained log of every write."""

from datetime import datetime
from typing import Any

from sqlmodel import Field, SQLModel

from models.columns import json_of, stamped

INSTALLATION = 0  # the chain of what belongs to no project


class Chain(SQLModel, table=True):
    """The end of a chain. Writers lock this row, so that one project's writes happen one at a time."""

    __tablename__ = "chains"

    id: int = Field(primary_key=True, sa_column_kwargs={"autoincrement": False})  # a project's id, or INSTALLATION
    length: int = 0
    head: str = ""


class Event(SQLModel, table=True):
    __tablename__ = "events"

    chain_id: int = Field(foreign_key="chains.id", primary_key=True)
    number: int = Field(primary_key=True)
    at: datetime = stamped()
    actor_id: int | None = Field(foreign_key="users.id")
    action: str
    subject: str = Field(index=True)
    detail: dict[str, Any] = json_of(dict)
    hash: str
