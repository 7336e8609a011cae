"""Timers go by the clock, so that a locked screen or a restart costs them nothing."""

from datetime import UTC, datetime, timedelta

from playwright.sync_api import expect

from tests.field.office import revisions

START = datetime(2026, 5, 12, 1, 30, tzinfo=UTC)


def test_soak_and_cooling_are_timed_while_other_screens_are_in_use(site, tablet):
    app = tablet(clock=START)
    clock = app.page.clock
    app.page.evaluate("() => { navigator.vibrate = () => (document.title = 'ringing'); }")
    soak = app.new(site.lot.id, "butt_fusion").field("soak_s")
    soak.get_by_role("button", name="Start timer").click()
    expect(soak).to_contain_text("02:25 to go")
    clock.set_fixed_time(START + timedelta(seconds=144.9))
    soak.get_by_role("button", name="Stop and fill in").click()
    expect(soak.locator("input")).to_have_value("144")  # never rounded up into a pass

    app.field("cooling_min").get_by_role("button", name="Start timer").click()
    expect(app.field("cooling_min")).to_contain_text("19:00 to go")
    expect(app.new(site.lot.id, "butt_fusion").page.locator(".running")).to_contain_text(
        "RJ-001 Cooling time19:00 to go"
    )
    clock.set_fixed_time(START + timedelta(seconds=144.9, minutes=19.5))
    expect(app.page).to_have_title("ringing")
    app.page.locator(".running a", has_text="Time reached").click()
    app.page.get_by_role("button", name="Stop and fill in").click()
    expect(app.page.locator("[name=cooling_min]")).to_have_value("19.5")


def test_a_24_hour_hold_survives_a_restart_and_is_drawn(site, tablet):
    gas = {"standard": "dgtj-08-10", "material": "steel", "dn": 200, "design_pressure_mpa": "0.4", "laying": "buried"}
    lot = site.add_lot("testing", section=site.add_section(gas))
    app = tablet(clock=START)
    app.new(lot.id, "pressure_test").fill({"chainage": "K0+000", "test": "tightness", "medium": "air", "length_m": 200})
    expect(app.page.locator("[data-setting=required_mpa]")).to_contain_text("0.460 MPa")
    app.field("readings").get_by_role("button", name="Start the hold").click()
    expect(app.fill({"readings.0.pressure_mpa": "0.46"}).field("readings")).to_contain_text("24:00:00 to go")

    app.page.clock.set_fixed_time(START + timedelta(hours=6))
    app.page.get_by_role("button", name="Take a reading now").click()
    assert app.fill({"readings.1.pressure_mpa": "0.459", "leak": False}).verdict == "fail"
    assert app.fill({"readings.1.pressure_mpa": "0.46"}).verdict == "incomplete"  # short, but not over
    app.page.click("[data-action=save]")
    expect(app.page.locator("dialog")).to_contain_text("its time is not filled in.Saved now, its verdict is: Fail")

    app.go("/").page.clock.set_fixed_time(START + timedelta(hours=24))
    app.open().page.locator(".running a", has_text="Time reached").click()
    app.page.get_by_role("button", name="Take a reading now").click()
    app.fill({"readings.2.pressure_mpa": "0.46"})
    expect(app.page.locator(".curve circle")).to_have_count(3)
    app.page.get_by_role("button", name="End timing").click()
    app.page.get_by_role("button", name="Go back").click()  # a glove slips
    app.save()
    app.synced()
    [stored] = revisions(site)
    assert (stored.values["hold_min"], stored.verdict) == ("1440", "pass")
