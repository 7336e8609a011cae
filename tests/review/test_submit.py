from tests.review.steps import FAILING, lot_url, state, words
from tests.support.reviews import accept, sampled
from tests.support.site import joint


def test_an_inspector_submits_once_and_may_take_it_back(site):
    client = site.client("inspector")
    empty = client.post(lot_url(site, "/submit"))
    assert empty.status_code == 422 and "no records yet" in words(empty)
    sampled(site)
    assert site.client("supervisor").post(lot_url(site, "/submit")).status_code == 403
    assert "Submitted to the supervisor" in words(client.post(lot_url(site, "/submit"), follow_redirects=True))
    assert client.post(lot_url(site, "/submit")).status_code == 409
    assert state(site) == "submitted"

    assert site.client("supervisor").post(lot_url(site, "/withdraw")).status_code == 403
    assert [client.post(lot_url(site, "/withdraw")).status_code for _ in range(2)] == [302, 409]
    assert state(site) == "open"
    accept(site)
    assert client.post(lot_url(site, "/withdraw")).status_code == 409
    assert state(site) == "accepted"


def test_a_lot_that_owes_something_can_be_submitted_and_says_so(site):
    sampled(site)
    site.record(joint("RJ-9", **FAILING))
    page = words(site.client("inspector").post(lot_url(site, "/submit"), follow_redirects=True))
    assert "cannot accept it yet" in page and "RJ-9 (K0+010) failed: Plate temperature" in page
    assert state(site) == "submitted"
