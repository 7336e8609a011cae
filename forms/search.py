"""A search's filters, as a query string gives them."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from datetime import date
from typing import Any

from forms.scalars import LONGEST_NOTE, Unreadable, quoted, read_bool, read_chainage
from qa.errors import Problem, Refusal
from qa.rules.judge import VERDICTS
from qa.text import Text, listed
from qa.workflow.search import Filters

_DAY = re.compile(r"([0-9]{4})[-/.年]([0-9]{1,2})[-/.月]([0-9]{1,2})日?")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")
_LABEL = re.compile(r"PIPEQA:1:[^:]*:(joint|welder|machine):(.+)", re.DOTALL)


def _plain(given: str) -> str:
    return unicodedata.normalize("NFKC", given)


def _words(given: str) -> str:
    if len(given) > LONGEST_NOTE or _CONTROL.search(given):
        raise Unreadable(Text("请输入较短的普通文字。", "Enter shorter, plain text."))
    return given


def _verdict(given: str) -> str:
    if given not in VERDICTS:
        words = Text("“{value}”不是结论，请选用：{known}。", "“{value}” is not a verdict. Use one of: {known}.")
        raise Unreadable(words.format(value=quoted(given), known=listed(list(VERDICTS))))
    return given


def _day(given: str) -> date:
    parts = _DAY.fullmatch(_plain(given))
    try:
        if parts and 1900 <= int(parts[1]) <= 2300:
            return date(*map(int, parts.groups()))
    except ValueError:
        pass
    words = Text("“{value}”不是日期，请写成 2026-05-12。", "“{value}” is not a day. Write it as 2026-05-12.")
    raise Unreadable(words.format(value=quoted(given)))


def _ordinal(given: str) -> int:
    if not re.fullmatch(r"[1-9][0-9]{0,8}", _plain(given)):
        raise Unreadable(Text("请填从 1 起的整数。", "Enter a whole number, from 1."))
    return int(_plain(given))


_READERS: dict[str, Callable[[str], Any]] = {
    **dict.fromkeys(("q", "no", "kind", "welder", "machine", "batch", "barcode", "work", "lot"), _words),
    "verdict": _verdict,
    "section": _ordinal,
    "from": read_chainage,
    "to": read_chainage,
    "since": _day,
    "until": _day,
    "voided": read_bool,
}


def filter_arguments(arguments: Mapping[str, str]) -> dict[str, str]:
    """Those that are filters and are filled in, to carry over to another address."""
    return {name: given for name in _READERS if (given := arguments.get(name, "").strip())}


def read_filters(arguments: Mapping[str, str]) -> Filters:
    """Other arguments are ignored. `q` may be the text of one of our QR labels."""
    values, problems = {}, []
    for name, given in filter_arguments(arguments).items():
        try:
            values[name] = _READERS[name](given)
        except Unreadable as unreadable:
            problems.append(Problem(name, unreadable.message))
    for first, last in (("from", "to"), ("since", "until")):
        if first in values and last in values and values[last] < values[first]:
            problems.append(
                Problem(last, Text("范围的终点在起点之前，请对调。", "This comes before the start. Swap them."))
            )
    if problems:
        raise Refusal.of(problems)
    if label := _LABEL.fullmatch(values.get("q", "")):
        values |= {"q": "", "no" if label[1] == "joint" else label[1]: label[2]}
    start, end = values.pop("from", None), values.pop("to", None)
    return Filters(start=start, end=end, **values)
