"""JSON whose numbers never pass through binary floats."""

import hashlib
import json
from decimal import Decimal
from typing import Any


def loads(text: str | bytes) -> Any:
    """NaN and Infinity are read too, so that the field holding one can be named in the refusal."""
    return json.loads(text, parse_float=Decimal, parse_constant=Decimal)


def as_sent(number: object) -> float | str:
    """A decimal stays a JSON number where a float spells it exactly; otherwise it becomes a string."""
    if not isinstance(number, Decimal):
        raise TypeError(f"{type(number).__name__} is not JSON")
    if number.is_finite() and Decimal(repr(float(number))) == number:
        return float(number)
    return str(number)


def dumps(document: Any) -> str:
    return json.dumps(document, ensure_ascii=False, separators=(",", ":"), default=as_sent)


def digest(document: Any) -> str:
    """SHA-256 of the canonical spelling. Stored hashes depend on this spelling: it must never change."""
    spelled = json.dumps(document, sort_keys=True, separators=(",", ":"), default=as_sent)
    return hashlib.sha256(spelled.encode("ascii")).hexdigest()
