"""One installation's data: the database, and the folder of files and keys beside it."""

import os
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import Any

from filelock import FileLock
from sqlalchemy import URL, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError, DatabaseError, InterfaceError, OperationalError, TimeoutError
from sqlmodel import Session

from models.files import FileStore
from qa.errors import NotFound, Refusal, Unavailable
from qa.home import data_folder
from qa.text import Text

_UNAVAILABLE = Text(
    "数据库或磁盘暂时不可用（{cause}），未保存任何内容。请检查磁盘空间和数据库后重试。",
    "The database or the disk is not available ({cause}), and nothing was saved. "
    "Check the free space and the database, then try again.",
)
_DAMAGED = Text(
    "数据库文件已损坏（{cause}）。请停止服务器，保留该文件夹，再用 pipeqa restore 把最近的备份恢复到新文件夹。",
    "The database file is damaged ({cause}). Stop the server, keep the folder as it is, "
    "and restore the latest backup into a new one with pipeqa restore.",
)
_BAD_URL = Text(
    "PIPEQA_DATABASE_URL 应写成 postgresql://用户:密码@主机/数据库；使用 SQLite 时不必设置。",
    "PIPEQA_DATABASE_URL must look like postgresql://user:password@host/database. For SQLite, leave it unset.",
)
_PATIENCE_S = 60
# Record ids are random, so a batch touches index pages all over. One connection keeps them cached, and the log is
# copied into the database less often, by when many of them have been written several times over.
_FOR_THE_WRITER = ("cache_size=-24000", "wal_autocheckpoint=8000")


class Store:
    def __init__(self, home: Path, url: str | None = None) -> None:
        self.home = home
        self.files = FileStore(home / "files")
        self.keys = home / "keys"
        elsewhere = os.environ.get("PIPEQA_BACKUP_FOLDER")
        self.backups = Path(elsewhere).expanduser().resolve() if elsewhere else home / "backups"
        address = _address(url, home)
        self.is_sqlite = address.get_backend_name() == "sqlite"
        self.place = str(address.database) if self.is_sqlite else address.set(query={}).render_as_string()
        self.engine = _sqlite(address) if self.is_sqlite else _postgresql(address, overflow=28)
        # A request keeps its snapshot while it writes. From one pool, enough such requests would wait on each other.
        self._writers = _sqlite(address, *_FOR_THE_WRITER) if self.is_sqlite else _postgresql(address, overflow=4)
        # SQLite's own waiting is by polling, which starves some of many writers; a lock queues them.
        self._one_writer: AbstractContextManager[Any] = threading.Lock() if self.is_sqlite else nullcontext()
        # Held while waiting for SQLite's lock, so that a busy server cannot take that back ahead of another process.
        self._next_in_line = (
            FileLock(f"{self.place}.lock", _PATIENCE_S, poll_interval=0.005) if self.is_sqlite else nullcontext()
        )

    @classmethod
    def named(cls) -> "Store":
        """The store that the environment names, untouched."""
        return cls(data_folder(), os.environ.get("PIPEQA_DATABASE_URL"))

    @classmethod
    def existing(cls) -> "Store":
        """Like `open`, but a mistyped folder is refused: it must not pass for an installation with nothing in it."""
        from models.schema import revision_of

        store = cls.named()
        found = store.home.is_dir() and (not store.is_sqlite or Path(store.place).exists())
        if found:
            with store.reading() as session:
                found = revision_of(session.connection()) is not None
            store.close()
        if not found:
            words = Text(
                "{place} 中没有 pipeqa 的数据。请核对 PIPEQA_DATA 和 PIPEQA_DATABASE_URL。",
                "There is no pipeqa data in {place}. Check PIPEQA_DATA and PIPEQA_DATABASE_URL.",
            )
            raise NotFound(
                words.format(place=store.home if store.is_sqlite or not store.home.is_dir() else store.place)
            )
        return cls.open()

    @classmethod
    def open(cls, home: Path | None = None, url: str | None = None) -> "Store":
        """The store that the environment names, or the one given, made if need be and brought up to date."""
        from models.schema import migrate

        store = cls(home or data_folder(), url) if home or url else cls.named()
        with outages():
            store.home.mkdir(parents=True, exist_ok=True, mode=0o700)
            migrate(store)
        return store

    def _session(self, engine: Engine) -> Session:
        return Session(engine, expire_on_commit=False, info={"store": self})

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """A session that sees one unchanging snapshot."""
        with outages(), self._session(self.engine) as session:
            if self.is_sqlite:
                session.connection().exec_driver_sql("BEGIN")
            else:
                session.connection(execution_options={"isolation_level": "REPEATABLE READ"})
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """One transaction, durable when the block ends. Use cases come here through `qa.workflow.journal`."""
        with outages(), self._one_writer, self._session(self._writers) as session:
            if self.is_sqlite:
                with self._next_in_line:
                    session.connection().exec_driver_sql("BEGIN IMMEDIATE")
            yield session
            session.commit()

    def close(self) -> None:
        self.engine.dispose()
        self._writers.dispose()


