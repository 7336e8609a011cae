from models.dossiers import Build, Dossier
from models.records import Record
from qa.workflow.reviewing import reopen_lot
from tests.review.steps import FAILING, blocked_by, correct, lot_url, respecify, rows, state, words
from tests.support.reviews import accept, sampled
from tests.support.site import joint


def test_reopening_needs_a_reason_and_supersedes_the_issued_dossier(site):
    sampled(site)
    accept(site)
    with site.store.writing() as session:
        session.add(build := Build(project_id=site.project.id, language="zh", address=""))
        session.flush()
        issued = {"number": 1, "snapshot": 10**6, "sha256": "", "size": 0, "pages": 1, "manifest": ""}
        session.add(Dossier(project_id=site.project.id, build_id=build.id, language="zh", **issued))
    client, url = site.client("supervisor"), lot_url(site, "/reopen")
    assert site.client("admin").post(url, data={"reason": "漏检"}).status_code == 403
    assert client.post(url, data={"reason": " "}).status_code == 422
    assert (state(site), rows(site, Dossier)[0].superseded_at) == ("accepted", None)
    assert [client.post(url, data={"reason": "漏检"}).status_code for _ in range(2)] == [302, 409]
    assert state(site) == "returned" and rows(site, Dossier)[0].superseded_at
    assert "漏检" in words(site.client("inspector").get(lot_url(site)))
    assert site.client("owner").get(lot_url(site)).status_code == 403


def test_a_reopened_lot_is_judged_by_the_specification_of_today(site):
    first, *_ = sampled(site)
    accept(site)
    respecify(site, limits=[{"rule": "butt_fusion.plate", "max": "224", "source": "设计说明"}])
    assert site.get(Record, first).verdict == "pass"
    reopen_lot(site.store, site.actor("supervisor"), site.project.id, site.lot.id, "设计变更")
    assert site.get(Record, first).verdict == "fail"


def test_an_accepted_lot_whose_rework_was_spoilt_elsewhere_must_be_reopened(site):
    sampled(site)
    other = site.add_lot(start=200, end=400)
    sampled(site, lot=other, first=20)
    site.record(joint("RJ-9", **FAILING))
    rework = site.record(joint("RJ-9R", reworks="RJ-9", chainage=200), other).id
    accept(site)
    correct(site, rework, reworks=None)
    assert "undermines" in blocked_by(site, other)
    client = site.client("supervisor")
    for url in ("/queue", lot_url(site)):
        assert "no longer closes RJ-9" in words(client.get(url))
