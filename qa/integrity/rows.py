"""Reads a table that may have been tampered with: a value that cannot be read spoils itself, and no more."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from sqlalchemy import Connection, Executable, Table, select, type_coerce
from sqlalchemy.types import NullType

from models.columns import Json
from models.schema import metadata

Row = dict[str, Any]
UNREADABLE = "(?)"


def rows_of(connection: Connection, name: str, in_order: bool = False, json_as_text: bool = False) -> Iterator[Row]:
    table, dialect = metadata().tables[name], connection.dialect
    readers = {column.name: column.type.dialect_impl(dialect).result_processor(dialect, None) for column in table.c}
    readers |= {column.name: None for column in table.c if json_as_text and isinstance(column.type, Json)}
    for row in connection.execute(_raw(table, in_order)):
        yield {
            name: _read(read, value) if read else value
            for (name, read), value in zip(readers.items(), row, strict=True)
        }


@cache
def _raw(table: Table, in_order: bool) -> Executable:
    query = select(*(type_coerce(column, NullType()) for column in table.c)).execution_options(yield_per=500)
    return query.order_by(*table.primary_key) if in_order else query


def _read(read: Callable[[Any], Any], value: object) -> Any:
    try:
        return read(value)
    except (ValueError, TypeError, ArithmeticError, RecursionError):
        return UNREADABLE
