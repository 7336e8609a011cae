"""Numbers as people write them in cells, with or without a unit."""

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal

from forms.scalars import Unreadable, quoted
from forms.sheets.grid import Stored
from forms.sheets.options import Ambiguous
from forms.sheets.units import as_unit_of, convert, find_unit
from forms.sheets.words import narrow
from qa.text import Text

_FIGURE = re.compile(r"([+-]?) ?([0-9.,][0-9.,' ]*)([eE][+-]?[0-9]{1,2}(?![0-9]))? ?(.*)", re.DOTALL)
_PLAIN = re.compile(r"[0-9]+\.?[0-9]*|\.[0-9]+")
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")  # a thousand and more, or one and a bit
_GROUPED = re.compile(r"([1-9][0-9]{0,2}(?P<gap>[.,' ])[0-9]{3}(?:(?P=gap)[0-9]{3})*)(?:(?!(?P=gap))[.,]([0-9]+))?")
_ONE_MARK = re.compile(r"[+-]?[0-9]+([.,])[0-9]+(?![0-9.,])")
_CLOCK = re.compile(r"([0-9]{1,4}):([0-5][0-9])(?::([0-5][0-9]))?")
_COMPOUND = re.compile(
    r"(?:([0-9]+) ?(?:h|小时|时) ?)?(?:([0-9]+) ?(?:min|m|分钟|分|') ?)?(?:([0-9]+) ?(?:s|秒|\"|''))?"
)
_COUNTED = re.compile(r"(?:第|DN|De|Φ|φ)? ?(.+?) ?[层级次轮遍个道根处只组台]?", re.IGNORECASE | re.DOTALL)
_NUMERALS = {
    numeral: str(value)
    for numerals in ("一二三四五六七八九十", ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"))
    for value, numeral in enumerate(numerals, start=1)
}
HOURS_OR_MINUTES = Text(
    "{place}的“{value}”可能是时:分，也可能是分:秒。",
    "“{value}” at {place} may be hours and minutes, or minutes and seconds.",
)
_TWO_WAYS = Text(
    "{place}的“{value}”可能是一千多，也可能是一点几。", "“{value}” at {place} may be in the thousands, or a decimal."
)


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """Which marks a file surely uses for decimals."""
    found = (_ONE_MARK.match(narrow(cell)) for cell in cells if type(cell) is str)
    return {match[1] for match in found if match and not _EITHER.fullmatch(match[0].lstrip("+-"))}


def read_quantity(cell: str, unit: str, wanted: str, answers: Mapping[str, str], marks: Iterable[str] = ()) -> Decimal:
    """The cell in `wanted`. Its own unit outranks `unit`, which is its column's.

    `answers` are the user's; `marks` is what the rest of the file uses.
    """
    text = narrow(cell).removeprefix("'")
    if len(text) > 60:
        raise _no_number(cell)
    if as_unit_of("s", wanted) and (seconds := _duration(text, answers.get("clock"))) is not None:
        return convert(seconds, "s", wanted)
    if not wanted and (counted := _COUNTED.fullmatch(text)):
        text = _NUMERALS.get(counted[1].upper(), counted[1])
    if not (parts := _FIGURE.fullmatch(text.replace("零下", "-"))):
        raise _no_number(cell)
    sign, digits, exponent, written = parts.groups()
    digits = (
        digits.strip() if isinstance(cell, Stored) else _with_point(digits.strip(), answers.get("decimal"), set(marks))
    )
    if not _PLAIN.fullmatch(digits):
        raise _no_number(cell)
    if written:
        if not (own := find_unit(written.strip("()[] "))):
            raise _no_number(cell)
        if not (unit := as_unit_of(own, wanted) or ""):
            words = Text(
                "“{value}”的单位无法换算为{wanted}，请核对。",
                "The unit of “{value}” does not convert to {wanted}. Check it.",
            )
            raise Unreadable(words.format(value=quoted(cell), wanted=wanted or Text("纯数字", "a plain number")))
    return convert(Decimal(sign + digits + (exponent or "")), unit or wanted, wanted)


def _with_point(digits: str, decimal: str | None, marks: set[str]) -> str:
    if _EITHER.fullmatch(digits):
        mark = digits[-4]
        if decimal:
            is_decimal = mark == {"point": ".", "comma": ","}[decimal]
        elif (mark == "." and marks != {","}) or (mark == "," and marks == {","}):
            is_decimal = True
        else:
            raise Ambiguous("decimal", _TWO_WAYS)
        return digits.replace(mark, "." if is_decimal else "")
    if grouped := _GROUPED.fullmatch(digits):
        return grouped[1].replace(grouped["gap"], "") + (f".{grouped[3]}" if grouped[3] else "")
    return digits.replace(",", ".")


def _duration(text: str, two_parts: str | None) -> Decimal | None:
    """Seconds in 0:02:30 or 2分30秒."""
    if (clock := _CLOCK.fullmatch(text)) and clock[3] is None:
        if not two_parts:
            raise Ambiguous("clock", HOURS_OR_MINUTES)
        return Decimal((int(clock[1]) * 60 + int(clock[2])) * (60 if two_parts == "hours" else 1))
    parts = clock or _COMPOUND.fullmatch(text)
    if not parts or sum(part is not None for part in parts.groups()) < 2:
        return None
    return Decimal(sum(int(part or 0) * size for part, size in zip(parts.groups(), (3600, 60, 1), strict=True)))


def _no_number(cell: str) -> Unreadable:
    words = Text("“{value}”不是数字，请填实测数值。", "“{value}” is not a number. Enter the figure that was measured.")
    return Unreadable(words.format(value=quoted(cell)))
