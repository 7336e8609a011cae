"""The line cut into cells at the ends of some records, to find which records share a stretch in n log n."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any

from qa.rules.obligations.facts import Fact

_WORDS = re.compile(r"[0-9]+|[a-z]+|\w")
_LAST_WORD = "\U0010ffff"


def _ends(fact: Fact) -> tuple[Any, Any]:
    if fact.chainage is not None:
        return (0, fact.chainage), (0, fact.chainage + (fact.length or 0))
    # In sorted order "Block 1" spans "Block 1, floor 2" but not "Block 10", so locations are stretches too.
    words = tuple(_WORDS.findall(unicodedata.normalize("NFKC", fact.get("location") or "").casefold()))
    return (1, words), (1, (*words, _LAST_WORD))


class Line:
    """Even cells are the ends themselves; odd cells are what lies between two ends."""

    def __init__(self, facts: Iterable[Fact]) -> None:
        ends = {fact: _ends(fact) for fact in facts}
        cell = {end: 2 * place for place, end in enumerate(sorted({end for pair in ends.values() for end in pair}))}
        self.size = 2 * len(cell)
        self.cells = {fact: range(cell[first], cell[last] + 1) for fact, (first, last) in ends.items()}

    def painted(self, facts: Iterable[Fact], with_ends: bool = True) -> list[Fact | None]:
        """For each cell, the first of `facts` that covers it."""
        owners: list[Fact | None] = [None] * self.size
        onward = list(range(self.size + 1))  # leads to the next cell that is still bare

        def bare(cell: int) -> int:
            while onward[cell] != cell:
                onward[cell] = onward[onward[cell]]
                cell = onward[cell]
            return cell

        for fact in facts:
            cells = self.cells[fact]
            cells = cells if with_ends or len(cells) == 1 else cells[1:-1]
            cell = bare(cells.start)
            while cell < cells.stop:
                owners[cell], onward[cell] = fact, cell + 1
                cell = bare(cell)
        return owners


class Highest:
    """The highest of any run of values, from a table of the highest over each power of two."""

    def __init__(self, values: Sequence[Any]) -> None:
        self._levels = [values]

    def over(self, cells: range) -> Any:
        level = len(cells).bit_length() - 1
        while len(self._levels) <= level:
            last = self._levels[-1]
            self._levels.append(list(map(max, last, last[1 << (len(self._levels) - 1) :])))
        return max(self._levels[level][cells.start], self._levels[level][cells.stop - (1 << level)])
