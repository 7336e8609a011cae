import io
import re

from qa.workflow.registers import entries_of
from tests.obligations.stored import owed
from tests.support.registers import register_crew
from tests.support.scans import scan
from tests.support.site import joint

URL = "/projects/P1/registers"
PAPER = {"number": "Z-1", "valid_from": "2026-01-01", "valid_to": "2026-12-31"}
WELDER = {"no": "W1", "name": "周示例", "processes": ["butt_fusion"], **PAPER}


def entries(site):
    with site.store.reading() as session:
        return {entry.no: (entry, held) for entry, held in entries_of(session, site.project.id, withdrawn=True)}


def test_registering_with_a_certificate_settles_what_the_lot_owed(site):
    client = site.client("inspector")
    site.record(joint())
    assert client.get(URL).text.count("None registered yet") == 3
    assert {"welder_unqualified", "calibration"} <= {one.code for one in owed(site)}
    client.post(f"{URL}/new/welder", data=WELDER | {"name": "<b>周示例", "file": scan()})
    client.post(f"{URL}/new/machine", data={"no": "M1", "piston_mm2": "1000", **PAPER})
    client.post(f"{URL}/new/gauge", data={"no": "G1", "accuracy_class": "0.4", "range_mpa": "1.6", "digital": "True"})
    assert [one.code for one in owed(site)] == ["bead_sample"]
    assert entries(site)["G1"][0].details == {"accuracy_class": "0.4", "range_mpa": "1.6", "digital": True}

    page = site.client("supervisor").get(URL).text
    assert all(words in page for words in ("&lt;b&gt;周示例", "1000 mm²", "2026-12-31", "No scan", "No certificate"))
    assert client.get(re.search(r'href="([^"]+/files/[^"]+)"', page)[1]).data == scan()[0].read()


def test_a_mistake_is_shown_at_its_field_and_nothing_is_kept(site):
    before, client = register_crew(site).keys(), site.client("inspector")
    for sort, given, field, said in [
        ("welder", WELDER, "no", "already registered"),
        ("welder", WELDER | {"no": "W7", "processes": []}, "processes", "Tick the processes"),
        ("welder", WELDER | {"no": "W7", "valid_to": "2025-01-01"}, "valid_to", "ends before it starts"),
        ("machine", {"no": "M7", "piston_mm2": "0"}, "piston_mm2", "cannot be zero"),
        ("gauge", {"no": "G7", "valid_from": "2026-01-01"}, "valid_to", "must be filled in"),
        ("gauge", {"no": "G7", **PAPER, "file": (io.BytesIO(b"text"), "a.pdf")}, "file", "damaged"),
    ]:
        page = client.post(f"{URL}/new/{sort}", data=given)
        assert page.status_code == 422 and f'value="{given["no"]}"' in page.text
        assert said in page.text.partition(f'<div id="notes-{field}">')[2].partition("</div>")[0]
    assert entries(site).keys() == before


def test_a_renewal_covers_later_work_and_is_entered_once(site):
    client, machine = site.client("inspector"), register_crew(site)["M1"]
    site.record(joint(at="2027-01-05"))
    assert owed(site, code="calibration")
    renewal = {"valid_from": "2027-01-01", "valid_to": "2027-12-31"}
    assert [client.post(f"{URL}/{machine.id}", data=renewal).status_code for _ in range(2)] == [302, 409]
    assert not owed(site, code="calibration")


def test_a_scan_is_added_later_and_a_withdrawn_certificate_stays_on_the_page(site):
    client, welder = site.client("inspector"), register_crew(site)["W1"]
    site.record(joint())
    address = f"{URL}/certificates/{entries(site)['W1'][1][0].id}"
    assert [client.post(address, data={"file": scan(shade=shade)}).status_code for shade in ("red", "blue")] == [
        302,
        409,
    ]
    assert client.post(address, data={"reason": " "}).status_code == 422
    for reason in ("登记有误", "再次"):
        client.post(address, data={"reason": reason})
    page = client.get(f"{URL}/{welder.id}").text
    assert "登记有误" in page and "再次" not in page and "/files/" in page
    assert owed(site, code="welder_unqualified")


def test_details_change_and_welding_elsewhere_is_entered(site):
    client, crew = site.client("inspector"), register_crew(site)
    assert 'value="1000"' in client.get(f"{URL}/{crew['M1'].id}/edit").text
    client.post(f"{URL}/{crew['M1'].id}/edit", data={"no": "M9", "piston_mm2": "1200", "retired": "true"})
    changed = entries(site)["M1"][0]
    assert (changed.details, changed.retired) == ({"piston_mm2": "1200"}, True)
    proof = {"welded_on": "2026-03-01", "evidence": "单位证明"}
    assert (
        "Still welding on 2026-03-01" in client.post(f"{URL}/{crew['W1'].id}", data=proof, follow_redirects=True).text
    )


def test_who_may_read_and_change_them(site):
    welder = register_crew(site)["W1"]
    certificate = f"certificates/{entries(site)['W1'][1][0].id}"
    supervisor, outsider = site.client("supervisor"), site.client("outsider")
    assert site.client("owner").get(URL).status_code == outsider.get(URL).status_code == 403
    for path in ("new/welder", welder.id, f"{welder.id}/edit", certificate):
        assert supervisor.post(f"{URL}/{path}", data=WELDER | {"no": "W7"}).status_code == 403
    for path in (welder.id, certificate, 10**20):
        assert outsider.get(f"/projects/OTHER/registers/{path}").status_code == 404
