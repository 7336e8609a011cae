import random
from datetime import UTC, datetime
from decimal import Decimal

import pytest

from forms.intake import receive
from qa.workflow.revisions import Entry
from qa.workflow.trends import Point, Series
from tests.support.server import entry
from tests.support.site import joint


def series(values, low=None, high=None):
    at = datetime(2026, 5, 1, tzinfo=UTC)
    return Series(None, [Point("", "", 1, at, "pass", Decimal(f"{value:.1f}"), low, high) for value in values])


@pytest.mark.parametrize(
    ("values", "toward"),
    [
        ([225] * 20 + [229] * 8, "high"),
        ([225 - n / 10 for n in range(45)], "low"),
        ([225] * 20 + [250] + [225] * 7, None),  # one failure is not a drift
        ([229] * 30, None),  # nor is a steady habit
        ([229] * 20 + [225] * 8, None),
        ([225] * 7 + [229] * 8, None),  # too few to tell
    ],
)
def test_drift(values, toward):
    assert series(values, 220, 230).drift == toward


def test_scatter_alone_is_seldom_called_drift():
    chance = random.Random(1)
    called = [series([chance.gauss(225, 2) for _ in range(60)], 220, 230).drift for _ in range(300)]
    assert sum(map(bool, called)) <= 2


def test_a_plate_that_runs_hotter_shows_before_it_fails(site):
    joints = [
        joint(f"RJ-{n}", at=f"2026-05-{n + 1:02d}T09:00", machine=machine, plate_c=f"{224 + rise * n:.1f}", batch="A/1")
        for n in range(24)
        for machine, rise in (("M1", 0.25), ("M2", 0))
    ]
    entries = [Entry(entry("", {})["id"], site.lot.id, data) for data in reversed(joints)]
    assert {receipt.verdict for receipt in receive(site.store, site.actor("inspector"), entries)} == {"pass"}
    client = site.client("supervisor")
    page = client.get("/projects/P1/trends?sort=machine").text
    assert "Machine M1</a>" in page
    assert "Machine M2</a>" not in page
    page = client.get("/projects/P1/trends/readings?sort=machine&name=M1").text
    assert page.count("Drifting toward its upper limit") == 1
    assert page.index("RJ-0 · 2026-05-01 09:00 · 224 °C") < page.index("RJ-23 · 2026-05-24 09:00 · 229.8 °C")
    page = client.get("/projects/P1/trends/readings?sort=batch&name=A/1&until=2026-05-01").text
    assert ("RJ-0 ·" in page, "RJ-1 ·" in page) == (True, False)


def test_the_lowest_pass_rate_comes_first(site):
    for no, (welder, plate) in enumerate([("W1", 225), ("W2", 225), ("ｗ２", 250)]):
        site.record(joint(f"RJ-{no}", welder=welder, plate_c=plate))
    items = site.api("supervisor").get("/api/v1/projects/P1/trends").json["items"]
    assert [item["tally"]["pass_pct"] for item in items] == [50, 100]


def test_pages_with_nothing_to_show_and_wrong_readers(site):
    client = site.client("inspector", "zh")
    statuses = {"": 200, "?sort=gauge": 404, "?page=x": 200, "/readings": 200, "/readings?name=x&since=soon": 422}
    assert {path: client.get(f"/projects/P1/trends{path}").status_code for path in statuses} == statuses
    assert {site.client("owner").get(f"/projects/P1/trends{path}").status_code for path in ("", "/readings")} == {403}
