"""Inserts many rows at about the driver's own speed. Through the ORM a row takes several times as long."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from sqlalchemy import Dialect
from sqlmodel import Session, SQLModel

from models.columns import Instant


def insert_rows(session: Session, model: type[SQLModel], rows: Sequence[dict[str, Any]]) -> None:
    """Every row names the same columns, and no default is filled in."""
    if rows:
        connection = session.connection()
        statement, writers = _prepared(connection.dialect, str(model.__tablename__), tuple(rows[0]))
        columns = [[write(row[name]) if write else row[name] for row in rows] for name, write in writers.items()]
        connection.exec_driver_sql(statement, list(zip(*columns, strict=True)))


@lru_cache(maxsize=32)
def _prepared(dialect: Dialect, table: str, names: tuple[str, ...]) -> tuple[str, dict[str, Any]]:
    """The statement, and what turns each column's values into the driver's."""
    writers: dict[str, Callable[[Any], Any] | None] = {}
    for name in names:
        sort = SQLModel.metadata.tables[table].c[name].type
        write = sort.dialect_impl(dialect).bind_processor(dialect)
        # The rows of one transaction share its moment.
        writers[name] = lru_cache(maxsize=1)(write) if write and isinstance(sort, Instant) else write
    columns = ", ".join(f'"{name}"' for name in names)
    places = ", ".join(["?" if dialect.paramstyle == "qmark" else "%s"] * len(names))
    return f"INSERT INTO {table} ({columns}) VALUES ({places})", writers
