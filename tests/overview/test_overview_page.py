import re
from datetime import date, timedelta
from html import unescape

from models.columns import now
from qa.workflow.nonconformances import Remedy, plan_remedy
from qa.workflow.progress import progress_of
from tests.support.reviews import accept, sampled
from tests.support.site import IRRIGATION, joint

PAGE = "/projects/P1/overview"


def progress(site, user="supervisor"):
    with site.store.reading() as session:
        return progress_of(session, site.actor(user), site.project)


def signs(page):
    """The state and the address of each sign on the chart."""
    return [(state, unescape(link)) for state, link in re.findall(r'<a class="sign (\w+)" href="([^"]*)"', page)]


def test_each_record_is_a_sign_that_leads_to_it(site):
    made = {
        "passed": site.record(joint("A", chainage=10)),
        "failed": site.record(joint("B", chainage=60, plate_c=250)),
        "incomplete": site.record(joint("C", chainage=110, soak_s=None)),
        "reworked": site.record(joint("D", chainage=160, plate_c=250)),
    }
    site.record(joint("D2", chainage=160, reworks="D"))
    page = site.client("supervisor").get(PAGE).text
    assert {(state, f"/projects/P1/records/{receipt.id}") for state, receipt in made.items()} < set(signs(page))
    assert all(f'href="#sign-{state}"' in page for state in made)  # a shape of its own, not only a colour
    assert "B · Failed · K0+060" in page


def test_failures_that_fall_together_are_parted_by_zooming(site):
    ids = {site.record(joint(f"F{n}", chainage=101 + n, plate_c=250)).id for n in range(2)}
    client = site.client("inspector")
    [(state, link)] = signs(client.get(PAGE).text)
    assert state == "failed"
    assert {link.rpartition("/")[2] for _, link in signs(client.get(PAGE + link).text)} == ids


def test_a_failure_is_not_hidden_among_many_passes(site, monkeypatch):
    monkeypatch.setattr("web.strip_chart._MOST_PASSES", 5)
    sampled(site, 8)
    failed = site.record(joint("F", chainage=3, plate_c=250))
    page = site.client("inspector").get(PAGE).text
    assert signs(page) == [("failed", f"/projects/P1/records/{failed.id}")]
    assert page.count('class="solid"') == 1


def test_a_failure_with_no_chainage_is_named_beneath_its_lane(site):
    site.record(joint("A", chainage=None, location="3F"))
    failed = site.record(joint("B", chainage=None, location="3F", plate_c=250))
    page = site.client("inspector").get(PAGE).text
    assert re.search(rf'no chainage: 2\.\s*<a class="badge fail" href="[^"]*{failed.id}">B</a>', page)


def test_a_gap_is_drawn_where_it_lies(site):
    section = site.add_section(IRRIGATION)
    lot = site.add_lot("backfill", 200, 400, section, zones=["haunch"])
    page = site.client("supervisor").get(f"{PAGE}?section={section.id}").text
    assert re.search(
        rf'lots/{lot.id}">\s*<title>[^<]*no sample[^<]*</title>\s*<rect class="hole" x="20.0%" width="20.0%"', page
    )


def test_only_work_that_never_failed_passed_first_time(site):
    site.record(joint("A"))
    site.record(joint("B", plate_c=250))
    site.record(joint("B2", reworks="B"))
    site.record(joint("C", soak_s=None))
    mistyped = site.record(joint("D", plate_c=250))
    site.record(joint("D"), id=mistyped.id, base_revision=1, reason="mistyped")
    tally = progress(site).tally
    assert (*tally, tally.pass_pct) == (5, 3, 1, 33.3)
    assert progress(site).open_failures == []


def test_open_failures_by_age(site, monkeypatch):
    for days in (0, 2, 3, 30, 31):
        monkeypatch.setattr("qa.workflow.journal.now", lambda days=days: now() - timedelta(days=days))
        oldest = site.record(joint(f"F{days}", plate_c=250))
    plan_remedy(site.store, site.actor("inspector"), site.project.id, oldest.id, Remedy(due=date(2020, 1, 1)))
    found = progress(site)
    assert [band.count for band in found.ages] == [2, 1, 1, 1]
    assert [failure.mark.no for failure in found.overdue] == [found.open_failures[0].mark.no] == ["F31"]
    assert "1 overdue" in site.client("supervisor").get(PAGE).text


def test_overlapping_lots_count_as_accepted_only_where_all_are(site):
    sampled(site)
    accept(site)
    site.add_lot(start=150, end=400)
    assert progress(site).sections[0].works[0].accepted_m == 150


def test_an_owner_sees_accepted_work_only(site):
    accepted = sampled(site, 1)
    accept(site)
    later = site.add_lot(start=200, end=400)
    site.record(joint("HIDDEN", chainage=300, plate_c=250), later)
    assert "HIDDEN" in site.client("supervisor").get(PAGE).text
    for query in ("", "?checked=1", "?from=250&to=350"):
        page = site.client("owner").get(PAGE + query).text
        assert not [word for word in ("HIDDEN", later.no, later.id, "onconformance", "final dossier") if word in page]
    assert signs(site.client("owner").get(PAGE).text) == [("passed", f"/projects/P1/records/{accepted[0]}")]
    assert progress(site, "owner").tally.pass_pct == 100


def test_an_empty_project_says_what_to_do(site):
    page = site.client("outsider", "zh").get("/projects/OTHER/overview").text
    assert "添加管段</a>" in page
    assert "An inspector does this" in site.client("supervisor").get(PAGE).text
    assert "No lot has been accepted yet" in site.client("owner").get(PAGE).text


def test_any_stretch_can_be_asked_for(site):
    sampled(site, 1)
    client = site.client("supervisor")
    statuses = {
        "from=0&to=0": 200,
        "from=9999999": 200,
        "to=0.00000000000000000001": 200,
        "from=Ｋ０＋１００": 200,
        "from=300&to=100": 422,
        "from=north": 422,
        "section=999": 404,
        f"section={10**30}": 422,
    }
    assert {query: client.get(f"{PAGE}?{query}").status_code for query in statuses} == statuses


def test_of_many_sections_the_one_in_hand_is_drawn(site):
    sampled(site, 1)
    accept(site)
    sections = [site.add_section(IRRIGATION, f"Branch {n}") for n in range(3)]
    site.add_lot("deformation", section=sections[1])
    page = site.client("supervisor").get(PAGE).text
    assert re.findall(r"<h2>(.*?) <small", page) == ["Branch 1"]
    assert all(f'href="?section={section.id}"' in page for section in sections)


def test_others_are_kept_out(site):
    assert [site.client(user).get(PAGE).status_code for user in ("outsider", None)] == [403, 302]
