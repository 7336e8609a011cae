import os
import socket
from contextlib import closing, contextmanager

import psutil
import pytest

from qa.errors import Unavailable
from qa.workflow.attachments import Upload, attach
from qa.workflow.journal import writing
from tests.operations.relay import Relay
from tests.operations.steps import all_rows, batch, faults, statuses, stored_ids
from tests.support.browser import lacking
from tests.support.commands import run
from tests.support.server import ForkedServer


@contextmanager
def disk_full(pid, room):
    """The system refuses the process any write beyond `room` bytes into a file, as a full disk would."""
    process = psutil.Process(pid)
    if not hasattr(process, "rlimit"):
        lacking("Linux's prlimit")
    usual = process.rlimit(psutil.RLIMIT_FSIZE)
    process.rlimit(psutil.RLIMIT_FSIZE, (room, usual[1]))
    try:
        yield
    finally:
        process.rlimit(psutil.RLIMIT_FSIZE, usual)


@contextmanager
def cable_out(relay):
    relay.cut_at(b"INSERT INTO events")  # the records and their revisions have been sent by then
    yield
    relay.mend()


@pytest.fixture
def failing(site, database_url):
    """A server, and what makes its storage fail in mid-write: a full disk, or on PostgreSQL a pulled cable."""
    if database_url:
        with closing(Relay(database_url)) as relay, ForkedServer(env={"PIPEQA_DATABASE_URL": relay.url}) as server:
            yield server, lambda: cable_out(relay)
    else:
        log = site.store.home / "pipeqa.sqlite3-wal"
        with ForkedServer() as server:
            yield server, lambda: disk_full(server.process.pid, log.stat().st_size + 20_000)


def test_a_write_that_fails_halfway_leaves_nothing_and_can_be_sent_again(site, failing):
    (server, outage), entries = failing, batch(site, 100)
    with server.client(site.token("inspector")) as client:
        before = all_rows(site.store)
        with outage():
            for _ in range(2):
                answer = client.sync(entries)
                assert (answer.status, answer.json["error"], answer.headers["Retry-After"]) == (
                    503,
                    "unavailable",
                    "30",
                )
                assert "Check the free space and the database, then try again" in answer.json["message"]
            assert all_rows(site.store) == before
        assert statuses(client.sync(entries)) == ["stored"] * 100
        assert client.get("/healthz").status == 200
    assert stored_ids(site.store) == sorted(entry["id"] for entry in entries)
    assert not faults(site.store)
    assert "Traceback" not in server.output


def test_a_photo_that_does_not_fit_leaves_no_part_and_no_row(site):
    before, photo = all_rows(site.store), Upload("a.jpg", "image/jpeg", bytes(9_000_000))
    with (
        pytest.raises(Unavailable, match="File too large"),
        disk_full(os.getpid(), 8_000_000),
        writing(site.store, site.actor("inspector"), site.project.id, "record") as journal,
    ):
        attach(journal, photo)
    assert not list(site.store.files.folder.iterdir())
    assert all_rows(site.store) == before


def test_a_backup_that_does_not_fit_leaves_the_last_one_as_it_was(site, tmp_path):
    target = tmp_path / "out" / "site.zip"
    run("backup", target)
    last = target.read_bytes()
    site.store.files.put(bytes(9_000_000))
    with disk_full(os.getpid(), 8_000_000):
        result = run("backup", target)
    assert result.exit_code == 2 and "could not be written" in result.output
    assert list(target.parent.iterdir()) == [target] and target.read_bytes() == last


def test_a_database_that_does_not_answer_is_named_without_its_password():
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        url = f"postgresql://qa:hush-hush@127.0.0.1:{silent.getsockname()[1]}/qa"
        result = run("serve", "--port", 0, PIPEQA_DATABASE_URL=url)
    assert result.exit_code == 2 and "database or the disk is not available" in result.output
    assert "hush-hush" not in result.output


@pytest.mark.parametrize("url", ["mysql://qa@127.0.0.1/qa", "not a URL", "sqlite://"])
def test_a_mistyped_url_is_refused_with_the_form_that_it_should_have(url):
    result = run("serve", PIPEQA_DATABASE_URL=url)
    assert result.exit_code == 2 and "postgresql://user:password@host/database" in result.output


def test_a_damaged_database_file_points_to_restore_and_is_left_alone(tmp_path):
    (tmp_path / "data").mkdir()
    (file := tmp_path / "data" / "pipeqa.sqlite3").write_bytes(b"overwritten" * 1000)
    for command in ("serve", "verify"):
        result = run(command)
        assert result.exit_code == 2 and "pipeqa restore" in result.output
    assert file.read_bytes() == b"overwritten" * 1000
