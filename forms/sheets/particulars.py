"""What the lines above a header say for every row: 最大干密度：1.80, or 单位：kPa."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from forms.sheets.headings import read_heading
from forms.sheets.tables import Table
from forms.sheets.targets import Target
from forms.sheets.units import find_unit
from forms.sheets.words import is_blank, key, narrow

_LABEL = re.compile(r"(?:^|\s+)([^\s:0-9][^\s:]*(?: [a-z]+)*) ?: *")
_OF_THE_SHEET = ("no", "reworks", "notes", "chainage")  # above a table these describe it, and none of its rows


@dataclass(frozen=True)
class Particular:
    target: Target
    cell: str
    row: int
    position: int


def read_particulars(table: Table, rows: list[int]) -> list[Particular]:
    """Those that have no column. A stated unit goes to the columns that state none."""
    mapped = {column.target.field for column in table.columns}
    found = defaultdict(list)
    for row in rows:
        for position, label, cell in _pairs(table.sheet.rows[row]):
            if key(label).endswith(("单位", "unit", "units")):
                _give_units(table, cell)
            elif (match := read_heading(table.kind, (label,))) and not match.doubt and not is_blank(cell):
                field = match.target.field
                if field and not match.target.outer and field not in mapped and field.name not in _OF_THE_SHEET:
                    found[field].append(Particular(match.target, cell, row, position))
    return [said[0] for said in found.values() if len({particular.cell for particular in said}) == 1]


def states_anything(table: Table) -> bool:
    """Whether the lines just above its header may give particulars or units."""
    units = [column.target.unit for column in table.columns]
    trial = replace(table, columns=[replace(column) for column in table.columns])
    return bool(read_particulars(trial, table.above[-12:])) or units != [column.target.unit for column in trial.columns]


def _pairs(cells: list[str]) -> Iterator[tuple[int, str, str]]:
    """A label's value follows its colon, or fills the next cell that is used."""
    used = [(position, cell) for position, cell in enumerate(cells) if cell and len(cell) < 300]
    for (position, cell), (next_position, following) in zip(used, [*used[1:], (0, "")], strict=False):
        _, *pieces = _LABEL.split(narrow(cell))
        pairs = list(zip(pieces[::2], pieces[1::2], strict=True))
        yield from ((position, label, value) for label, value in pairs if value)
        beside = following and next_position <= position + 2 and not _LABEL.match(narrow(following))
        if beside and (not pairs or not pairs[-1][1]):
            yield next_position, pairs[-1][0] if pairs else cell, following


def _give_units(table: Table, cell: str) -> None:
    for unit in filter(None, map(find_unit, re.split(r"[,;、 ]+", cell))):
        for column in table.columns:
            if not column.target.unit and column.target.field and column.target.field.unit:
                column.target = column.target.in_unit(unit) or column.target
