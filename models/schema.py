"""Brings a database up to this release's schema. Alembic is slow to import, and is left alone when nothing is due."""

import logging
import pkgutil
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from sqlalchemy import Connection, MetaData, inspect
from sqlmodel import SQLModel

import models
from models.backups import write_backup
from models.store import Store, outages
from qa.errors import Refusal
from qa.text import Text

if TYPE_CHECKING:
    from alembic.config import Config

MIGRATIONS = Path(__file__).resolve().parent.parent / "migrations"
NEWER_DATA = Text(
    "{what} 由更新版本的 pipeqa 写入，本版本无法读取，也未做任何更改。请先升级 pipeqa。",
    "{what} was written by a newer release of pipeqa, and this one cannot read it. Nothing was changed. "
    "Upgrade pipeqa first.",
)
_SCHEMA_LOCK = 0x7069706571  # any number that no other program on the database uses
_log = logging.getLogger(__name__)


@cache
def metadata() -> MetaData:
    for module in pkgutil.iter_modules(models.__path__):
        import_module(f"models.{module.name}")
    return SQLModel.metadata


def revisions() -> list[str]:
    """Oldest first. A migration's file name begins with its revision."""
    return sorted(path.name[:4] for path in (MIGRATIONS / "versions").glob("[0-9][0-9][0-9][0-9]_*.py"))


def revision_of(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    return connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()


def alembic_config(connection: Connection) -> "Config":
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


def migrate(store: Store) -> None:
    """Backs up first. Of several processes that start together, one migrates and the others wait for it."""
    metadata()
    with store.reading() as session:
        if _is_current(store, revision_of(session.connection())):
            return
    with changing(store) as connection:
        if _is_current(store, found := revision_of(connection)):
            return
        if found:
            backup = store.backups / f"before-upgrade-{date.today()}-schema-{found}.zip"
            backup.parent.mkdir(parents=True, exist_ok=True)
            write_backup(store, connection, found, backup)
            _log.warning("Upgrading the database. Its backup is %s", backup)
        upgrade(connection)


def _is_current(store: Store, found: str | None) -> bool:
    if found and found not in revisions():
        raise Refusal(NEWER_DATA.format(what=store.place))
    return found == revisions()[-1]


@contextmanager
def changing(store: Store) -> Iterator[Connection]:
    """One transaction in which the schema may change, and in which no other process changes it."""
    with outages(), store.engine.connect() as connection:
        if store.is_sqlite:
            connection.detach()  # so that nothing else ever gets a connection without foreign keys
            # SQLite alters a table by copying and dropping it, which foreign keys would forbid.
            for statement in ("PRAGMA foreign_keys=OFF", "PRAGMA busy_timeout=3600000", "BEGIN IMMEDIATE"):
                connection.exec_driver_sql(statement)
        else:
            connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_SCHEMA_LOCK})")
        yield connection
        connection.commit()


def upgrade(connection: Connection, revision: str = "head") -> None:
    """Call it within `changing`."""
    from alembic import command

    before = dangling_references(connection)
    command.upgrade(alembic_config(connection), revision)
    if len(dangling_references(connection)) > len(before):
        raise RuntimeError("a migration left rows that refer to nothing, and was undone")


def dangling_references(connection: Connection) -> list[tuple[str, str]]:
    """For each such row, its table and the table that it refers to. PostgreSQL never lets one exist."""
    if connection.dialect.name != "sqlite":
        return []
    return [(row.table, row.parent) for row in connection.exec_driver_sql("PRAGMA foreign_key_check")]
