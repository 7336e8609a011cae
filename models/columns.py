"""Column types that behave alike on SQLite and PostgreSQL."""

import json
from datetime import UTC, datetime
from decimal import Decimal
from typing import Any

import orjson
from sqlalchemy import BigInteger, DateTime, Dialect, Text, TypeDecorator
from sqlmodel import Field, SQLModel

from qa import exact_json
from qa.rules.decimals import rounded, spelled

# Named constraints can be altered by later migrations, on SQLite too.
SQLModel.metadata.naming_convention = {
    "ix": "ix_%(table_name)s_%(column_0_N_name)s",
    "uq": "uq_%(table_name)s_%(column_0_N_name)s",
    "fk": "fk_%(table_name)s_%(column_0_name)s",
    "pk": "pk_%(table_name)s",
}
# Times and dataclasses would not read back as they were.
_ONLY_JSON = orjson.OPT_PASSTHROUGH_DATETIME | orjson.OPT_PASSTHROUGH_DATACLASS


def now() -> datetime:
    return datetime.now(UTC)


class Instant(TypeDecorator[datetime]):
    """A moment, stored in UTC and always read back aware."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


class Metres(TypeDecorator[Decimal]):
    """A chainage, stored in micrometres: it sorts, and SQLite never makes a float of it."""

    impl = BigInteger
    cache_ok = True

    def process_bind_param(self, value: Decimal | None, dialect: Dialect) -> int | None:
        return None if value is None else int(rounded(Decimal(value), 6).scaleb(6))

    def process_result_value(self, value: int | None, dialect: Dialect) -> Decimal | None:
        return None if value is None else Decimal(spelled(Decimal(value).scaleb(-6)))


class JsonText(str):
    """A value that is spelled already, as a `Json` column stores it."""

    __slots__ = ()

    @classmethod
    def of(cls, value: Any) -> "JsonText":
        try:
            return cls(orjson.dumps(value, exact_json.as_sent, _ONLY_JSON), "utf-8")
        except TypeError:  # an integer beyond 64 bits; or half an emoji, which cannot be UTF-8 but can be an escape
            return cls(exact_json.dumps(value).encode("utf-8", "backslashreplace"), "utf-8")


class Json(TypeDecorator[Any]):
    """JSON kept as text, so that both databases return it as written. Assign a new value to change it."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Any, dialect: Dialect) -> str | None:
        return None if value is None else str(value if isinstance(value, JsonText) else JsonText.of(value))

    def process_result_value(self, value: str | None, dialect: Dialect) -> Any:
        return None if value is None else json.loads(value)


def parse_stored(text: str) -> Any:
    """Quicker than `Json`, for a column that holds no integer beyond 64 bits."""
    try:
        return orjson.loads(text)
    except orjson.JSONDecodeError:  # half an emoji
        return json.loads(text)


def stamped() -> Any:
    """A moment that defaults to now."""
    return Field(default_factory=now, sa_type=Instant)


def moment() -> Any:
    """A moment that may not have come yet."""
    return Field(default=None, sa_type=Instant)


def json_of(empty: type) -> Any:
    return Field(default_factory=empty, sa_type=Json)


def serial() -> Any:
    """An integer key that the database assigns at the first flush."""
    return Field(default=None, primary_key=True)
