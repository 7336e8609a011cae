"""A write transaction and the events that it adds to its project's hash chain."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import lru_cache
from typing import Any

from sqlalchemy import bindparam
from sqlalchemy.dialects import postgresql, sqlite
from sqlmodel import Session, SQLModel, col, select

from models.bulk import insert_rows
from models.columns import now
from models.events import Chain, Event
from models.store import Store, store_of
from qa import exact_json
from qa.workflow.access import Actor

# Statements on the write path are built once: building one takes longer than running it.
_LOCKED_CHAIN = select(Chain).where(col(Chain.id) == bindparam("id")).with_for_update()


def event_hash(previous: str, event: Mapping[str, Any]) -> str:
    """Stored chains depend on exactly these parts, in this spelling."""
    parts = [event[key] for key in ("chain_id", "number", "actor_id", "action", "subject", "detail")]
    return exact_json.digest([previous, instant_text(event["at"]), *parts])


@lru_cache(maxsize=8)  # all the events of a transaction share one
def instant_text(moment: datetime) -> str:
    return moment.astimezone(UTC).isoformat(timespec="microseconds")


def insert_new(session: Session, table: type[SQLModel], rows: list[dict[str, Any]]) -> None:
    """Inserts the rows that no unique constraint already holds."""
    if rows:
        dialect = sqlite if store_of(session).is_sqlite else postgresql
        session.connection().execute(dialect.insert(table).on_conflict_do_nothing(), rows)


class Journal:
    """Holds the chain's lock, so whatever is read through `session` stays true until the commit."""

    def __init__(self, session: Session, actor: Actor, chain_id: int) -> None:
        self.session = session
        self.actor = actor
        self.at = now()
        self.project_id = chain_id
        self._events: list[dict[str, Any]] = []
        if (chain := session.exec(_LOCKED_CHAIN, params={"id": chain_id}).first()) is None:
            insert_new(session, Chain, [{"id": chain_id, "length": 0, "head": ""}])
            chain = session.exec(_LOCKED_CHAIN, params={"id": chain_id}).one()
        self._chain = chain
        self._length, self._head = chain.length, chain.head

    def log(self, action: str, subject: object, **detail: Any) -> None:
        """`action` is like `lot.submitted`; `subject` is that thing's id; `detail` is JSON."""
        self._length += 1
        event = {
            "chain_id": self.project_id,
            "number": self._length,
            "at": self.at,
            "actor_id": self.actor.id,
            "action": action,
            "subject": str(subject),
            "detail": detail,
        }
        event["hash"] = self._head = event_hash(self._head, event)
        self._events.append(event)

    def flush(self) -> None:
        if self._events:
            self._chain.length, self._chain.head = self._length, self._head
            self.session.flush()
            insert_rows(self.session, Event, self._events)
            self._events = []


@contextmanager
def writing(store: Store, actor: Actor, project_id: int, ability: str | None) -> Iterator[Journal]:
    """One use case: checks the ability, and commits the writes with their events or not at all."""
    if ability:
        actor.require(ability, project_id)
    with store.writing() as session:
        journal = Journal(session, actor, project_id)
        yield journal
        journal.flush()
