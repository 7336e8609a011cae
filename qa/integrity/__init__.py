"""Checks that what is stored is what was written.

The event chains are checked link by link. Replaying them gives what each table should hold, which is compared with
what it does hold, and every file is hashed again.
"""

from collections.abc import Iterator

from sqlalchemy import Connection

from models.schema import dangling_references
from models.store import Store
from qa.integrity.chains import walk_chains
from qa.integrity.files import check_files
from qa.integrity.ledger import Ledger
from qa.integrity.records import check_held, check_revisions, sound_packs
from qa.integrity.replay import replay
from qa.integrity.report import Report
from qa.text import Text


def verify(store: Store) -> Report:
    """Reads one snapshot and changes nothing, so servers can keep working meanwhile."""
    report, ledger = Report(), Ledger()
    with store.reading() as session:
        connection = session.connection()
        report.faults += _database_faults(connection)
        for event in walk_chains(connection, report):
            replay(event, ledger)
        check_revisions(connection, ledger, sound_packs(connection, report), report)
        check_held(connection, ledger, report)
        report.faults += ledger.differences(connection)
    check_files(store.files, ledger, report)
    return report


def _database_faults(connection: Connection) -> Iterator[Text]:
    if connection.dialect.name == "sqlite":
        for (cause,) in connection.exec_driver_sql("PRAGMA integrity_check(10)"):
            if cause != "ok":
                yield Text("数据库文件已损坏：{cause}", "The database file is damaged: {cause}").format(cause=cause)
    for table, parent in sorted(set(dangling_references(connection))):
        words = Text("表 {table} 引用了表 {parent} 中不存在的行。", "{table} refers to rows of {parent} that are gone.")
        yield words.format(table=table, parent=parent)
