import io
import random
import re
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import pairwise

import pytest
from playwright.sync_api import expect

from forms.loggers.logs import read_log
from forms.loggers.plateaus import propose
from models.records import Record, Revision
from qa.errors import Refusal
from tests.standards.casebook import good_records
from tests.support.browser import delay_script, log_in, serving
from tests.support.sheets import EXAMPLES, as_xlsx, grid, typed
from web.log_chart import LogChart

EXAMPLE = EXAMPLES / "loggers" / "strength-test.csv"
TEST = {
    "kind": "pressure_test", "no": "SY-1", "chainage": 0, "at": "2026-05-27T09:00", "test": "strength",
    "medium": "water", "length_m": 200, "ambient_c": 15, "leak": False,
}  # fmt: skip
FORMS = {
    "one column": "Time,Pressure (MPa)\n2026-05-27 23:59:00,0.8\n2026-05-28 00:00:00,0.79",
    "time first": "Zeit;Datum;P1 [bar]\n23:59:00;27.05.2026;8,0\n00:00:00;28.05.2026;7,9",
    "a preamble and a count": (
        "型号,X-1\n间隔,60\n序号,采集时间,压力(kPa),电池电压(V)\n1,2026/5/27 9:00,800,3.6\n2,2026/5/27 9:01,790,3.6"
    ),
    "a row of units": "Time\tP\nhh:mm:ss\tmbar\n23:59:00\t8000\n00:00:00\t7900",
    "units in cells": "Time,Reading\n09:00:00 AM,8.0 bar\n09:01:00 AM,7.9 bar",
    "units beside": "Time,Value,Unit\n09:00:00,800,kPa\n09:01:00,790,kPa",
    "elapsed": "Elapsed (s),Pressure (MPa)\n0,0.8\n60,0.79",
    "newest first": "Time,P (MPa)\n2026-05-27T09:01:00Z,0.79\n2026-05-27T09:00:00Z,0.8",
    "events": "Time,P (MPa),Note\n08:59:00,,Start\n09:00:00,0.8,\n09:00:30,Pump off\n09:01:00,0.79,ok\nMax,0.8",
    "a set point": "Time,Set pressure (MPa),Pressure (MPa)\n09:00:00,1,0.8\n09:01:00,1,0.79",
}


def curve(corners, every=10, noise=0):
    """A file whose pressure runs straight between (minute, MPa) corners."""
    lines, chance = ["Time,Pressure (MPa)"], random.Random(1)
    for (start, low), (end, high) in pairwise(corners):
        for second in range(round(start * 60), round(end * 60), every):
            pressure = low + (high - low) * (second / 60 - start) / (end - start) + chance.uniform(-noise, noise)
            lines.append(f"{datetime(2026, 5, 27, 9) + timedelta(seconds=second)},{pressure:.4f}")
    return "\n".join(lines).encode()


def minutes(log, spans):
    return [tuple(round(log.seconds[index] / 60) for index in span) for span in spans]


@pytest.mark.parametrize("form", [*FORMS, "xlsx"])
def test_a_form_of_file(form):
    content = as_xlsx(typed(grid(FORMS["one column"]))) if form == "xlsx" else FORMS[form].encode("gb18030")
    log = read_log(content, {}, {})
    assert (log.questions, log.seconds, log.pressures) == ([], [0, 60], [Decimal("0.8"), Decimal("0.79")])
    assert [event.row for event in log.events] == ([2, 4, 6] if form == "events" else [])


@pytest.mark.parametrize(
    ("text", "answers", "chosen"),
    [
        ("Time,P1 (bar),P2 (bar)\n09:00:00,1,8\n09:01:00,1,7.9", {}, {"pressure": "C"}),
        ("Time,Pressure\n09:00:00,8\n09:01:00,7.9", {}, {"pressure_unit_B": "bar"}),
        ("Time,P (bar)\n03/04/2026 09:00:00,8\n03/04/2026 09:01:00,7.9", {"dates": "dmy"}, {}),
        ("Time,P (bar)\n00:00,8\n01:00,7.9", {"clock": "minutes"}, {}),
    ],
)
def test_what_a_file_leaves_open_is_asked(text, answers, chosen):
    asked = read_log(text.encode(), {}, {})
    assert (len(asked.questions), asked.seconds) == (1, [])
    log = read_log(text.encode(), answers, chosen)
    assert (log.seconds, log.pressures[1]) == ([0, 60], Decimal("0.79"))


