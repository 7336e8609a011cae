"""The backup file: a ZIP that needs neither this database nor this release to be read.

    manifest.json          `format`, `version`, `release`, `schema`, `made_at`, and each table's `columns` and `rows`
    tables/<table>.jsonl   a JSON array for each row; dates and times in ISO 8601
    data/<path>            the data folder's files: photos, dossiers, keys, company packs, fonts

The ZIP's comment, which is the file's last 64 bytes, is the SHA-256 of all that comes before it.
Tables are found by reflection, so that a database can be saved before a migration and restored at any schema.
"""

import hashlib
import json
import os
import zipfile
from collections.abc import Iterator
from datetime import date
from importlib.metadata import version
from pathlib import Path
from typing import IO, Any

from sqlalchemy import Connection, Integer, MetaData, Table, select

from models.columns import now
from models.files import SHA256, replacing
from models.store import Store
from qa.errors import Refusal
from qa.text import Text

FORMAT, VERSION = "pipeqa-backup", 1
LEFT_OUT = ("backups", "cache", "locks", "logs", "lost+found")
_SEAL = 64
_FILES, _MANIFEST = "data/", "manifest.json"


def reflected_tables(connection: Connection) -> list[Table]:
    """Each after those that it refers to."""
    found = MetaData()
    found.reflect(connection)
    return [table for table in found.sorted_tables if table.name != "alembic_version"]


def lasting_files(store: Store) -> Iterator[Path]:
    """Everything in the data folder but the database, backups, and what is unfinished or can be made again."""
    databases = ("pipeqa.sqlite3", Path(store.engine.url.database or "").name if store.is_sqlite else "pipeqa.sqlite3")
    for folder, folders, names in os.walk(store.home, onerror=_unless_gone, followlinks=True):
        at_top = Path(folder) == store.home
        folders[:] = sorted(
            name for name in folders if not name.endswith(".part") and not (at_top and name in LEFT_OUT)
        )
        for name in sorted(names):
            path = Path(folder, name)
            passing = name.endswith((".part", ".lock")) or (at_top and name.startswith(databases))
            if not passing and path.is_file() and (SHA256.fullmatch(name) or not is_backup(path)):
                yield path


def _unless_gone(error: OSError) -> None:
    if not isinstance(error, FileNotFoundError):  # `os.walk` would skip an unreadable folder in silence
        raise error


def is_backup(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return len(archive.comment) == _SEAL and _MANIFEST in archive.namelist()
    except (OSError, zipfile.BadZipFile):
        return False


def write_backup(store: Store, connection: Connection, schema: str, target: Path) -> dict[str, Any]:
    """Saves what `connection` sees, whole or not at all, and returns the manifest.

    A file is on the disk before any row names it, and stays, so files listed after the snapshot cover its rows.
    """
    manifest: dict[str, Any] = {"format": FORMAT, "version": VERSION, "release": version("pipeqa"), "schema": schema}
    manifest |= {"made_at": now().isoformat(timespec="seconds"), "tables": {}, "files": 0}
    with replacing(target) as out:
        with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=2, strict_timestamps=False) as archive:
            for table in reflected_tables(connection):
                with archive.open(f"tables/{table.name}.jsonl", "w", force_zip64=True) as member:
                    rows = _write_rows(connection, table, member)
                manifest["tables"][table.name] = {"columns": table.columns.keys(), "rows": rows}
            for path in lasting_files(store):
                # Photos and PDFs are compressed already.
                method = zipfile.ZIP_STORED if SHA256.fullmatch(path.name) else None
                archive.write(path, _FILES + path.relative_to(store.home).as_posix(), method)
                manifest["files"] += 1
            archive.writestr(_MANIFEST, json.dumps(manifest, indent=1))
            archive.comment = bytes(_SEAL)
        out.write(_seal_of(out))
    return manifest


def _write_rows(connection: Connection, table: Table, out: IO[bytes]) -> int:
    encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), default=_iso).encode
    # A numbered row may refer to an earlier one. Others stay in the order stored, which keeps a lot's rows together.
    numbered = all(isinstance(column.type, Integer) for column in table.primary_key)
    query = select(table).order_by(*(table.primary_key if numbered else ())).execution_options(yield_per=500)
    count = 0
    for rows in connection.execute(query).partitions():
        out.write("".join(f"{encode(tuple(row))}\n" for row in rows).encode())
        count += len(rows)
    return count


def _iso(value: object) -> str:
    if not isinstance(value, date):
        raise TypeError(f"a backup cannot hold a column of {type(value).__name__}")
    return value.isoformat()


def _seal_of(file: IO[bytes]) -> bytes:
    """Leaves the file positioned at its seal."""
    digest, left = hashlib.sha256(), file.seek(0, os.SEEK_END) - _SEAL
    file.seek(0)
    while left > 0 and (block := file.read(min(left, 1 << 20))):
        digest.update(block)
        left -= len(block)
    return digest.hexdigest().encode()


class Backup:
    """A backup that has been read through and found whole. Use it in a `with`."""

    def __init__(self, path: Path) -> None:
        try:
            with path.open("rb") as file:
                if _seal_of(file) != file.read():
                    raise damaged(path)
            self._archive = zipfile.ZipFile(path)
            self.manifest: dict[str, Any] = json.loads(self._archive.read(_MANIFEST))
        except OSError as error:
            words = Text("无法读取 {path}（{cause}），请核对路径。", "{path} cannot be read ({cause}). Check the path.")
            raise Refusal(words.format(path=path, cause=error.strerror)) from None
        except (zipfile.BadZipFile, KeyError, ValueError):
            raise damaged(path) from None
        self.path = path

    def __enter__(self) -> "Backup":
        return self

    def __exit__(self, *_: object) -> None:
        self._archive.close()

    def rows(self, table: str) -> Iterator[dict[str, Any]]:
        columns = self.manifest["tables"][table]["columns"]
        with self._archive.open(f"tables/{table}.jsonl") as lines:
            for line in lines:
                yield dict(zip(columns, json.loads(line), strict=True))

    def files(self) -> Iterator[tuple[Path, IO[bytes]]]:
        """Each with its path inside the data folder."""
        for name in self._archive.namelist():
            if name.startswith(_FILES):
                path = Path(name.removeprefix(_FILES))
                if path.anchor or ".." in path.parts or not path.parts:
                    raise damaged(self.path)
                with self._archive.open(name) as content:
                    yield path, content


def damaged(path: Path) -> Refusal:
    words = Text(
        "{path} 不是完整的 pipeqa 备份：文件被截断、被改动，或者不是备份。未做任何更改。请重新复制，或换一份备份。",
        "{path} is not a whole pipeqa backup: it is truncated, altered, or something else. Nothing was changed. "
        "Copy it again, or use another backup.",
    )
    return Refusal(words.format(path=path))
