"""Two tablets that meet on one record, or on one number, lose nothing."""

from playwright.sync_api import expect

from tests.field.capturing import capture
from tests.field.office import held, revisions
from tests.support.site import joint


def test_both_edits_and_both_joints_are_kept_and_a_person_settles_them(site, tablet):
    shared = site.record(joint("RJ-1")).id
    first, second = tablet(), tablet("admin")
    for app in (first, second):
        app.page.context.set_offline(True)
    first.correct(shared, {"soak_s": 151}, "from the log")
    second.correct(shared, {"soak_s": 100}, "from the machine")
    capture(first, site.lot, joint("RJ-2", chainage="K0+020"))
    twin = capture(second, site.lot, joint("RJ-2", chainage="K0+030"))
    for app in (first, second):
        app.page.context.set_offline(False)
        app.sync()
    assert [entry.data["soak_s"] for entry in held(site)] == ["100"]

    second.page.get_by_text("Settle it on the office page").click()
    second.page.click(f'main a[href$="/held/{held(site)[0].id}"]')
    second.page.click("[value=admit]")
    second.page.wait_for_url("**/records/*")
    expect(second.open(f"/lots/{site.lot.id}").page.locator("[data-link]")).to_contain_text("All sent")
    expect(second.page.locator("[data-owed=duplicate_no]")).to_contain_text("RJ-2")
    expect(second.go(f"/records/{twin}/edit").field("no")).to_contain_text("already has this number")
    second.fill({"no": "RJ-3", "reason": "number used twice"}).save()
    second.synced()

    history = [(str(each.data["soak_s"]), each.reason) for each in revisions(site) if each.record_id == shared]
    assert history == [("150", ""), ("151", "from the log"), ("100", "from the machine")]
    first.sync().go(f"/lots/{site.lot.id}")
    expect(first.page.locator(".records .item b")).to_have_text(["RJ-3", "RJ-2", "RJ-1"])
    expect(first.page.locator("[data-owed=duplicate_no]")).to_have_count(0)
    assert first.go(f"/records/{shared}").verdict == "fail"
