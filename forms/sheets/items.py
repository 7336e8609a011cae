"""Gathers the items of a record's lists from the cells that hold their parts."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, NamedTuple

from forms.sheets.columns import Column
from forms.sheets.curves import time_curve
from forms.sheets.units import convert
from qa.rules.decimals import ARITHMETIC, rounded, spelled
from qa.rules.pack import Field

_UNTIMED = Decimal(-1)


class Slot(NamedTuple):
    """Where an item is, in the order of the list."""

    row: int
    item: int
    minute: Decimal  # as its heading gives it
    piece: int


@dataclass(slots=True)
class Items:
    held: Field
    parts: dict[Slot, dict[Column, Any]] = field(default_factory=dict)
    merged: set[tuple[int, Column]] = field(default_factory=set)  # cells that only a merge fills, by row

    def add(self, row: int, column: Column, piece: int, value: Any) -> None:
        minute = column.target.minute
        slot = Slot(row, column.target.item or 0, _UNTIMED if minute is None else minute, piece)
        self.parts.setdefault(slot, {})[column] = value

    def listed(self, columns: list[Column], origins: dict[str, tuple[int, int]]) -> list[Any]:
        """Notes in `origins` the cell of each reading."""
        held, rows = self.held, list[dict[str, Any]]()
        for count, (slot, parts) in enumerate(self._distinct()):
            rows.append({})
            for column, value in parts.items():
                assert column.target.field
                name = column.target.field.name
                rows[-1][name] = value
                origins[f"{held.name}.{count}" + (f".{name}" if held.fields else "")] = (slot.row, column.position)
            if slot.minute is not _UNTIMED:
                across = held.fields[held.document["curve"][0]]
                rows[-1][across.name] = spelled(convert(slot.minute, "min", across.unit))
        if "curve" in held.document:
            time_curve(held, rows, columns)
        return rows if held.fields else [row[held.name] for row in rows]

    def _adds_nothing(self, parts: dict[Column, Any]) -> bool:
        """A hold's lowest pressure is a reading of its own only if no other is as low."""
        column = next(iter(parts))
        return column.is_lowest and any(
            Decimal(value) <= Decimal(parts[column])
            for others in self.parts.values()
            for other, value in others.items()
            if other.target.field is column.target.field and other is not column
        )

    def _distinct(self) -> list[tuple[Slot, dict[Column, Any]]]:
        """A merged cell is one reading, however many rows it covers: two tins from one ring are one determination."""
        ordered = sorted(self.parts.items())
        if "curve" in self.held.document:
            ordered = [(slot, parts) for slot, parts in ordered if not self._adds_nothing(parts)]
        if not self.merged:
            return ordered
        needed = [part for part in self.held.fields.values() if not part.optional]
        kept: list[tuple[Slot, dict[Column, Any]]] = []
        tins: list[Decimal] = []
        for slot, parts in ordered:
            own = [column for column in parts if (slot.row, column) not in self.merged]
            shares = kept and len(parts) > 1 and kept[-1][1].keys() == parts.keys()
            if shares and len(own) == 1 and [own[0].target.field] == needed and own[0].target.kept_in:
                tins = [*(tins or [Decimal(kept[-1][1][own[0]])]), Decimal(parts[own[0]])]
                kept[-1][1][own[0]] = spelled(rounded(ARITHMETIC.divide(sum(tins), len(tins)), 6).normalize())
            elif own:
                kept.append((slot, parts))
                tins = []
        return kept
