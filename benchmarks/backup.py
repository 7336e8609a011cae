"""`pipeqa backup`, `restore` and `verify` are each run as a command on an installation of 20,000 butt joints in SQLite.
The baseline is a program that copies the same database with SQLite's own backup call, compresses nothing, and
checks nothing."""

import os
import sys
import uuid
from collections.abc import Iterator
from pathlib import Path
from unittest.mock import patch

from benchmarks.harness import Figure, scratch_store, usage_of
from forms.intake import receive
from qa.workflow.revisions import Entry
from tests.support.server import PIPEQA
from tests.support.site import Site, joint

_COPY = "import sqlite3, sys; sqlite3.connect(sys.argv[1]).backup(sqlite3.connect(sys.argv[2]))"


def run(quick: bool) -> Iterator[Figure]:
    with scratch_store() as store:
        site, scratch = Site(store), store.home.parent
        for first in range(0, 200 if quick else 20_000, 200):
            lot = site.add_lot()
            joints = [joint(f"RJ-{first + n}", chainage=str(n), soak_s=150 + n % 9) for n in range(200)]
            receive(store, site.actor("inspector"), [Entry(str(uuid.uuid4()), lot.id, data) for data in joints])
        store.close()

        copy = usage_of([sys.executable, "-c", _COPY, store.place, scratch / "copy.sqlite3"])
        usages = {"Backup": usage_of([*PIPEQA, "backup", backup := scratch / "site.zip"])}
        with patch.dict(os.environ, PIPEQA_DATA=str(scratch / "restored")):
            usages |= {"Restore": usage_of([*PIPEQA, "restore", backup]), "Verify": usage_of([*PIPEQA, "verify"])}
        for name, usage in usages.items():
            yield Figure(name, usage.seconds, "s", copy.seconds, "plain copy")
            yield Figure(f"{name}, peak memory", usage.peak_mb, "MB")
        yield Figure(
            "The backup", backup.stat().st_size / 1e6, "MB", Path(store.place).stat().st_size / 1e6, "database"
        )
