"""What the server keeps between requests must always equal what a fresh start would work out."""

import random
from decimal import Decimal

from models.store import Store
from qa.rules.lots import Obligation
from qa.text import Text
from qa.workflow.access import COMMAND_LINE
from qa.workflow.people import set_roles
from qa.workflow.progress import progress_of
from qa.workflow.readiness import readiness_of
from qa.workflow.registers import NewEntry, add_entry, entries_of, withdraw_certificate
from qa.workflow.search import Filters, find_records
from qa.workflow.strip import Mark, lanes, runs
from qa.workflow.voiding import decide_void, request_void
from tests.support.reviews import accept, sampled
from tests.support.site import joint


def seen(store, site):
    with store.reading() as session:
        progress = progress_of(session, COMMAND_LINE, site.project)
        found = find_records(session, COMMAND_LINE, site.project, Filters(verdict="fail", welder="w2"), 0, 99)
        marks = {mark for work in progress.sections[0].works for mark in work.marks}
        assert marks == {m for lane in lanes(session, site.section) for m in lane.marks if m.state != "passed"}
        return progress.tally, progress.open_failures, marks, [record.id for record in found.records]


def void(site, record_id):
    request = request_void(site.store, site.actor("inspector"), site.project.id, record_id, "made in error")
    decide_void(site.store, site.actor("supervisor"), site.project.id, request.id, consent=True)


def test_another_process_sees_every_change(site, database_url):
    chance, lots, revisions, reworked = random.Random(5), [site.lot, site.add_lot(start=200, end=400)], {}, 0
    reader = Store(site.store.home, database_url)
    for turn in range(20):
        original = chance.choice([None, f"J{chance.randrange(turn + 1)}"])
        data = joint(
            f"J{turn}", reworks=original, welder=chance.choice(["W1", "W2"]), plate_c=chance.choice([225, 250])
        )
        old = chance.choice(list(revisions)) if turn % 3 == 2 else None
        if turn % 9 == 8:
            void(site, old)
            del revisions[old]
        else:
            receipt = site.record(data, chance.choice(lots), id=old, base_revision=revisions.get(old), reason="why")
            revisions[receipt.id] = receipt.revision
        fresh = Store(site.store.home, database_url)
        fresh.engine = reader.engine
        now = seen(reader, site)
        assert now == seen(fresh, site)
        reworked += any(mark.state == "reworked" for mark in now[2])
    reader.close()
    assert reworked


def test_a_failure_is_open_again_when_its_rework_in_another_lot_is_voided(site):
    site.record(joint("F", plate_c=250))
    rework = site.record(joint("R", reworks="F"), site.add_lot(start=0, end=400))
    assert [mark.state for mark in seen(site.store, site)[2]] == ["reworked"]
    void(site, rework.id)
    assert [mark.state for mark in seen(site.store, site)[2]] == ["failed"]


def gaps(site):
    with site.store.reading() as session:
        return [gap.todo.en for gap in readiness_of(session, site.project).gaps]


def test_a_withdrawn_certificate_shows_though_no_lot_changed(site):
    sampled(site)
    before = gaps(site)
    with site.store.reading() as session:
        [certificate] = next(held for entry, held in entries_of(session, site.project.id) if entry.no == "W1")
    withdraw_certificate(site.store, COMMAND_LINE, site.project.id, certificate.id, "forged")
    assert [todo for todo in gaps(site) if todo not in before and "W1" in todo]


def test_ready_is_never_said_before_the_accepted_lots_are_gone_through(site, monkeypatch):
    sampled(site)
    accept(site)
    owed = Obligation("bead_sample", "B.2.1", 1, Text("尚欠", "Owed again"))
    monkeypatch.setattr("qa.workflow.readiness.lot_obligations", lambda *_: [owed])
    monkeypatch.setattr("qa.workflow.owed.section_obligations", lambda *_: [])
    monkeypatch.setattr("qa.workflow.issuing.required_documents", lambda *_: [])
    assert gaps(site) == ["Owed again"]


def test_they_are_gone_through_again_only_after_a_write_that_bears_on_them(site, monkeypatch):
    sampled(site)
    accept(site)
    checked = []
    monkeypatch.setattr("qa.workflow.readiness.lot_obligations", lambda _, lot: checked.append(lot.id) or [])
    monkeypatch.setattr("qa.workflow.owed.section_obligations", lambda *_: [])
    monkeypatch.setattr("qa.workflow.issuing.required_documents", lambda *_: [])
    gaps(site)
    set_roles(site.store, COMMAND_LINE, site.project.id, "owner", ["owner", "inspector"])
    assert (gaps(site), checked) == ([], [site.lot.id])
    add_entry(site.store, COMMAND_LINE, site.project.id, NewEntry("welder", "W3", "周示例", {}, []))
    assert (gaps(site), checked) == ([], [site.lot.id] * 2)


def test_a_large_project_says_that_it_is_not_checked_until_it_is(site, monkeypatch):
    monkeypatch.setattr("qa.workflow.readiness._FEW_RECORDS", 0)
    site.record(joint("F", plate_c=250))
    client = site.client("supervisor")

    def is_checked(query=""):
        page = client.get(f"/projects/P1/overview{query}").text
        assert "F · Failed" in page
        assert ("Check now" in page) != ("Only a draft" in page)
        return "Only a draft" in page

    assert [is_checked(), is_checked("?checked=1"), is_checked()] == [False, True, True]
    site.record(joint("G"))
    assert not is_checked()


def test_runs_show_the_worst_of_each_cell():
    marks = [Mark("", "", "", state, Decimal(start), Decimal(end)) for state, start, end in
             [("failed", 12, 12), ("passed", 0, 30), ("reworked", 100, 100)]]  # fmt: skip
    found = [(run.state, run.start, run.end) for run in runs(marks, Decimal(0), Decimal(100), 10)]
    assert found == [
        ("passed", 0, 10),
        ("failed", 10, 20),
        ("passed", 20, 30),
        ("untested", 30, 90),
        ("reworked", 90, 100),
    ]
