"""A stored number as the text that its format stands for: 0.12 as 12%, 1 as 001, 46154 as a date."""

import math
import re
from collections.abc import Callable
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache, partial

from forms.sheets.grid import Broken, Stored
from forms.sheets.units import find_unit

Speller = Callable[[float], str]

EPOCH_1900, EPOCH_1904 = datetime(1899, 12, 30), datetime(1904, 1, 1)

# Formats that a file names by number alone. 27-36 and 50-58 are the Chinese dates and times.
BUILT_IN = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((*range(14, 18), 22, *range(27, 32), 36, *range(50, 55), 57, 58), "yyyy-mm-dd"),
    **dict.fromkeys((18, 20, 32, 34, 55), "h:mm"),
    **dict.fromkeys((19, 21, 33, 35, 45, 46, 47, 56), "h:mm:ss"),
}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[(?![hms]+\])[^\]]*\]', re.IGNORECASE)
_PLACEHOLDER = re.compile(r"[0#?]|general|g/通用格式", re.IGNORECASE)


@lru_cache(maxsize=512)
def speller(code: str, epoch: datetime = EPOCH_1900) -> Speller:
    code = code[:255].partition(";")[0]
    bare = _LITERAL.sub("", code).lower().replace("general", "0").replace("g/通用格式", "0")
    if "%" in bare:
        return percent
    if re.search(r"[yd]|mmm", bare) and "0" not in bare.replace("s.000", ""):
        return partial(_date, epoch)
    if re.search(r"h|ss|\[[ms]", bare):
        return partial(_clock, epoch, "s" in bare)
    shown = _LITERAL.sub(lambda literal: literal[1] or literal[2] or "", code)
    if padded := re.fullmatch(r"([^0#?.,]*)(00+)", shown):
        return lambda value: Stored(padded[1] + figure(value).zfill(len(padded[2])))
    suffix = _PLACEHOLDER.split(shown)[-1].strip()
    if find_unit(suffix):
        return lambda value: Stored(f"{figure(value)} {suffix}")
    return figure


@lru_cache(maxsize=4096)
def figure(value: float) -> str:
    """Fifteen digits, as spreadsheets show it: the rest is binary noise, which could cross a limit."""
    if not math.isfinite(value):
        return Broken("#NUM!")
    text = f"{value:.15g}"
    return Stored(format(Decimal(text), "f") if "e-0" in text else text)


def percent(value: float) -> str:
    return Stored(f"{figure(value * 100)}%")


def _date(epoch: datetime, days: float) -> str:
    if not 0 <= days < 200_000:  # such as 20260512 typed into a date cell
        return figure(days)
    if days < 1:
        return clock(round(days * 86400), True)
    return (epoch + timedelta(seconds=round(days * 86400))).isoformat(" ").removesuffix(" 00:00:00")


def _clock(epoch: datetime, with_seconds: bool, days: float) -> str:
    return clock(round(days * 86400), with_seconds) if 0 <= days < 366 else _date(epoch, days)


def clock(seconds: int, with_seconds: bool) -> str:
    """2:30 stays as it was typed: its author may have meant minutes and seconds."""
    minutes, rest = divmod(seconds, 60)
    return f"{minutes // 60}:{minutes % 60:02d}" + (f":{rest:02d}" if with_seconds or rest else "")
