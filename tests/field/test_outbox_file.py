"""An outbox carried to the office as a file."""

import io
import json
import re
from pathlib import Path
from uuid import uuid4

import pytest
from playwright.sync_api import expect

from models.attachments import Attachment
from tests.field.capturing import capture
from tests.field.office import held, revisions, rows
from tests.field.pictures import as_file, photo
from tests.support.site import joint


def upload(site, content, by="admin"):
    content = content if isinstance(content, bytes) else json.dumps(content).encode()
    return site.client(by).post("/projects/P1/outbox", data={"file": (io.BytesIO(content), "outbox.json")})


def outbox(*entries, **parts):
    return {"format": "pipeqa-outbox", "version": 1, "part": 1, "parts": 1, "entries": entries, "files": []} | parts


def entry(site, no="RJ-1", author="inspector", **parts):
    return {"id": str(uuid4()), "lot": site.lot.id, "author": {"username": author}, "data": joint(no)} | parts


def test_the_file_and_a_later_sync_store_everything_once_under_its_author(site, wifi, tablet):
    app, wifi.up = tablet(), False
    app.new(site.lot.id, "butt_fusion").page.set_input_files("[name=photos]", as_file(photo()))
    app.correct(capture(app, None, joint()), {"soak_s": 155}, "misread")
    left = app.new(site.lot.id, "butt_fusion").fill({"no": "BEGUN"}).go("/outbox").page.locator(".left-behind")
    expect(left).to_contain_text(re.compile("not in the file.*BEGUN.*张示例"))
    with app.page.expect_download() as saved:
        app.page.click("[data-action=to-file]")
    content = Path(saved.value.path()).read_bytes()

    assert (
        "Stored: 2. Here already: 0. To settle: 0. Refused: 0. Photos and signatures: 1." in upload(site, content).text
    )
    assert "Stored: 0. Here already: 2." in upload(site, content).text
    wifi.up = True
    app.sync().synced()
    expect(left).to_contain_text(re.compile("not sent.*BEGUN"))
    inspector, admin = site.actor("inspector").id, site.actor("admin").id
    arrived = [(each.data["soak_s"], each.author_id, each.flags["sent_by"]) for each in revisions(site)]
    assert arrived == [("150", inspector, admin), ("155", inspector, admin)]
    assert (len(rows(site, Attachment)), held(site)) == (1, [])


def test_a_bad_entry_or_photo_holds_up_no_other(site):
    entries = [
        entry(site, "RJ-1", author="nobody"),
        entry(site, "RJ-2", author="supervisor"),
        entry(site, data=joint("<i>RJ-3</i>", plate_c="hot")),
        {"author": [], "data": 1, "key": {}, "after": []},
        entry(site, "RJ-4", after=99),
    ]
    files = [{"project": "P1", "sha256": "0", "base64": "not base64"}, {"project": [], "base64": "AAAA"}, {}]
    page = upload(site, outbox(*entries, files=files, parts=2), by="inspector").text
    for words in ("no user “nobody”", "Have an admin import", "&lt;i&gt;RJ-3", "is damaged", "file 1 of 2"):
        assert words in page
    assert [revision.data["no"] for revision in revisions(site)] == ["RJ-4"]


def test_a_correction_never_builds_on_another_persons_later_work(site):
    first = entry(site, key=1)
    upload(site, outbox(first))
    site.record(joint(soak_s=100), id=first["id"], by="admin", base_revision=1)
    page = upload(site, outbox(first, first | {"key": 2, "after": 1, "data": joint(soak_s=160)})).text
    assert "To settle: 1" in page
    assert [revision.verdict for revision in revisions(site)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b'{"format": "pipeqa-outbox", "vers', "not valid JSON"),
        ({"section": {}, "records": []}, "outbox file. In the field app"),
        (outbox(7), "outbox file. In the field app"),
        (outbox(version=2), "Upgrade the server"),
    ],
)
def test_another_sort_of_file_is_refused(site, content, words):
    answer = upload(site, content)
    assert answer.status_code == 422
    assert words in answer.text


def test_only_those_who_record_may_import(site):
    for username in ("supervisor", "owner", "outsider"):
        assert upload(site, outbox(entry(site)), by=username).status_code == 403
    assert not revisions(site)
