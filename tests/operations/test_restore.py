import hashlib
import json
import zipfile
from contextlib import closing

import pytest
from sqlalchemy import inspect

from models.store import Store
from qa.operations.backing_up import back_up
from qa.workflow.access import COMMAND_LINE
from qa.workflow.projects import ProjectDetails, create_project
from tests.operations.steps import all_files, all_rows, batch, statuses
from tests.operations.worked_site import work
from tests.support.commands import run
from tests.support.server import ForkedServer
from tests.support.site import Site


@pytest.fixture(scope="module")
def laptop(tmp_path_factory):
    """A site on SQLite, whichever database the tests restore into, with its `backup` and an inspector's `secret`."""
    folder = tmp_path_factory.mktemp("laptop")
    with closing(Store.open(folder / "data")) as store:
        site = work(Site(store))
        site.open_lot, site.secret = site.add_lot(start=800, end=900), site.token("inspector")
        assert site.app.secret_key
        back_up(store, backup := folder / "laptop.zip")
        site.backup = backup
        yield site


def rewritten(backup, target, change):
    """A backup with a good seal, whose members `change` has been at."""
    with zipfile.ZipFile(backup) as source:
        members = {name: source.read(name) for name in source.namelist()}
    manifest = json.loads(members["manifest.json"])
    change(manifest, members)
    with zipfile.ZipFile(target, "w") as archive:
        for name, content in (members | {"manifest.json": json.dumps(manifest)}).items():
            archive.writestr(name, content)
        archive.comment = bytes(64)
    sealed = target.read_bytes()[:-64]
    target.write_bytes(sealed + hashlib.sha256(sealed).hexdigest().encode())
    return target


def assert_nothing_was_made():
    with closing(Store.named()) as store:
        assert not store.home.exists()
        assert store.is_sqlite or not inspect(store.engine).get_table_names()


def test_a_sqlite_backup_restores_into_either_database_and_work_goes_on(laptop, database_url):
    assert run("restore", laptop.backup).exit_code == 0
    with closing(Store.open()) as store:
        assert store.is_sqlite == (database_url is None)
        assert (all_rows(store), all_files(store)) == (all_rows(laptop.store), all_files(laptop.store))
        assert create_project(store, COMMAND_LINE, "NEXT", ProjectDetails("示例新工程")).id == 3
    with ForkedServer() as server, server.client(laptop.secret) as client:
        assert statuses(client.sync(batch(laptop, 2, "N", laptop.open_lot))) == ["stored"] * 2
    assert run("verify").exit_code == 0


def test_a_truncated_or_altered_backup_is_refused_and_harms_nothing(laptop, database_url, tmp_path):
    whole, bad = laptop.backup.read_bytes(), tmp_path / "bad.zip"
    middle = len(whole) // 2
    flipped = whole[:middle] + bytes([whole[middle] ^ 1]) + whole[middle + 1 :]
    for content in (b"", whole[:10], whole[:middle], whole[:-64], whole[:-1], flipped, whole + b"\n"):
        bad.write_bytes(content)
        result = run("restore", bad)
        assert result.exit_code == 2 and "not a whole pipeqa backup" in result.output
        assert_nothing_was_made()
    assert "cannot be read" in run("restore", tmp_path / "absent.zip").output


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda manifest, _: manifest.update(schema="9999"), "newer release"),
        (lambda manifest, _: manifest.update(version=2), "newer release"),
        (lambda manifest, _: manifest.pop("schema"), "not a whole"),
        (lambda _, members: members.update({"tables/login_attempts.jsonl": b""}), "not a whole"),
        (lambda _, members: members.update({"data/../beside": b"x"}), "not a whole"),
    ],
)
def test_a_sealed_backup_that_cannot_be_used_is_undone(laptop, database_url, tmp_path, change, words):
    result = run("restore", rewritten(laptop.backup, tmp_path / "odd.zip", change))
    assert result.exit_code == 2 and words in result.output
    assert_nothing_was_made()
    assert [path.name for path in tmp_path.iterdir()] == ["odd.zip"]


def test_a_restore_never_overwrites_a_database_or_a_folder(laptop, site):
    before = all_rows(site.store)
    assert "is not empty" in run("restore", laptop.backup).output
    assert site.app.secret_key
    keys = all_files(site.store)
    assert "point PIPEQA_DATA at an empty folder" in run("restore", laptop.backup).output
    assert (all_rows(site.store), all_files(site.store)) == (before, keys)