@pytest.mark.parametrize(("third", "said"), [("08:00:00,0.1", "backwards at row 4"), ("??,0.1", "pressure at row 4")])
def test_a_reading_that_cannot_be_placed_is_never_dropped(third, said):
    with pytest.raises(Refusal, match=said):
        read_log(f"Time,P (MPa)\n09:00:00,0.8\n09:01:00,0.8\n{third}\n09:03:00,0.8".encode(), {}, {})


@pytest.mark.parametrize("noise", [0, 0.001])
def test_steps_and_the_hold_are_proposed(noise):
    corners = [(0, 0), (5, 0), (10, 0.18), (41, 0.18), (46, 0.36), (77, 0.36), (85, 0.61), (240, 0.61), (245, 0)]
    log = read_log(curve(corners, noise=noise), {}, {})
    steps, holds = propose(log, 1)
    assert (minutes(log, steps), minutes(log, holds)) == ([(10, 41), (46, 77)], [(85, 240)])


@pytest.mark.parametrize(
    "hold",
    [
        [(5, 0.66), (20, 0.66), (21, 0.5), (22, 0.66), (40, 0.66)],
        [(5, 0.66), (40, 0.5)],
        [(5, 0.66), (36, 0.66), (37, 0.5), (40, 0.5)],
    ],
    ids=["pumped back up", "sinking", "a sudden leak"],
)
def test_a_loss_of_pressure_stays_inside_the_proposed_hold(hold):
    log = read_log(curve([(0, 0), *hold, (42, 0)]), {}, {})
    assert minutes(log, propose(log, 1).holds) == [(5, 40)]


def test_the_chart_keeps_a_dip_of_one_second():
    log = read_log(curve([(0, 0.8), (61, 0.8), (61 + 1 / 60, 0.4), (61 + 2 / 60, 0.8), (90, 0.8)], every=1), {}, {})
    chart = LogChart.of(log)
    assert len(chart.points) < len(log.seconds) / 3
    assert max(y for _, y in chart.points) == chart.y.at(0.4)


def attach(site, record_id, content, by="inspector"):
    client, address = site.client(by), f"/projects/P1/records/{record_id}/logger"
    return client, client.post(address, data={"file": (io.BytesIO(content), "log.csv")}, follow_redirects=True)


def fields_of(page):
    return dict(re.findall(r'name="([\w-]+-(?:from|to)|commit|name|reason)"[^>]*? value="([^"]*)"', page.text))


def test_a_hold_is_judged_on_every_reading_and_keeps_its_file(site):
    record_id = site.record(TEST | {"test": "tightness"}, site.add_lot("testing")).id
    content = curve([(0, 0.66), (17, 0.66), (17 + 1 / 60, 0.6), (17 + 2 / 60, 0.66), (32, 0.66)], every=1)
    client, page = attach(site, record_id, content)
    assert site.get(Record, record_id).revision == 1
    for wrong, status in (({"readings-to": "10"}, 409), ({"readings-to": "99"}, 422), ({"reason": ""}, 422)):
        assert client.post(page.request.path, data=fields_of(page) | wrong).status_code == status
    assert client.post(page.request.path, data=fields_of(page)).status_code == 302
    client.post(page.request.path, data=fields_of(page))
    revision = site.get(Revision, (record_id, site.get(Record, record_id).revision))
    assert (revision.number, revision.verdict, revision.values["drop_mpa"]) == (2, "fail", "0.06")
    assert len(revision.readings["readings"]) == 32 * 60
    assert client.get(f"/projects/P1/files/{revision.flags['source']['file']}").data == content
    assert attach(site, record_id, content, "supervisor")[1].status_code == 403


