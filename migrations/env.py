"""Alembic's entry. `models.schema` supplies the connection, inside a transaction."""

from typing import Any, Literal

from alembic import context
from sqlalchemy import TypeDecorator

from models.schema import metadata


def _plain_type(sort: str, item: Any, _: object) -> str | Literal[False]:
    """A migration names only SQLAlchemy's own types, so that it outlives ours."""
    return f"sa.{item.impl!r}" if sort == "type" and isinstance(item, TypeDecorator) else False


context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=metadata(),
    render_as_batch=True,
    render_item=_plain_type,
)
context.run_migrations()
