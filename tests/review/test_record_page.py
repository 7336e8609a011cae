from forms.records import read_record, read_section
from qa.rules.decimals import plain
from qa.workflow.differences import Version, differences
from qa.workflow.lots import zones_of
from tests.review.steps import FAILING, correct, lot_url, words
from tests.standards.casebook import good_records
from tests.support.reviews import accept, sampled
from tests.support.site import joint


def pressure_test():
    heating = ((section, record) for section, record in good_records() if section["standard"] == "db64-1056")
    return next((section, record) for section, record in heating if record["kind"] == "pressure_test")


def test_a_record_shows_its_findings_as_judged_and_its_whole_history(site):
    key = site.record(joint(soak_s=105, colour="<red>")).id
    correct(site, key, soak_s=150, notes="核对小票", reason="数字颠倒")
    client, url = site.client("inspector"), f"/projects/P1/records/{key}"
    page = words(client.get(url))
    assert "Soak time 150 s ≥ 145 s B.3.2 Standard's text Pass" in page and "colour <red>" in page
    assert "数字颠倒 Field Before After Notes — 核对小票 Soak time 105 s 150 s" in page
    assert "Corrected from a fail or a gap into a pass" in page
    assert "105 s ≥ 145 s B.3.2 Standard's text Fail" in words(client.get(f"{url}?revision=1"))
    assert client.get(f"{url}?revision=3").status_code == 404
    assert site.client("owner").get(url).status_code == 403
    assert site.client("outsider").get(f"/projects/OTHER/records/{key}").status_code == 404


def test_the_rework_chain_crosses_lots_but_an_owner_sees_only_accepted_links(site):
    sampled(site)
    failed, client = site.record(joint("RJ-9", **FAILING)).id, site.client("inspector")
    url, rework_link = f"/projects/P1/records/{failed}", f"/field/#/lots/{site.lot.id}/new/butt_fusion?reworks={failed}"
    assert rework_link in client.get(url).text
    site.record(joint("RJ-9R", reworks="RJ-9", **FAILING))
    last = site.record(joint("RJ-9RR", reworks="RJ-9R", chainage=200), site.add_lot(start=200, end=400)).id
    chain = words(client.get(f"/projects/P1/records/{last}")).partition("Rework chain")[2]
    assert chain.index("RJ-9 Fail") < chain.index("RJ-9R Fail") < chain.index("RJ-9RR Pass")
    assert rework_link not in client.get(url).text
    accept(site)
    site.record(joint("RJ-9", notes="迟到"), id=failed, base_revision=1)
    owner = site.client("owner")
    assert "Lot accepted" in words(owner.get(url)) and "Another entry" not in words(owner.get(url))
    assert last not in owner.get(url).text + owner.get(lot_url(site)).text


def test_every_kind_of_record_has_a_page(site):
    client, lots = site.client("inspector", "zh"), {}
    for section, record in {record["kind"]: (section, record) for section, record in good_records()}.values():
        kind, _ = read_record(read_section(section), record)
        if (place := repr((section, kind.work))) not in lots:
            stored = site.add_section(section, f"管段 {len(lots)}")
            zones = list(zones_of(read_section(section), kind.work))
            lots[place] = site.add_lot(kind.work, section=stored, zones=zones)
        page = words(client.get(f"/projects/P1/records/{site.record(record, lots[place]).id}"))
        assert f"{kind.label.zh} 合格" in page
    assert {client.get(lot_url(site, lot=lot)).status_code for lot in lots.values()} == {200}


def test_a_long_hold_is_thinned_without_hiding_its_dip(site):
    section, record = pressure_test()
    held = record["readings"][0]["pressure_mpa"]
    rows = [{"minute": minute, "pressure_mpa": "0.123" if minute == 777 else held} for minute in range(1500)]
    lot = site.add_lot("testing", section=site.add_section(section))
    response = site.client("inspector").get(f"/projects/P1/records/{site.record(record | {'readings': rows}, lot).id}")
    assert "778 777 0.123" in words(response) and response.text.count("<tr") < 300
    assert "<polyline" in response.text and "Attach a logger file" in response.text


def test_differences_go_down_to_a_cell_and_are_cut_short_for_a_whole_file():
    section, record = pressure_test()

    def version(pressures, **more):
        data = record | {"readings": [{"minute": n, "pressure_mpa": p} for n, p in enumerate(pressures)], **more}
        kind, readings = read_record(read_section(section), data)
        return Version(kind, plain(readings), data)

    changed = differences(version(["1", "1"]), version(["1.0", "0.9", "0.8"], photos=[{"sha256": "a" * 64}]))
    assert [(each.field, each.before.en) for each in changed] == [
        ("readings.1.pressure_mpa", "1 MPa"),
        ("readings.2", "—"),
        ("photo", "—"),
    ]
    *listed, rest = differences(version(["1", "1"]), version(["1"] * 500))
    assert (len(listed), rest.before.en, rest.after.en) == (12, "2 rows", "500 rows")
