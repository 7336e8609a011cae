"""A sheet made of what the server has kept must equal one read afresh, whatever was written meanwhile."""

import base64
import hashlib
import random
from datetime import date

import pytest

from forms.uploads import read_photo
from models.projects import Lot, Section
from models.records import Revision
from models.store import Store
from qa.errors import Conflict
from qa.workflow import lot_contents
from qa.workflow.access import COMMAND_LINE
from qa.workflow.attachments import keep_photo
from qa.workflow.briefing import Briefing
from qa.workflow.case_lists import case_lists
from qa.workflow.desk import Sheet
from qa.workflow.gate import advisories, blockers
from qa.workflow.memory import Memory
from qa.workflow.nonconformances import nonconformances_of
from qa.workflow.registers import entries_of, withdraw_certificate
from qa.workflow.sampling import draw_samples
from qa.workflow.surroundings import surroundings
from qa.workflow.voiding import decide_void, request_void
from tests.obligations.lots import STEEL
from tests.review.steps import ADVISORY, FAILING, correct, drawing, lot_url, respecify, stamp_on, words
from tests.support.reviews import EXAMINED, accept, sampled, submit
from tests.support.site import HEATING, joint


def read(sheet, reviewer):
    briefing = Briefing(sheet)
    shown = (briefing.signals, briefing.concerns, briefing.passes, sheet.voided, sheet.verdicts)
    return *shown, sheet.obligations, blockers(sheet, reviewer), advisories(sheet), sheet.stamp


def compare(store, site, lots):
    reviewer = site.actor("inspector")
    with store.reading() as session:
        for lot in (session.get(Lot, each.id) for each in lots):
            assert read(Sheet.recalled(session, lot), reviewer) == read(Sheet(session, lot), reviewer)
        still_open = [case.record.id for case in nonconformances_of(session, site.project.id) if case.status == "open"]
        assert case_lists(session, site.project.id, date(2026, 1, 1))["open"] == still_open


def withdraw_a_certificate(site):
    with site.store.reading() as session:
        papers = next(papers for entry, papers in entries_of(session, site.project.id) if entry.no == "W1")
    withdraw_certificate(site.store, COMMAND_LINE, site.project.id, papers[0].id, "伪造")


def test_after_any_write_by_another_process(site, database_url):
    chance, lots, ids = random.Random(3), [site.lot, site.add_lot(start=200, end=400)], sampled(site)
    inspector = (site.store, site.actor("inspector"), site.project.id)

    def add(**readings):
        ids.append(site.record(joint(f"J{len(ids)}", **readings), chance.choice(lots)).id)

    def void():
        request = request_void(*inspector, ids.pop(0), "误录")
        compare(reader, site, lots)
        decide_void(site.store, site.actor("supervisor"), site.project.id, request.id, consent=True)

    steps = [
        lambda: add(**FAILING),
        lambda: site.record(joint(f"R{len(ids)}", reworks=f"J{len(ids) - 1}"), chance.choice(lots)),
        lambda: add(**ADVISORY),
        lambda: draw_samples(*inspector, site.lot.id),
        lambda: correct(site, chance.choice(ids), plate_c=chance.choice([190, 225]), **EXAMINED),
        lambda: correct(site, chance.choice(ids), lot=chance.choice(lots)),
        lambda: respecify(site, sdr=chance.choice([9, 11])),
    ]
    reader = Store(site.store.home, database_url)
    for step in [*steps, void, *steps, lambda: withdraw_a_certificate(site)]:
        compare(reader, site, lots)
        step()
    compare(reader, site, lots)
    reader.close()


def test_a_photo_that_arrives_is_no_longer_missed(site):
    photo = base64.b64decode(drawing().partition(",")[2])
    site.record(joint(photos=[{"sha256": (sha256 := hashlib.sha256(photo).hexdigest())}]))
    client = site.client("supervisor")
    assert "have not arrived" in words(client.get(lot_url(site)))
    keep_photo(site.store, site.actor("inspector"), site.project.id, read_photo(sha256, photo))
    assert "have not arrived" not in words(client.get(lot_url(site)))


@pytest.mark.parametrize(("specification", "bears"), [(HEATING, False), (STEEL, True)])
def test_another_sections_work_bears_only_where_a_break_in_welding_counts(site, specification, bears):
    section = site.add_section(specification)

    def key():
        with site.store.reading() as session:
            return surroundings(session, session.get(Section, section.id))

    before = key()
    site.record(joint())
    assert (key() != before) == bears


def test_only_new_revisions_are_read_again(site, monkeypatch):
    first, *_ = sampled(site)
    client, seen, judged = site.client("supervisor"), [], lot_contents.as_judged
    client.get(lot_url(site))
    monkeypatch.setattr(lot_contents, "as_judged", lambda *row: seen.append(row[1]) or judged(*row))
    correct(site, first, **FAILING)
    assert "Exceptions (1)" in words(client.get(lot_url(site)))
    assert seen == [first]


def test_the_decision_does_not_trust_what_was_kept(site):
    first, *_ = sampled(site)
    submit(site)
    stamp = stamp_on(site.client("supervisor").get(lot_url(site)))
    with site.store.writing() as session:  # behind the lot's version
        revision = session.get(Revision, (first, 1))
        revision.readings = {name: value for name, value in revision.readings.items() if name not in EXAMINED}
    with pytest.raises(Conflict):
        accept(site, stamp=stamp)


def test_exceptions_come_a_page_at_a_time(site):
    for n in range(51):
        site.record(joint(f"RJ-{n}", chainage=n, **FAILING))
    client = site.client("supervisor")
    first, second = (client.get(lot_url(site, query)).text for query in ("", "?exceptions=2"))
    assert (first.count("data-record="), second.count("data-record=")) == (50, 1)
    assert "?exceptions=2#exceptions" in first and 'data-record="RJ-50"' in second


def test_a_bounded_memory_forgets_what_was_least_lately_used(store):
    memory = Memory(len, most=4)
    with store.reading() as session:
        for subject in "abac":
            memory.recall(session, subject, 1, lambda: "xx")
        assert [subject for subject in "abc" if memory.last(session, subject)] == ["a", "c"]
