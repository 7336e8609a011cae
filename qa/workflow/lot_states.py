"""Moves a lot from one state to the next."""

from collections.abc import Collection
from typing import Any

from sqlalchemy import update

from models.projects import LOT_STATES, Lot
from qa.errors import Conflict
from qa.text import Text
from qa.workflow.journal import Journal

_WRONG_STATE = Text(
    "检验批 {no} 现在的状态是“{state}”，本次操作未执行。请查看其最新情况。",
    "Lot {no} is now “{state}”, so this was not done. Look at the lot as it stands.",
)
LOCKED = Text(
    "检验批 {no} 已验收并锁定。如需改动，请监理先重新打开。",
    "Lot {no} is accepted and locked. A supervisor must reopen it first.",
)


def require_state(lot: Lot, states: Collection[str]) -> None:
    if lot.state not in states:
        raise Conflict(_WRONG_STATE.format(no=lot.no, state=LOT_STATES[lot.state]))


def require_unlocked(lot: Lot) -> None:
    if lot.state == "accepted":
        raise Conflict(LOCKED.format(no=lot.no))


def move(journal: Journal, lot: Lot, state: str, **columns: Any) -> None:
    """Only from the state and version that were read, whatever else has written meanwhile."""
    journal.session.flush()
    as_read = update(Lot).filter_by(id=lot.id, state=lot.state, version=lot.version)
    moved = journal.session.connection().execute(as_read.values(state=state, version=lot.version + 1, **columns))
    journal.session.refresh(lot)
    if moved.rowcount != 1:
        require_state(lot, ())
