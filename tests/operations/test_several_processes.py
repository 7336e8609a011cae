"""Two servers on one database and one folder of files, with nothing else between them."""

import hashlib
import re
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from urllib.parse import urlencode

import pytest
from filelock import FileLock, Timeout
from sqlmodel import select

from models.dossiers import Build, Dossier
from models.events import Event
from models.records import HeldEntry
from models.reviews import Review
from models.store import Store
from qa.workflow.builds import request_build, unfinished_builds
from qa.workflow.logins import TRIES_PER_USER_AND_ADDRESS
from tests.operations.steps import at_once, batch, eventually, faults, statuses, stored_ids
from tests.operations.worked_site import picture
from tests.support.reviews import sampled, submit
from tests.support.server import ForkedServer, entry
from tests.support.site import PASSWORD, joint

EAGER = {"cli.serving._BUILD_CHECK_S": 0.1}


@pytest.fixture
def servers(site):
    first, second = ForkedServer(patches=EAGER), ForkedServer(patches=EAGER)
    with first, second:
        yield [first, second]
        assert "Traceback" not in first.output + second.output


def rows(site, table):
    with site.store.reading() as session:
        return session.exec(select(table)).all()


def built(site):
    with site.store.reading() as session:
        return not unfinished_builds(session)


def post(server, token, path, document):
    with server.client(token) as client:
        return client.post(f"/api/v1/{path}", document)


def test_syncs_through_both_make_one_chain_and_store_each_record_once(site, servers):
    token, shared, rival = site.token("inspector"), batch(site, 20), entry(site.lot.id, {})
    own = [batch(site, 10, f"T{n}") for n in range(8)]

    def send(n):
        with servers[n % 2].client(token) as client:
            edit = statuses(client.sync([rival | {"data": joint("X", soak_s=150 + n)}]))
            return edit, statuses(client.sync(shared)), [statuses(client.sync([each])) for each in own[n]]

    edits, together, alone = zip(*at_once(send, range(8)), strict=True)
    assert sorted(edits) == [["conflict"]] * 7 + [["stored"]] and len(rows(site, HeldEntry)) == 7
    assert sorted(together) == [["duplicate"] * 20] * 7 + [["stored"] * 20]
    assert alone == ([["stored"]] * 10,) * 8
    assert stored_ids(site.store) == sorted(each["id"] for sent in (shared, [rival], *own) for each in sent)
    assert not faults(site.store)


def test_of_decisions_made_through_both_at_once_exactly_one_stands(site, servers):
    sampled(site)
    token, lot = site.token("supervisor"), f"projects/P1/lots/{site.lot.id}"
    decision = {"stamp": submit(site), "comment": "已核对"}
    bodies = {"accept": decision | {"signed_name": "李示例", "reason": "已核实"}, "return": decision}
    tries = [(server, action) for server in servers for action in bodies] * 2
    answers = at_once(lambda each: post(each[0], token, f"{lot}/{each[1]}", bodies[each[1]]), tries)
    assert sorted(answer.status for answer in answers) == [200] + [409] * 7
    assert len(rows(site, Review)) == 1 and not faults(site.store)


def test_what_one_stores_the_other_shows_at_once(site, servers):
    token, photo = site.token("inspector"), picture("red")
    with servers[0].client(token) as writer, servers[1].client(token) as reader:
        before = reader.get("/api/v1/projects/P1/overview").json  # which the reader now has cached
        sent = entry(site.lot.id, joint(photos=[{"sha256": photo.sha256}]))
        assert statuses(writer.sync([sent])) == ["stored"]
        assert writer.request("PUT", f"/api/v1/projects/P1/files/{photo.sha256}", photo.content).status < 300
        assert reader.get(f"/api/v1/records/{sent['id']}").json["verdict"] == "pass"
        assert hashlib.sha256(reader.get(f"/projects/P1/files/{photo.sha256}").body).hexdigest() == photo.sha256
        after = reader.get("/api/v1/projects/P1/overview").json
        assert before != after == writer.get("/api/v1/projects/P1/overview").json


