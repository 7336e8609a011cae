"""What is typed survives a crash, a closed database and a full disk."""

from playwright.sync_api import expect

from tests.field.capturing import capture
from tests.field.office import revisions
from tests.support.field import FieldApp
from tests.support.site import joint

# iOS closes a page's connection and tells it nothing.
_CLOSE_NEXT_CONNECTION = """() => {
    const begin = IDBDatabase.prototype.transaction;
    IDBDatabase.prototype.transaction = function (...request) {
        IDBDatabase.prototype.transaction = begin;
        this.close();
        return begin.apply(this, request);
    };
}"""
# Saving ends by deleting the draft, after the entry has been added.
_FAIL_LAST_STEP = """() => {
    IDBObjectStore.prototype.delete = () => { throw new DOMException("full", "QuotaExceededError"); };
}"""
_FAIL_ONE_DRAFT = """() => {
    const put = IDBObjectStore.prototype.put;
    window.full = true;
    IDBObjectStore.prototype.put = function (row) {
        if (window.full && row.data?.no === "UNLUCKY") throw new DOMException("full", "QuotaExceededError");
        return put.call(this, row);
    };
}"""


def test_a_save_that_fails_halfway_says_so_and_leaves_the_draft_whole(site, tablet):
    app = tablet().new(site.lot.id, "butt_fusion").fill(joint())
    app.page.evaluate(_FAIL_LAST_STEP)
    app.page.click("[data-action=save]")
    expect(app.page.get_by_role("alert")).to_contain_text("could not be saved on the tablet (QuotaExceededError)")

    address, after_crash = app.page.url, FieldApp(app.page.context.new_page(), app.address)
    app.page.close()
    after_crash.open(address.partition("#")[2]).synced()
    assert not revisions(site)
    expect(after_crash.page.locator("[name=cooling_min]")).to_have_value("20")
    after_crash.save()
    after_crash.synced()
    assert [revision.verdict for revision in revisions(site)] == ["pass"]


def test_a_database_closed_behind_the_page_is_opened_again(site, tablet):
    app = tablet()
    app.page.evaluate(_CLOSE_NEXT_CONNECTION)
    capture(app, site.lot, joint())
    app.synced()
    expect(app.page.get_by_role("alert")).to_have_count(0)
    assert len(revisions(site)) == 1


def test_a_draft_that_could_not_be_written_outlasts_the_saving_of_another(site, tablet):
    app = tablet()
    app.page.evaluate(_FAIL_ONE_DRAFT)
    app.new(site.lot.id, "butt_fusion").fill({"no": "UNLUCKY"})
    expect(app.page.get_by_role("alert")).to_be_visible()
    capture(app.new(site.lot.id, "butt_fusion"), None, joint())
    expect(app.go("/").page.locator(".drafts b")).to_have_text(["UNLUCKY"])
    expect(app.page.get_by_role("alert")).to_be_visible()

    app.page.evaluate("window.full = false")
    app.page.click(".drafts a")
    expect(app.fill({"plate_c": 225}).page.get_by_role("alert")).to_have_count(0)
    expect(app.open().page.locator(".drafts b")).to_have_text(["UNLUCKY"])
