"""One installation's data: the database, and the folder of files and keys beside it."""

import os
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Engine, create_engine, event, make_url
from sqlalchemy.exc import InterfaceError, OperationalError, TimeoutError
from sqlmodel import Session

from models.files import FileStore
from qa.errors import Unavailable
from qa.home import data_folder
from qa.text import Text

_UNAVAILABLE = Text(
    "数据库或磁盘暂时不可用（{cause}），未保存任何内容。请检查磁盘空间和数据库后重试。",
    "The database or the disk is not available ({cause}), and nothing was saved. "
    "Check the free space and the database, then try again.",
)


class Store:
    def __init__(self, home: Path, url: str | None = None) -> None:
        self.home = home
        self.files = FileStore(home / "files")
        self.keys = home / "keys"
        self.engine = _engine(url, home)
        self.is_sqlite = self.engine.dialect.name == "sqlite"
        # SQLite's own waiting is by polling, which starves some of many writers; a lock queues them.
        self._one_writer: AbstractContextManager[Any] = threading.Lock() if self.is_sqlite else nullcontext()

    @classmethod
    def open(cls, home: Path | None = None, url: str | None = None) -> "Store":
        """The store that the environment names, or the one given, brought up to date."""
        from models.schema import migrate

        store = cls(home, url) if home else cls(data_folder(), url or os.environ.get("PIPEQA_DATABASE_URL"))
        with outages():
            store.home.mkdir(parents=True, exist_ok=True, mode=0o700)
            migrate(store)
        return store

    def session(self) -> Session:
        return Session(self.engine, expire_on_commit=False, info={"store": self})

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """A session that sees one unchanging snapshot."""
        with outages(), self.session() as session:
            if self.is_sqlite:
                session.connection().exec_driver_sql("BEGIN")
            else:
                session.connection(execution_options={"isolation_level": "REPEATABLE READ"})
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """One transaction, durable when the block ends. Use cases come here through `qa.workflow.journal`."""
        with outages(), self._one_writer, self.session() as session:
            if self.is_sqlite:
                session.connection().exec_driver_sql("BEGIN IMMEDIATE")
            yield session
            session.commit()

    def close(self) -> None:
        self.engine.dispose()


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


def _engine(url: str | None, home: Path) -> Engine:
    address = make_url(url) if url else URL.create("sqlite", database=str(home / "pipeqa.sqlite3"))
    if address.get_backend_name() != "sqlite":
        address = address.set(drivername="postgresql+psycopg")
        return create_engine(address, pool_pre_ping=True, max_overflow=35, connect_args={"connect_timeout": 10})
    engine = create_engine(address, max_overflow=-1, pool_size=16, connect_args={"timeout": 60})
    event.listen(engine, "connect", _prepare_sqlite)
    return engine


def _prepare_sqlite(connection: sqlite3.Connection, _: object) -> None:
    connection.isolation_level = None  # the driver would begin transactions late, and never for reads
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON"):
        connection.execute(f"PRAGMA {pragma}")
