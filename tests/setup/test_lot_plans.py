import pytest

from models.projects import Lot
from tests.support.site import joint


def add(site, work, **form):
    address = f"/projects/P1/new-lot?section={site.section.id}&work={work}"
    return site.client("inspector").post(address, data={"from": "K0+200", "to": "K0+400"} | form)


def test_a_lot_starts_where_the_last_ended_and_takes_the_next_number(site):
    form = site.client("inspector").get(f"/projects/P1/new-lot?section={site.section.id}&work=jointing")
    assert 'value="K0+200"' in form.text
    lot = site.get(Lot, add(site, "jointing").location.rpartition("/")[2])
    assert (lot.no, lot.start, lot.end, lot.state) == ("JYP-002", 200, 400, "open")


def test_a_backfill_lot_has_zones_and_layers(site):
    made = add(site, "backfill", zones=["sides", "haunch"], layers_sides="２", layers_haunch="1", layers_upper="")
    assert site.get(Lot, made.location.rpartition("/")[2]).layers == {"sides": 2, "haunch": 1}


@pytest.mark.parametrize(
    ("work", "form", "said"),
    [
        ("backfill", {}, "Tick the zones"),
        ("backfill", {"zones": ["sides"]}, "must be filled in"),
        ("jointing", {"to": "K1+001"}, "within the section"),
        ("jointing", {"no": "JYP-001"}, "Another lot has this number"),
    ],
)
def test_a_bad_plan_is_refused(site, work, form, said):
    page = add(site, work, **form)
    assert page.status_code == 422 and said in page.text


def test_a_submitted_lot_keeps_its_plan(site):
    client, address = site.client("inspector"), f"/projects/P1/lots/{site.lot.id}/plan"
    client.post(address, data={"from": "0", "to": "300"})
    with site.store.writing() as session:
        session.get_one(Lot, site.lot.id).state = "submitted"
    assert client.post(address, data={"from": "0", "to": "50"}).status_code == 409
    assert site.get(Lot, site.lot.id).end == 300


def test_only_an_unused_lot_can_be_removed(site):
    client, empty = site.client("admin"), site.add_lot()
    site.record(joint())
    assert client.post(f"/projects/P1/lots/{site.lot.id}/remove").status_code == 409
    client.post(f"/projects/P1/lots/{empty.id}/remove")
    assert site.get(Lot, site.lot.id) and not site.get(Lot, empty.id)
