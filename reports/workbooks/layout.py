"""Records as a table that imports back: a row for each, short lists as numbered columns, curves as further rows."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from qa.rules.pack import Field, Kind, Readings
from qa.text import Text

MOST_NUMBERED = 24  # a longer list goes down the rows


@dataclass(frozen=True)
class Column:
    heading: str
    field: Field
    outer: Field | None = None  # the list or group that holds it
    item: int | None = None  # of a list in numbered columns

    @property
    def runs_down(self) -> bool:
        return self.outer is not None and self.outer.type != "group" and self.item is None

    def reading(self, readings: Readings, line: int) -> Any:
        """`line` counts the rows of one record."""
        if line and not self.runs_down:
            return None
        held = readings.get((self.outer or self.field).name)
        if self.outer is None or held is None:
            return held
        if isinstance(held, list):
            position = line if self.item is None else self.item
            held = held[position] if position < len(held) else None
        return held.get(self.field.name) if isinstance(held, dict) else held


def heading(label: Text, unit: str, language: str) -> str:
    return f"{label(language)} ({unit})" if unit else label(language)


def columns_of(kind: Kind, lengths: Mapping[str, int], language: str) -> list[Column]:
    """`lengths` gives the most items that each list holds. Optional particulars come last."""
    last = ("reworks", "notes", "position")
    fields = sorted(kind.fields.values(), key=lambda field: field.name in last)
    return [column for field in fields for column in _columns(field, lengths.get(field.name, 0), language)]


def _columns(field: Field, length: int, language: str) -> Iterator[Column]:
    if not field.fields and field.type != "numbers":
        yield Column(heading(field.label, field.unit, language), field)
        return
    numbered = field.type != "group" and "curve" not in field.document and length <= MOST_NUMBERED
    items: Sequence[int | None] = range(max(length, 1)) if numbered else [None]
    for item in items:
        name = field.label(language) + ("" if item is None else f" {item + 1}")
        for part in field.fields.values():
            yield Column(f"{name}: {heading(part.label, part.unit, language)}", part, field, item)
        if not field.fields:
            yield Column(heading(Text(name, name), field.unit, language), field, field, item)
