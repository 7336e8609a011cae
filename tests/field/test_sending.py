"""The outbox lets go of a record only when the server has answered for it."""

import json
from datetime import UTC, datetime

from playwright.sync_api import expect

from models.attachments import Attachment
from qa.workflow.access import COMMAND_LINE
from qa.workflow.attention import signals
from qa.workflow.desk import Sheet
from qa.workflow.lots import remove_lot
from qa.workflow.people import set_roles
from tests.field.capturing import capture
from tests.field.office import held, login_cookie, revisions, rows
from tests.field.pictures import as_file, photo
from tests.support.field import FieldApp
from tests.support.reviews import sampled, submit
from tests.support.site import joint


def outbox_says(app, words):
    expect(app.page.locator("[data-link]")).to_contain_text(words)


def reviewer_sees(site):
    with site.store.reading() as session:
        return {signal.sort for signal in signals(Sheet(session, session.get(type(site.lot), site.lot.id)))}


def test_no_answer_but_the_servers_own_for_that_id_counts(site, wifi, tablet):
    app, wifi.up = tablet(), False
    capture(app, site.lot, joint())
    wifi.up = True
    for answer in (
        {"body": "<h1>Log in to the Wi-Fi</h1>"},
        {"status": 500, "body": "{}"},
        {"body": json.dumps({"results": []})},
        {"body": json.dumps({"results": [{"id": "another", "status": "stored", "revision": 1}]})},
    ):
        app.page.route("**/api/v1/sync", lambda route, _, answer=answer: route.fulfill(**answer))
        outbox_says(app.sync(), "1 waiting")
    app.page.unroute("**/api/v1/sync")
    outbox_says(app.sync(), "All sent")
    assert len(revisions(site)) == 1


def test_what_a_restored_server_has_lost_can_be_sent_again(site, tablet):
    def forget(route):
        [item] = route.request.post_data_json["records"]
        route.fulfill(json={"results": [{"id": item["id"], "status": "stored", "revision": 1, "verdict": "pass"}]})

    app = tablet()
    kept = capture(app, site.lot, joint("RJ-1", soak_s=100))
    app.synced().correct(kept, {"soak_s": 155}, "misread")
    app.synced().page.route("**/api/v1/sync", forget)
    capture(app, site.lot, joint("RJ-2"))
    app.synced().page.unroute("**/api/v1/sync")
    assert len(revisions(site)) == 2

    with app.go("/outbox").page.expect_request("**/api/v1/sync"):
        app.page.click("[data-action=resend]")
    app.synced()
    assert sorted((each.data["no"], each.number) for each in revisions(site)) == [("RJ-1", 1), ("RJ-1", 2), ("RJ-2", 1)]
    assert not held(site)
    expect(app.page.locator(".item .verdict")).to_have_text(["Pass", "Pass", "Fail"])  # each entry's own


def test_two_tabs_racing_store_a_record_once_and_keep_both_versions_of_a_draft(site, wifi, tablet):
    first = tablet()
    second = FieldApp(first.page.context.new_page(), first.address).open().synced()
    first.page.context.set_offline(True)
    capture(first, site.lot, joint("RJ-1"))
    first.new(site.lot.id, "butt_fusion").fill({"no": "RJ-2"})
    second.page.get_by_text("RJ-2").click()
    capture(first, None, joint("RJ-2", soak_s=150))
    capture(second, None, joint("RJ-2", soak_s=160))
    first.page.context.set_offline(False)  # both tabs hear of it at once
    first.synced()
    second.synced()

    assert sorted((each.data["no"], each.data["soak_s"]) for each in revisions(site)) == [
        ("RJ-1", "150"),
        ("RJ-2", "150"),
    ]
    assert [entry.data["soak_s"] for entry in held(site)] == ["160"]
    outbox_says(first, "1 to settle")


def test_a_refused_record_holds_up_no_other_and_can_be_filed_elsewhere(site, wifi, tablet):
    doomed = site.add_lot(start=200, end=400)
    app, wifi.up = tablet(), False
    for lot, no in ((site.lot, "RJ-1"), (doomed, "RJ-2"), (site.lot, "RJ-3")):
        capture(app, lot, joint(no))
    remove_lot(site.store, COMMAND_LINE, site.project.id, doomed.id)
    wifi.up = True
    outbox_says(app.sync(), "1 refused")
    expect(app.page.locator(".stuck")).to_contain_text("There is no such lot")
    assert len(revisions(site)) == 2

    app.page.get_by_text("Put it right").click()
    app.page.select_option("[name=lot]", site.lot.id)
    app.save()
    outbox_says(app.synced(), "All sent")
    assert sorted(revision.data["no"] for revision in revisions(site)) == ["RJ-1", "RJ-2", "RJ-3"]