def test_a_gas_test_takes_its_steps_from_the_curve(site):
    gas, good = next((section, record) for section, record in good_records() if "steps" in record)
    bare = {name: value for name, value in good.items() if name not in ("steps", "readings")}
    record_id = site.record(bare, site.add_lot("testing", section=site.add_section(gas))).id
    low, high, top = (float(row["pressure_mpa"]) for row in (*good["steps"], good["readings"][0]))
    corners = [(0, 0), (5, low), (36, low), (41, high), (72, high), (80, top), (232, top), (240, 0)]
    client, page = attach(site, record_id, curve(corners, every=30))
    client.post(page.request.path, data=fields_of(page))
    revision = site.get(Revision, (record_id, 2))
    assert (revision.verdict, [step["hold_min"] for step in revision.readings["steps"]]) == ("pass", ["31", "31"])


def test_the_hold_is_confirmed_on_the_chart(site, page):
    record_id = site.record(TEST, site.add_lot("testing")).id
    delay_script(site.app, "loggers.js")
    with serving(site.app) as address:
        log_in(page, address, "inspector")
        page.goto(f"{address}/projects/P1/records/{record_id}/logger")
        page.set_input_files("[name=file]", EXAMPLE)
        page.get_by_role("button", name="Show the curve").click()
        expect(page.locator("#verdict")).to_contain_text("Pass")
        dot = page.locator("[data-mark=readings] [data-end=to] circle")
        dot.hover()
        box = dot.bounding_box()
        page.mouse.down()
        page.mouse.move(box["x"] - 50, box["y"])
        page.mouse.up()
        expect(page.locator("#verdict")).to_contain_text("Fail")
        page.fill("[name=readings-to]", "23")
        page.press("[name=readings-to]", "Enter")
        expect(page.locator("#verdict")).to_contain_text("Pass")
        page.get_by_role("button", name="Confirm and store").click()
        expect(page.get_by_role("status").first).to_contain_text("The curve is stored")
    values = site.get(Revision, (record_id, 2)).values
    assert (values["hold_min"], values["second_hold_min"]) == ("13", "34")


@pytest.mark.parametrize(
    ("rest", "said"),
    [
        ("09:02:00,0.41*\n09:03:00,0.8", "“0.41\\*” at row 4"),
        ("09:02:00,<0.1\n09:03:00,0.8", "“<0.1” at row 4"),
        ("09.02.00h,0.4", "pressure at row 4"),
        ("Time,P (bar)\n09:02:00,0.8", "unit changes at row 4"),
    ],
)
def test_a_low_reading_is_never_taken_for_an_event(rest, said):
    with pytest.raises(Refusal, match=said):
        read_log(f"Time,P (MPa)\n09:00:00,0.8\n09:01:00,0.8\n{rest}".encode(), {}, {})


def test_each_row_may_have_its_own_unit():
    log = read_log(b"Time,Value,Unit\n09:00:00,0.8,MPa\n09:01:00,0.8,MPa\n09:02:00,0.8,bar", {}, {})
    assert log.pressures[-1] == Decimal("0.08")


def test_a_change_of_offset_adds_no_time():
    assert read_log(b"Time,P (bar)\n2026-03-29T01:59:00+01:00,8\n2026-03-29T03:00:00+02:00,8", {}, {}).seconds == [
        0,
        60,
    ]


def test_other_sheets_are_never_left_out_unsaid():
    rows = grid(FORMS["one column"])
    assert [e.sheet for e in read_log(as_xlsx(rows, others={"说明": [["型号", "X-1"]]}), {}, {}).events] == ["说明"]
    with pytest.raises(Refusal, match="“续” has readings too"):
        read_log(as_xlsx(rows, others={"续": [*rows]}), {}, {})


def test_the_weather_is_not_the_temperature_of_the_medium():
    log = read_log("时间,压力(MPa),气温(℃)\n09:00:00,0.8,20\n09:01:00,0.8,21".encode(), {}, {})
    assert list(log.series) == ["pressure"]
