"""Chainage 桩号: metres along the line, written K1+234.5."""

import re
import unicodedata
from decimal import Decimal

from qa.rules.decimals import spelled
from qa.text import Text

_STAKE = re.compile(r"(?:[A-Z]{0,2}K)?([0-9]{1,4})\+([0-9]{1,3}(?:\.[0-9]{1,6})?)")
_METRES = re.compile(r"([0-9]{1,7}(?:\.[0-9]{1,20})?)M?")


def parse_chainage(text: str) -> Decimal | None:
    tidy = "".join(unicodedata.normalize("NFKC", text).upper().split())
    if stake := _STAKE.fullmatch(tidy):
        return Decimal(stake[1]) * 1000 + Decimal(stake[2])
    metres = _METRES.fullmatch(tidy)
    return Decimal(metres[1]) if metres else None


def format_chainage(metres: Decimal | str | int) -> str:
    whole, _, fraction = spelled(Decimal(metres)).partition(".")
    kilometres, rest = divmod(int(whole), 1000)
    return f"K{kilometres}+{rest:03d}" + (f".{fraction}" if fraction else "")


def span(start: Decimal, end: Decimal) -> Text:
    return Text("{start}～{end}", "{start} to {end}").format(start=format_chainage(start), end=format_chainage(end))
