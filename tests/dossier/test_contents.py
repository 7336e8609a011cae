import re
import shutil
import subprocess
from itertools import pairwise

import pikepdf
import pytest

from qa.workflow.nonconformances import Remedy, plan_remedy
from qa.workflow.settling import dismiss_entry
from qa.workflow.voiding import decide_void, request_void
from tests.review.steps import last_held
from tests.standards.casebook import good_records
from tests.support.browser import lacking
from tests.support.dossiers import Reader, build, finish
from tests.support.reviews import accept, sampled
from tests.support.site import HEATING, IRRIGATION, joint


def good(standard, kind, **changes):
    return next(r for s, r in good_records() if (s["standard"], r["kind"]) == (standard, kind)) | changes


def test_a_draft_says_so_on_every_page_and_starts_with_what_is_missing(site):
    site.record(joint("RJ-1", soak_s=100))
    built = build(site)
    reader = Reader(built.path)
    assert (built.no, built.dossier.final, built.dossier.token) == ("P1-DRAFT", False, None)
    assert len(reader.pages_with("草稿 DRAFT")) == len(reader.pages) == built.dossier.pages
    assert reader.pages_with("what is missing", site.lot.no, "Lot not accepted", "RJ-1", "Document missing") == [0]
    assert reader.codes(reader.pages_with("Volume 1 of 1")[0]) == []


def test_volumes_hold_every_record_and_each_contents_entry_leads_to_its_page(site, monkeypatch):
    monkeypatch.setattr("reports.dossier.volumes.PAGES_IN_A_VOLUME", 3)
    sampled(site, 170)
    built = build(site)
    reader, starts = Reader(built.path), built.dossier.volumes
    assert len(starts) > 3
    assert set(re.findall(r"^RJ-\d+(?= K0)", "\n".join(reader.pages), re.M)) == {f"RJ-{n}" for n in range(1, 171)}
    assert reader.has("Butt fusion (continued)")

    with pikepdf.open(built.path) as pdf:
        places = {page.objgen: index for index, page in enumerate(pdf.pages)}
        for number, (start, beyond) in enumerate(pairwise([*starts, len(pdf.pages) + 1]), 1):
            assert f"Volume {number} of {len(starts)}" in reader.pages[start - 1]
            assert "Closing note" in reader.pages[beyond - 2]
            contents = next(index for index in range(start, beyond) if "Contents" in reader.pages[index])
            text = reader.pdf[contents].get_textpage()
            assert len(pdf.pages[contents].Annots) > 0
            for link in pdf.pages[contents].Annots:
                _, foot, _, top = map(float, link.Rect)
                reference, page = (
                    text.get_text_bounded(left, foot, right, top).split()[0] for left, right in ((88, 152), (471, 506))
                )
                target = places[link.Dest[0].objgen]
                assert int(page.partition("–")[0]) == target - contents
                assert reference in reader.pages[target]
                assert reader.pdf[target].get_textpage().get_text_bounded(520, 0, 842, 34).strip() == str(
                    target - contents
                )
    bookmarks = [(mark.get_title(), mark.get_dest().get_index()) for mark in reader.pdf.get_toc()]
    assert [index + 1 for title, index in bookmarks if re.fullmatch(r"Volume \d+", title)] == starts
    assert all(title.split()[0] in reader.pages[index] for title, index in bookmarks if title.startswith(("ZH", "JYP")))

    volume = site.client("inspector").get(f"/projects/P1/dossier/{built.dossier.id}/volume-2.pdf")
    assert Reader(volume.data).pages == reader.pages[starts[1] - 1 : starts[2] - 1]
    assert site.client("inspector").get(f"/projects/P1/dossier/{built.dossier.id}/volume-0.pdf").status_code == 404


def test_failures_advisories_and_voided_records_are_accounted_for(site):
    sampled(site, 3)
    failed = site.record(joint("RJ-7", soak_s=100))
    site.record(joint("RJ-7R", reworks="RJ-7", at="2026-05-13T09:00"))
    site.record(joint("RJ-8", ambient_c=48))
    doubled = site.record(joint("RJ-9"))
    inspector, key = site.actor("inspector"), site.project.id
    plan_remedy(site.store, inspector, key, failed.id, Remedy("Wrong table", "Cut out"))
    request = request_void(site.store, inspector, key, doubled.id, "Entered twice")
    decide_void(site.store, site.actor("supervisor"), key, request.id, True)
    accept(site, reason="Welded under a shade", comment="All in order")
    reader = Reader(build(site).path)
    assert reader.has("Lot acceptance record", "Key items", "Soak time ≥ 145 s B.3.2 150 s 1 more reworked 5/5 100%")
    assert reader.has("Ambient temperature should be -5 to 45 °C B.1.1 18 to 48 °C △ 4/5 80.0%")
    assert reader.has("Bead removal sample B.2.1 1 1 0", "All in order", "Supervising engineer: 李示例")
    assert reader.has("× Soak time: 100 s, required ≥ 145 s (B.3.2); Replaced by RJ-7R")
    assert reader.has("Wrong table", "Closed by rework RJ-7R", "Welded under a shade", "RJ-9", "Entered twice")
    assert len(reader.pages_with("RJ-9")) == 1
    assert reader.has("Quality summary", "Jointing 1 / 1 6 4 1 1 0 80.0% 100%")
    assert reader.has("Registers", "W1 周示例", "2026-01-01 to 2026-12-31")
    assert reader.has("Certificate of completion", *(party["name"] for party in site.project.parties.values()))


