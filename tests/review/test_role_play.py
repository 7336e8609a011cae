"""An inspector on the tablet and a supervisor at the desk, each in a browser of their own."""

import pytest
from playwright.sync_api import expect

from models.draws import Draw
from models.records import Record
from models.reviews import Review
from tests.review.steps import ADVISORY, lot_url, rows, state
from tests.support.browser import DESKTOP, delay_script, log_in, serving
from tests.support.field import FieldApp
from tests.support.reviews import sampled, submit
from tests.support.site import joint


@pytest.fixture
def address(site):
    with serving(site.app) as address:
        yield address


@pytest.fixture
def desk(browser, address):
    context, errors = browser.new_context(viewport=DESKTOP, locale="en-GB"), []
    context.on("weberror", lambda error: errors.append(error.error))
    page = context.new_page()
    log_in(page, address, "supervisor")
    yield page
    context.close()
    assert not errors


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def sign(page):
    pad = page.locator("canvas.pad")
    pad.hover(position={"x": 30, "y": 30})
    page.mouse.down()
    box = pad.bounding_box()
    page.mouse.move(box["x"] + 200, box["y"] + 90, steps=6)
    page.mouse.up()


def test_fail_return_rework_doubled_sampling_and_acceptance(site, address, page, desk):
    sampled(site, 7)
    tablet, lot = FieldApp(page, address).log_in("inspector"), address + lot_url(site)
    tablet.record(site.lot.id, joint("RJ-8", bead_removal="fail", bend_back="pass"))
    assert tablet.verdict == "fail"
    tablet.synced()
    page.goto(lot)
    press(page, "Submit for review")
    expect(page.locator("h1")).to_contain_text("Submitted")

    desk.get_by_role("link", name="Review queue").click()
    desk.get_by_role("link", name="JYP-001").click()
    expect(desk.locator("#owed")).to_contain_text("Further bead removal after a failure")
    expect(desk.get_by_role("link", name="RJ-2", exact=True)).to_be_hidden()
    expect(desk.get_by_role("button", name="Sign and accept")).to_be_disabled()
    desk.get_by_label("Comment on RJ-8").fill("切除重焊，并加倍抽检")
    press(desk, "Return")
    expect(desk.locator("h1")).to_contain_text("Returned")

    tablet.open().sync().go(f"/lots/{site.lot.id}")
    expect(page.locator("main")).to_contain_text("切除重焊，并加倍抽检")
    page.goto(lot)
    page.get_by_role("link", name="Record the rework").click()
    expect(page.locator("[name=reworks]")).to_have_value("RJ-8")
    tablet.fill(joint("RJ-8R", at="2026-05-13T09:30")).save()
    tablet.synced()

    page.goto(lot)
    expect(page.locator('[data-record="RJ-8"]')).to_contain_text("Closed by rework")
    expect(page.locator("#owed")).to_contain_text("Further bead removal after a failure")
    page.get_by_role("link", name="Sampling").click()
    press(page, "Draw 2 at random")
    expect(page.get_by_role("link", name="Enter the result")).to_have_count(2)
    (draw,) = rows(site, Draw)
    for key in draw.drawn:
        tablet.open(f"/records/{key}/edit?drawn").page.wait_for_selector("form")
        tablet.fill({"bead_removal": "pass", "bend_back": "pass"}).save()
        tablet.synced()
    page.goto(lot)
    expect(page.locator("main")).to_contain_text("This lot owes nothing")
    press(page, "Submit for review")
    expect(page.locator("h1")).to_contain_text("Submitted")

    desk.goto(lot)
    expect(desk.get_by_label("Comment on RJ-8", exact=True)).to_have_value("")
    sign(desk)
    press(desk, "Sign and accept")
    expect(desk.locator("h1")).to_contain_text("Accepted")
    expect(desk.get_by_role("img", name="Signature")).not_to_have_js_property("naturalWidth", 0)
    assert state(site) == "accepted"
    assert {record.no: record.verdict for record in rows(site, Record)}.items() >= {("RJ-8", "fail"), ("RJ-8R", "pass")}


def test_words_and_the_drawing_outlast_paging_and_a_refusal(site, address, desk, monkeypatch):
    delay_script(site.app, "remarks.js")
    monkeypatch.setattr("web.views.lots._PASSES_A_PAGE", 2)
    first, _, third = sampled(site)
    site.record(joint("RJ-9", **ADVISORY))
    submit(site)
    desk.goto(address + lot_url(site))
    desk.click("#passes > summary")
    desk.get_by_label("Comment on RJ-1").fill("第一页")
    desk.get_by_role("link", name="Next").click()
    desk.get_by_label("Comment on RJ-3").fill("第二页")
    sign(desk)
    press(desk, "Sign and accept")
    desk.get_by_label("Why this is acceptable").fill("有遮阳棚")
    expect(desk.get_by_role("alert")).to_be_visible()
    press(desk, "Sign and accept")
    expect(desk.locator("h1")).to_contain_text("Accepted")
    (review,) = rows(site, Review)
    assert review.signature and review.comments == {first: "第一页", third: "第二页"}
