"""JSON whose numbers never pass through binary floats."""

import hashlib
import json
from decimal import Decimal
from typing import Any

from qa.errors import Refusal
from qa.text import Text

DEEPEST = 32
_TOO_DEEP = Text(
    "JSON 嵌套超过 {most} 层，请核对其结构。", "The JSON is nested more than {most} deep. Check its structure."
).format(most=DEEPEST)


def loads(text: str | bytes) -> Any:
    """NaN and Infinity are read too, so that the field holding one can be named in the refusal."""
    try:
        document = json.loads(text, parse_float=Decimal, parse_constant=Decimal)
    except json.JSONDecodeError as error:
        words = Text(
            "第 {line} 行第 {column} 列不是有效的 JSON，请检查该处的引号、逗号和括号。",
            "Line {line}, column {column} is not valid JSON. Check the quotes, commas and brackets there.",
        )
        raise Refusal(words.format(line=error.lineno, column=error.colno)) from None
    except UnicodeDecodeError:
        raise Refusal(
            Text("文本不是 UTF-8 编码，请另存为 UTF-8。", "The text is not UTF-8. Save it as UTF-8.")
        ) from None
    except (ValueError, ArithmeticError):
        raise Refusal(
            Text("JSON 中有过长的数字，请改正。", "A number in the JSON is far too long. Correct it.")
        ) from None
    except RecursionError:
        raise Refusal(_TOO_DEEP) from None
    _check_depth(document)
    return document


def _check_depth(document: Any) -> None:
    level = [document]
    for _ in range(DEEPEST + 1):
        level = [item for item in level if type(item) in (dict, list)]
        if not level:
            return
        level = [inner for item in level for inner in (item.values() if isinstance(item, dict) else item)]
    raise Refusal(_TOO_DEEP)


def as_sent(number: object) -> float | str:
    """A decimal stays a JSON number where a float spells it exactly; otherwise it becomes a string."""
    if not isinstance(number, Decimal):
        raise TypeError(f"{type(number).__name__} is not JSON")
    if number.is_finite() and Decimal(repr(float(number))) == number:
        return float(number)
    return str(number)


_canonical = json.JSONEncoder(sort_keys=True, separators=(",", ":"), default=as_sent, check_circular=False).encode


def dumps(document: Any) -> str:
    return json.dumps(document, ensure_ascii=False, separators=(",", ":"), default=as_sent)


def digest(document: Any) -> str:
    """SHA-256 of the canonical spelling. Stored hashes depend on this spelling: it must never change."""
    return hashlib.sha256(_canonical(document).encode("ascii")).hexdigest()
