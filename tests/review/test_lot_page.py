import base64

from models.reviews import Review
from tests.review.steps import ADVISORY, FAILING, correct, drawing, lot_url, rows, stamp_on, state, words
from tests.support.reviews import accept, sampled, submit
from tests.support.site import joint


def test_each_role_is_offered_its_own_actions(site):
    sampled(site)
    clients = {name: site.client(name) for name in ("inspector", "supervisor", "owner")}
    actions = ("Enter a record", "Import", "Submit for review", "Take back", "Sign and accept", "Reopen this lot")

    def offered():
        pages = {name: words(client.get(lot_url(site))) for name, client in clients.items()}
        return {name: found for name, page in pages.items() if (found := [each for each in actions if each in page])}

    assert offered() == {"inspector": ["Enter a record", "Import", "Submit for review"]}
    submit(site)
    assert offered() == {"inspector": ["Take back"], "supervisor": ["Sign and accept"]}
    assert clients["owner"].get(lot_url(site)).status_code == 403
    assert "JYP-001" not in words(clients["owner"].get("/projects/P1/lots?state=submitted"))
    accept(site)
    assert offered() == {"supervisor": ["Reopen this lot"]}
    assert "RJ-3" in words(clients["owner"].get(lot_url(site)))
    assert site.client("outsider").get(f"/projects/OTHER/lots/{site.lot.id}").status_code == 404


def test_a_lot_opens_on_its_exceptions_with_the_passes_folded(site):
    sampled(site)
    site.record(joint("NOTED", **ADVISORY))
    correct(site, site.record(joint("MENDED", soak_s=105)).id, soak_s=150)
    site.record(joint("FAILED", chainage=150, photos=[{"sha256": "a" * 64}], **FAILING))
    submit(site)
    response = site.client("supervisor").get(lot_url(site))
    exceptions, _, passes = words(response).partition("Exceptions (3)")[2].partition("Passes (3)")
    assert exceptions.index("FAILED") < exceptions.index("NOTED") < exceptions.index("MENDED")
    assert all(part in exceptions for part in ("190 °C 220 to 230 °C B.3.2", "Soak time 105 s 150 s", "Not arrived"))
    assert "RJ-2" in passes and "RJ-2" not in exceptions
    assert '<details id="passes" >' in response.text and "cannot be accepted yet" in passes


def test_a_refused_acceptance_keeps_the_drawing_and_the_words(site):
    first, *_ = sampled(site)
    noted = site.record(joint("RJ-9", **ADVISORY)).id
    submit(site)
    client, url = site.client("supervisor"), lot_url(site, "/accept")
    form = {"as_read": stamp_on(client.get(lot_url(site))), "comment": "同意", f"comments.{first}": "已看"}
    for signature, why in ((drawing(inked=False), "is blank"), ("data:,é", "cannot be read"), (drawing(), "Write why")):
        refused = client.post(url, data=form | {"signature": signature})
        assert refused.status_code == 422 and why in words(refused)
        assert all(part in refused.text for part in (signature, "同意", "已看"))
    client.post(url, data=form | {"signature": drawing(), f"reasons.{noted}": "有遮阳棚"})
    (review,) = rows(site, Review)
    assert (review.reasons, review.comments) == ({noted: "有遮阳棚"}, {first: "已看"})
    owner = site.client("owner")
    assert "有遮阳棚" in words(owner.get(lot_url(site)))
    with owner.get(f"/projects/P1/files/{review.signature}") as kept:
        assert kept.data == base64.b64decode(drawing().partition(",")[2])


def test_the_page_says_what_changed_while_it_was_read(site):
    _, second, _ = sampled(site)
    submit(site)
    client = site.client("supervisor")
    form = {"as_read": stamp_on(client.get(lot_url(site))), "signed_name": "李示例"}
    site.client("inspector").post(lot_url(site, "/withdraw"))
    correct(site, second, soak_s=155)
    submit(site)
    refused = client.post(lot_url(site, "/accept"), data=form)
    assert (refused.status_code, state(site)) == (409, "submitted")
    assert "张示例 revised record RJ-2 (Pass): Soak time 150 s → 155 s" in words(refused)
    client.post(lot_url(site, "/accept"), data=form | {"as_read": stamp_on(refused)})
    assert state(site) == "accepted"


def test_a_failure_is_counted_in_red_until_its_rework_passes(site):
    sampled(site)
    site.record(joint("RJ-9", **FAILING))
    inspector = site.client("inspector")
    assert "Fail 1" in words(inspector.get(lot_url(site)))
    site.record(joint("RJ-9R", reworks="RJ-9", at="2026-05-13T09:30"))
    accept(site)
    for address in (lot_url(site), "/projects/P1/lots"):
        page = words(inspector.get(address))
        assert "Reworked 1" in page and "Fail 1" not in page