def test_an_entry_that_was_set_aside_is_printed_with_the_verdict_that_it_would_have_had(site):
    sampled(site, 3)
    accept(site)
    for late, reason in ((joint("RJ-8", soak_s=100), "A trial weld"), (joint("RJ-9", soak_s="long"), "Garbled")):
        site.record(late)
        dismiss_entry(site.store, site.actor("supervisor"), site.project.id, last_held(site).id, reason)
    reader = Reader(build(site).path)
    assert reader.has("set aside", "RJ-8 Butt fusion", "× Soak time: 100 s, required ≥ 145 s", "A trial weld", "李示例")
    assert reader.has("RJ-9", "Cannot be read", "Garbled")


def test_tests_have_curves_and_secondary_figures_are_marked_until_confirmed(site):
    limits = [{"rule": "pressure_test.second_hold", "source": "Spec S-7"}]
    lot = site.add_lot("testing", section=site.add_section(HEATING | {"limits": limits}))
    logged = [{"minute": n / 100, "pressure_mpa": "0.79" if n == 617 else "0.82"} for n in range(1001)]
    site.record(good("db64-1056", "pressure_test", readings=logged), lot)
    reader = Reader(build(site).path)
    assert reader.has("Starting pressure ≥ 0.8 MPa (6.1.4)", "Hold ≥ 10 min (6.1.4※)", "6.17 0.79", "Of 1001 readings")
    assert reader.has("Second hold ≥ 30 min (6.1.4◇)")
    assert reader.has("6.1.4※ ※ Secondary source CJJ 28")
    assert reader.has("Second hold Confirmed as it is Spec S-7")


def test_deformation_and_compaction_are_charted_against_their_limits(site):
    section = site.add_section(IRRIGATION)
    site.record(good("gbt-50989", "deformation"), site.add_lot("deformation", section=section))
    backfill = site.add_lot("backfill", zones=["sides"])
    for zone in ("sides", "above_pipe"):
        site.record(good("db64-1056", "compaction", no=zone, zone=zone), backfill)
    reader = Reader(build(site).path)
    assert reader.has("Deflection along the line", "Should < 2 % (6.2.4)", "Shall ≤ 5 % (6.2.4)")
    assert reader.has("Compaction along the line", "Beside the pipe", "≥ 95 %", "Directly over the pipe", "≤ 87 %")
    assert reader.has("Compaction samples 5.5.10† 4 1 × 3")
    assert reader.has("Compaction: records", "≥ 95", "83 to 87")


@pytest.mark.parametrize("language", ["zh", "en"])
def test_a_final_file_is_sound_and_embeds_its_fonts(site, language):
    finish(site)
    built = build(site, language)
    reader = Reader(built.path)
    assert not reader.pages_with("DRAFT")
    assert reader.has("卷内备考表") == (language == "zh") != reader.has("Closing note")
    assert reader.collisions() == []
    with pikepdf.open(built.path) as pdf:
        fonts = [font for page in pdf.pages for font in page.Resources.Font.values()]
        assert fonts
        assert all("/FontFile2" in font.FontDescriptor for font in fonts)
    checked = subprocess.run([shutil.which("qpdf") or lacking("qpdf"), "--check", built.path], capture_output=True)
    assert checked.returncode == 0, checked.stderr


def test_the_summary_stays_on_one_page_with_many_sections(site):
    for number in range(9):
        section = site.add_section(HEATING, f"S{number}")
        for work in ("trench", "laying", "jointing", "backfill"):
            site.add_lot(work, section=section, zones=["sides"] * (work == "backfill"))
    reader = Reader(build(site).path)
    assert len(reader.pages_with("ZH-02 Quality summary")) == 1
    assert reader.has("Along the line", "S0", "S8")


def test_a_project_with_nothing_in_it_makes_a_draft(site):
    site.project = site.other
    assert Reader(build(site, by="outsider").path).pages_with("what is missing", "Add a section") == [0]
