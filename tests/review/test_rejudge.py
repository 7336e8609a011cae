import copy

from models.records import Record
from qa.rules.catalogue import find_pack
from qa.rules.pack import Pack
from tests.review.steps import blocked_by, lot_url, words
from tests.support.reviews import sampled, submit


def test_a_lot_that_waited_while_its_pack_was_tightened_must_be_judged_again(site, monkeypatch):
    first, *_ = sampled(site)
    submit(site)
    tightened = Pack(copy.deepcopy(find_pack("db64-1056").document) | {"version": "2+tightened"})
    (plate,) = (rule for rule in tightened.kinds["butt_fusion"].document["rules"] if rule["id"] == "plate")
    plate["limits"]["min"] = plate["limits"]["max"]
    monkeypatch.setattr("qa.workflow.packs.find_pack", lambda *_: tightened)
    assert blocked_by(site) == {"outdated"}

    client, url = site.client("supervisor"), lot_url(site, "/rejudge")
    assert url in client.get(lot_url(site)).text
    assert site.client("owner").post(url).status_code == 403
    assert "3 changed verdict" in words(client.post(url, follow_redirects=True))
    assert "No record needed" in words(client.post(url, follow_redirects=True))
    assert site.get(Record, first).verdict == "fail" and "outdated" not in blocked_by(site)
    assert "225 °C 220 to 230 °C" in words(client.get(f"/projects/P1/records/{first}?revision=1"))
