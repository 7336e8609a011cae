from playwright.sync_api import expect

from tests.support.browser import log_in, serving
from tests.support.site import joint


def test_from_the_chart_to_a_failed_record(site, page, monkeypatch):
    monkeypatch.setattr("qa.workflow.readiness._FEW_RECORDS", 0)
    site.record(joint("RJ-1", chainage=110))
    failed = site.record(joint("RJ-2", chainage=150, plate_c=250))
    with serving(site.app) as address:
        log_in(page, address, "supervisor")
        page.goto(f"{address}/projects/P1/overview")
        expect(page.locator("#dossier")).to_contain_text("RJ-2 (K0+150) failed")  # fetched after the page
        page.locator(".axis .zoom").first.click()
        expect(page.locator(".strip h2")).to_contain_text("K0+000 to K0+200")
        page.click("a.sign.failed")
        page.wait_for_url(f"**/records/{failed.id}")
