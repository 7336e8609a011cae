import os
import threading
from collections import namedtuple
from concurrent.futures import ThreadPoolExecutor
from datetime import date

import pytest
from filelock import FileLock

from models.backups import Backup
from models.store import Store
from qa.errors import Unavailable
from qa.operations.backing_up import back_up_daily
from tests.operations.steps import all_files, all_rows, batch, eventually, faults, statuses, stored_ids
from tests.operations.worked_site import work
from tests.support.commands import run
from tests.support.server import ForkedServer


@pytest.fixture
def restored(tmp_path):
    """Restores a backup into a new folder on SQLite, and returns that store."""
    stores = []

    def restore(backup):
        home = tmp_path / f"restored-{len(stores)}"
        result = run("restore", backup, PIPEQA_DATA=str(home), PIPEQA_DATABASE_URL=None)
        assert result.exit_code == 0, result.output
        stores.append(Store.open(home))
        return stores[-1]

    yield restore
    for store in stores:
        store.close()


def test_a_backup_of_a_busy_server_restores_the_same_rows_files_and_keys(site, tmp_path, restored):
    work(site)
    (site.store.home / "fonts").mkdir()
    (site.store.home / "fonts" / "生僻字.ttf").write_bytes(b"a font")
    lot, token, acknowledged = site.add_lot(start=800, end=900), site.token("inspector"), []
    busy, done = threading.Event(), threading.Event()

    def keep_syncing(server):
        with server.client(token) as client:
            for n in range(2000):
                entries = batch(site, 5, f"B{n}", lot)
                assert statuses(client.sync(entries)) == ["stored"] * 5
                acknowledged.extend(entry["id"] for entry in entries)
                busy.set()
                if done.is_set():
                    return

    with ForkedServer("--https") as server, ThreadPoolExecutor(1) as thread:
        syncing = thread.submit(keep_syncing, server)
        syncing.add_done_callback(lambda _: busy.set())
        busy.wait()
        promised = set(acknowledged)
        result = run("backup", tmp_path / "busy.zip")
        done.set()
        syncing.result()
        assert result.exit_code == 0, result.output
        run("backup", tmp_path / "quiet.zip")

    live, files = all_rows(site.store), all_files(site.store)
    assert {"keys/secret", "keys/https-authority.pem", "fonts/生僻字.ttf"} < files.keys()
    from_busy, from_quiet = restored(tmp_path / "busy.zip"), restored(tmp_path / "quiet.zip")
    assert (all_rows(from_quiet), all_files(from_quiet)) == (live, files)

    # The busy one is one moment: its chains vouch for every row, and each row is the live one's.
    assert not faults(from_busy) and promised <= set(stored_ids(from_busy)) and all_files(from_busy) == files
    for table, rows in all_rows(from_busy).items():
        if table in ("records", "revisions", "events"):
            assert set(rows) <= set(live[table])
        elif table not in ("chains", "lots"):  # whose counters each sync raises
            assert rows == live[table]


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such permissions")
def test_a_backup_and_the_keys_restored_from_it_are_private(site, tmp_path, restored):
    assert site.app.secret_key
    run("backup", tmp_path / "site.zip")
    for path in (tmp_path / "site.zip", restored(tmp_path / "site.zip").keys / "secret"):
        assert path.stat().st_mode & 0o077 == 0


def test_only_a_backup_is_ever_overwritten_and_none_holds_another(site, tmp_path):
    (notes := tmp_path / "notes.txt").write_text("mine", encoding="utf-8")
    assert run("backup", notes).exit_code == 2 and notes.read_text(encoding="utf-8") == "mine"
    for name in ("first.zip", "second.zip", "second.zip"):
        assert run("backup", site.store.home / name).exit_code == 0
    with Backup(site.store.home / "second.zip") as backup:
        assert backup.manifest["files"] == 0


def test_a_mistyped_data_folder_is_not_backed_up(tmp_path):
    assert "no pipeqa data" in run("backup", tmp_path / "site.zip").output
    assert not list(tmp_path.iterdir())


def test_daily_backups_are_made_once_a_day_and_the_newest_are_kept(site, restored):
    site.store.backups.mkdir()
    for name in ("before-upgrade-2026-01-01-schema-0001.zip", "daily-2026-05-01.zip.x.part"):
        (site.store.backups / name).touch()
    made = [back_up_daily(site.store, 2, date(2026, 5, day)) for day in (1, 1, 2, 30)]
    assert [bool(path) for path in made] == [True, False, True, True]
    assert sorted(path.name for path in site.store.backups.glob("*.zip*")) == [
        "before-upgrade-2026-01-01-schema-0001.zip", "daily-2026-05-02.zip", "daily-2026-05-30.zip"
    ]  # fmt: skip
    assert all_rows(restored(made[-1])) == all_rows(site.store)


def test_no_daily_backup_when_turned_off_or_when_another_process_is_at_it(site):
    assert back_up_daily(site.store, 0) is None
    with FileLock(site.store.backups / "daily.lock"):
        assert back_up_daily(site.store, 7) is None
    assert not list(site.store.backups.glob("*.zip"))


def test_an_empty_installation_pushes_no_backup_out(store):
    assert back_up_daily(store, 1) is None


def test_a_daily_backup_never_takes_the_last_of_the_disk(site, monkeypatch):
    first = back_up_daily(site.store, 1, date(2026, 5, 1))
    monkeypatch.setattr("shutil.disk_usage", lambda _: namedtuple("Usage", "free")(10**8))
    with pytest.raises(Unavailable, match="PIPEQA_BACKUP_FOLDER"):
        back_up_daily(site.store, 1, date(2026, 5, 2))
    assert list(site.store.backups.glob("*.zip")) == [first]


def test_a_running_server_makes_the_daily_backup_where_it_is_told_to(site, tmp_path):
    env = {"PIPEQA_BACKUP_FOLDER": str(tmp_path / "usb")}
    with ForkedServer(env=env, patches={"cli.serving._FIRST_BACKUP_CHECK_S": 0}):
        (made,) = eventually(lambda: list(tmp_path.glob("usb/daily-*.zip")))
    with Backup(made) as backup:
        assert backup.manifest["tables"]["lots"]["rows"] == 1
    assert "PIPEQA_BACKUP_KEEP must be" in run("serve", PIPEQA_BACKUP_KEEP="a week").output
