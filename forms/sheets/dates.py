"""Dates and times of day as people and instruments write them."""

import re
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from functools import lru_cache

from forms.scalars import Unreadable, quoted
from forms.sheets.formats import EPOCH_1900
from forms.sheets.options import Ambiguous
from forms.sheets.words import narrow
from qa.text import Text

_CLOCK = re.compile(
    r"(?:(上午|下午|凌晨|早上|中午|晚上|am|pm) ?)?(?<![0-9])([0-9]{1,2})"
    r"(?::([0-9]{2})(?::([0-9]{2})(?:[.,][0-9]+)?)?|[时点](?:([0-9]{1,2})分?(?:([0-9]{1,2})秒)?)?)"
    r" ?(上午|下午|[ap]\.?m\.?)? ?(z|utc|gmt|(?:utc|gmt)?[+-][0-9]{2}(?::?[0-9]{2})?(?![0-9/.-]))?"
)
# 08:40-09:10 is how long the work took. An offset follows seconds, or the T of ISO 8601.
_SPAN = re.compile(r"((?<![0-9:t])[0-9]{1,2}:[0-9]{2}) ?(?:[-~—至]+|to) ?[0-9]{1,2}:[0-9]{2}$")
_WEEKDAY = re.compile(r"\(?(?:星期|周)[一二三四五六日天]\)?|\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?")
_THREE = re.compile(r"([0-9]{1,4}) ?([-/. 年]) ?([0-9]{1,2}) ?[-/. 月] ?([0-9]{1,4}) ?[日号.]?")
_COMPACT = re.compile(r"([0-9]{4})([0-9]{2})([0-9]{2})(?:[t ]?([0-9]{2})([0-9]{2})([0-9]{2})?|\.0)?")
_SERIAL = re.compile(r"[3-6][0-9]{4}([.,][0-9]+)?")  # Excel's count of days, 1982 to 2091
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_NAMED = re.compile(
    r"(?:([0-9]{1,4})[a-z]{0,2}[-/. ]*)?"
    rf"({'|'.join(_MONTHS)})[a-z]*[-/., ]*"
    r"(?:([0-9]{1,2})[a-z]{0,2}[-, ]+)?([0-9]{2,4})"
)
_TWO_WAYS = Text(
    "{place}的日期“{value}”分不清年、月、日的顺序。",
    "The date “{value}” at {place} does not show which is the day and which the month.",
)


def date_order(cells: Iterable[str]) -> str | None:
    """`dmy` or `mdy`, where some of a file's dates can be read that way only and none the other."""
    orders = set()
    for day in {_split(cell)[0] for cell in cells}:
        if (parts := _THREE.fullmatch(day)) and len(parts[4]) == 4:
            orders |= {order for order, figure in (("dmy", parts[1]), ("mdy", parts[3])) if int(figure) > 12}
    return orders.pop() if len(orders) == 1 else None


def read_moment(cell: str, order: str | None) -> tuple[date | None, time | None]:
    """A date, a time of day, or both. The time has an offset only if one was written."""
    day, clock = _split(cell)
    try:
        if clock is None and _SERIAL.fullmatch(day):
            moment = EPOCH_1900 + timedelta(seconds=round(float(day.replace(",", ".")) * 86400))
            return moment.date(), moment.time() if moment.time() != time() else None
        if (compact := _COMPACT.fullmatch(day)) and compact[4] and clock is None:
            return _day(day[:8], order), time(*(int(part or 0) for part in compact.groups()[3:]))  # type: ignore[arg-type]
        if day or clock:
            return _day(day, order) if day else None, clock and _time(clock)
    except ValueError:
        pass
    words = Text(
        "“{value}”不是日期，请写成 2026-05-12 09:30。", "“{value}” is not a date. Write it as 2026-05-12 09:30."
    )
    raise Unreadable(words.format(value=quoted(cell)))


def _split(cell: str) -> tuple[str, re.Match[str] | None]:
    text = _SPAN.sub(r"\1", narrow(cell[:80]).lower().removeprefix("'"))
    clock = _CLOCK.search(text)
    day = text[: clock.start()].removesuffix("t") + " " + text[clock.end() :] if clock else text
    return _without_weekday(day), clock


@lru_cache(maxsize=4096)
def _without_weekday(day: str) -> str:
    return " ".join(_WEEKDAY.sub("", day).split()).strip(",_ ")


def _time(clock: re.Match[str]) -> time:
    before, hours, minutes, seconds, minutes_zh, seconds_zh, after, offset = clock.groups()
    hour = int(hours)
    if half := (before or after or "").replace(".", ""):
        if half in ("下午", "晚上", "pm") or (half == "中午" and hour < 6):
            hour += 12 if hour < 12 else 0
        elif half in ("am", "凌晨", "上午") and hour == 12:
            hour = 0
    zone = None
    if offset:
        zone = datetime.fromisoformat("2000-01-01T00:00" + (offset.lstrip("zutcgm") or "Z")).tzinfo
    return time(hour, int(minutes or minutes_zh or 0), int(seconds or seconds_zh or 0), tzinfo=zone)


@lru_cache(maxsize=4096)
def _day(text: str, order: str | None) -> date:
    if (compact := _COMPACT.fullmatch(text)) and not compact[4]:
        return date(int(compact[1]), int(compact[2]), int(compact[3]))
    if (named := _NAMED.fullmatch(text)) and bool(named[1]) != bool(named[3]):
        day, year = named[1] or named[3], named[4]
        return _dated(*((day, str(_MONTHS.index(named[2]) + 1), year)[:: 1 if len(day) == 4 else -1]))
    if not (parts := _THREE.fullmatch(text)):
        raise ValueError(text)
    first, second, third = parts[1], parts[3], parts[4]
    ways = {"ymd": (first, second, third), "dmy": (third, second, first), "mdy": (third, first, second)}
    if len(first) == 4 or parts[2] == "年":
        return _dated(*ways["ymd"])
    if order:
        return _dated(*ways[order])
    readings = set()
    for way in ways.values():
        try:
            readings.add(_dated(*way))
        except ValueError:
            continue
    if len(readings) > 1:
        raise Ambiguous("dates", _TWO_WAYS)
    if not readings:
        raise ValueError(text)
    return readings.pop()


def _dated(year: str, month: str, day: str) -> date:
    if len(year) not in (2, 4) or len(day) > 2:
        raise ValueError(year)
    return date(int(year) + (2000 if len(year) == 2 else 0), int(month), int(day))
