import re

from sqlalchemy import event

from qa.workflow.paging import page_of
from qa.workflow.voiding import request_void
from tests.review.steps import FAILING, correct, lot_url, state, words
from tests.support.reviews import sampled, submit
from tests.support.site import joint


def lots_on(response):
    return list(dict.fromkeys(re.findall(r"JYP-0*(\d+)", words(response))))


def test_lots_are_filtered_and_paged(site):
    for number in range(1, 52):
        site.add_lot("testing" if number == 3 else "jointing", 200 + 10 * number, 210 + 10 * number)
    client = site.client("inspector")
    asked = {"no=p-007": ["7"], "no=%25": [], "work=testing": ["4"], "chainage=K0%2B215": ["2"], "state=returned": []}
    assert {query: lots_on(client.get(f"/projects/P1/lots?{query}")) for query in asked} == asked
    assert "work=jointing&amp;page=2" in client.get("/projects/P1/lots?work=jointing").text
    assert lots_on(client.get(f"/projects/P1/lots?page={10**30}&section={10**30}")) == ["51", "52"]
    assert "is not a chainage" in words(client.get("/projects/P1/lots?chainage=here"))


def test_a_page_number_beyond_either_end_gives_that_end():
    pages = [page_of("abcde", number, 2) for number in (-1, 2, 9)]
    assert [(page.items, page.next) for page in pages] == [("ab", 2), ("cd", 3), ("e", None)]


def test_the_queue_is_oldest_first_and_clean_lots_are_accepted_together(site):
    lots = [site.lot, site.add_lot(start=200, end=400), site.add_lot(start=400, end=600)]
    for number, lot in enumerate(lots):
        sampled(site, lot=lot, first=10 * number, drawn=True)
    site.record(joint("RJ-99", chainage=410), lots[2], flags={"clock_skew_s": 4000})
    for lot in reversed(lots):
        submit(site, lot)
    client = site.client("supervisor")
    queue = client.get("/queue")
    assert lots_on(queue) == ["3", "2", "1"] and "clock was wrong" in words(queue)
    assert re.findall(r'name="lots" value="([^"]+)"', queue.text) == [lots[1].id, lots[0].id]
    assert lots_on(site.client("outsider").get("/queue")) == lots_on(site.client("inspector").get("/queue")) == []

    url = "/projects/P1/accept-together?" + "&".join(f"lots={lot.id}" for lot in lots)
    page = client.get(url)
    assert "no longer waiting: JYP-003" in words(page)
    form = dict(re.findall(r'name="(as_read\.[^"]+)" value="([^"]+)"', page.text))
    assert client.post(url, data=form).status_code == 422
    form["signed_name"] = "李示例"
    assert site.client("admin").post(url, data=form).status_code == 403
    assert [client.post(url, data=form).status_code for _ in range(2)] == [302, 409]
    assert [state(site, lot) for lot in lots] == ["accepted", "accepted", "submitted"]


def test_no_list_asks_the_database_more_often_as_its_rows_grow(site):
    def grow(number):
        """One more row on every list, and one more of each sort of exception in the first lot."""
        lot = site.add_lot(start=200 + 10 * number, end=210 + 10 * number)
        sampled(site, 1, lot, first=100 + number)
        submit(site, lot)
        site.record(joint(f"LATE-{number}"), lot)
        first, second = sampled(site, 2, first=2 * number)
        request_void(site.store, site.actor("inspector"), site.project.id, first, "误录")
        correct(site, second, notes="核对")
        correct(site, site.record(joint(f"M-{number}", **FAILING)).id, plate_c=225)
        site.record(joint(f"F-{number}", **FAILING))
        site.record(joint(f"R-{number}", reworks=f"F-{number}"))

    def queries(url):
        assert client.get(url).status_code == 200
        asked = []
        event.listen(site.store.engine, "before_cursor_execute", count := lambda *call: asked.append(call[2]))
        client.get(url)
        event.remove(site.store.engine, "before_cursor_execute", count)
        return len(asked)

    client = site.client("supervisor")
    lists = ["/queue", "/projects/P1/lots", "/projects/P1/held", "/projects/P1/nonconformances"]
    urls = [*lists, *(f"/api/v1{url}" for url in lists), lot_url(site), f"/api/v1{lot_url(site, '/desk')}"]
    grow(0)
    few = {url: queries(url) for url in urls}
    for number in range(1, 4):
        grow(number)
    assert {url: queries(url) for url in urls} == few and all(few.values())
