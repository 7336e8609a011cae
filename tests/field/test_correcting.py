"""Corrections, and what the office sends back to the site."""

from playwright.sync_api import expect

from qa.rules.catalogue import find_pack
from qa.workflow.reviewing import return_lot
from qa.workflow.sampling import draw_samples
from tests.field.capturing import capture
from tests.field.office import held, revisions
from tests.standards.casebook import good_records
from tests.support.reviews import sampled, submit
from tests.support.site import joint


def test_a_correction_needs_a_reason_and_keeps_what_the_form_does_not_know(site, wifi, tablet):
    other = site.add_lot(start=200, end=400)
    unknown = {"retired_field": "7", "extras": {"blank": "", "list": [None, 1]}}
    record_id = site.record(joint(signature="0" * 64, **unknown), by="admin", pack_version="older").id
    app = tablet().go(f"/records/{record_id}/edit").fill({"soak_s": 160})
    app.page.click("[data-action=save]")
    expect(app.field("reason")).to_contain_text("Say why")

    wifi.up = False
    app.fill({"reason": "misread"}).save()
    app.go(f"/records/{record_id}/edit").page.select_option("[name=lot]", other.id)
    app.fill({"chainage": "K0+210", "reason": "wrong lot"}).save()
    wifi.up = True
    app.sync()

    _, second, third = revisions(site)
    assert (second.reason, second.data["soak_s"], second.lot_id) == ("misread", "160", site.lot.id)
    assert (third.reason, third.data["soak_s"], third.lot_id) == ("wrong lot", "160", other.id)
    assert third.data.items() >= unknown.items()
    assert "signature" not in third.data
    assert not held(site)


def test_a_record_made_under_an_older_pack_is_stored_and_says_so(site, wifi, tablet, monkeypatch):
    app, wifi.up = tablet(), False
    capture(app, site.lot, joint())
    document = find_pack("db64-1056").document
    older = document["version"]
    monkeypatch.setitem(document, "version", "next")
    wifi.up, wifi.asked[:] = True, []
    app.sync()
    assert revisions(site)[0].flags == {"older_pack": older}
    assert ("GET", "/api/v1/field/packs/db64-1056") in wifi.asked


def test_a_loggers_readings_stay_off_the_tablet_and_survive_a_correction(site, tablet):
    test = next(r for s, r in good_records() if (s["standard"], r["kind"]) == ("db64-1056", "pressure_test"))
    logged = [{"minute": str(minute), "pressure_mpa": "0.8"} for minute in range(600)]
    record_id = site.record(test | {"readings": logged}).id
    app = tablet().go(f"/records/{record_id}")
    expect(app.page.locator(".outcome")).to_contain_text("PasssentThe logger's readings")
    app.correct(record_id, {"length_m": 150}, "measured again")
    app.synced()
    assert [(len(each.data["readings"]), each.verdict) for each in revisions(site)] == [(600, "pass")] * 2


def test_comments_and_drawn_samples_reach_the_tablet_and_stay_offline(site, wifi, tablet):
    commented = sampled(site, 2)[1]
    stamp, supervisor = submit(site), site.actor("supervisor")
    return_lot(site.store, supervisor, site.project.id, site.lot.id, stamp, "Photos, please", {commented: "Too cool?"})
    for number in range(3, 13):
        site.record(joint(f"RJ-{number}"))
    [draw] = draw_samples(site.store, supervisor, site.project.id, site.lot.id)
    app, wifi.up = tablet(), False

    app.page.get_by_role("link", name="Returned").click()
    expect(app.page.locator("section.returned")).to_contain_text("Photos, pleaseRJ-2Too cool?")
    expect(app.go(f"/records/{commented}").page.locator("main")).to_contain_text("Comment from 李示例Too cool?")
    app.go(f"/lots/{site.lot.id}").page.click(".drawn a")
    app.page.wait_for_selector("form")
    app.fill({"bead_removal": "pass", "bend_back": "pass"}).save()
    wifi.up = True
    expect(app.sync().go(f"/lots/{site.lot.id}").page.locator(".owed")).to_contain_text("Nothing is owed")
    examined = revisions(site)[-1]
    assert (examined.record_id, examined.reason) == (draw.drawn[0], "Result of a drawn sample: Bead removal")
