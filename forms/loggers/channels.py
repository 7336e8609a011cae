"""Finds where a logger's readings start, and what each of its columns measures. There is no common format."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from forms.scalars import Unreadable, quoted
from forms.sheets.dates import read_moment
from forms.sheets.grid import Sheet, letters
from forms.sheets.headings import stated_unit
from forms.sheets.options import IGNORE, Ambiguous
from forms.sheets.units import as_unit_of, find_unit
from forms.sheets.words import narrow
from qa.errors import Refusal
from qa.text import Text

# What a log can give a curve, with the unit that a pack's field must convert to.
MEASURES = {
    "elapsed": (Text("历时", "Elapsed time"), "s"),
    "pressure": (Text("压力", "Pressure"), "MPa"),
    "temperature": (Text("介质温度", "Medium temperature"), "°C"),
    "barometer": (Text("大气压", "Barometric pressure"), "kPa"),
}
_NAMES = {
    "barometer": re.compile(r"大气|baro|atmos|luftdruck|ambient pres"),
    "pressure": re.compile(r"压|press|presi|druck|^p ?[0-9]?\b"),
    "temperature": re.compile(r"温|temp"),
    "elapsed": re.compile(r"历时|时间|分钟|秒|elapsed|time|duration|minute|second|zeit|dauer"),
}
_NOT_THE_PIPE = re.compile(
    r"电压|电池|设定|目标|上限|下限|压降|压差|环境|绝对|(?<![燃空])气温|室温|机内|仪[器表]温|"
    r"batt|set|soll|target|limit|drop|diff|ambient|abs|room|outside|(device|logger|board) temp"
)
_NUMBER = re.compile(r"[-+]?[0-9]*[.,]?[0-9]+(?:[eE][-+]?[0-9]+)? ?([^0-9:/.,-].{0,8})?")
_STAMP = re.compile(
    r".*[0-9](?::[0-9]{2}|时[0-9]+分).*|[0-9]{1,4}[-/.年].{1,4}[-/.月][0-9]{1,4}日?|20[0-9]{6}(?:[0-9]{6})?"
)
_LONGEST_PREAMBLE = 300


@dataclass(frozen=True)
class Channel:
    position: int
    heading: str
    unit: str
    measure: str  # a key of MEASURES, `clock`, or empty
    unit_beside: bool = False  # each row gives it, in the next column

    @property
    def letter(self) -> str:
        return letters(self.position)


@dataclass(frozen=True)
class Layout:
    sheet: Sheet
    rows: list[int]  # from the first reading on
    channels: list[Channel]
    opening: list[int]  # rows between the header and the first reading
    others: list[Sheet]  # which hold no such readings


def find_layout(sheets: list[Sheet]) -> Layout:
    sheet = max(sheets, key=lambda sheet: len(sheet.rows))
    numbers = sorted(sheet.rows)
    shapes = _shapes(sheet)
    full = [shape for shape in shapes if "number" in shape and sum(sort in ("number", "clock") for sort in shape) > 1]
    if len(full) < 2:
        words = Text(
            "没有找到读数。记录仪文件须每行有时间和压力。",
            "No readings were found. A logger's file needs a time and a pressure on each row.",
        )
        raise Refusal(words)
    usual = max(full, key=full.count)
    others = [other for other in sheets if other is not sheet]
    for other in others:
        if usual in _shapes(other) and not other.hidden:  # the log may go on there, and the leak with it
            words = Text(
                "工作表“{name}”中也有读数。请把本次试验的读数放在一个工作表中，或导出为 CSV。",
                "Sheet “{name}” has readings too. Keep this test's readings on one sheet, or export them as CSV.",
            )
            raise Refusal(words.format(name=quoted(other.name)))
    needed = [(position, sort) for position, sort in enumerate(usual) if sort in ("number", "clock")][:2]
    first = next(index for index, shape in enumerate(shapes) if set(needed) <= set(enumerate(shape)))
    # The header may have a row of units under it, and an event such as "Start" may come before the first reading.
    above = [index for index in range(first) if "clock" not in shapes[index] and "number" not in shapes[index]]
    header = [sheet.rows[numbers[index]] for index in above if sum(map(bool, shapes[index])) > 1 or index == first - 1][
        -2:
    ]
    if len(header) == 2 and not all(
        find_unit(cell.strip("()[]")) or not cell or ":" in cell or "yy" in cell.lower() for cell in header[1]
    ):
        del header[0]
    sample = sheet.rows[numbers[shapes.index(usual)]]
    channels = []
    for position, sort in enumerate(usual):
        parts = tuple(row[position] for row in header if position < len(row) and row[position])
        if sort in ("number", "clock"):
            unit = stated_unit(parts) or _unit_in(sample, position)
            heading = " ".join(parts)
            measure = sort if sort == "clock" else _measure(heading, unit)
            beside = find_unit("".join(sample[position + 1 : position + 2])) == unit
            channels.append(Channel(position, heading, unit, measure, beside))
    return Layout(sheet, numbers[first:], channels, numbers[above[-1] + 1 if above else 0 : first], others)


def _shapes(sheet: Sheet) -> list[tuple[str, ...]]:
    return [tuple(map(_sort_of, sheet.rows[number])) for number in sorted(sheet.rows)[:_LONGEST_PREAMBLE]]


def _sort_of(cell: str) -> str:
    text = narrow(cell[:60])
    if _STAMP.fullmatch(text):
        with suppress(Unreadable):
            with suppress(Ambiguous):
                read_moment(text, None)
            return "clock"
    number = _NUMBER.fullmatch(text)
    return "number" if number and (not number[1] or find_unit(number[1])) else "text" if text else ""


def _unit_in(cells: list[str], position: int) -> str:
    """Some loggers write the unit in the cell, or in the next one."""
    own = _NUMBER.fullmatch(narrow(cells[position]))
    return find_unit((own and own[1]) or "".join(cells[position + 1 : position + 2])) or ""


def _measure(heading: str, unit: str) -> str:
    name = narrow(heading).lower()
    fitting = [measure for measure in _NAMES if not unit or as_unit_of(unit, MEASURES[measure][1])]
    named = next((measure for measure in fitting if _NAMES[measure].search(name)), "")
    if named != "barometer" and _NOT_THE_PIPE.search(name):
        return ""
    return named or (fitting[-1] if unit and fitting else "")


def chosen_channels(layout: Layout, chosen: Mapping[str, str]) -> dict[str, Channel]:
    """By measure: the column that the user chose, as `pressure=C` and `pressure_unit_C=bar`, or else the only fit."""
    found = {}
    for measure, (_, kept_in) in MEASURES.items():
        letter = chosen.get(measure)
        fitting = [each for each in layout.channels if (each.letter == letter if letter else each.measure == measure)]
        has_clock = any(each.measure == "clock" for each in layout.channels)
        if len(fitting) == 1 and letter != IGNORE and not (measure == "elapsed" and has_clock and not letter):
            [channel] = fitting
            unit = as_unit_of(chosen.get(f"{measure}_unit_{channel.letter}") or channel.unit, kept_in) or ""
            found[measure] = replace(
                channel, unit=unit, measure=measure, unit_beside=channel.unit_beside and unit == channel.unit
            )
    return found
