"""Entries that arrive while others are being written share the next transaction, and its one flush to the disk."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice
from weakref import WeakKeyDictionary

from models.store import Store
from qa.workflow.access import Actor
from qa.workflow.journal import writing
from qa.workflow.recording import Reader, Receipt, take_sent
from qa.workflow.revisions import Entry

# Sharing pays only for small requests, and nobody should wait long behind a group.
_MOST_TOGETHER = 200


@dataclass(eq=False)
class _Request:
    actor: Actor
    entries: Sequence[Entry]
    receipts: list[Receipt] | None = None


@dataclass
class _Line:
    changed: threading.Condition = field(default_factory=threading.Condition)
    waiting: list[_Request] = field(default_factory=list)
    busy: bool = False

    def group_led_by(self, leader: _Request) -> list[_Request]:
        """The leader, and those that have waited longest."""
        group, size, rest = [leader], len(leader.entries), [each for each in self.waiting if each is not leader]
        while rest and (size := size + len(rest[0].entries)) <= _MOST_TOGETHER:
            group.append(rest.pop(0))
        self.waiting = rest
        return group


_lines: WeakKeyDictionary[Store, dict[tuple[int, Reader], _Line]] = WeakKeyDictionary()


def store_entries(store: Store, actor: Actor, project_id: int, entries: Sequence[Entry], read: Reader) -> list[Receipt]:
    """A receipt for each entry, in order, once it is on the disk."""
    actor.require("record", project_id)
    line, mine = _lines.setdefault(store, {}).setdefault((project_id, read), _Line()), _Request(actor, entries)
    with line.changed:
        line.waiting.append(mine)
        line.changed.wait_for(lambda: mine.receipts is not None or not line.busy)
        if mine.receipts is not None:
            return mine.receipts
        line.busy, group = True, line.group_led_by(mine)
    try:
        return _write(store, project_id, group, read)
    except Exception:
        if len(group) == 1:
            raise
        # The fault may be another's. Each of the others, having no receipts, will lead a group of its own.
        return _write(store, project_id, [mine], read)
    finally:
        with line.changed:
            line.busy = False
            line.changed.notify_all()


def _write(store: Store, project_id: int, group: list[_Request], read: Reader) -> list[Receipt]:
    """Returns the leader's receipts. Nobody is given any before the commit."""
    with writing(store, group[0].actor, project_id, None) as journal:
        taken = iter(take_sent(journal, [(each.actor, entry) for each in group for entry in each.entries], read))
    shares = [list(islice(taken, len(each.entries))) for each in group]
    for each, receipts in zip(group, shares, strict=True):
        each.receipts = receipts
    return shares[0]
