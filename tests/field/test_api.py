"""The copies that a tablet fetches, and photo upload."""

import gzip
import hashlib
import json

import pytest

from models.attachments import Attachment
from tests.field.office import rows
from tests.field.pictures import photo
from tests.support.reviews import accept, sampled
from tests.support.site import joint

PICTURE = photo()


def put(client, content=PICTURE, sha256=None):
    return client.put(f"/api/v1/projects/P1/files/{sha256 or hashlib.sha256(content).hexdigest()}", data=content)


def test_each_person_gets_only_the_projects_in_which_they_record(site):
    for username, codes in {"inspector": ["P1"], "outsider": ["OTHER"], "supervisor": [], "owner": []}.items():
        client = site.api(username)
        assert [project["code"] for project in client.get("/api/v1/field/snapshot").json["projects"]] == codes
        answers = [client.get(f"/api/v1/field/lots/{site.lot.id}{part}") for part in ("", "/owed")]
        assert {answer.status_code for answer in [*answers, put(client)]} == {200 if codes == ["P1"] else 403}
    assert site.client().get("/api/v1/field/session").status_code == 401
    for path in ("lots/none", "lots/none/owed", "packs/none"):
        assert site.api("inspector").get(f"/api/v1/field/{path}").status_code == 404


def test_an_accepted_lot_gives_only_its_numbers_and_last_record(site):
    sampled(site, 2)
    accept(site)
    copy = site.api("inspector").get(f"/api/v1/field/lots/{site.lot.id}").json
    assert (copy["records"], copy["numbers"], copy["latest"]["butt_fusion"]["no"]) == ([], ["RJ-1", "RJ-2"], "RJ-2")


def test_a_copy_is_compressed_and_gives_data_back_as_it_was_sent(site):
    client, data = site.api("inspector"), joint(bead_mm=2.1, odd="\ud800")
    sent = {"id": "6f1c7f0e-0000-4000-8000-000000000001", "lot": site.lot.id, "data": data}
    client.post("/api/v1/sync", json={"records": [sent]})
    answer = client.get(f"/api/v1/field/lots/{site.lot.id}", headers={"Accept-Encoding": "gzip"})
    assert json.loads(gzip.decompress(answer.data))["records"][0]["data"] == data


def test_a_photo_sent_twice_is_stored_once(site):
    client = site.client("inspector")
    assert put(client).json == put(client).json == {"sha256": hashlib.sha256(PICTURE).hexdigest()}
    assert [file.media_type for file in rows(site, Attachment)] == ["image/jpeg"]


@pytest.mark.parametrize(
    ("content", "sha256", "words"),
    [(PICTURE, "0" * 64, "does not match"), (b"%PDF-1.4", None, "is damaged"), (b"", None, "is empty")],
    ids=["another's digest", "no picture", "empty"],
)
def test_a_bad_photo_is_refused(site, content, sha256, words):
    answer = put(site.api("inspector"), content, sha256)
    assert answer.status_code == 422
    assert words in answer.json["problems"][0]["message"]
    assert not rows(site, Attachment)
