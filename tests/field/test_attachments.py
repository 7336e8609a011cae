"""Photos, the position and the signature."""

import io

from PIL import Image
from playwright.sync_api import expect

from tests.field.capturing import capture
from tests.field.office import revisions
from tests.field.pictures import as_file, photo
from tests.support.site import joint


def test_they_arrive_small_upright_and_with_their_time(site, tablet):
    app = tablet(permissions=["geolocation"], geolocation={"latitude": 38.4872, "longitude": 106.2309, "accuracy": 5})
    files = [
        as_file(photo(size=(2400, 1200), taken="2026:05:12 09:31:05", on_its_side=True)),
        as_file(photo(sort="HEIF", taken="2026:05:12 09:32:00"), "photo.heic"),
        as_file(b"no picture", "notes.jpg"),
    ]
    app.new(site.lot.id, "butt_fusion").page.set_input_files("[name=photos]", files)
    expect(app.field("photos")).to_contain_text("“notes.jpg” is no picture", timeout=30_000)
    expect(app.field("position")).to_contain_text("38.487200, 106.230900 (±5 m)")

    app.page.get_by_role("button", name="Sign", exact=True).click()
    pad = app.page.locator(".pad[data-ready]")
    pad.drag_to(pad, source_position={"x": 40, "y": 40}, target_position={"x": 300, "y": 200}, steps=8)
    app.page.get_by_role("button", name="Done").click()
    app.field("signature").locator("img").wait_for()
    capture(app, None, joint())
    app.synced()

    def fetched(sha256, query=""):
        return Image.open(io.BytesIO(site.client("supervisor").get(f"/projects/P1/files/{sha256}{query}").data))

    data = revisions(site)[0].data
    turned, heic = data["photos"]
    assert (turned["taken_at"], heic["taken_at"]) == ("2026-05-12T09:31:05+08:00", "2026-05-12T09:32:00+08:00")
    upright = fetched(turned["sha256"])
    assert upright.size == (960, 1920)
    assert upright.getpixel((900, 100))[0] > 200 > upright.getpixel((100, 1800))[0]
    assert fetched(heic["sha256"], "?size=small").format == "JPEG"
    assert fetched(data["signature"]).convert("L").getextrema()[0] < 100
    assert data["position"]["latitude"] == "38.487200"
