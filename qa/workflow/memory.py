"""What this process has worked out already, each under a key that is read afresh from the database.

A key comes from the same snapshot as its value, so another process's write, or a restart, can only cost time.
Use it with reading sessions only: a write that was rolled back would leave a key that another write may take.
"""

import threading
from collections import OrderedDict
from collections.abc import Callable
from typing import Any, Generic, TypeVar
from weakref import WeakKeyDictionary

from sqlmodel import Session, select

from models.events import Chain
from models.store import Store, store_of

_Value = TypeVar("_Value")


class Memory(Generic[_Value]):
    """One value for each subject, such as a project, in each store.

    With `weigh`, those least lately used are forgotten until all weigh `most` or less, or one is left.
    """

    def __init__(self, weigh: Callable[[_Value], int] | None = None, most: int = 0) -> None:
        self._weigh, self._most, self._tidying = weigh, most, threading.Lock()
        self._kept: WeakKeyDictionary[Store, OrderedDict[object, tuple[object, _Value]]] = WeakKeyDictionary()
        self._turns: dict[object, Any] = {}

    def last(self, session: Session, subject: object) -> _Value | None:
        """Whatever its key was."""
        kept = self._entry(session, subject)
        return kept[1] if kept else None

    def known(self, session: Session, subject: object, key: object) -> _Value | None:
        kept = self._entry(session, subject)
        return kept[1] if kept and kept[0] == key else None

    def recall(self, session: Session, subject: object, key: object, work_out: Callable[[], _Value]) -> _Value:
        if (value := self.known(session, subject, key)) is None:
            with self._turns.setdefault(subject, threading.Lock()):  # readers who come together share the work
                if (value := self.known(session, subject, key)) is None:
                    value = work_out()
                    self._keep(session, subject, key, value)
        elif self._weigh:
            self._keep(session, subject, key, value)
        return value

    def _entry(self, session: Session, subject: object) -> tuple[object, _Value] | None:
        kept = self._kept.get(store_of(session))
        return kept.get(subject) if kept else None

    def _keep(self, session: Session, subject: object, key: object, value: _Value) -> None:
        with self._tidying:
            kept = self._kept.setdefault(store_of(session), OrderedDict())
            kept[subject] = (key, value)
            kept.move_to_end(subject)
            if self._weigh:
                weight = sum(self._weigh(each) for _, each in kept.values())
                while weight > self._most and len(kept) > 1:
                    weight -= self._weigh(kept.popitem(last=False)[1][1])


def chain_head(session: Session, project_id: int) -> str | None:
    """Changes with every write to the project."""
    return session.exec(select(Chain.head).filter_by(id=project_id)).first()
