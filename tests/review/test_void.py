import pytest

from models.records import Record, Revision
from qa.errors import Conflict
from qa.workflow.access import COMMAND_LINE
from qa.workflow.people import set_roles
from qa.workflow.voiding import decide_void, request_void
from tests.review.steps import FAILING, blocked_by, correct, lot_url, words
from tests.support.reviews import accept, sampled
from tests.support.site import joint


def test_a_record_is_voided_with_a_reason_and_consent_and_stays_on_file(site):
    sampled(site)
    wrong = site.record(joint("RJ-9", **FAILING)).id
    url, inspector, supervisor = f"/projects/P1/records/{wrong}", site.client("inspector"), site.client("supervisor")
    assert supervisor.post(f"{url}/void", data={"reason": "重复录入"}).status_code == 403
    assert inspector.post(f"{url}/void", data={"reason": ""}).status_code == 422
    assert [inspector.post(f"{url}/void", data={"reason": "重复录入"}).status_code for _ in range(2)] == [302, 409]
    assert blocked_by(site) == {"nonconformance", "void"}
    assert "Asked to void RJ-9" in words(supervisor.get("/queue"))
    assert f"{url}/void/1" in supervisor.get(url).text

    assert inspector.post(f"{url}/void/1", data={"answer": "consent"}).status_code == 403
    assert [supervisor.post(f"{url}/void/1", data={"answer": "consent"}).status_code for _ in range(2)] == [302, 409]
    assert site.get(Record, wrong).voided and site.get(Revision, (wrong, 1)).verdict == "fail"
    assert "This record is void" in words(inspector.get(url))
    assert "Voided RJ-9 重复录入" in words(supervisor.get(lot_url(site)))
    assert correct(site, wrong, plate_c=225).status == "conflict"


def test_declining_needs_a_comment_and_changes_nothing(site):
    first, *_ = sampled(site)
    request_void(site.store, site.actor("inspector"), site.project.id, first, "误录")
    client, url = site.client("supervisor"), f"/projects/P1/records/{first}/void/1"
    assert client.post(url, data={"answer": "decline"}).status_code == 422
    page = words(client.post(url, data={"answer": "decline", "comment": "确有此焊口"}, follow_redirects=True))
    assert "Voiding declined" in page and "确有此焊口" in page
    assert first in accept(site).seen
    with pytest.raises(Conflict, match="locked"):
        request_void(site.store, site.actor("inspector"), site.project.id, first, "误录")


def test_nobody_consents_to_their_own_request(site):
    first, *_ = sampled(site)
    set_roles(site.store, COMMAND_LINE, site.project.id, "supervisor", ["supervisor", "inspector"])
    both = (site.store, site.actor("supervisor"), site.project.id)
    with pytest.raises(Conflict, match="Another supervisor"):
        decide_void(*both, request_void(*both, first, "误录").id, consent=True)


def test_a_rework_that_an_accepted_lot_rests_on_cannot_be_voided(site):
    sampled(site)
    site.record(joint("RJ-9", **FAILING))
    rework = site.record(joint("RJ-9R", reworks="RJ-9", chainage=200), site.add_lot(start=200, end=400)).id
    accept(site)
    asked = request_void(site.store, site.actor("inspector"), site.project.id, rework, "误录")
    with pytest.raises(Conflict, match="JYP-001 needs this record"):
        decide_void(site.store, site.actor("supervisor"), site.project.id, asked.id, consent=True)
