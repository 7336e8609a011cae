"""Turns a script's series of records into readings. projects/README.md describes the scripts."""

import itertools
import random
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

from qa.rules.chainage import format_chainage
from qa.rules.pack import Kind

Script = Mapping[str, Any]
_RANGE = re.compile(r"(-?[\d.]*\d)\.\.(-?[\d.]+)")
_SHIFT_MIN = 9 * 60


@dataclass(frozen=True)
class Planned:
    """A record to enter, and for a failure what becomes of it."""

    data: dict[str, Any]
    fault: Script | None = None
    good: dict[str, Any] | None = None  # the readings of its rework
    photo: str = ""


class Readings:
    def __init__(self, seed: str, first_morning: datetime) -> None:
        self.first_morning = first_morning
        self._random = random.Random(seed)
        self._numbers: Counter[str] = Counter()

    def vary(self, given: Any) -> Any:
        """`2.0..2.6` becomes a figure in that range, to the same places."""
        if isinstance(given, Mapping):
            return {name: self.vary(value) for name, value in given.items()}
        if isinstance(given, list):
            return [self.vary(value) for value in given]
        if found := _RANGE.fullmatch(given):
            low, high = map(Decimal, found.groups())
            return str(Decimal(self._random.triangular(float(low), float(high))).quantize(low))
        if given.startswith("day "):
            return (self.first_morning + timedelta(int(given[4:]))).isoformat(timespec="minutes")
        return {"true": True, "false": False}.get(given, given)

    def series(self, script: Script, kind: Kind, start: Decimal, end: Decimal, morning: datetime) -> Iterator[Planned]:
        """The records of one series in one lot, in the order in which a crew would make them."""
        places = list(_places(script, start, end))
        turns = list(itertools.product(script.get("each", [{}]), places))
        minutes = int(script.get("days", 1)) * _SHIFT_MIN
        for position, (variant, place) in enumerate(turns):
            self._numbers[kind.id] += 1
            number = self._numbers[kind.id]
            days, minute = divmod(minutes * position // len(turns), _SHIFT_MIN)
            at = morning + timedelta(int(script.get("day", 0)) + days, minutes=minute + self._random.randrange(9))
            cycle = script.get("cycle", [{}])
            template = {**script["readings"], **variant, **cycle[number % len(cycle)]}
            data = {"kind": kind.id, "no": f"{kind.document['prefix']}-{number:04d}", **place}
            data["at"] = at.isoformat(timespec="minutes")
            fault = script.get("faults", {}).get(str(number))
            good = data | self.vary(template)
            photo = script.get("photo", "") if position == 0 else ""
            yield (
                Planned(good | self.vary(fault["readings"]), fault, good, photo)
                if fault
                else Planned(good, photo=photo)
            )


def _places(script: Script, start: Decimal, end: Decimal) -> Iterator[dict[str, str]]:
    if "places" in script:
        yield from ({"chainage": format_chainage(start + Decimal(offset))} for offset in script["places"])
    elif "stretch" in script:
        for low, high in stretches(start, end, Decimal(script["stretch"])):
            yield {"chainage": format_chainage(low), "length_m": str(high - low)}
    elif "every" in script:
        for low, high in stretches(start, end, Decimal(script["every"])):
            yield {"chainage": format_chainage(low + (high - low) // 2)}
    else:
        count = int(script.get("count", 1))
        for position in range(count):
            yield {"chainage": format_chainage(round(start + (end - start) * (2 * position + 1) / (2 * count), 1))}


def stretches(start: Decimal, end: Decimal, longest: Decimal) -> Iterator[tuple[Decimal, Decimal]]:
    while start < end:
        yield start, min(start + longest, end)
        start += longest
