"""Which record reworks which, and which failures that closes."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from qa.rules.obligations.facts import Fact
from qa.rules.pack import Document

_Traits = tuple[Any, ...]


class Chains:
    """`settings` is the pack's `nonconformance` entry. `facts` are in their sorted order."""

    def __init__(self, settings: Document, facts: Sequence[Fact]) -> None:
        self._family = {kind: group[0] for group in settings.get("alike", ()) for kind in group}
        self._same: dict[str, list[Document]] = defaultdict(list)
        for entry in settings.get("same", ()):
            self._same[entry["kind"]].append(entry)
        self.original: dict[Fact, Fact] = {}  # by its rework
        self.strays: dict[Fact, str] = {}  # reworks that replace nothing, with the reason
        self.closer: dict[Fact, Fact] = {}  # by the failed or incomplete record that it closes
        self._link(facts)
        self._upward = list(self._leaves_first())
        for fact in self.original.keys() - self._upward:
            del self.original[fact]
            self.strays[fact] = "circular"
        self.replaced = set(self.original.values())
        self._close()

    def with_originals(self, facts: set[Fact]) -> set[Fact]:
        """These records and every one that they replace, however many reworks back."""
        found = set(facts)
        for fact in self._upward:
            if fact in found and fact in self.original:
                found.add(self.original[fact])
        return found

    def last_reworks(self) -> dict[Fact, Fact]:
        """For each record that has been replaced, the one that now stands in its place."""
        last: dict[Fact, Fact] = {}
        for fact in self._upward:
            if original := self.original.get(fact):
                last[original] = last.get(fact, fact)
        return last

    def conditions(self, fact: Fact) -> list[Document]:
        """What a record must share with this one to close it."""
        return [entry for entry in self._same[fact.kind] if "failed" not in entry or fact.failed_on([entry["failed"]])]

    def _link(self, facts: Sequence[Fact]) -> None:
        wanted = {fact.reworks for fact in facts}
        named: dict[tuple[str, str], list[Fact]] = defaultdict(list)
        for fact in facts:
            if fact.no in wanted:
                named[fact.no, self._family.get(fact.kind, fact.kind)].append(fact)
        numbers = {no for no, _ in named}
        blocking = {key: [fact for fact in group if not fact.good] for key, group in named.items()}
        for fact in facts:
            if fact.reworks is None:
                continue
            key = (fact.reworks, self._family.get(fact.kind, fact.kind))
            # Of records that share a number, the one that needs reworking is meant.
            candidates = blocking.get(key) or named.get(key, [])
            if not candidates:
                self.strays[fact] = "unlike" if fact.reworks in numbers else "unknown"
            elif len(candidates) > 1:
                self.strays[fact] = "ambiguous"
            elif not self._matches(candidates[0], fact, [e for e in self._same[fact.kind] if "failed" not in e]):
                self.strays[fact] = "unlike"
            elif fact.at and fact.latest < candidates[0].earliest:
                self.strays[fact] = "earlier"
            else:
                self.original[fact] = candidates[0]

    def _leaves_first(self) -> Iterator[Fact]:
        """Each rework before its original. Those that go round in a circle are never reached."""
        waiting = Counter(self.original.values())
        ready = [fact for fact in self.original if not waiting[fact]]
        while ready:
            fact = ready.pop()
            yield fact
            if original := self.original.get(fact):
                waiting[original] -= 1
                if not waiting[original]:
                    ready.append(original)

    def _close(self) -> None:
        # One good rework of each sort is handed up the chain, which keeps a long chain linear.
        below: dict[Fact, dict[_Traits, Fact]] = defaultdict(dict)
        for fact in self._upward:
            good = below.pop(fact, {})
            if fact.good:
                good[self._traits(fact)] = fact
            else:
                self._choose_closer(fact, good)
            if original := self.original.get(fact):
                below[original].update(good)
        for fact, good in below.items():
            if not fact.good:
                self._choose_closer(fact, good)

    def _choose_closer(self, fact: Fact, good: dict[_Traits, Fact]) -> None:
        conditions = self.conditions(fact)
        if fitting := [rework for rework in good.values() if self._matches(fact, rework, conditions)]:
            self.closer[fact] = min(fitting, key=lambda rework: (rework.earliest, rework.no))

    def _traits(self, fact: Fact) -> _Traits:
        return (fact.kind, *(fact.get(name) for entry in self._same[fact.kind] for name in entry["fields"]))

    @staticmethod
    def _matches(original: Fact, rework: Fact, conditions: list[Document]) -> bool:
        for entry in conditions:
            for name in entry["fields"]:
                first, second = original.get(name), rework.get(name)
                # An examination that failed must be repeated; an optional detail may be left out.
                if first is not None and first != second and (second is not None or "failed" in entry):
                    return False
        return True
