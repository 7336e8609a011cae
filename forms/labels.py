"""The numbers to print labels for."""

import re

from qa.errors import Refusal
from qa.text import Text

MOST_LABELS = 4800
_LONGEST_NUMBER = 40
_BETWEEN = re.compile(r"[\r\n,;，；、\t]+")
_TO = re.compile(r"\s*(?:\.\.|~|～)\s*")
_COUNTED = re.compile(r"(.*?)([0-9]{1,9})")
_TOO_MANY = Text("一次最多打印 {most} 个标签，请分批。", "At most {most} labels print at once. Split them.")
_NO_RANGE = Text(
    "“{given}”不是编号范围。两端的前缀应相同，从小到大，如 RJ-001..RJ-120。",
    "“{given}” is not a range. Both ends need the same prefix, the lower first, as in RJ-001..RJ-120.",
)
_UNFIT = Text(
    "编号“{given}”过长或含有不可打印的字符；最多 {most} 个字。",
    "The number “{given}” is too long or has a character that does not print. {most} characters fit.",
)


def read_numbers(given: str) -> list[str]:
    """Numbers and ranges such as `RJ-001..RJ-120`, separated by commas or lines."""
    numbers: list[str] = []
    for part in filter(None, map(str.strip, _BETWEEN.split(given))):
        ends = _TO.split(part)
        if not part.isprintable() or max(map(len, ends)) > _LONGEST_NUMBER:
            raise Refusal.at("numbers", _UNFIT.format(given=part[:60], most=_LONGEST_NUMBER))
        numbers += _range(part, ends) if len(ends) > 1 else [part]
        if len(numbers) > MOST_LABELS:
            raise Refusal.at("numbers", _TOO_MANY.format(most=MOST_LABELS))
    return numbers


def _range(given: str, ends: list[str]) -> list[str]:
    first, last = _COUNTED.fullmatch(ends[0]), _COUNTED.fullmatch(ends[-1])
    if len(ends) > 2 or not first or not last or last[1] not in ("", first[1]) or int(last[2]) < int(first[2]):
        raise Refusal.at("numbers", _NO_RANGE.format(given=given[:90]))
    counted = range(int(first[2]), int(last[2]) + 1)[: MOST_LABELS + 1]
    return [f"{first[1]}{count:0{len(first[2])}d}" for count in counted]
