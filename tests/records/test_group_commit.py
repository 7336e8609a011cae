"""Requests that wait together are written together, and each still gets its own answer."""

import time
import uuid
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlmodel import select

from forms.records import read_record
from models.events import Event
from models.records import Revision
from qa.integrity import verify
from qa.workflow import group_commit
from qa.workflow.group_commit import store_entries
from qa.workflow.journal import writing
from qa.workflow.revisions import Entry
from tests.support.site import joint


def read(specification, data, zone):
    if data["no"] == "POISON":
        raise RuntimeError("a fault of the program")
    return read_record(specification, data, zone)


def send_together(site, requests):
    """A first request is held at the project's lock until all the others stand in line. Returns their futures."""

    def send(username, entries):
        return threads.submit(store_entries, site.store, site.actor(username), site.project.id, entries, read)

    def until(holds):
        deadline = time.monotonic() + 60
        while not ((line := group_commit._lines.get(site.store, {}).get((site.project.id, read))) and holds(line)):
            assert time.monotonic() < deadline
            time.sleep(0.005)

    with ThreadPoolExecutor(8) as threads, writing(site.store, site.actor("admin"), site.project.id, None):
        send("inspector", [entry(site, "FIRST")])
        until(lambda line: line.busy)
        futures = [send(*request) for request in requests]
        until(lambda line: len(line.waiting) == len(requests))
    return futures


def entry(site, no, **changes):
    return Entry(str(uuid.uuid4()), site.lot.id, joint(no, **changes))


def test_one_transaction_keeps_each_senders_receipts_and_name(site):
    good, bad, twice = entry(site, "RJ-1"), entry(site, "RJ-2", soak_s=1), entry(site, "RJ-3")
    futures = send_together(site, [("inspector", [good, twice]), ("admin", [bad]), ("inspector", [twice])])
    first, second, third = (future.result() for future in futures)

    assert [(receipt.id, receipt.verdict) for receipt in first + second + third] == [
        (good.id, "pass"), (twice.id, "pass"), (bad.id, "fail"), (twice.id, "pass"),
    ]  # fmt: skip
    assert {first[1].status, third[0].status} == {"stored", "duplicate"}
    revisions = [site.get(Revision, (each.id, 1)) for each in (good, bad, twice)]
    assert len({revision.received_at for revision in revisions}) == 1
    with site.store.reading() as session:
        logged = dict(session.exec(select(Event.subject, Event.actor_id).filter_by(action="record.made")).all())
    authors = [site.actor(username).id for username in ("inspector", "admin", "inspector")]
    assert [revision.author_id for revision in revisions] == [logged[each.id] for each in (good, bad, twice)] == authors
    assert verify(site.store).intact


def test_one_requests_fault_costs_the_others_nothing(site):
    entries = [entry(site, no) for no in ("RJ-1", "POISON", "RJ-2")]
    before, poisoned, after = send_together(site, [("inspector", [each]) for each in entries])
    with pytest.raises(RuntimeError):
        poisoned.result()
    assert [future.result()[0].status for future in (before, after)] == ["stored", "stored"]
    assert verify(site.store).revisions == 3
