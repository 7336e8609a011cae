import re
from html import unescape

import pytest

from forms.search import read_filters
from qa.errors import Forbidden, Refusal
from qa.workflow.search import Filters, find_records
from qa.workflow.voiding import decide_void, request_void
from tests.support.reviews import accept, sampled
from tests.support.site import joint

FITTING = "950912345678901234567890"


@pytest.fixture(
    params=[(), ("_few_records",), ("_few_records", "_few_lots")], ids=["by id", "by lot", "along the line"]
)
def route(request, monkeypatch):
    """Each of the ways in which the database may be asked."""
    for shortcut in request.param:
        monkeypatch.setattr(f"qa.workflow.search.{shortcut}", lambda *_: None)


def numbers(site, user="inspector", **arguments):
    with site.store.reading() as session:
        found = find_records(session, site.actor(user), site.project, read_filters(arguments), 0, 99)
    return " ".join(record.no for record in found.records)


def test_each_filter(site, route):
    testing = site.add_lot("testing", 300, 600)
    site.record(joint("RJ-1", chainage=10, batch="PE-7", at="2026-05-12T00:00"))
    site.record(joint("ＲＪ－2", chainage=100, welder="Ｗ2", at="2026-05-12T23:59"))
    site.record(joint("A%_\\B", chainage=150, machine="M2", plate_c=250, at="2026-05-13T00:00"))
    site.record({"kind": "electrofusion", "no": "DR-1", "location": "井 3", "fitting_code": FITTING, "batch": "PE-7"})
    site.record({"kind": "pressure_test", "no": "SY-1", "chainage": 300, "length_m": 300}, testing)
    expected = {
        "": "RJ-1 ＲＪ－2 A%_\\B SY-1 DR-1",
        "q=rj-": "RJ-1 ＲＪ－2",
        "q=　ｒｊ－１": "RJ-1",
        "q=%": "A%_\\B",
        "q=_\\": "A%_\\B",
        "q=R_-1": "",
        "q=' OR 1=1 --": "",
        "q=345678": "DR-1",
        "q=Ｋ０＋１０５": "ＲＪ－2",
        "q=K0+450": "SY-1",
        "q=PIPEQA:1:P1:joint:RJ-1": "RJ-1",
        "q=PIPEQA:1:P1:machine:M2": "A%_\\B",
        "no=rj-2": "ＲＪ－2",
        "no=RJ": "",
        "kind=pressure_test": "SY-1",
        "verdict=fail": "A%_\\B",
        "welder=w2": "ＲＪ－2",
        "machine=M2": "A%_\\B",
        "batch=pe-7": "RJ-1 DR-1",
        "batch=PE-7&kind=electrofusion": "DR-1",
        f"barcode={FITTING}": "DR-1",
        "work=testing": "SY-1",
        f"lot={testing.id}": "SY-1",
        f"section={site.section.id + 1}": "",
        "from=100&to=K0+150": "ＲＪ－2 A%_\\B",
        "from=600": "SY-1",
        "since=2026-05-12&until=２０２６年5月12日": "RJ-1 ＲＪ－2",
        "since=2026-05-13": "A%_\\B",
    }
    asked = {query: dict(part.split("=", 1) for part in query.split("&") if part) for query in expected}
    assert {query: numbers(site, **arguments) for query, arguments in asked.items()} == expected


def test_a_number_that_looks_like_a_chainage_is_still_found(site):
    site.record(joint("K0+500", chainage=10))
    site.record(joint("K1", chainage=20))
    assert (numbers(site, q="K0+500"), numbers(site, q="k1")) == ("K0+500", "K1")


def test_voided_records_come_only_when_asked_for(site):
    request = request_void(site.store, site.actor("inspector"), site.project.id, site.record(joint()).id, "in error")
    decide_void(site.store, site.actor("supervisor"), site.project.id, request.id, consent=True)
    assert (numbers(site), numbers(site, voided="true", q="rj", welder="W1")) == ("", "RJ-1")


def test_an_owner_finds_accepted_work_only(site, route):
    sampled(site, 1)
    accept(site)
    later = site.add_lot(start=200, end=400)
    site.record(joint("RJ-2", chainage=300), later)
    assert [numbers(site, "owner", **asked) for asked in ({}, {"q": "RJ-2"}, {"lot": later.id})] == ["RJ-1", "", ""]
    assert later.no not in site.client("owner").get(f"/projects/P1/records?lot={later.id}").text
    with pytest.raises(Forbidden):
        numbers(site, "outsider")


def test_each_unreadable_filter_is_named():
    wrong = {"from": "north", "since": "2026-02-30", "until": "9999-12-31", "section": "9" * 30, "verdict": "good"}
    with pytest.raises(Refusal) as refusal:
        read_filters(wrong | {"q": "a\0", "page": "x"})
    assert {problem.field for problem in refusal.value.problems} == {*wrong, "q"}
    assert read_filters({"q": "  ", "other": "x"}) == Filters()


def test_pages_hold_every_record_once_and_keep_the_filters(site, monkeypatch):
    monkeypatch.setattr("web.views.search.PAGE_SIZE", 2)
    monkeypatch.setattr("qa.workflow.search._COUNTED_AHEAD", 2)
    ids = sampled(site, 5)
    site.record(joint("OTHER", welder="W2"))
    client, link, listed, counts = site.client("inspector"), ["/projects/P1/records?welder=W1"], [], []
    while link:
        page = client.get(unescape(link[0])).text
        listed += re.findall(r'records/([0-9a-f-]{36})"', page)
        counts += re.findall(r"\d to \d of [a-z ]*\d", page)
        link = re.findall(r'rel="next" href="([^"]*)"', page)
    assert listed == ids
    assert counts == ["1 to 2 of more than 2", "3 to 4 of more than 4", "5 to 5 of 5"]
    assert "no such page" in client.get("/projects/P1/records?welder=W1&page=99999999999999999999999").text


def test_the_page_keeps_what_was_typed_as_text(site):
    site.record(joint("<i>1</i>"))
    client = site.client("inspector")
    page = client.get("/projects/P1/records?q=<i>").text
    assert "<i>" not in page
    assert re.search(r'href="[^"]*export[^"]*q=%3Ci%3E"', page)
    answer = client.get("/projects/P1/records?from=north&batch=PE-7")
    assert answer.status_code == 422
    assert all(part in answer.text for part in ('value="north"', 'value="PE-7"', "is not a chainage"))
