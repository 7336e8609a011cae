from decimal import Decimal

import pytest

from models.projects import Lot
from qa.rules.lots import LotPlan
from qa.workflow.attention import FAR_M, IDENTICAL_FROM, is_clean, signals
from qa.workflow.desk import Sheet
from qa.workflow.lots import change_lot
from tests.review.steps import FAILING, correct, lot_url, respecify, words
from tests.support.reviews import sampled, submit
from tests.support.site import IRRIGATION, joint


def noted(site, lot=None):
    with site.store.reading() as session:
        sheet = Sheet(session, session.get(Lot, (lot or site.lot).id))
        found = {(signal.sort, signal.record_id) for signal in signals(sheet)}
        assert not (found and is_clean(sheet))
        return found


def test_each_oddity_is_noted_on_its_record_and_on_no_other(site):
    sampled(site, drawn=True)
    assert noted(site) == set()
    odd = {
        "clock": site.record(joint("A", soak_s=151), flags={"clock_skew_s": -7200}).id,
        "older_pack": site.record(joint("B", soak_s=152), pack_version="0+old").id,
        "files": site.record(joint("C", soak_s=153, photos=[{"sha256": "a" * 64}])).id,
        "future": site.record(joint("D", soak_s=154, at="2199-01-01T08:00")).id,
        "improved": site.record(joint("E", soak_s=155, **FAILING)).id,
        "moved_out": site.record(joint("F", **FAILING)).id,
    }
    correct(site, odd["improved"], plate_c=225)
    correct(site, odd["improved"], notes="一次更正盖不住上一次")
    correct(site, odd["moved_out"], lot=site.add_lot(start=200, end=400), chainage=210)
    assert noted(site) == set(odd.items())


def test_readings_are_suspect_only_when_many_are_alike(site):
    ids = [site.record(joint(f"RJ-{n}", ambient_c=n)).id for n in range(IDENTICAL_FROM - 1)]
    assert noted(site) == set()
    ids.append(site.record(joint("RJ-9")).id)
    assert noted(site) == {("identical", key) for key in ids}


def test_a_pass_won_by_changing_the_limit_is_noted(site):
    respecify(site, limits=[{"rule": "butt_fusion.plate", "max": "224", "source": "设计说明"}])
    record = site.record(joint())
    respecify(site)
    assert (record.verdict, noted(site)) == ("fail", {("loosened", record.id)})


def test_a_joint_examined_without_being_drawn_counts_but_is_not_clean(site):
    by_hand, *_ = sampled(site)
    submit(site)
    desk = site.api("supervisor").get(f"/api/v1{lot_url(site, '/desk')}").json
    assert (desk["obligations"], desk["blockers"], desk["clean"]) == ([], [], False)
    assert {(signal["sort"], signal["record"]) for signal in desk["signals"]} == {("chosen_by_hand", by_hand)}
    client = site.client("supervisor")
    assert "chosen on site, not drawn at random · See the draws RJ-1" in words(client.get(lot_url(site)))
    assert "not drawn at random" in words(client.get("/queue"))


@pytest.mark.parametrize(("beyond", "is_far"), [(FAR_M, False), (FAR_M + 1, True)])
def test_a_rework_far_from_its_failure_is_noted(site, beyond, is_far):
    failure = site.record(joint("RJ-9", chainage=190, **FAILING)).id
    site.record(joint("RJ-9R", chainage=190 + beyond, reworks="RJ-9"), site.add_lot(start=200, end=400))
    assert noted(site) == ({("far_rework", failure)} if is_far else set())


def test_a_plan_cut_down_after_work_began_is_noted(site):
    def plan(end):
        change_lot(site.store, site.actor("inspector"), site.project.id, site.lot.id, LotPlan("jointing", 0, end))

    plan(Decimal(150))
    site.record(joint())
    assert noted(site) == set()
    plan(Decimal(100))
    desk = site.api("supervisor").get(f"/api/v1{lot_url(site, '/desk')}").json
    assert [(each["sort"], each["record"], each["detail"]) for each in desk["signals"]] == [
        ("narrowed", None, "It ran from K0+000 to K0+150")
    ]
    plan(Decimal(150))
    assert noted(site) == set()


def test_so_are_a_zone_and_layers_that_were_dropped(site):
    section, sample = site.add_section(IRRIGATION), {"kind": "compaction", "no": "YS-1", "zone": "sides"}
    lot = site.add_lot("backfill", section=section, zones=["sides", "haunch"], layers={"sides": 3, "haunch": 1})
    site.record(sample, lot)
    smaller = LotPlan("backfill", lot.start, lot.end, ["sides"], {"sides": 2})
    change_lot(site.store, site.actor("inspector"), site.project.id, lot.id, smaller)
    page = words(site.client("supervisor").get(lot_url(site, lot=lot)))
    assert "cut down after work began" in page and "had 3 layers" in page and "It had the zone" in page