def store_of(session: Session) -> Store:
    store: Store = session.info["store"]
    return store


@contextmanager
def outages() -> Iterator[None]:
    try:
        yield
    except (OperationalError, InterfaceError, TimeoutError, OSError) as error:
        cause = getattr(error, "strerror", None) or str(getattr(error, "orig", error)).partition("\n")[0]
        raise Unavailable(_UNAVAILABLE.format(cause=cause)) from error
    except DatabaseError as error:
        if type(error.orig) is not sqlite3.DatabaseError:  # its subclasses are faults of the program, not of the file
            raise
        raise Unavailable(_DAMAGED.format(cause=error.orig)) from error


def _address(url: str | None, home: Path) -> URL:
    try:
        address = make_url(url) if url else URL.create("sqlite", database=str(home / "pipeqa.sqlite3"))
    except (ArgumentError, ValueError):
        raise Refusal(_BAD_URL) from None
    backend = address.get_backend_name()
    if backend not in ("sqlite", "postgresql", "postgres") or (backend == "sqlite" and not address.database):
        raise Refusal(_BAD_URL)
    return address


def _postgresql(address: URL, overflow: int) -> Engine:
    # Without these, a database that falls silent would hold a request for a quarter of an hour.
    timeouts = {"connect_timeout": 10, "keepalives_idle": 10, "keepalives_interval": 5, "tcp_user_timeout": 30_000}
    return create_engine(
        address.set(drivername="postgresql+psycopg"),
        pool_pre_ping=True,
        pool_size=6,
        max_overflow=overflow,
        pool_timeout=_PATIENCE_S,
        hide_parameters=True,  # errors are logged, and parameters include password hashes
        connect_args={name: value for name, value in timeouts.items() if name not in address.query},
    )


def _sqlite(address: URL, *pragmas: str) -> Engine:
    options = {"pool_size": 16, "max_overflow": -1, "pool_use_lifo": True, "hide_parameters": True}
    engine = create_engine(address, connect_args={"timeout": _PATIENCE_S}, **options)
    event.listen(engine, "connect", lambda connection, _: _prepare_sqlite(connection, pragmas))
    return engine


def _prepare_sqlite(connection: sqlite3.Connection, pragmas: tuple[str, ...]) -> None:
    connection.isolation_level = None  # the driver would begin transactions late, and never for reads
    deadline = time.monotonic() + _PATIENCE_S
    while True:
        try:
            connection.execute("PRAGMA journal_mode=WAL")
            break
        except sqlite3.OperationalError as error:  # this one statement does not wait for another process by itself
            if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.02)
    # `fullfsync` is for macOS, whose plain fsync leaves the data in the drive's cache.
    for pragma in ("synchronous=FULL", "fullfsync=ON", "foreign_keys=ON", f"journal_size_limit={64 * 2**20}", *pragmas):
        connection.execute(f"PRAGMA {pragma}")
