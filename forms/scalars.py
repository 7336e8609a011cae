"""Single readings as JSON or a form gives them. Each reader returns the typed value or raises `Unreadable`."""

import re
import unicodedata
from datetime import UTC, date, datetime, tzinfo
from decimal import Decimal

from qa.rules.chainage import parse_chainage
from qa.rules.decimals import spelled
from qa.rules.pack import Field
from qa.text import Text, listed

LONGEST_TEXT = 200
LONGEST_NOTE = 4000
FARTHEST_CHAINAGE = Decimal(10_000_000)

_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,3})?")
# `1,234` may be a thousand and more, or one and a bit; every other comma can only be a decimal one.
_DECIMAL_COMMA = re.compile(r"[+-]?(0,[0-9]+|[0-9]+,([0-9]{1,2}|[0-9]{4,}))")
_TIME = re.compile(
    r"[0-9]{4}-[0-9]{2}-[0-9]{2}([T ][0-9]{2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?(Z|[+-][0-9]{2}:?[0-9]{2})?)?"
)
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]")
_LEAST_POSITIVE = Decimal("1e-9")
_TRUTHS = {"true": True, "yes": True, "是": True, "false": False, "no": False, "否": False}


class Unreadable(ValueError):
    def __init__(self, message: Text) -> None:
        super().__init__(message.en)
        self.message = message


def quoted(value: object) -> str:
    shown = "…" if isinstance(value, list | dict) else _UNPRINTABLE.sub("?", str(value))
    return shown if len(shown) <= 40 else shown[:40] + "…"


def read_decimal(value: object) -> Decimal:
    if type(value) is int and abs(value) < 10**18:
        return Decimal(value)
    if isinstance(value, (str, int, float, Decimal)) and not isinstance(value, bool):
        text = str(value).strip()
        if not text.isascii():
            text = unicodedata.normalize("NFKC", text).replace("\N{MINUS SIGN}", "-").replace("。", ".")
        if "," in text and _DECIMAL_COMMA.fullmatch(text):
            text = text.replace(",", ".")
        if len(text) <= 60 and _NUMBER.fullmatch(text):
            return Decimal(text)
    words = Text("“{value}”不是数字，请只填数值，如 12.5。", "“{value}” is not a number. Enter a figure such as 12.5.")
    raise Unreadable(words.format(value=quoted(value)))


def read_number(value: object, field: Field) -> Decimal:
    number = read_decimal(value)
    if not field.low <= number <= field.high:
        words = Text(
            "{value} 超出可能的范围（{low}～{high}{unit}），请核对读数和单位。",
            "{value} cannot be true: it is outside {low} to {high}{unit}. Check the reading and its unit.",
        )
        unit = f" {field.unit}" if field.unit else ""
        raise Unreadable(words.format(value=quoted(value), low=spelled(field.low), high=spelled(field.high), unit=unit))
    if field.positive and number < _LEAST_POSITIVE:
        raise Unreadable(Text("此项不能为零，请核对读数。", "This cannot be zero. Check the reading."))
    if field.type == "integer" and number != number.to_integral_value():
        raise Unreadable(Text("请填整数。", "Enter a whole number."))
    return number


def read_text(value: object, field: Field) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int | Decimal) or _UNPRINTABLE.search(str(value)):
        raise Unreadable(Text("请填普通文字。", "Enter plain text."))
    text = str(value).strip()
    longest = LONGEST_NOTE if field.document.get("multiline") or field.document.get("scan") else LONGEST_TEXT
    if len(text) > longest:
        words = Text("最多 {most} 个字，请缩短。", "At most {most} characters fit here. Shorten it.")
        raise Unreadable(words.format(most=longest))
    return text


def read_bool(value: object) -> bool:
    truth = _TRUTHS.get(str(value).strip().lower()) if isinstance(value, bool | str) else None
    if truth is None:
        words = Text("无法理解“{value}”，请填“是”或“否”。", "“{value}” is not understood. Enter true or false.")
        raise Unreadable(words.format(value=quoted(value)))
    return truth


def read_choice(value: object, field: Field) -> str:
    word = str(value).strip() if isinstance(value, str | int) else None
    if word is None or word not in field.choices:
        words = Text(
            "“{value}”不是可选项，请选用：{choices}。", "“{value}” is not a choice here. Use one of: {choices}."
        )
        raise Unreadable(words.format(value=quoted(value), choices=listed(list(field.choices))))
    return word


def read_time(value: object, zone: tzinfo) -> str:
    """ISO 8601 to the second, always with an offset. A time that has none is in the project's zone."""
    if isinstance(value, str) and _TIME.fullmatch(value.strip()):
        try:
            moment = datetime.fromisoformat(value.strip())
        except ValueError:
            pass
        else:
            # A tablet whose clock was reset says 1970; that is flagged later, never refused.
            if 1969 <= moment.year <= 2200:
                return moment.replace(tzinfo=moment.tzinfo or zone, microsecond=0).isoformat()
    words = Text(
        "“{value}”不是日期，请写成 2026-05-12 09:30。", "“{value}” is not a date. Write it as 2026-05-12 09:30."
    )
    raise Unreadable(words.format(value=quoted(value)))


def read_day(value: object) -> date:
    """As it is written, whatever time or offset follows it."""
    return date.fromisoformat(read_time(value, UTC)[:10])


def read_chainage(value: object) -> Decimal:
    metres = parse_chainage(str(value)) if isinstance(value, str | int | float | Decimal) else None
    if metres is None or metres >= FARTHEST_CHAINAGE:
        words = Text(
            "“{value}”不是桩号，请写成 K1+234.5 或米数。", "“{value}” is not a chainage. Write K1+234.5, or metres."
        )
        raise Unreadable(words.format(value=quoted(value)))
    return metres
