"""What each release stored must still open, verify, show and take new work."""

import json
import shutil
from contextlib import closing
from importlib.metadata import version

import pytest

from app import create_app
from models.store import Store
from qa.workflow.access import COMMAND_LINE
from qa.workflow.logins import check_login, make_token
from tests.operations.release_fixture import FIXTURES
from tests.operations.steps import all_rows, faults
from tests.support.commands import run
from tests.support.server import entry
from tests.support.site import PASSWORD, joint

each_release = pytest.mark.parametrize("release", sorted(FIXTURES.glob("*/")), ids=lambda folder: folder.name)


def assert_it_works(release):
    held = json.loads((release / "contents.json").read_text(encoding="utf-8"))
    with closing(Store.open()) as store:
        assert not faults(store)
        assert {table: len(rows) for table, rows in all_rows(store).items()}.items() >= held["rows"].items()
        assert check_login(store, "inspector", PASSWORD, "127.0.0.1").name == "张示例"

        client = create_app(store).test_client()
        client.environ_base["HTTP_AUTHORIZATION"] = f"Bearer {make_token(store, COMMAND_LINE, 'inspector', 'test')}"
        for record, verdict in held["verdicts"].items():
            assert client.get(f"/api/v1/records/{record}").json["verdict"] == verdict
            assert client.get(f"/projects/P1/records/{record}").status_code == 200
        assert client.get(f"/projects/P1/lots/{held['accepted_lot']}").status_code == 200
        answer = client.post("/api/v1/sync", json={"records": [entry(held["open_lot"], joint("RJ-800"))]})
        assert answer.json["results"][0]["status"] == "stored"
        assert not faults(store)


def test_this_release_has_its_fixture():
    assert (FIXTURES / version("pipeqa")).is_dir(), "run python -m tests.operations.release_fixture"


@each_release
def test_its_data_folder_opens(release, tmp_path):
    shutil.unpack_archive(release / "data-folder.zip", tmp_path / "data")
    assert_it_works(release)


@each_release
def test_its_backup_restores(release, database_url):
    assert run("restore", release / "backup.zip").exit_code == 0
    assert_it_works(release)
