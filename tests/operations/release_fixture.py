"""Keeps a small installation of this release, which every later one must open.

    python -m tests.operations.release_fixture

Run it once for each release, and never again for a release that is out. The keys are left out: none is published.
"""

import json
import shutil
import tempfile
import zipfile
from contextlib import closing
from importlib.metadata import version
from pathlib import Path

from sqlmodel import select

from models.records import Record
from models.store import Store
from qa.operations.backing_up import back_up
from reports.building import build_dossier
from tests.operations.steps import all_rows, faults
from tests.operations.worked_site import work
from tests.support.site import Site

FIXTURES = Path(__file__).parent / "fixtures"


def make(target):
    with tempfile.TemporaryDirectory() as scratch:
        with closing(Store.open(home := Path(scratch, "data"))) as store:
            site = work(Site(store))
            lot = site.add_lot(start=800, end=900)
            build_dossier(store, site.actor("supervisor"), site.project.id)
            counts = {table: len(rows) for table, rows in all_rows(store).items()}
            if empty := [table for table, count in counts.items() if not count]:
                raise SystemExit(f"worked_site.py must put something in: {', '.join(empty)}")
            assert not faults(store)
            with store.reading() as session:
                verdicts = dict(session.exec(select(Record.id, Record.verdict)).all())
            shutil.rmtree(store.keys, ignore_errors=True)
            target.mkdir(parents=True, exist_ok=True)
            back_up(store, target / "backup.zip")
        with zipfile.ZipFile(target / "data-folder.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            for path in sorted(filter(Path.is_file, home.rglob("*"))):
                archive.write(path, path.relative_to(home).as_posix())
    held = {"rows": counts, "verdicts": verdicts, "accepted_lot": site.lot.id, "open_lot": lot.id}
    (target / "contents.json").write_text(json.dumps(held, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    make(FIXTURES / version("pipeqa"))
