import io

import pikepdf
import pytest
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

from qa.errors import Refusal
from qa.workflow.attachments import Upload, keep_photo
from qa.workflow.documents import documents_of, required_documents
from qa.workflow.issuing import outstanding
from qa.workflow.voiding import decide_void, request_void
from tests.support.dossiers import Reader, build, picture
from tests.support.site import IRRIGATION, joint

PAGE = "/projects/P1/documents"


def drawing(change=lambda pdf: None, **saved):
    canvas = Canvas(plain := io.BytesIO())
    for words, size in (("Upright sheet", (595, 842)), ("Wide sheet", (2384, 1684))):
        canvas.setPageSize(size)
        canvas.drawString(100, 100, words)
        canvas.showPage()
    canvas.save()
    with pikepdf.open(plain) as pdf:
        change(pdf)
        pdf.save(out := io.BytesIO(), **saved)
    return out.getvalue()


def upload(site, content, by="supervisor", name="plan.pdf", **form):
    return site.client(by).post(f"{PAGE}/new", data={"file": (io.BytesIO(content), name), **form})


def read(site, ask):
    with site.store.reading() as session:
        return ask(session, site.project.id)


def test_documents_are_bound_in_numbered_and_listed_without_their_scripts(site):
    def add_script(pdf):
        pdf.pages[0].AA = pikepdf.Dictionary(O=pikepdf.Dictionary(S=pikepdf.Name.JavaScript, JS="app.alert(1)"))

    item, content = read(site, required_documents)[0], drawing(add_script)
    for _ in range(2):
        upload(site, content, title="As-built plan", requirement=item.key, responsible="Survey Ltd", dated="2026-06-01")
    upload(site, picture(), name="Mill certificate.jpg")
    upload(site, picture(colour="red"), title="Wrong file")
    assert [site.client("supervisor").post(f"{PAGE}/3/withdraw").status_code for _ in range(2)] == [302, 404]
    built = build(site)
    reader = Reader(built.path)
    assert reader.has("Contents", "FJ-001 Survey Ltd As-built plan 2026-06-01", "FJ-002 Mill certificate")
    assert reader.has("Checklist", item.label.en, "Present FJ-001 As-built plan", "× Missing")
    assert not reader.has("Wrong file")
    [upright], [wide] = reader.pages_with("Upright sheet", "FJ-001", "1/2"), reader.pages_with("Wide sheet", "2/2")
    assert [round(reader.pdf[index].get_width()) for index in (upright, wide)] == [595, 842]
    with pikepdf.open(built.path) as pdf:
        assert not any(isinstance(found, pikepdf.Dictionary) and found.keys() & {"/AA", "/JS"} for found in pdf.objects)
        assert len(pdf.pages[wide + 1].Resources.XObject) == 1


def spoil_a_page(pdf):
    pdf.pages[1].Contents.write(b"not deflated at all", filter=pikepdf.Name.FlateDecode)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: drawing(encryption=pikepdf.Encryption(user="a", owner="b")), "is encrypted"),
        (lambda: drawing(encryption=pikepdf.Encryption(user="", owner="b")), "is encrypted"),
        (lambda: drawing()[:900], "is damaged"),
        (lambda: drawing(spoil_a_page, stream_decode_level=pikepdf.StreamDecodeLevel.none), "is damaged"),
        (lambda: picture()[:700], "is damaged"),
        (lambda: b"", "is empty"),
        (lambda: b"%PDF-" + bytes(50 * 2**20), "over 50 MB"),
    ],
)
def test_a_bad_upload_is_refused_at_once_with_its_cause(site, content, cause):
    answer = upload(site, content(), title="Typed title")
    assert cause in answer.text
    assert "Typed title" in answer.text
    assert read(site, documents_of) == []


def test_a_required_document_is_missing_until_it_is_exempted_with_a_reason(site):
    def missing():
        with site.store.reading() as session:
            return [gap.subject for gap in outstanding(session, site.project) if gap.sort == "document"]

    item, client = read(site, required_documents)[0], site.client("supervisor")
    assert "Say why" in client.post(PAGE, data={"requirement": item.key, "reason": " "}).text
    assert item.label in missing()
    for _ in range(2):
        assert client.post(PAGE, data={"requirement": item.key, "reason": "Laid in a duct"}).status_code == 302
    assert item.label not in missing()
    assert Reader(build(site).path).has("Not applicable Laid in a duct (李示例")
    client.post(f"{PAGE}/require", data={"requirement": item.key})
    assert item.label in missing()


def test_only_those_who_issue_may_change_documents(site):
    key = read(site, required_documents)[0].key
    for username in ("inspector", "owner", "outsider"):
        assert upload(site, picture(), by=username).status_code == 403
        for path in ("", "/require", "/1/withdraw"):
            assert site.client(username).post(PAGE + path, data={"requirement": key, "reason": "x"}).status_code == 403
    assert [site.client(username).get(PAGE).status_code for username in ("inspector", "owner")] == [200, 403]


def test_photos_are_upright_shrunk_and_captioned_and_an_absent_one_is_named(site):
    (turned := Image.Exif())[0x0112] = 6
    photo = Upload("a.jpg", "image/jpeg", picture((2000, 1500), exif=turned))
    named = [{"sha256": photo.sha256, "caption": "The bead", "taken_at": "2026-05-12T01:35:00Z"}, {"sha256": "0" * 64}]
    site.record(joint(photos=named))
    keep_photo(site.store, site.actor("inspector"), site.project.id, photo)
    built = build(site)
    [index] = Reader(built.path).pages_with("Photo 1 · RJ-1 · K0+010 · 2026-05-12 09:35 The bead", "has not reached")
    with pikepdf.open(built.path) as pdf:
        assert [(image.Width, image.Height) for image in pdf.pages[index].Resources.XObject.values()] == [(750, 1000)]

    site.store.files.path(photo.sha256).unlink()
    with pytest.raises(Refusal, match=r"a\.jpg.*missing from the data folder"):
        build(site)


def test_only_the_kind_that_an_item_means_supplies_it(site):
    def states():
        found = {item.key: item.state for item in read(site, required_documents)}
        return found["gbt-50989.pressure_tests"], found["gbt-50989.closed_water_tests"]

    lot = site.add_lot("testing", section=site.add_section(IRRIGATION))
    test = site.record({"kind": "pressure_test", "no": "SY-1"}, lot)
    assert states() == ("present", "missing")
    request = request_void(site.store, site.actor("inspector"), site.project.id, test.id, "误录")
    decide_void(site.store, site.actor("supervisor"), site.project.id, request.id, consent=True)
    assert states() == ("missing", "missing")
