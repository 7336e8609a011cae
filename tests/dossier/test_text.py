import shutil
from pathlib import Path

import pytest
import reportlab
from hypothesis import given, settings
from hypothesis import strategies as st

from qa.workflow.access import COMMAND_LINE
from qa.workflow.projects import ProjectDetails, change_project
from reports.dossier.items import rate
from reports.pdf.typeface import Typeface
from tests.support.dossiers import Reader, build, squeezed
from tests.support.site import joint

MARKUP = "<b>bold</b> &amp; <img src=x> (a) \\n {no} 100% ) Tj"


def test_markup_prints_as_typed_and_long_text_wraps(site):
    name = "很长的工程名称" * 28
    parties = {party: {"name": "W" * 200, "lead": "长" * 60} for party in site.project.parties}
    change_project(site.store, COMMAND_LINE, site.project.id, ProjectDetails(name, "X" * 200, parties=parties))
    site.record(joint("RJ-" + "9" * 57, notes=MARKUP, welder="焊" * 200, location="处" * 200))
    site.record(joint("RJ-2", notes="".join(f"第{n}行\n" for n in range(150))))
    reader = Reader(build(site, "zh").path)
    assert reader.has(MARKUP)
    assert reader.has(name)
    assert all(f"第{n}行" in squeezed("".join(reader.pages)) for n in range(150))
    assert reader.collisions() == []


def test_a_character_that_no_font_has_is_shown_and_reported_until_a_font_is_added(site):
    site.record(joint(notes="𠮷 ğ 喆"))
    built = build(site)
    reader = Reader(built.path)
    assert built.dossier.missing_characters == "U+011F U+20BB7"
    assert reader.has("[U+20BB7] [U+011F] 喆")
    assert reader.has("Closing note", "U+011F U+20BB7")
    assert "U+011F U+20BB7" in site.client("inspector").get("/projects/P1/dossier").text

    (fonts := site.store.home / "fonts").mkdir()
    shutil.copy(Path(reportlab.__file__).parent / "fonts" / "Vera.ttf", fonts)
    (fonts / "broken.ttf").write_bytes(b"no font")
    built = build(site)
    assert built.dossier.missing_characters == "U+20BB7"
    assert Reader(built.path).has("[U+20BB7] ğ 喆")


@pytest.fixture(scope="module")
def face(tmp_path_factory):
    return Typeface(tmp_path_factory.mktemp("fonts"))


@settings(max_examples=150)
@given(text=st.text("ab W1-～，（）管道\n≥𠮷", max_size=60), room=st.floats(1.5, 20))
def test_wrapping_loses_nothing_and_stays_inside(face, text, room):
    for lines in (face.wrap(text, room), face.balanced(text, room)):
        assert squeezed("".join(lines)) == squeezed(face.printable(text))
        assert all(face.width(line) <= room + 1e-6 for line in lines)


def test_a_rate_is_never_rounded_up_to_all():
    assert [rate(9999, 10000), rate(3, 3), rate(0, 0)] == ["99.9%", "100%", "—"]
