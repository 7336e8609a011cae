"""The other ways in which a sheet gives a curve: timed by the clock or by headings, or as its ends and length."""

import re
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any

from forms.sheets.columns import Column
from forms.sheets.headings import without_unit
from forms.sheets.targets import Target
from forms.sheets.timed import curve_of
from forms.sheets.units import convert
from forms.sheets.words import key, narrow
from qa.rules.decimals import spelled
from qa.rules.pack import Field, Kind

_CLOCK = re.compile(r"(记录|观测|读数)?(时间|时刻)|time|clock")
_FIRST = "起始|初始|开始|试验|start|starting|initial|test"
_LAST = "终止|终了|结束|最终|end|ending|final"
_LOWEST = re.compile(r"(最低|最小)压力|(lowest|minimum|min)pressure")
_LENGTH = re.compile(r"(稳压|保压|持续)(时间|时长)|hold(time|min)?|duration")


def find_curve_columns(kind: Kind, columns: list[Column]) -> None:
    curve = curve_of(kind)
    if curve is None:
        return
    across, up = (curve.fields[name] for name in curve.document["curve"])
    own = [column.target for column in columns if column.target.outer is curve]
    first, last = (re.compile(f"({words})({key(up.label.zh)}|{key(up.label.en)})") for words in (_FIRST, _LAST))
    ends = ((first, Target(up, curve, 1)), (last, Target(up, curve, 2)), (_LENGTH, Target(across, curve, 2)))
    if minutes := {target.minute for target in own if target.minute is not None}:
        for column in columns:  # with no time, such a column belongs to none of the readings
            if column.target.outer is curve and column.target.runs_down and not column.chosen:
                column.target = Target()
        start, end, length = (_claim(columns, pattern, target) for pattern, target in ends)
        if start and 0 not in minutes:
            start[0].target = replace(start[1], item=None, minute=Decimal(0))
        for column, target in filter(None, (end, length)) if end else ():
            column.target = target
    elif own and all(target.field is not across and target.item is None for target in own):
        if clock := _claim(columns, _CLOCK, Target(across, curve)):
            clock[0].target, clock[0].doubt, clock[0].by_clock = clock[1], "", True
    elif not own:
        claims = [claim for pattern, target in ends if (claim := _claim(columns, pattern, target))]
        for column, target in claims if len(claims) == len(ends) else ():
            column.target = target
    is_in_columns = any(c.target.outer is curve and not c.target.runs_down for c in columns)
    lowest = _claim(columns, _LOWEST, Target(up, curve, 1 + max((c.target.item or 0 for c in columns), default=0)))
    if is_in_columns and lowest:
        lowest[0].target, lowest[0].is_lowest = lowest[1], True


def _claim(columns: list[Column], pattern: re.Pattern[str], target: Target) -> tuple[Column, Target] | None:
    """The only column of that name, and the target in that column's unit."""
    free = (column for column in columns if not column.chosen and column.target.minute is None)
    named = [(column, *without_unit(narrow(column.heading))) for column in free]
    found = [
        (column, target.in_unit(unit))
        for column, name, unit in named
        if any(pattern.fullmatch(key(words)) for words in (name, *name.split()[-1:]))
    ]
    return (found[0][0], found[0][1]) if len(found) == 1 and found[0][1] else None


def time_curve(curve: Field, rows: list[dict[str, Any]], columns: list[Column]) -> None:
    """Turns dates and times of day into the time since the first reading."""
    across = curve.fields[curve.document["curve"][0]]
    targets = [column.target for column in columns if column.target.outer is curve]
    if any(target.minute is not None for target in targets):
        if len(rows) > 1 and across.name in rows[-2]:  # a final pressure with no time of its own lengthens nothing
            rows[-1].setdefault(across.name, rows[-2][across.name])
    elif rows and {target.item for target in targets if target.field is across} == {2}:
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
