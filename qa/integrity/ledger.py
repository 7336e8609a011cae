"""What the tables should hold, and how they differ from it."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from sqlalchemy import Connection

from qa.integrity.rows import Row, rows_of
from qa.rules.decimals import rounded
from qa.text import Text, listed

SOME = object()  # expected of a column that must be set, to a value that no event gives

# Each table that the events vouch for: what a row is called, and the columns by which events know it.
TABLES = {
    "users": (Text("用户", "User"), ("id",)),
    "tokens": (Text("令牌", "Token"), ("id",)),
    "memberships": (Text("角色", "Role"), ("project_id", "user_id", "role")),
    "projects": (Text("项目", "Project"), ("id",)),
    "sections": (Text("管段", "Section"), ("id",)),
    "lots": (Text("检验批", "Lot"), ("id",)),
    "records": (Text("记录", "Record"), ("id",)),
    "record_files": (Text("记录的照片或签名", "A record's photo or signature"), ("record_id", "sha256")),
    "held_entries": (Text("待处理记录", "Held entry"), ("record_id", "digest")),
    "attachments": (Text("附件", "Attachment"), ("project_id", "sha256")),
    "source_files": (Text("限值依据的扫描件", "Scan of a limit's source"), ("project_id", "source", "file")),
    "sheet_imports": (Text("导入", "Import"), ("id",)),
    "reviews": (Text("验收意见", "Review"), ("id",)),
    "reliances": (Text("验收所依据的返工", "Rework relied on"), ("lot_id", "record_id")),
    "void_requests": (Text("作废申请", "Request to void"), ("id",)),
    "nonconformances": (Text("不合格项", "Nonconformance"), ("record_id",)),
    "register_entries": (Text("台账条目", "Register entry"), ("id",)),
    "register_certificates": (Text("证书", "Certificate"), ("id",)),
    "draws": (Text("抽样", "Draw"), ("lot_id", "seed")),
    "documents": (Text("资料", "Document"), ("project_id", "number")),
    "exemptions": (Text("不适用的资料", "Document marked not applicable"), ("project_id", "requirement")),
    "dossiers": (Text("竣工资料", "Dossier"), ("id",)),
}
REMOVED = Text("{thing} 已被删除。", "{thing} was removed.")
UNVOUCHED = Text("{thing} 没有对应的事件。", "{thing} has no event to account for it.")
_DIFFERS = Text("{thing} 与其历史不符：{columns}。", "{thing} differs from its history in: {columns}.")


class Ledger:
    def __init__(self) -> None:
        self._tables: dict[str, dict[tuple[Any, ...], Row]] = defaultdict(dict)
        self.seals: dict[tuple[str, int], str] = {}  # by record and revision

    def put(self, table: str, columns: Row) -> None:
        """Adds a row, or adds to one. A name that is no column is kept, and never compared."""
        self._tables[table].setdefault(_key(table, columns), {}).update(columns)

    def get(self, table: str, *key: object) -> Row:
        return self._tables[table].get(key, {})

    def drop(self, table: str, **matching: object) -> None:
        rows = self._tables[table]
        for key in [key for key, row in rows.items() if matching.items() <= row.items()]:
            del rows[key]

    def rows(self, table: str) -> list[Row]:
        return list(self._tables[table].values())

    def differences(self, connection: Connection) -> Iterator[Text]:
        for table in TABLES:
            unseen = dict(self._tables[table])
            for row in rows_of(connection, table):
                expected = unseen.pop(_key(table, row), None)
                if expected is None:
                    yield UNVOUCHED.format(thing=named(table, row))
                elif changed := [name for name in row if name in expected and not _same(row[name], expected[name])]:
                    yield _DIFFERS.format(thing=named(table, row | expected), columns=listed(changed))
            yield from (REMOVED.format(thing=named(table, row)) for row in unseen.values())


def named(table: str, row: Row) -> Text:
    """By what people call it, where it has such a name, and by its key."""
    key = " ".join(map(str, _key(table, row)))
    name = next((row[column] for column in ("no", "code", "username", "title", "name") if row.get(column)), None)
    words = (
        Text("{thing} {name}（{key}）", "{thing} {name} ({key})") if name else Text("{thing} {key}", "{thing} {key}")
    )
    return words.format(thing=TABLES[table][0], name=name, key=key)


def _key(table: str, row: Row) -> tuple[Any, ...]:
    return tuple(row[column] for column in TABLES[table][1])


def _same(stored: Any, expected: Any) -> bool:
    """An event's detail is JSON, so it spells dates and chainages."""
    if expected is SOME:
        return stored is not None
    if isinstance(stored, Decimal) and expected is not None:
        return stored == rounded(Decimal(expected), 6)
    if isinstance(stored, date) and not isinstance(stored, datetime):
        return bool(stored.isoformat() == expected)
    return bool(stored == expected)