def test_an_expired_login_stops_no_capture_and_differs_from_a_lost_role(site, tablet):
    app = tablet()
    app.page.context.clear_cookies()
    capture(app, site.lot, joint())
    outbox_says(app, "Logged out · 1 waiting")
    expect(app.page.get_by_text("You can go on recording")).to_be_visible()

    set_roles(site.store, COMMAND_LINE, site.project.id, "inspector", ["owner"])
    outbox_says(app.log_in().go("/outbox"), "1 refused")
    expect(app.page.locator(".stuck")).to_contain_text("This needs one of these roles")
    set_roles(site.store, COMMAND_LINE, site.project.id, "inspector", ["inspector"])
    app.page.click("[data-action=retry]")
    outbox_says(app, "All sent")
    assert len(revisions(site)) == 1


def test_two_people_on_one_tablet_keep_their_own_authorship(site, wifi, tablet):
    app = tablet().log_in("admin")
    wifi.up = False
    by_admin = capture(app, site.lot, joint("RJ-1"))
    app.go("/tablet").page.click("[data-person=inspector]")
    app.page.wait_for_selector("[data-person=inspector][aria-pressed=true]")
    by_inspector = capture(app, site.lot, joint("RJ-2"))
    wifi.up = True
    outbox_says(app.sync(), "1 waiting")
    assert [revision.record_id for revision in revisions(site)] == [by_admin]

    app.log_in("inspector")
    authors = {revision.record_id: revision.author_id for revision in revisions(site)}
    assert authors == {by_admin: site.actor("admin").id, by_inspector: site.actor("inspector").id}


def test_whoever_logs_in_afresh_is_recording_unless_another_was_chosen_with_no_signal(site, wifi, tablet):
    def choose_inspector():
        app.go("/tablet").page.click("[data-person=inspector]")
        app.page.wait_for_selector("[data-person=inspector][aria-pressed=true]")

    def after_admin_logs_in():
        app.page.context.add_cookies([login_cookie(site, "admin", app.address)])
        wifi.up = True
        return app.sync().go("/tablet").page.get_attribute("[data-person][aria-pressed=true]", "data-person")

    app = tablet()
    assert after_admin_logs_in() == "admin"
    choose_inspector()
    app.sync()
    assert after_admin_logs_in() == "admin"
    wifi.up = False
    app.sync()
    choose_inspector()
    assert after_admin_logs_in() == "inspector"


def test_a_photo_waits_until_it_is_acknowledged_and_the_reviewer_sees_it_missing(site, tablet):
    app = tablet()
    app.page.route("**/files/*", lambda route: route.abort())
    app.new(site.lot.id, "butt_fusion").page.set_input_files("[name=photos]", as_file(photo()))
    capture(app, None, joint())
    outbox_says(app.sync(), "1 waiting")
    assert "files" in reviewer_sees(site)

    app.page.unroute("**/files/*")
    outbox_says(app.sync(), "All sent")
    assert "files" not in reviewer_sees(site)
    assert [file.sha256 for file in rows(site, Attachment)] == [revisions(site)[0].data["photos"][0]["sha256"]]


def test_a_reset_clock_is_flagged_and_a_time_never_drifts_with_edits(site, tablet):
    app = tablet(timezone_id="Europe/Berlin", clock=datetime(2001, 1, 1, tzinfo=UTC))
    expect(app.new(site.lot.id, "butt_fusion").field("at")).to_contain_text("clock looks wrong")
    record_id = capture(app, None, joint())
    for soak in (151, 152):
        app.synced().correct(record_id, {"soak_s": soak}, "misread")
    app.synced()

    arrived = revisions(site)
    assert [revision.readings["at"] for revision in arrived] == ["2026-05-12T09:30:00+08:00"] * 3
    assert arrived[0].device_time == "2001-01-01T01:00:00+01:00"
    assert "clock" in reviewer_sees(site)


def test_a_record_for_a_submitted_lot_is_kept_for_the_supervisor(site, wifi, tablet):
    sampled(site, 1)
    app, wifi.up = tablet(), False
    capture(app, site.lot, joint("RJ-9", soak_s=100))
    submit(site)
    wifi.up = True
    outbox_says(app.sync(), "1 to settle")
    expect(app.page.locator(".stuck")).to_contain_text("put before the supervisor")
    assert [(entry.cause, entry.data["no"]) for entry in held(site)] == [("late", "RJ-9")]
