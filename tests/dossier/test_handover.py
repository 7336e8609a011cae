import hashlib
import io
import json
from zipfile import ZipFile

import openpyxl

from qa.workflow.attachments import Upload, keep_photo
from qa.workflow.documents import DocumentDetails, add_document
from tests.support.commands import run
from tests.support.dossiers import Reader, build, finish, picture
from tests.support.site import joint


def test_the_zip_holds_the_snapshot_whatever_happened_since(site):
    photo, scan = (Upload("a.jpg", "image/jpeg", picture(colour=colour)) for colour in ("red", "blue"))
    first = site.record(joint("../RJ-1", photos=[{"sha256": photo.sha256}]))
    keep_photo(site.store, site.actor("inspector"), site.project.id, photo)
    add_document(site.store, site.actor("supervisor"), site.project.id, scan, DocumentDetails("合格证"))
    built = build(site)
    site.record(joint("RJ-1", soak_s=100), site.add_lot(), id=first.id, base_revision=1, reason="Misread")
    site.record(joint("RJ-2"))

    archive = ZipFile(io.BytesIO(site.client("inspector").get(f"/projects/P1/dossier/{built.dossier.id}.zip").data))
    sums = dict(reversed(line.split("  ")) for line in archive.read("SHA256SUMS").decode().splitlines())
    assert sums == {name: hashlib.sha256(archive.read(name)).hexdigest() for name in archive.namelist()[:-1]}
    assert sums["P1-DRAFT.pdf"] == built.dossier.sha256
    assert sums[f"documents/FJ-001_合格证_{scan.sha256[:8]}.jpg"] == scan.sha256
    assert not any(".." in name for name in sums)
    [record] = json.loads(archive.read("records.json"))["records"]
    assert (record["no"], record["revision"], record["verdict"], record["lot"]) == ("../RJ-1", 1, "pass", site.lot.no)
    assert archive.read(record["files"][0]["path"]) == photo.content
    [_, row] = openpyxl.load_workbook(io.BytesIO(archive.read("records.xlsx"))).active.values
    assert {"../RJ-1", 150, "Pass", site.lot.no} <= set(row)


def test_the_command_writes_a_draft_a_final_or_a_zip(site, tmp_path):
    result = run("dossier", "p1", "-o", tmp_path / "a.pdf")
    assert result.exit_code == 0
    assert all(words in result.output for words in ("a draft", site.lot.no, "Laying out"))
    assert Reader(tmp_path / "a.pdf").has("卷内目录")

    finish(site)
    for code, path, cause in (
        ("P2", "no/a.pdf", "cannot be written"),
        ("P2", "", "is a folder"),
        ("X", "b.pdf", "no project"),
    ):
        result = run("dossier", code, "-o", tmp_path / path)
        assert result.exit_code == 2
        assert cause in result.output
    assert "final issue P2-JG-001" in run("dossier", "P2", "-o", tmp_path / "a.zip", "--lang", "en").output
    assert Reader(ZipFile(tmp_path / "a.zip").read("P2-JG-001.pdf")).has("Acceptance dossier")
    assert sorted(path.name for path in tmp_path.glob("?.*")) == ["a.pdf", "a.zip"]
