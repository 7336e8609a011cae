import uuid

import pytest
from sqlmodel import select

from models.projects import Lot
from models.records import HeldEntry, Record, Revision
from models.reviews import Nonconformance
from tests.support.site import HEATING, joint


def item(site, data, **more):
    return {"id": str(uuid.uuid4()), "lot": site.lot.id, "base_revision": None, "data": data} | more


def sync(site, *items, by="inspector", **more):
    answer = site.api(by).post("/api/v1/sync", json={"records": items, **more})
    assert answer.status_code == 200, answer.text
    return answer.json["results"]


def rows(site, table):
    with site.store.reading() as session:
        return session.exec(select(table)).all()


def test_records_are_stored_and_judged(site):
    good, cold = item(site, joint()), item(site, joint("RJ-2", plate_c=219))
    assert sync(site, good, cold) == [
        {"id": good["id"], "status": "stored", "revision": 1, "verdict": "pass"},
        {"id": cold["id"], "status": "stored", "revision": 1, "verdict": "fail"},
    ]
    assert [opened.record_id for opened in rows(site, Nonconformance)] == [cold["id"]]


def test_sending_twice_stores_once(site):
    one = item(site, joint())
    assert [result["status"] for result in sync(site, one, one) + sync(site, one)] == ["stored", *["duplicate"] * 2]
    assert len(rows(site, Revision)) == 1


def test_a_correction_appends_and_may_restore_an_earlier_value(site):
    first = item(site, joint())
    second = first | {"base_revision": 1, "data": joint(plate_c=219), "reason": "misread"}
    results = sync(site, first, second, first | {"base_revision": 2}, second)
    assert [(result["status"], result["revision"]) for result in results] == [
        ("stored", 1), ("stored", 2), ("stored", 3), ("duplicate", 3)
    ]  # fmt: skip
    assert site.get(Revision, (first["id"], 2)).reason == "misread"
    assert site.get(Record, first["id"]).verdict == "pass"


def test_other_content_under_one_id_is_kept_once_as_a_conflict(site):
    first = item(site, joint())
    rival = first | {"data": joint(soak_s=160)}
    assert [result["status"] for result in sync(site, first, rival, rival)] == ["stored", "conflict", "conflict"]
    assert [(held.cause, held.data["soak_s"]) for held in rows(site, HeldEntry)] == [("edited", 160)]
    assert site.get(Revision, (first["id"], 1)).data["soak_s"] == 150


@pytest.mark.parametrize("state", ["submitted", "accepted"])
def test_a_late_record_is_kept_for_the_supervisor(site, state):
    with site.store.writing() as session:
        session.get_one(Lot, site.lot.id).state = state
    (result,) = sync(site, item(site, joint()))
    assert (result["status"], result["cause"]) == ("conflict", "late")
    assert [held.data for held in rows(site, HeldEntry)] == [joint()]
    assert not rows(site, Record)


def test_one_bad_item_holds_up_no_other(site):
    bad = [None, item(site, joint(), id="7"), item(site, joint(), lot=str(uuid.uuid4())), item(site, joint(soak_s="x"))]
    results = sync(site, *bad, item(site, joint()))
    assert [result["status"] for result in results] == ["refused"] * 4 + ["stored"]
    assert [result["reasons"][0]["field"] for result in results[:4]] == ["id", "id", "lot", "soak_s"]


def test_an_unreadable_record_is_kept_until_it_is_sent_again_mended(site):
    bad = item(site, joint(soak_s="long"))
    sync(site, bad)
    assert [(held.cause, held.outcome) for held in rows(site, HeldEntry)] == [("unreadable", None)]
    assert sync(site, bad | {"data": joint()})[0]["status"] == "stored"
    assert [held.outcome for held in rows(site, HeldEntry)] == ["resent"]


def test_a_wrong_clock_and_an_older_pack_are_flagged_and_unknown_readings_kept(site):
    one = item(site, joint(retired="\ud83d\0"), pack_version="0+old", device_time="1970-01-01T08:00:00+08:00")
    assert sync(site, one, sent_at="1970-01-01T08:05:00+08:00")[0]["status"] == "stored"
    revision = site.get(Revision, (one["id"], 1))
    assert revision.flags["older_pack"] == "0+old" and revision.flags["clock_skew_s"] < -(10**9)
    assert (revision.device_time, revision.data["retired"]) == ("1970-01-01T08:00:00+08:00", "\ud83d\0")


def test_json_numbers_are_read_as_decimals(site):
    body = site.app.json.dumps({"records": [item(site, joint(misalignment_mm="?"))]})
    body = body.replace('"?"', "1.4500000000000000001")  # as a float it would be 1.45, and pass
    answer = site.api("inspector").post("/api/v1/sync", data=body, content_type="application/json")
    assert answer.json["results"][0]["verdict"] == "fail"


@pytest.mark.parametrize("username", ["supervisor", "owner", "outsider"])
def test_only_those_who_record_may_sync(site, username):
    assert site.api(username).post("/api/v1/sync", json={"records": [item(site, joint())]}).status_code == 403
    assert not rows(site, Record)


def test_no_login_is_401_and_too_many_are_refused_whole(site):
    assert site.app.test_client().post("/api/v1/sync", json={"records": []}).status_code == 401
    answer = site.api("inspector").post("/api/v1/sync", json={"records": [item(site, joint())] * 501})
    assert (answer.status_code, rows(site, Record)) == (422, [])


def test_a_mended_record_settles_its_own_projects_entry_only_and_that_lot_knows(site):
    bad, other_lot = item(site, joint(soak_s="long")), site.add_lot(start=200, end=400)
    sync(site, bad)
    version = site.get(Lot, site.lot.id).version
    site.project = site.other
    elsewhere = site.add_lot(section=site.add_section(HEATING))
    taken = item(site, joint(soak_s="long"))
    sync(site, taken)
    assert sync(site, taken | {"data": joint(), "lot": elsewhere.id}, by="outsider")[0]["status"] == "stored"
    sync(site, bad | {"data": joint(), "lot": other_lot.id})
    assert {held.record_id: held.outcome for held in rows(site, HeldEntry)} == {bad["id"]: "resent", taken["id"]: None}
    assert site.get(Lot, site.lot.id).version == version + 2


def test_an_unreadable_correction_is_settled_only_by_its_authors_later_entry(site):
    first = item(site, joint())
    bad = first | {"base_revision": 1, "data": joint(plate_c=190, soak_s="long")}
    assert [result["status"] for result in sync(site, first, bad)] == ["stored", "refused"]
    assert sync(site, bad | {"data": joint(notes="补记")}, by="admin")[0]["status"] == "stored"
    assert [held.outcome for held in rows(site, HeldEntry)] == [None]
    sync(site, bad | {"base_revision": 2, "data": joint(plate_c=190)})
    assert [held.outcome for held in rows(site, HeldEntry)] == ["resent"]
