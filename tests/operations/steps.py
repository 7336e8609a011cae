"""What the tests of a running installation share."""

import hashlib
import time
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

from sqlmodel import select

from models.backups import lasting_files
from models.records import Revision
from models.schema import metadata
from qa.integrity import verify
from tests.support.server import entry
from tests.support.site import joint


def batch(site, count, prefix="RJ", lot=None):
    return [entry((lot or site.lot).id, joint(f"{prefix}-{n}")) for n in range(count)]


def statuses(answer):
    assert answer.status == 200, answer.body
    return [result["status"] for result in answer.json["results"]]


def stored_ids(store):
    """A record that was stored twice would be listed twice."""
    with store.reading() as session:
        return sorted(session.exec(select(Revision.record_id)))


def faults(store):
    return [fault.en for fault in verify(store).faults]


def all_rows(store):
    with store.reading() as session:
        tables = metadata().tables.items()
        return {name: sorted(map(repr, session.connection().execute(table.select()))) for name, table in tables}


def all_files(store):
    paths = lasting_files(store)
    return {path.relative_to(store.home).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest() for path in paths}


def at_once(work, items):
    """Calls `work` on each item in a thread of its own, all released together."""
    start = Barrier(len(items))

    def released(item):
        start.wait()
        return work(item)

    with ThreadPoolExecutor(len(items)) as threads:
        return list(threads.map(released, items))


def eventually(look):
    """What `look` returns, once that is something."""
    deadline = time.monotonic() + 180
    while not (found := look()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return found
