"""Filling in a record, and hearing its verdict on the spot."""

from datetime import date

from playwright.sync_api import expect

from qa.workflow.access import COMMAND_LINE
from qa.workflow.registers import NewCertificate, NewEntry, add_entry
from tests.field.capturing import capture
from tests.field.office import revisions
from tests.standards.casebook import good_records
from tests.support.registers import YEAR
from tests.support.site import IRRIGATION, joint


def good(standard, kind):
    return next(each for each in good_records() if (each[0]["standard"], each[1]["kind"]) == (standard, kind))


def register(site, sort, no, *paper, **details):
    add_entry(site.store, COMMAND_LINE, site.project.id, NewEntry(sort, no, "示例", details, [NewCertificate(*paper)]))


def test_limits_come_before_entry_and_findings_as_it_is_typed(site, tablet):
    app = tablet().new(site.lot.id, "butt_fusion")
    expect(app.field("soak_s")).to_contain_text("Required ≥ 145 s")
    assert app.verdict == "incomplete"

    app.field("machine").get_by_role("button", name="M1").click()
    expect(app.page.locator("[name=piston_mm2]")).to_have_value("1000")
    expect(app.page.locator("[data-setting]")).to_contain_text("needs: Drag pressure")
    expect(app.fill({"drag_mpa": "0.3"}).page.locator("[data-setting]")).to_contain_text("1.29 MPa")

    expect(app.fill({"soak_s": "144"}).field("soak_s")).to_contain_text("clause B.3.2Cut the joint out")
    assert app.verdict == "fail"
    expect(app.fill({"soak_s": "145"}).field("soak_s").locator("[data-status]")).to_have_attribute(
        "data-status", "pass"
    )

    # Enter moves on and never saves.
    app.page.press("[name=soak_s]", "Enter")
    expect(app.page.locator("[name=changeover_s]")).to_be_focused()
    expect(app.page.locator("[name=changeover_s]")).to_have_attribute("inputmode", "decimal")


def test_numbers_are_read_as_people_type_them_and_slips_are_not_saved(site, tablet):
    app = tablet().new(site.lot.id, "butt_fusion")
    for typed, complaint in (("1,234", "is not a number"), ("2250", "cannot be true")):
        expect(app.fill({"plate_c": typed}).field("plate_c")).to_contain_text(complaint)
        app.page.click("[data-action=save]")
        expect(app.page.locator("[name=plate_c]")).to_be_focused()
    capture(app, None, joint(plate_c="２２５", misalignment_mm="1,23", gauge_mpa="１。３", notes="<b>&amp;</b>"))
    expect(app.synced().page.locator(".facts")).to_contain_text("<b>&amp;</b>")

    [stored] = revisions(site)
    assert [stored.readings[name] for name in ("plate_c", "misalignment_mm", "gauge_mpa")] == ["225", "1.23", "1.3"]


def test_the_next_record_and_a_rework_carry_the_crew_and_never_a_reading(site, tablet):
    def filled():
        boxes = app.page.eval_on_selector_all("form input[type=text]", "(all) => all.map((e) => [e.name, e.value])")
        assert app.page.locator(".options [aria-pressed=true]").count() == 0
        return {name: value for name, value in boxes if value}

    site.record(joint("RJ-008"))
    app = tablet()
    failed = capture(app, site.lot, joint("RJ-009", chainage="K0+022", soak_s=100, wind_force=3))
    crew = {"chainage": "K0+022", "welder": "W1", "machine": "M1", "piston_mm2": "1000"}
    crew |= {"ambient_c": "18", "wind_force": "3"}
    app.page.click("[data-action=next]")
    expect(app.page.get_by_role("button", name="→ K0+034")).to_be_visible()
    assert filled() == {"no": "RJ-010", **crew}

    app.go(f"/records/{failed}").page.click("[data-action=rework]")
    expect(app.page.locator("h1")).to_have_text("Butt fusion (rework)")
    assert filled() == {"no": "RJ-009-R1", "reworks": "RJ-009", **crew}
    capture(app, None, joint("RJ-009-R1", at="2026-05-12T11:00"))
    app.synced().go(f"/lots/{site.lot.id}")
    expect(app.page.locator(".records")).to_contain_text("reworked")
    expect(app.page.locator("[data-owed=nonconformance]")).to_have_count(0)


def test_an_unfit_welder_or_machine_is_flagged_as_it_is_picked(site, tablet):
    register(site, "welder", "ENDED", date(2025, 1, 1), date(2026, 3, 1), ["butt_fusion"])
    register(site, "welder", "STEEL", *YEAR, ["steel_weld"])
    register(site, "machine", "LAPSED", date(2025, 1, 1), date(2025, 12, 31))
    register(site, "machine", "OVERDUE", date(2025, 1, 1), date(2027, 1, 1))
    section, weld = good("dgtj-08-10", "steel_weld")
    gas = site.add_lot(section=site.add_section(section))
    site.record(weld | {"welder": "STEEL", "at": "2026-01-10T09:00"}, gas)

    app = tablet().new(site.lot.id, "butt_fusion").fill({"at": "2026-05-12T09:30"})
    for field, no, warning in (
        ("welder", "ENDED", "certificate ended on 2026-03-01"),
        ("welder", "STEEL", "no certificate for Butt fusion"),
        ("welder", "NOBODY", "not in the register"),
        ("machine", "LAPSED", "no valid calibration"),
        ("machine", "OVERDUE", "over 12 months ago"),
    ):
        expect(app.fill({field: no}).field(field)).to_contain_text(warning)
    expect(app.fill({"welder": "W1", "machine": "M1"}).page.locator(".note.advisory")).to_have_count(0)

    app.new(gas.id, "steel_weld").fill({"at": "2026-07-09T09:00", "welder": "STEEL"})
    expect(app.field("welder").locator(".note.advisory")).to_have_count(0)
    expect(app.fill({"at": "2026-07-10T09:00"}).field("welder")).to_contain_text("has not welded for 6 months")

    # Their labels say the same outside a form.
    app.page.evaluate("() => { Date.now = () => Date.parse('2026-08-01'); }")
    for label, warning in (("welder:STEEL", "has not welded"), ("machine:OVERDUE", "over 12 months ago")):
        expect(app.go(f"/scan/PIPEQA:1:P1:{label}").page.locator("main")).to_contain_text(warning)


def test_compaction_works_from_masses_and_a_survey_is_offered_the_bore_received(site, tablet):
    section = site.add_section(IRRIGATION)
    site.record(good("gbt-50989", "material_receipt")[1], site.add_lot("materials", section=section))
    survey = site.add_lot("deformation", section=section)
    app = tablet().new(site.lot.id, "compaction")
    ring = {"moisture_pct": 10, "ring_cm3": 200, "ring_g": 180, "ring_and_soil_g": 597}
    app.fill({"zone": "sides", "max_dry_density": "2.00", "samples": [ring]})
    expect(app.page.locator(".note.fail")).to_contain_text("Compaction 94.8 %, required ≥ 95 %")
    assert app.fill({"samples.0.ring_and_soil_g": 598}).verdict != "fail"

    expect(app.new(survey.id, "deformation").page.locator("[name=initial_mm]")).to_have_value("")
    app.page.get_by_role("button", name="from receipt R-001").click()
    expect(app.page.locator("[name=initial_mm]")).to_have_value("994")
