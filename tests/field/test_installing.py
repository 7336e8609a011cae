"""Installing, updating, and doing without either over plain HTTP."""

from dataclasses import replace

from playwright.sync_api import expect

from models.attachments import Attachment
from tests.field.capturing import capture
from tests.field.office import revisions, rows
from tests.field.pictures import as_file, photo
from tests.support.site import joint
from web.fieldapp import release


def test_an_update_leaves_the_outbox_and_drafts_alone(site, wifi, tablet, monkeypatch):
    def watch_storage(page):
        page.add_init_script("navigator.storage.persist = async () => true")

    app = tablet(service_workers="allow", prepare=watch_storage).open("/tablet").synced()
    expect(app.page.get_by_text("The app opens with no network")).to_be_visible(timeout=60_000)
    expect(app.page.get_by_text("will not clear the app's data")).to_be_visible()
    assert app.page.context.new_cdp_session(app.page).send("Page.getAppManifest")["errors"] == []
    app.page.context.clear_cookies()
    capture(app, site.lot, joint("RJ-1"))
    app.new(site.lot.id, "butt_fusion").fill({"no": "DRAFT-1"}).go("/")

    newer = replace(release(), version="newer")
    monkeypatch.setattr("web.views.field.release", lambda: newer)
    app.page.evaluate("dispatchEvent(new Event('online'))")
    app.page.click("[data-action=update]", timeout=60_000)
    app.page.wait_for_selector("body[data-release=newer] .drafts:has-text('DRAFT-1')")
    expect(app.page.locator("[data-link]")).to_contain_text("1 waiting")
    assert app.page.evaluate("caches.keys()") == ["pipeqa-field-newer"]
    app.log_in()
    assert len(revisions(site)) == 1


def test_plain_http_captures_and_queues_and_says_what_it_cannot_do(site, wifi, tablet):
    app = tablet(address=wifi.plain_address)
    assert not app.page.evaluate("isSecureContext")
    expect(app.page.locator("main")).to_contain_text("cannot reopen offline, scan live or take a position")

    wifi.up = False
    app.new(site.lot.id, "butt_fusion").page.set_input_files("[name=photos]", as_file(photo()))
    expect(app.field("position")).to_contain_text("needs an HTTPS connection")
    capture(app, None, joint())
    expect(app.page.locator("[data-link]")).to_contain_text("Offline · 2 waiting")
    expect(app.go("/scan").page.locator("main")).to_contain_text("Live scanning needs an HTTPS connection")
    wifi.up = True
    app.sync()
    assert (len(revisions(site)), len(rows(site, Attachment))) == (1, 1)
