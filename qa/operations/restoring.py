"""Restores a backup into an empty installation, on either database, and brings it up to this release."""

import os
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from datetime import date, datetime
from itertools import islice
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, Date, DateTime, Table, func, inspect, select
from sqlalchemy.exc import DataError, IntegrityError

from models.backups import FORMAT, VERSION, Backup, damaged, lasting_files, reflected_tables
from models.files import replacing, sync_folder
from models.schema import NEWER_DATA, changing, revisions, upgrade
from models.store import Store, outages
from qa.errors import Refusal
from qa.text import Text

_NOT_EMPTY = Text(
    "{place} 不是空的，未做任何更改。恢复从不覆盖数据：请把 {variable} 指向一个空的{what}。",
    "{place} is not empty, and nothing was changed. A restore never overwrites: point {variable} at an empty {what}.",
)
_FOLDER = {"variable": "PIPEQA_DATA", "what": Text("文件夹", "folder")}
_DATABASE = {"variable": "PIPEQA_DATABASE_URL", "what": Text("数据库", "database")}


def restore(store: Store, path: Path) -> dict[str, Any]:
    """All or nothing. `store` must not have been opened, which would make its tables. Returns the manifest."""
    with Backup(path) as backup, outages(), ExitStack() as undo:
        manifest = backup.manifest
        if manifest.get("format") != FORMAT or not manifest.keys() >= {"version", "schema", "tables"}:
            raise damaged(path)
        if manifest["version"] > VERSION or manifest["schema"] not in revisions():
            raise Refusal(NEWER_DATA.format(what=path))
        if next(lasting_files(store), None):
            raise Refusal(_NOT_EMPTY.format(place=store.home, **_FOLDER))
        _make_room(store, undo)
        with changing(store) as connection:
            if inspect(connection).get_table_names():
                raise Refusal(_NOT_EMPTY.format(place=store.place, **(_FOLDER if store.is_sqlite else _DATABASE)))
            upgrade(connection, manifest["schema"])
            try:
                _load_tables(connection, backup)
                upgrade(connection)
                _place_files(store.home, backup, undo)
            except (zipfile.BadZipFile, KeyError, ValueError) as error:
                raise damaged(path) from error
        undo.pop_all()
    return manifest


def _make_room(store: Store, undo: ExitStack) -> None:
    if not store.home.exists():
        store.home.mkdir(parents=True, mode=0o700)
        undo.callback(_remove_if_empty, store.home)
    if store.is_sqlite and not Path(store.place).exists():
        undo.callback(Path(store.place).unlink, missing_ok=True)
    undo.callback(store.close)


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


def _load_tables(connection: Connection, backup: Backup) -> None:
    tables = reflected_tables(connection)
    if {table.name for table in tables} != backup.manifest["tables"].keys():
        raise damaged(backup.path)
    for table in reversed(tables):
        connection.execute(table.delete())  # rows that a migration put there are in the backup too
    for table in tables:
        rows, count = _typed(table, backup.rows(table.name)), 0
        while batch := list(islice(rows, 1000)):
            try:
                connection.execute(table.insert(), batch)
            except (DataError, IntegrityError) as error:
                words = Text(
                    "数据库不接受表 {table} 中的一行（{cause}），未做任何更改。"
                    "请先恢复到 SQLite，运行 pipeqa verify 检查。",
                    "The database refuses a row of {table} ({cause}), and nothing was changed. "
                    "Restore into SQLite, and run pipeqa verify there.",
                )
                raise Refusal(words.format(table=table.name, cause=str(error.orig).partition("\n")[0])) from None
            count += len(batch)
        if count != backup.manifest["tables"][table.name]["rows"]:
            raise damaged(backup.path)
        if connection.dialect.name == "postgresql" and (serial := table.autoincrement_column) is not None:
            sequence = func.pg_get_serial_sequence(table.name, serial.name)
            connection.execute(select(func.setval(sequence, func.coalesce(func.max(serial), 0) + 1, False)))
    if connection.dialect.name == "postgresql":  # until then it would plan queries as if the tables were empty
        for table in tables:
            connection.exec_driver_sql(f'ANALYZE "{table.name}"')


def _typed(table: Table, rows: Iterator[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    readers = {
        column.name: (datetime if isinstance(column.type, DateTime) else date).fromisoformat
        for column in table.columns
        if isinstance(column.type, Date | DateTime)
    }
    for row in rows:
        yield row | {name: row[name] and read(row[name]) for name, read in readers.items()}


def _place_files(home: Path, backup: Backup, undo: ExitStack) -> None:
    """They are unpacked aside first, so that a restore killed meanwhile can simply be run again."""
    with tempfile.TemporaryDirectory(dir=home, prefix="restore-", suffix=".part") as aside:
        for path, content in backup.files():
            (Path(aside) / path).parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            with replacing(Path(aside) / path) as out:
                shutil.copyfileobj(content, out)
        for unpacked in list(Path(aside).iterdir()):
            placed = home / unpacked.name
            for folder, _, _ in os.walk(placed, topdown=False):  # empty folders may stand in the way
                Path(folder).rmdir()
            unpacked.rename(placed)
            undo.callback(shutil.rmtree if placed.is_dir() else Path.unlink, placed)
    sync_folder(home)
