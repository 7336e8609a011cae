from models.reviews import Review
from tests.review.steps import FAILING, correct, lot_url, rows, stamp_on, state, words
from tests.support.reviews import sampled, submit
from tests.support.site import joint


def test_a_return_carries_comments_on_particular_records(site):
    first, second, _ = sampled(site)
    failed = site.record(joint("RJ-9", **FAILING)).id
    submit(site)
    supervisor, inspector = site.client("supervisor"), site.client("inspector")
    form = {"as_read": stamp_on(supervisor.get(lot_url(site))), f"comments.{second}": " "}
    silent = supervisor.post(lot_url(site, "/return"), data=form)
    assert silent.status_code == 422 and "Say why" in words(silent)

    form |= {f"comments.{failed}": "切除重焊", f"comments.{first}": "<b>补照片</b>"}
    assert inspector.post(lot_url(site, "/return"), data=form).status_code == 403
    assert supervisor.post(lot_url(site, "/return"), data=form).status_code == 302
    again = supervisor.post(lot_url(site, "/return"), data=form)
    assert again.status_code == 409 and "李示例 returned the lot" in words(again)
    (review,) = rows(site, Review)
    assert (state(site), review.comments) == ("returned", {failed: "切除重焊", first: "<b>补照片</b>"})
    assert "Supervisor's comment: <b>补照片</b>" in words(inspector.get(lot_url(site)))
    assert "切除重焊" in words(inspector.get(f"/projects/P1/records/{failed}"))


def test_what_was_corrected_since_the_return_is_shown_when_it_comes_back(site):
    _, second, _ = sampled(site)
    client = site.client("supervisor")
    client.post(lot_url(site, "/return"), data={"as_read": submit(site), "comment": "核对"})
    correct(site, second, soak_s=155)
    submit(site)
    assert "Soak time 150 s 155 s" in words(client.get(lot_url(site)))
    assert "Back after a return" in words(client.get("/queue"))
    assert client.get(f"/api/v1{lot_url(site, '/desk')}").json["clean"] is False


def test_a_comment_cannot_name_another_lots_record(site):
    sampled(site)
    elsewhere = site.record(joint("RJ-50", chainage=210), site.add_lot(start=200, end=400)).id
    form = {"as_read": submit(site), f"comments.{elsewhere}": "x"}
    assert site.client("supervisor").post(lot_url(site, "/return"), data=form).status_code == 422
    assert state(site) == "submitted"
