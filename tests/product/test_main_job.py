"""From an empty data folder to a dossier, on a real server and by clicking alone."""

from playwright.sync_api import expect

from tests.support.browser import log_in
from tests.support.dossiers import Reader
from tests.support.field import FieldApp
from tests.support.server import Server
from tests.support.site import PASSWORD, joint

CERTIFIED = {"valid_from": "2026-01-01", "valid_to": "2026-12-31"}


def follow(page, *links):
    for name in links:
        page.get_by_role("link", name=name).first.click()


def send(page, button, **fields):
    for name, value in fields.items():
        field = page.locator(f'main [name="{name}"]')
        field.select_option(value) if field.evaluate("field => field.tagName") == "SELECT" else field.fill(value)
    with page.expect_navigation():
        page.get_by_role("button", name=button, exact=True).click()


def set_up(page):
    """Returns the passwords of the inspector and the supervisor."""
    send(page, "Make it and log in", name="赵示例", username="admin", password=PASSWORD, password_again=PASSWORD)
    passwords = {}
    for username, name in (("zhang", "张示例"), ("li", "李示例")):
        follow(page, "Users")
        send(page, "Add, with a new password", name=name, username=username)
        passwords[username] = page.inner_text("#password")
    follow(page, "Projects", "New project")
    send(page, "Save", name="示例供热工程", code="P1", owner_name="示例热力公司")
    follow(page, "Members and roles")
    page.get_by_label("张示例 Inspector").check()
    page.get_by_label("李示例 Supervisor").check()
    send(page, "Save")
    follow(page, "Settings", "Add a section", "DB64/T 1056")
    send(
        page, "Save", name="一号管段", to="K0+500", dn="160", sdr="11", service="heating_75", design_pressure_mpa="0.6"
    )
    follow(page, "Registers", "Add a welder")
    page.get_by_label("Butt fusion").check()
    send(page, "Save", no="W1", name="周示例", **CERTIFIED)
    follow(page, "Registers", "Add a machine")
    send(page, "Save", no="M1", piston_mm2="1000", **CERTIFIED)
    send(page, "Log out")
    return passwords


def test_a_failed_joint_and_its_rework_reach_the_dossier(database_url, page):
    with Server() as server:
        page.goto(server.url)
        passwords = set_up(page)

        log_in(page, server.url, "zhang", passwords["zhang"])
        follow(page, "示例供热工程", "Lots", "New lot", "Jointing")
        send(page, "Save", to="K0+200")
        lot, tablet = page.url, FieldApp(page, server.url)
        tablet.open().synced().record(lot.rpartition("/")[2], joint("RJ-1", soak_s=100))
        assert tablet.verdict == "fail"
        expect(page.locator("main")).to_contain_text("B.3.2")
        tablet.synced()
        page.goto(lot)
        follow(page, "Record the rework")
        expect(page.locator("[name=reworks]")).to_have_value("RJ-1")
        tablet.fill(joint("RJ-1R", at="2026-05-12T14:00", bead_removal="pass", bend_back="pass")).save()
        tablet.synced()
        page.goto(lot)
        send(page, "Submit for review")
        send(page, "Log out")

        log_in(page, server.url, "li", passwords["li"])
        follow(page, "Review queue", "JYP-001")
        send(page, "Sign and accept", signed_name="李示例")
        expect(page.locator("h1")).to_contain_text("Accepted")
        follow(page, "Dossier")
        page.get_by_role("button", name="Build a draft").click()
        with page.expect_download(timeout=120_000) as download:
            page.get_by_role("link", name="Download the PDF").click(timeout=120_000)
        dossier = Reader(download.value.path())

    assert dossier.has("RJ-1 ", "RJ-1R", "100", "150", "B.3.2")
    assert dossier.has("JYP-001", "李示例")
    assert dossier.has("示例供热工程", "示例热力公司")