def log_in(form_from, server, username, password):
    with form_from.client() as first, server.client() as second:
        form = first.get("/login")
        csrf = re.search(r'name="csrf_token" value="([^"]+)"', form.body.decode())[1]
        body = urlencode({"csrf_token": csrf, "username": username, "password": password}).encode()
        return second.request(
            "POST", "/login", body, cookie(form) | {"Content-Type": "application/x-www-form-urlencoded"}
        )


def cookie(answer):
    return {"Cookie": answer.headers["Set-Cookie"].partition(";")[0]}


def test_a_login_holds_on_both_and_guesses_through_both_are_counted_together(site, servers):
    logged_in = log_in(*servers, "owner", PASSWORD)
    with servers[0].client() as client:
        assert client.request("GET", "/api/v1/projects/P1", headers=cookie(logged_in)).status == 200

    guesses = at_once(lambda server: log_in(server, server, "inspector", "a guess").status, servers * 8)
    assert sorted(guesses) == [422] * TRIES_PER_USER_AND_ADDRESS + [429] * (16 - TRIES_PER_USER_AND_ADDRESS)
    assert [log_in(server, server, "inspector", PASSWORD).status for server in servers] == [429, 429]


def test_each_dossier_that_is_asked_for_is_built_once(site, servers):
    sampled(site)
    for language in ("zh", "en"):
        request_build(site.store, site.actor("supervisor"), site.project.id, language)
    eventually(lambda: built(site))
    assert [(build.state, build.attempt) for build in rows(site, Build)] == [("done", 1)] * 2
    assert sorted(dossier.language for dossier in rows(site, Dossier)) == ["en", "zh"]
    assert not faults(site.store)


def test_fifty_tablets_sync_while_a_dossier_builds(site):
    sampled(site, 30)
    token, done = site.token("inspector"), threading.Event()
    lots = [site.add_lot(start=200 * n, end=200 * (n + 1)) for n in range(1, 5)]

    def keep_syncing(n):
        acknowledged = []
        with server.client(token) as client:
            for turn in range(600):
                entries = batch(site, 2, f"T{n}-{turn}", lots[n % len(lots)])
                assert statuses(client.sync(entries)) == ["stored"] * 2
                acknowledged += [each["id"] for each in entries]
                if done.wait(0.3 + n / 100):  # a pause, or the builder would be starved on a small machine
                    break
        return acknowledged

    before = stored_ids(site.store)
    with ForkedServer(patches=EAGER) as server, ThreadPoolExecutor(1) as thread:
        syncing = thread.submit(at_once, keep_syncing, range(50))
        try:
            request_build(site.store, site.actor("supervisor"), site.project.id, "zh")
            eventually(lambda: built(site))
        finally:
            done.set()
        acknowledged = [key for keys in syncing.result() for key in keys]
        assert "ERROR" not in server.output and "locked" not in server.output

    ((build,), (dossier,)) = rows(site, Build), rows(site, Dossier)
    assert (build.state, build.attempt) == ("done", 1)
    (drafted,) = (event for event in rows(site, Event) if event.action == "dossier.drafted")
    assert drafted.number > dossier.snapshot + 1  # records arrived between the builder's snapshot and its end
    assert stored_ids(site.store) == sorted(before + acknowledged)
    assert not faults(site.store)


def test_on_sqlite_a_busy_process_lets_one_that_waits_write_next(tmp_path):
    order = []

    def write(store, name):
        with store.writing():
            order.append(name)

    def somebody_waits():
        with suppress(Timeout), FileLock(f"{busy.place}.lock", timeout=0):
            return False
        return True

    with closing(Store.open(tmp_path)) as busy, closing(Store.open(tmp_path)) as other, ThreadPoolExecutor(1) as thread:
        with busy.writing():
            waiting = thread.submit(write, other, "other")
            eventually(somebody_waits)
        write(busy, "busy")
        waiting.result()
    assert order == ["other", "busy"]
