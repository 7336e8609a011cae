from models.records import Record, Revision
from qa.workflow.settling import dismiss_entry
from tests.review.steps import FAILING, blocked_by, correct, last_held, lot_url, rows, words
from tests.support.reviews import accept, sampled, submit
from tests.support.site import joint


def held_url(site):
    return f"/projects/P1/held/{last_held(site).id}"


def test_a_late_failure_is_admitted_by_the_supervisor_and_then_blocks(site):
    sampled(site)
    submit(site)
    late = site.record(joint("RJ-2", **FAILING), pack_version="0+old").id
    supervisor, url = site.client("supervisor"), held_url(site)
    assert url in supervisor.get(lot_url(site)).text and url in supervisor.get("/projects/P1/held").text
    page = words(supervisor.get(url))
    assert all(part in page for part in ("Arrived after", "190 °C", "0+old", "already has a record with this number"))

    assert site.client("inspector").post(url, data={"answer": "admit"}).status_code == 403
    assert site.client("owner").get(url).status_code == 403
    assert [supervisor.post(url, data={"answer": "admit"}).status_code for _ in range(2)] == [302, 409]
    assert site.get(Revision, (late, 1)).author_id == site.actor("inspector").id
    assert blocked_by(site) == {"nonconformance", "duplicate_no"}
    assert url in supervisor.get("/projects/P1/held?settled=1").text


def test_a_conflict_is_compared_field_by_field_with_the_record_as_it_was_read(site):
    first, *_ = sampled(site)
    original = site.get(Revision, (first, 1)).data
    correct(site, first, soak_s=160)
    assert site.record(original | {"soak_s": 170}, id=first, base_revision=1).cause == "edited"
    client, url = site.client("inspector"), held_url(site)
    assert "Soak time 160 s 170 s" in words(client.get(url))
    correct(site, first, soak_s=165)
    stale = client.post(url, data={"answer": "admit", "revision_seen": 2, "reason": "以小票为准"})
    assert stale.status_code == 409 and "Soak time 165 s 170 s" in words(stale) and "以小票为准" in stale.text
    client.post(url, data={"answer": "admit", "revision_seen": 3})
    assert site.get(Revision, (first, 4)).readings["soak_s"] == "170"


def test_a_conflict_can_be_kept_as_a_record_of_its_own(site):
    first, *_ = sampled(site)
    site.record(joint("RJ-8"), id=first)
    site.client("inspector").post(held_url(site), data={"answer": "separately", "revision_seen": 1})
    assert sorted(record.no for record in rows(site, Record)) == ["RJ-1", "RJ-2", "RJ-3", "RJ-8"]


def test_an_entry_for_an_accepted_lot_reaches_the_queue_and_can_go_to_another_lot(site):
    sampled(site)
    accept(site)
    other, late = site.add_lot(start=200, end=400), site.record(joint("RJ-8", chainage=210)).id
    client = site.client("supervisor")
    assert "entries to settle: 1" in words(client.get("/queue"))
    assert "RJ-8" not in site.client("owner").get(lot_url(site)).text
    assert client.post(held_url(site), data={"answer": "admit"}).status_code == 409
    client.post(held_url(site), data={"answer": "admit", "lot": other.id})
    assert site.get(Record, late).lot_id == other.id


def test_only_a_supervisor_sets_an_entry_aside_and_it_is_kept(site):
    sampled(site)
    site.record(joint("RJ-8", plate_c="<i>热</i>", photos=7, notes={"\ud83d": [1]}))
    client, url = site.client("supervisor"), held_url(site)
    assert "<i>热</i>" in words(client.get(url))
    assert client.post(url, data={"answer": "admit"}).status_code == 422
    assert client.post(url, data={"answer": "dismiss"}).status_code == 422
    form = {"answer": "dismiss", "reason": "试机数据"}
    assert site.client("inspector").post(url, data=form).status_code == 403
    assert [client.post(url, data=form).status_code for _ in range(2)] == [302, 409]
    assert (last_held(site).outcome, last_held(site).data["no"]) == ("dismissed", "RJ-8")
    assert "An entry was set aside RJ-8 试机数据" in words(client.get(lot_url(site)))
    assert accept(site).decision == "accepted"


def test_an_entry_that_was_set_aside_waits_again_when_saved_anew_but_not_when_resent(site):
    record_id = sampled(site)[1]
    submit(site)
    correct(site, record_id, **FAILING)
    dismiss_entry(site.store, site.actor("supervisor"), site.project.id, last_held(site).id, "疑为误录")
    correct(site, record_id, **FAILING)
    assert last_held(site).outcome == "dismissed"
    correct(site, record_id, reason="已复核，确为 190", **FAILING)
    assert blocked_by(site) == {"held"}
