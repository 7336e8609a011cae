import hashlib
import io
from decimal import Decimal

import pytest

from models.dossiers import Dossier
from qa.errors import Forbidden
from qa.workflow.packs import specification_of
from qa.workflow.reviewing import reopen_lot
from qa.workflow.sections import SectionDetails, change_section
from reports.dossier import compose
from tests.support.dossiers import ADDRESS, Reader, build, finish
from tests.support.site import joint


def standing(site, built):
    return site.client().get(f"/verify/{built.dossier.token}").text


def test_issues_are_numbered_and_each_supersedes_the_last_in_its_language(site):
    finish(site)
    first, chinese = build(site), build(site, "zh")
    stored = first.path.read_bytes()
    assert "This issue is current" in standing(site, first)
    third = build(site)
    assert [built.no for built in (first, chinese, third)] == ["P2-JG-001", "P2-JG-002", "P2-JG-003"]
    assert ["is superseded" in standing(site, built) for built in (first, chinese, third)] == [True, False, False]
    assert site.client("owner").get(f"/projects/P2/dossier/{first.dossier.id}.pdf").data == stored

    reopen_lot(site.store, site.actor("supervisor"), site.project.id, site.lot.id, "A reading is in doubt")
    assert all("is superseded" in standing(site, built) for built in (chinese, third))
    assert not build(site).dossier.final


def test_the_code_on_the_cover_leads_to_a_page_that_tells_only_standing_and_match(site):
    finish(site)
    built, visitor = build(site), site.client()
    [url] = Reader(built.path).codes(0)
    assert url == f"{ADDRESS}/verify/{built.dossier.token}"
    assert len(built.dossier.token) == 32
    path, content = url.removeprefix(ADDRESS), built.path.read_bytes()
    page = visitor.get(path).text
    assert not any(secret in page for secret in ("示例", "P2", built.dossier.sha256, "matches this"))

    def compare(**sent):
        return site.app.test_client().post(f"{path}?lang=en", data=sent)

    assert "matches this issue exactly" in compare(file=(io.BytesIO(content), "a.pdf")).text
    assert "matches this issue exactly" in compare(sha256=hashlib.sha256(content).hexdigest().upper()).text
    assert "does not match" in compare(file=(io.BytesIO(content + b"\n"), "a.pdf")).text
    assert "64 hexadecimal digits" in compare(sha256="abc").text
    assert [visitor.get(f"/verify/{token}").status_code for token in ("0" * 32, "令牌", "None")] == [404] * 3


def test_a_change_during_the_build_is_left_out_and_ends_its_standing(site, monkeypatch):
    finish(site)
    summary = compose.summary

    def meanwhile(*given):
        reopen_lot(site.store, site.actor("supervisor"), site.project.id, site.lot.id, "Second thoughts")
        return summary(*given)

    monkeypatch.setattr(compose, "summary", meanwhile)
    built = build(site)
    assert built.dossier.final
    assert not Reader(built.path).has("Second thoughts")
    assert site.get(Dossier, built.dossier.id).superseded_at


def test_a_final_dossier_says_which_part_of_the_line_has_no_lot(site):
    finish(site)
    with site.store.reading() as session:
        longer = SectionDetails("示例管段", Decimal(0), Decimal(9000), specification_of(session, site.section))
    change_section(site.store, site.actor("admin"), site.project.id, site.section.id, longer)
    bare = "No lot of any work covers K5+010 to K9+000."
    assert bare in site.client("supervisor").get("/projects/P2/dossier").text
    built = build(site)
    pdf = Reader(built.path)
    assert built.dossier.final and pdf.has("Project and parties", bare)
    assert pdf.has("Certificate of completion", "9000 m", "part of the line has no lot at all")


def test_who_may_build_and_who_may_read_a_draft(site):
    site.record(joint())
    for username in ("inspector", "owner", "outsider"):
        with pytest.raises(Forbidden):
            build(site, by=username)
        assert site.client(username).post("/projects/P1/dossier", data={"language": "en"}).status_code == 403
    draft = build(site).dossier.id
    for ending in (".pdf", ".zip", "/volume-1.pdf"):
        assert site.client("owner").get(f"/projects/P1/dossier/{draft}{ending}").status_code == 403
        assert site.client("outsider").get(f"/projects/OTHER/dossier/{draft}{ending}").status_code == 404
    assert site.client("inspector").get(f"/projects/P1/dossier/{draft}.pdf").data.startswith(b"%PDF")
    assert all(
        words in site.client("inspector").get("/projects/P1/dossier").text for words in ("P1-DRAFT", site.lot.no)
    )
    assert not any(
        words in site.client("owner").get("/projects/P1/dossier").text for words in ("P1-DRAFT", site.lot.no)
    )
