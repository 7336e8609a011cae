"""The other ways in which a sheet gives a curve: timed by the clock, or as its two ends and its length."""

import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any

from forms.sheets.columns import Column
from forms.sheets.headings import without_unit
from forms.sheets.targets import Target
from forms.sheets.units import convert
from forms.sheets.words import key, narrow
from qa.rules.decimals import spelled
from qa.rules.pack import Field, Kind

_CLOCK = re.compile(r"(记录|观测|读数)?(时间|时刻)|time|clock")
_FIRST = "起始|初始|开始|试验|start|starting|initial|test"
_LAST = "终止|终了|结束|最终|end|ending|final"
_LENGTH = re.compile(r"(稳压|保压|持续)(时间|时长)|hold(time|min)?|duration")


def find_curve_columns(kind: Kind, columns: list[Column]) -> None:
    curve = next((field for field in kind.fields.values() if "curve" in field.document), None)
    if curve is None:
        return
    across, up = (curve.fields[name] for name in curve.document["curve"])
    own = [column.target for column in columns if column.target.outer is curve]
    if own and all(target.field is not across and target.item is None for target in own):
        if clock := _claim(columns, _CLOCK, Target(across, curve)):
            clock[0].target, clock[0].doubt, clock[0].by_clock = clock[1], "", True
    elif not own:
        first, last = (re.compile(f"({words})({key(up.label.zh)}|{key(up.label.en)})") for words in (_FIRST, _LAST))
        ends = ((first, Target(up, curve, 1)), (last, Target(up, curve, 2)), (_LENGTH, Target(across, curve, 2)))
        claims = [claim for pattern, target in ends if (claim := _claim(columns, pattern, target))]
        for column, target in claims if len(claims) == len(ends) else ():
            column.target = target


def _claim(columns: list[Column], pattern: re.Pattern[str], target: Target) -> tuple[Column, Target] | None:
    """The only column of that name, and the target in that column's unit."""
    named = [(column, *without_unit(narrow(column.heading))) for column in columns if not column.chosen]
    found = [
        (column, target.in_unit(unit))
        for column, name, unit in named
        if any(pattern.fullmatch(key(words)) for words in (name, *name.split()[-1:]))
    ]
    return (found[0][0], found[0][1]) if len(found) == 1 and found[0][1] else None


def time_curve(curve: Field, rows: list[dict[str, Any]], columns: list[Column]) -> None:
    """Turns dates and times of day into the time since the first reading."""
    across = curve.fields[curve.document["curve"][0]]
    if rows and {c.target.item for c in columns if c.target.outer is curve and c.target.field is across} == {2}:
        rows[0].setdefault(across.name, "0")
    start = previous = None
    for row in rows:
        if isinstance(stamp := row.get(across.name), tuple):
            day = stamp[0] or (previous.date() if previous else date(2000, 1, 1))
            moment = datetime.combine(day, stamp[1] or time(), None)
            if previous and not stamp[0] and previous - moment > timedelta(hours=18):
                moment += timedelta(days=1)  # past midnight
            start, previous = start or moment, moment
            row[across.name] = spelled(convert(Decimal((moment - start) // timedelta(seconds=1)), "s", across.unit))
