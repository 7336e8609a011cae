"""What a line outside a table's rows says: 最大干密度：1.80, or 单位：kPa."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from forms.sheets.headings import read_heading
from forms.sheets.targets import Target
from forms.sheets.units import find_unit
from forms.sheets.words import is_blank, narrow
from qa.rules.pack import Kind

_LABEL = re.compile(r"(?:^|[,;]?\s+|[,;])([^\s:0-9,;][^\s:,;]*(?: [a-z]+)*(?: \([^():]*\))?) ?: *")
_NOTE = re.compile(r"^(?:注|说明|notes?) ?: *(?=[^:]+:)", re.IGNORECASE)
_PARTIES = ("施工", "建设", "监理", "设计", "委托", "检测", "试验")  # after these, 单位 is a firm
_UNITS = re.compile(r"([^\s:,;.(。]*) ?(?:单位|\bunits?\b) ?(?::|均?为|均?是|are|is) ?(?:in )?([^:()]*)", re.IGNORECASE)


@dataclass(frozen=True)
class Particular:
    target: Target
    cell: str
    row: int  # on the page
    position: int


def particulars_in(kind: Kind, row: int, cells: list[str]) -> Iterator[Particular]:
    for position, label, cell in _pairs(cells):
        match = read_heading(kind, (label,))
        if not match or not match.target.field or match.target.outer or match.doubt or is_blank(cell):
            continue
        # Where its own value was left out, the next label follows it.
        if match.target.field.type != "text" or not read_heading(kind, (cell,)):
            yield Particular(match.target, cell, row, position)


def units_in(cells: list[str]) -> Iterator[tuple[str, str]]:
    """Each unit, with the words before 单位 that may say what it is the unit of."""
    for position, cell in enumerate(cells):
        if len(cell) < 300 and ("单位" in cell or "unit" in cell.lower()):
            text = narrow(cell)
            if text.rstrip(": ").lower().endswith(("单位", "unit", "units")):
                text = text.rstrip(": ") + ":" + narrow(next(filter(None, cells[position + 1 : position + 3]), ""))
            for clause in re.split(r"[,;] ?(?=[^,;]*(?:单位|[Uu]nit))", text):
                for subject, written in _UNITS.findall(clause):
                    units = () if subject.endswith(_PARTIES) else map(find_unit, re.split(r"[,;、 ]+", written))
                    yield from ((subject, unit) for unit in units if unit)


def _pairs(cells: list[str]) -> Iterator[tuple[int, str, str]]:
    """A label's value follows its colon, or fills the next cell that is used."""
    used = [(position, cell) for position, cell in enumerate(cells) if cell and len(cell) < 300]
    for (position, cell), (next_position, following) in zip(used, [*used[1:], (0, "")], strict=False):
        if cell[0].isdigit():
            continue
        _, *pieces = _LABEL.split(_NOTE.sub("", narrow(cell)))
        pairs = list(zip(pieces[::2], pieces[1::2], strict=True))
        yield from ((position, label, value.rstrip(".;,")) for label, value in pairs if value)
        beside = following and next_position <= position + 2 and not _LABEL.match(narrow(following))
        if beside and (not pairs or not pairs[-1][1]):
            yield next_position, pairs[-1][0] if pairs else cell, following
