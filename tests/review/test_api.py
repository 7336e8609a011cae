from tests.review.steps import ADVISORY, FAILING, correct, drawing, lot_url, state
from tests.support.reviews import sampled, submit
from tests.support.site import joint

PROJECT = "/api/v1/projects/P1"


def test_a_lot_goes_from_submission_to_reopening(site):
    sampled(site)
    failed, noted = (site.record(joint(no, **fault)).id for no, fault in (("RJ-8", FAILING), ("RJ-9", ADVISORY)))
    inspector, supervisor, lot = site.api("inspector"), site.api("supervisor"), f"/api/v1{lot_url(site)}"
    assert inspector.post(f"{lot}/submit").json["obligations"][0]["records"] == ["RJ-8"]
    (waiting,) = supervisor.get("/api/v1/queue").json["items"]
    assert (waiting["project"], waiting["owed"], waiting["verdicts"]["fail"]) == ("P1", ["nonconformance"], 1)
    assert supervisor.get("/api/v1/queue?page=2").json == {"items": [], "next": None}
    desk = supervisor.get(f"{lot}/desk").json
    assert [(each["id"], each["closed_by"]) for each in desk["exceptions"]] == [(failed, None), (noted, None)]
    assert site.api("owner").get(f"{lot}/desk").status_code == 403

    blocked = supervisor.post(f"{lot}/accept", json={"stamp": desk["stamp"], "signed_name": "李示例"})
    assert (blocked.status_code, blocked.json["problems"][0]["field"]) == (409, "nonconformance")
    returned = supervisor.post(f"{lot}/return", json={"stamp": desk["stamp"], "comments": {failed: "重焊"}})
    assert (returned.json["decision"], returned.json["comments"]) == ("returned", {failed: "重焊"})

    plan = {"cause": "未到温", "due": "2020-01-01"}
    assert inspector.put(f"{PROJECT}/nonconformances/{failed}", json=plan).status_code == 204
    (case,) = inspector.get(f"{PROJECT}/nonconformances?status=overdue").json["items"]
    assert case.items() >= (plan | {"status": "open", "closed_by": None}).items()
    rework = site.record(joint("RJ-8R", reworks="RJ-8")).id
    assert inspector.get(f"{PROJECT}/nonconformances").json["items"][0]["closed_by"] == rework
    assert inspector.post(f"{lot}/rejudge").json == {"records": 0, "verdicts_changed": 0}
    assert [inspector.post(f"{lot}/{action}").status_code for action in ("submit", "withdraw")] == [200, 204]

    decision = {"stamp": submit(site), "signature": drawing(), "reasons": {desk["advisories"][0]["group"]: "有遮阳棚"}}
    assert inspector.post(f"{lot}/accept", json=decision).status_code == 403
    assert supervisor.post(f"{lot}/accept", json=decision).json["reasons"] == {noted: "有遮阳棚"}
    assert supervisor.post(f"{lot}/reopen", json={"reason": "漏检"}).json["reviewer"] == "李示例"
    decisions = [review["decision"] for review in supervisor.get(f"{lot}/desk").json["reviews"]]
    assert decisions == ["reopened", "accepted", "returned"]


def test_held_entries_and_requests_to_void_are_settled(site):
    first, second, _ = sampled(site)
    inspector, supervisor = site.api("inspector"), site.api("supervisor")
    asked = inspector.post(f"{PROJECT}/records/{second}/void-requests", json={"reason": "误录"})
    answer = supervisor.post(f"{PROJECT}/void-requests/{asked.json['id']}/answer", json={"consent": True})
    assert (asked.status_code, answer.json["outcome"]) == (201, "voided")
    submit(site)
    correct(site, first, **FAILING)
    site.record(joint("RJ-8", plate_c="热"))
    late, unreadable = (f"{PROJECT}/held/{entry['id']}" for entry in supervisor.get(f"{PROJECT}/held").json["items"])
    compared = supervisor.get(late).json
    assert (compared["verdict"], compared["differences"][0]["after"]) == ("fail", "190 °C")
    assert supervisor.get(unreadable).json["problems"][0]["field"] == "plate_c"
    assert supervisor.post(f"{late}/admit", json={"revision": compared["revision"]}).json == {"record": first}
    assert supervisor.post(f"{unreadable}/dismiss", json={"reason": "试机"}).status_code == 204
    settled = supervisor.get(f"{PROJECT}/held?settled=true").json["items"]
    assert [entry["outcome"] for entry in settled] == ["dismissed", "admitted"]


def test_odd_bodies_are_refused_and_clean_lots_are_accepted_together(site):
    sampled(site, drawn=True)
    stamp, client, lot = submit(site), site.api("supervisor"), f"/api/v1{lot_url(site)}"
    odd = [None, [], {"stamp": 1}, {"stamp": "\ud800\0"}, {"stamp": stamp, "comments": {"\0\ud800": "x"}}]
    odd += [{"stamp": stamp, "signature": "\ud800"}, {"stamp": stamp, "comments": {"a": None}}]
    assert {client.post(f"{lot}/{to}", json=body).status_code for body in odd for to in ("accept", "return")} == {
        409,
        422,
    }
    assert client.get(f"{PROJECT}/held/{10**30}").status_code == 404
    assert client.get(f"{lot}/desk").json["clean"] is True
    together = {"lots": [{"id": site.lot.id, "stamp": stamp}], "signed_name": "李示例", "comment": "a\0\ud800b"}
    assert client.post(f"{PROJECT}/accept-together", json=together).json["reviews"][0]["comment"] == "a  b"
    assert state(site) == "accepted"
