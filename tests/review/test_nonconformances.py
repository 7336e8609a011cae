from qa.workflow.nonconformances import nonconformances_of
from qa.workflow.voiding import decide_void, request_void
from tests.review.steps import FAILING, correct, words
from tests.support.reviews import accept, sampled
from tests.support.site import joint

PLAN = {"cause": "加热板未到温", "remedy": "切除重焊", "responsible": "张示例", "due": "2020-05-13"}


def statuses(site):
    with site.store.reading() as session:
        return {case.record.no: case.status for case in nonconformances_of(session, site.project.id)}


def test_a_fail_opens_one_and_only_the_records_close_it(site):
    ids = {no: site.record(joint(no, **FAILING)).id for no in "ABCD"}
    site.record(joint("E", plate_c=None))
    site.record(joint("AR", reworks="A", **FAILING))
    assert statuses(site) == dict.fromkeys(["A", "B", "C", "D", "AR"], "open")
    site.record(joint("ARR", reworks="AR"))
    correct(site, ids["B"], plate_c=225)
    asked = request_void(site.store, site.actor("inspector"), site.project.id, ids["C"], "误录")
    decide_void(site.store, site.actor("supervisor"), site.project.id, asked.id, consent=True)
    assert statuses(site) == {"A": "reworked", "AR": "reworked", "B": "corrected", "C": "voided", "D": "open"}
    client = site.client("inspector")
    assert "Open (1) Overdue (0) Closed (4) All (5)" in words(client.get("/projects/P1/nonconformances"))
    assert words(client.get("/projects/P1/nonconformances?status=closed")).count("190 °C") == 4


def test_the_plan_is_written_until_the_lot_is_accepted(site):
    passing, *_ = sampled(site)
    url = f"/projects/P1/records/{site.record(joint('RJ-9', **FAILING)).id}/remedy"
    client = site.client("inspector")
    misdated = client.post(url, data=PLAN | {"due": "明天"})
    assert misdated.status_code == 422 and "加热板未到温" in misdated.text
    assert site.client("owner").post(url, data=PLAN).status_code == 403
    assert client.post(f"/projects/P1/records/{passing}/remedy", data=PLAN).status_code == 404
    assert [client.post(url, data=PLAN).status_code for _ in range(2)] == [302, 302]
    assert words(client.get(url)).count("Remedy planned") == 1
    listed = words(client.get("/projects/P1/nonconformances?status=overdue"))
    assert all(part in listed for part in PLAN.values())
    site.record(joint("RJ-9R", reworks="RJ-9"))
    accept(site)
    assert client.post(url, data=PLAN | {"cause": "改口"}).status_code == 409
    assert site.client("owner").get("/projects/P1/nonconformances").status_code == 403
