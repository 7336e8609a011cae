"""Things that end late, or happen in another tab, cost no reading and no photo."""

from playwright.sync_api import expect

from tests.field.capturing import capture
from tests.field.office import revisions
from tests.field.pictures import as_file, photo
from tests.support.field import FieldApp
from tests.support.site import joint

_SLOW_DEVICE = """() => {
    const shrink = HTMLCanvasElement.prototype.toBlob;
    window.shrinking = new Promise((begun) => {
        HTMLCanvasElement.prototype.toBlob = function (...request) {
            begun(() => shrink.apply(this, request));
        };
    });
    navigator.geolocation.getCurrentPosition = (found) => {
        window.locate = () => found({ coords: { latitude: 38, longitude: 106, accuracy: 5 } });
    };
}"""


def test_a_late_photo_or_position_joins_the_draft_as_it_then_is(site, tablet):
    app = tablet().new(site.lot.id, "butt_fusion")
    page = app.page
    page.evaluate(_SLOW_DEVICE)
    page.set_input_files("[name=photos]", as_file(photo()))
    app.field("position").get_by_role("button").click()
    app.fill({"plate_c": 225}).go("/").page.click(".drafts a")
    expect(page.locator("[data-action=save]")).to_be_disabled()

    app.fill({"soak_s": 150}).page.evaluate("shrinking.then((finish) => finish())")
    expect(page.locator(".photo")).to_have_count(1)
    expect(page.locator("[name=soak_s]")).to_have_value("150")
    capture(app, None, joint())
    page.evaluate("locate()")
    expect(app.synced().go("/").page.locator(".drafts")).to_have_count(0)
    assert len(revisions(site)[0].data["photos"]) == 1


def test_a_draft_left_open_in_another_tab_keeps_up(site, tablet):
    first = tablet().new(site.lot.id, "butt_fusion").fill({"plate_c": 225})
    second = FieldApp(first.page.context.new_page(), first.address).open(first.page.url.partition("#")[2])
    expect(second.page.locator("[name=plate_c]")).to_have_value("225")
    first.fill({"soak_s": 100})
    expect(second.page.locator("[name=soak_s]")).to_have_value("100")
    second.fill({"cooling_min": 20})
    expect(first.page.locator("[name=cooling_min]")).to_have_value("20")
    expect(first.page.locator("[name=soak_s]")).to_have_value("100")


def test_a_request_that_hangs_does_not_bar_a_correction(site, tablet):
    record_id = site.record(joint()).id
    app = tablet()
    app.page.route("**/field/snapshot", lambda route: None)
    app.open(f"/records/{record_id}/edit").page.get_by_role("button", name="Go on without").click()
    expect(app.page.locator("[name=soak_s]")).to_have_value("150")


def test_a_new_record_overtakes_slow_photos(site, wifi, tablet):
    app, slow = tablet(), []
    app.page.route("**/files/*", lambda route: slow.append(route), times=1)
    pictures = [as_file(photo(size=(side, side))) for side in (40, 50)]
    app.new(site.lot.id, "butt_fusion").page.set_input_files("[name=photos]", pictures)
    with app.page.expect_request("**/files/*"):
        capture(app, None, joint("RJ-1"))
    capture(app, site.lot, joint("RJ-2"))
    slow[0].continue_()
    app.synced()
    assert [method for method, _ in wifi.asked if method != "GET"] == ["POST", "PUT", "POST", "PUT"]
