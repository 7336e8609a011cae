"""Headings that give the time of the readings under them: 0min, 30分钟, 压力(1h)."""

import re
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from forms.sheets.headings import Match, read_heading, stated_unit, without_unit
from forms.sheets.numbers import read_quantity
from forms.sheets.targets import Target
from forms.sheets.units import as_unit_of
from forms.sheets.words import key, narrow
from qa.rules.pack import Field, Kind

_MINUTES = "minutes?|mins?|分钟|分"
_TIME = re.compile(
    rf"(?<![0-9.:,~-])([0-9]{{1,2}} ?(?:h|小时) ?[0-9]{{1,2}} ?(?:min|分钟|分)"
    rf"|[0-9]{{1,5}}(?:[.,][0-9]{{1,2}})? ?(?:{_MINUTES}|hours?|hrs?|h|小时|s|秒|'))(?![a-z0-9])"
)
# What may stand with the time, and leave it the time of a reading. 压力降 may not.
_AROUND = re.compile(
    r"稳压|保压|试验|实测|观测|记录|读数|时间|时刻|历时|压力表|不同|数据|数值|结果|期间|过程中?|[各第后时末的值]"
    r"|\b(?:after|at|hold|test|readings?|values?|results?|data|time|elapsed|[pt])\b"
)


def curve_of(kind: Kind) -> Field | None:
    """The first, which is the hold."""
    return next((field for field in kind.fields.values() if "curve" in field.document), None)


def is_plotted(target: Target) -> bool:
    """Whether it is a reading of a curve, other than its time."""
    axes = target.outer.document.get("curve") if target.outer else None
    return bool(axes and target.field and target.field.name != axes[0])


@lru_cache(maxsize=4096)
def split_time(parts: tuple[str, ...]) -> tuple[Decimal, tuple[str, ...]] | None:
    """The minutes that a heading states, and the rest of it."""
    texts = [narrow(part[:150]).replace("′", "'").lower() for part in parts]
    times = [time for text in texts for time in _TIME.findall(text)]
    if len(times) != 1:
        return None
    rest = (re.sub(r"\( *\)", "", _TIME.sub(" ", text)).strip() for text in texts)
    return read_quantity(times[0].replace("'", "min"), "", "min", {}), tuple(
        filter(None, map(_without_time_unit, rest))
    )


def _without_time_unit(part: str) -> str:
    name, unit = without_unit(part)
    return name if unit and as_unit_of(unit, "min") else part


def read_timed_heading(kind: Kind, parts: tuple[str, ...]) -> Match | None:
    """As `read_heading`, for a kind that has a curve too."""
    plain = read_heading(kind, parts)
    if not (timed := split_time(parts)) or not (curve := curve_of(kind)):
        return plain
    minute, rest = timed
    name = _AROUND.sub(" ", " ".join(without_unit(part)[0] for part in rest))
    name = name if key(name) else curve.fields[curve.document["curve"][1]].label.zh
    unit = stated_unit(rest)
    match = read_heading(kind, (f"{name} ({unit})" if unit else name,))
    if match and is_plotted(match.target):
        return replace(match, target=replace(match.target, item=None, minute=minute))
    return None if plain and plain.target.outer is curve else plain
