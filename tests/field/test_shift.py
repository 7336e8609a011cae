"""A whole shift with no signal, and every kind of record through the form."""

import json
from itertools import cycle

from playwright.sync_api import expect

from models.attachments import Attachment, RecordFile
from tests.field.capturing import capture_all
from tests.field.office import held, revisions, rows
from tests.field.pictures import as_file, photo
from tests.field.wifi import DEVICE
from tests.standards.casebook import good_records
from tests.support.field import FieldApp

MAIN_KINDS = ("butt_fusion", "electrofusion", "compaction", "deformation", "pressure_test", "closed_water_test")


def lots_with_records(site, wanted):
    """A good record of each kind, with a lot to take it."""
    lots, found = {}, {}
    for section, record in good_records():
        key = json.dumps(section, sort_keys=True)
        if wanted(section, record) and (section["standard"], record["kind"]) not in found:
            if key not in lots:
                stored = site.add_section(section, f"S{len(lots)}")
                lots[key] = site.add_lot("materials", section=stored)
            found[section["standard"], record["kind"]] = lots[key], record
    return list(found.values())


def test_a_shift_offline_arrives_exactly_once(site, wifi, playwright, certificate, tmp_path):
    def is_main(section, record):
        return record["kind"] in MAIN_KINDS and section["standard"] in ("db64-1056", "gbt-50989")

    def start_browser():
        options = certificate.launch_options() | DEVICE
        context = playwright.chromium.launch_persistent_context(tmp_path / "profile", **options)
        return FieldApp(context.pages[0], wifi.address)

    work = lots_with_records(site, is_main)
    assert {record["kind"] for _, record in work} == set(MAIN_KINDS)
    app = start_browser().log_in()
    expect(app.go("/tablet").page.get_by_text("The app opens with no network")).to_be_visible(timeout=60_000)

    wifi.up = False
    app.page.context.set_offline(True)
    shift = [(lot, record | {"no": f"N-{number}"}) for number, (lot, record) in zip(range(200), cycle(work))]
    made = {}
    for first in range(0, 200, 10):
        (lot, pictured), *others = batch = shift[first : first + 10]
        app.new(lot.id, pictured["kind"]).page.set_input_files("[name=photos]", as_file(photo(first)))
        app.page.wait_for_selector(".photo")
        made |= zip(capture_all(app, [(None, pictured), *others]), (data["no"] for _, data in batch), strict=True)
    app.new(site.lot.id, "butt_fusion").fill({"no": "UNFINISHED", "plate_c": "224"})
    app.go("/").page.context.close()

    app = start_browser().open()
    expect(app.page.locator("[data-link]")).to_contain_text("Offline · 220 waiting", timeout=60_000)
    app.page.get_by_text("UNFINISHED").click()
    expect(app.page.locator("[name=plate_c]")).to_have_value("224")
    assert not revisions(site)

    for method in ("POST", "PUT"):
        wifi.drop_at(method, 3)
        app.sync()
        assert wifi.dropped.is_set()
        assert 0 < int(app.page.get_attribute("[data-link]", "data-waiting")) < 220
    wifi.up = True
    app.synced().page.context.close()  # by its own retry

    arrived = revisions(site)
    assert len(arrived) == 200
    assert {revision.record_id: revision.data["no"] for revision in arrived} == made
    assert {revision.verdict for revision in arrived} == {"pass"}
    files = {file.sha256 for file in rows(site, Attachment)}
    assert len(files) == 20
    assert files == {file.sha256 for file in rows(site, RecordFile)}
    assert not held(site)


def test_every_kind_of_every_pack_can_be_entered(site, tablet):
    work = lots_with_records(site, lambda *_: True)
    app = tablet()
    app.page.context.set_offline(True)
    ids = capture_all(app, [(lot, record | {"no": f"N-{n}"}) for n, (lot, record) in enumerate(work)])
    made = dict(zip(ids, (record for _, record in work), strict=True))
    app.page.context.set_offline(False)
    app.synced()

    arrived = revisions(site)
    assert len(arrived) == len(work) > 60
    for revision in arrived:
        assert revision.verdict == "pass", revision.data
        assert revision.data.keys() >= made[revision.record_id].keys()
