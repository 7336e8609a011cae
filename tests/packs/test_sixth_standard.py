"""A standard that the code has never heard of, added to the data folder as YAML and CSV alone."""

import pypdfium2

from models.records import Record
from reports.building import build_dossier
from tests.obligations.stored import owed
from tests.packs.drain import DRAIN, LAID, install
from tests.support.browser import serving
from tests.support.field import FieldApp
from tests.support.reviews import accept

WATER_TEST = {"kind": "water_test", "no": "GS-1", "chainage": 0, "length_m": 50, "hold_min": 30, "leak": False}


def text_of(pdf):
    return "".join("".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf)).split())


def test_its_records_are_entered_judged_and_printed(site):
    install(site.store.home)
    admin = site.client("admin")
    assert "Yard drains (sample)" in admin.get("/projects/P1/sections/new").text
    assert (
        "clause 1.2"
        in admin.post(
            "/projects/P1/sections/new?standard=sample-drain", data={"name": "排水", "from": 0, "to": 50, "dn": 500}
        ).text
    )
    section = site.add_section(DRAIN, end=50)
    laying, testing = site.add_lot("laying", 0, 50, section), site.add_lot("testing", 0, 50, section)

    flat = site.record(LAID | {"fall_mm": 199}, laying)
    assert flat.verdict == "fail" and [one.clause for one in owed(site, laying)] == ["3.1"]
    assert site.record(LAID | {"no": "PS-1R", "reworks": "PS-1"}, laying).verdict == "pass"
    assert [one.code for one in owed(site, testing)] == ["missing_test"]
    site.record(WATER_TEST | {"at": "2026-05-13T09:30"}, testing)
    for lot in (laying, testing):
        accept(site, lot)

    sheet = text_of(admin.get(f"/projects/P1/records/{flat.id}/sheet.pdf").data)
    assert all(words in sheet for words in ("Q/SL001(sample)", "Drainlaying", "PS-1", "3.98‰", "≥4‰", "3.1"))
    dossier = text_of(
        build_dossier(site.store, site.actor("admin"), site.project.id, "zh", address="").path.read_bytes()
    )
    assert all(words in dossier for words in ("Q/SL001（示例）", "排水管敷设", "PS-1R", "灌水试验", "GS-1", "竣工图"))


def test_the_tablet_has_a_form_for_it(site, page):
    install(site.store.home)
    lot = site.add_lot("laying", section=site.add_section(DRAIN))
    with serving(site.app) as address:
        app = FieldApp(page, address).log_in("inspector")
        record_id = app.record(lot.id, LAID | {"cover_m": "0.69"})
        app.synced()
    assert site.get(Record, record_id).verdict == "advisory"
