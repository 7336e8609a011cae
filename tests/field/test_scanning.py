"""Labels and barcodes, by camera, from a photo and with a keyboard scanner."""

from playwright.sync_api import expect

from tests.field.pictures import as_file, interleaved_2_of_5, qr_code
from tests.support.site import joint

FITTING = "950102310633402503065444"  # 63 mm, 40 V, 65 s, 10 min of cooling
SLOW = {"timeout": 60_000}  # the decoder is compiled on first use


def wedge(page, text):
    """One burst of keys, however busy the machine is."""
    page.evaluate(
        """(keys) => keys.map((key) => new KeyboardEvent("keydown", { key, bubbles: true }))
            .forEach((event) => document.body.dispatchEvent(event))""",
        [*text, "Enter"],
    )


def test_the_camera_picks_a_welder_and_photos_open_a_joint_and_read_a_fitting(site, tablet):
    record_id = site.record(joint("RJ-7")).id
    app = tablet(permissions=["camera"]).new(site.lot.id, "butt_fusion")
    app.page.get_by_role("button", name="Scan: Welder").click()
    expect(app.page.locator("[name=welder]")).to_have_value("W2", **SLOW)

    app.page.context.clear_permissions()
    app.page.evaluate("() => { navigator.mediaDevices.getUserMedia = () => Promise.reject(new Error('denied')); }")
    expect(app.go("/scan").page.get_by_role("alert")).to_contain_text("The camera did not open")
    app.page.set_input_files("[name=barcode]", as_file(qr_code("PIPEQA:1:P1:joint:RJ-7")))
    expect(app.page.locator("[data-record]")).to_have_attribute("data-record", record_id, **SLOW)

    app.new(site.lot.id, "electrofusion").field("fitting_code").get_by_role("button").click()
    app.page.set_input_files("[name=barcode]", as_file(interleaved_2_of_5(FITTING)))
    expect(app.page.locator("[name=fitting_code]")).to_have_value(FITTING, **SLOW)
    expect(app.field("fitting_code")).to_contain_text("The code is for 63 mm and the section is 160 mm")
    expect(app.page.locator("[name=voltage_set_v]")).to_have_value("")  # only a suggestion
    app.page.get_by_role("button", name="They match").click()
    for name, value in {"voltage_set_v": "40", "time_set_s": "65", "cooling_set_min": "10", "voltage_v": ""}.items():
        expect(app.page.locator(f"[name={name}]")).to_have_value(value)
    expect(app.fill({"fitting_code": FITTING[:-1] + "5"}).field("fitting_code")).to_contain_text("check digit is wrong")


def test_a_keyboard_scanner_works_wherever_the_focus_is(site, tablet):
    app = tablet()
    wedge(app.page, "PIPEQA:1:P1:machine:M1")
    expect(app.page.locator("main")).to_contain_text("示例焊机")
    wedge(app.page, "PIPEQA:1:P1:joint:RJ 5/a?")
    app.page.get_by_role("link", name="Butt fusion").click()
    expect(app.page.locator("[name=no]")).to_have_value("RJ 5/a?")

    app.fill({"plate_c": "225"}).page.keyboard.type("PIPEQA:1:P1:machine:M1\n")
    for name, value in {"plate_c": "225", "machine": "M1", "piston_mm2": "1000"}.items():
        expect(app.page.locator(f"[name={name}]")).to_have_value(value)
    wedge(app.page, "PIPEQA:1:OTHER:welder:W1")
    expect(app.page.locator(".bar")).to_contain_text("belongs to project OTHER")
    expect(app.page.locator("[name=welder]")).to_have_value("")
    expect(app.fill({"soak_s": 100}).page.locator(".bar")).to_contain_text("Soak time")

    app.page.focus("[name=machine]")
    app.page.keyboard.type("PIPEQA:1:P1:welder:W1\n")
    for name, value in {"welder": "W1", "machine": "M1", "piston_mm2": "1000"}.items():
        expect(app.page.locator(f"[name={name}]")).to_have_value(value)

    # Back at a joint that was left to cool, its label leads to its draft, also from the next joint's empty form.
    wedge(app.new(site.lot.id, "butt_fusion").page, "PIPEQA:1:P1:joint:RJ 5/a?")
    expect(app.page.locator("[name=soak_s]")).to_have_value("100")
