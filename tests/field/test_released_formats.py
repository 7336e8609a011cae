"""Tablets hold unsent work in the formats of every release. released/README.md says what each folder is."""

import io
import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from models.attachments import Attachment
from models.projects import Lot
from tests.field.office import held, revisions, rows

RELEASES = sorted(path for path in Path(__file__).with_name("released").iterdir() if path.is_dir())

_RESTORE = """({ name, version, stores }) => new Promise((resolve, reject) => {
    const opening = Object.assign(indexedDB.open(name, version), { onerror: reject });
    opening.onupgradeneeded = () => {
        for (const [store, { rows, ...options }] of Object.entries(stores)) {
            const made = opening.result.createObjectStore(store, options);
            for (const row of rows) made.put(row.bytes ? { ...row, bytes: new Uint8Array(row.bytes).buffer } : row);
        }
    };
    opening.onsuccess = () => resolve(opening.result.close());
})"""

pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def add_its_lot(site, release):
    lot_id = json.loads((release / "outbox.json").read_bytes())["entries"][0]["lot"]
    with site.store.writing() as session:
        session.add(Lot(**site.lot.model_dump() | {"id": lot_id, "no": "RELEASED"}))


def assert_all_arrived(site):
    arrived = sorted((each.data["no"], each.number, each.verdict, each.reason) for each in revisions(site))
    assert arrived == [("RJ-1", 1, "pass", ""), ("RJ-1", 2, "pass", "misread"), ("RJ-2", 1, "fail", "")]
    assert {each.author_id for each in revisions(site)} == {site.actor("inspector").id}
    assert (len(rows(site, Attachment)), held(site)) == (1, [])


def test_its_outbox_file_is_imported(site, release):
    add_its_lot(site, release)
    file = io.BytesIO((release / "outbox.json").read_bytes()), "outbox.json"
    site.client("admin").post("/projects/P1/outbox", data={"file": file})
    assert_all_arrived(site)


def test_its_database_opens_with_no_signal_and_is_then_sent(site, wifi, tablet, release):
    def restore(page):
        page.goto(f"{wifi.address}/healthz")
        page.evaluate(_RESTORE, json.loads((release / "database.json").read_bytes()))
        page.route("**/api/**", lambda route: route.abort())

    add_its_lot(site, release)
    app = tablet(prepare=restore).open()
    expect(app.page.locator("[data-link]")).to_contain_text("Offline · 4 waiting")
    app.page.click(".drafts a")
    expect(app.page.locator("[name=plate_c]")).to_have_value("219")
    expect(app.field("cooling_min")).to_contain_text("Stop and fill in")
    assert app.verdict == "fail"

    app.page.unroute("**/api/**")
    app.sync().synced()
    assert_all_arrived(site)
