"""Random draws of the joints to examine."""

from datetime import datetime

from sqlmodel import Field, SQLModel

from models.columns import json_of, serial, stamped


class Draw(SQLModel, table=True):
    """Never changed or removed. `qa.workflow.sampling.pick` gives `drawn` again from `seed` and `candidates`."""

    __tablename__ = "draws"

    id: int = serial()
    lot_id: str = Field(foreign_key="lots.id", index=True)
    sampling: str  # the id of the pack's obligation
    round: int
    welder: str | None  # None: drawn from the whole lot
    method: int = 1  # the version of `pick`
    seed: str
    candidates: dict[str, str] = json_of(dict)  # each joint's number at the time, by record id
    drawn: list[str] = json_of(list)  # record ids
    drawn_by: int | None = Field(foreign_key="users.id")
    drawn_at: datetime = stamped()
