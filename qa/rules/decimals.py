"""Decimal arithmetic as the rules use it."""

from decimal import ROUND_HALF_EVEN, Context, Decimal
from typing import Any

ARITHMETIC = Context(prec=50, rounding=ROUND_HALF_EVEN)

# A quotient that never ends leaves a residue near the 50th digit. Thirty places cut that off and no reading.
_SETTLED = Decimal("1e-30")
_WIDE = Context(prec=200, rounding=ROUND_HALF_EVEN)


def settle(number: Decimal) -> Decimal:
    return number.quantize(_SETTLED, context=_WIDE)


def compare(left: Decimal, right: Decimal) -> int:
    gap = ARITHMETIC.subtract(left, right)
    if gap.copy_abs() < _SETTLED:
        return 0
    return 1 if gap > 0 else -1


def rounded(number: Decimal, places: int) -> Decimal:
    """Half to even, as GB/T 8170 has it."""
    return settle(number).quantize(Decimal(1).scaleb(-places), context=_WIDE)


def spelled(number: Decimal) -> str:
    """The one spelling of a number in stored JSON: no exponent and no trailing zeros."""
    text = str(number)
    if len(text) > 30 or "E" in text:
        text = format(settle(number), "f")
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def plain(value: Any) -> Any:
    """Typed readings as JSON, with numbers as strings."""
    if isinstance(value, Decimal):
        return spelled(value)
    if isinstance(value, list):
        return [plain(item) for item in value]
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    return value


def is_spelled(stored: object) -> bool:
    """Whether it is a number as `spelled` writes one."""
    return isinstance(stored, str) and stored.removeprefix("-").replace(".", "", 1).isdecimal()
