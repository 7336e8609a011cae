from tests.review.steps import correct
from tests.support.dossiers import Reader
from tests.support.reviews import accept, sampled
from tests.support.site import joint


def test_a_record_and_a_lot_print_by_themselves_with_room_to_sign(site):
    record = site.record(joint('RJ/1 "甲"', soak_s=100))
    client = site.client("inspector")
    sheet = Reader(client.get(f"/projects/P1/records/{record.id}/sheet.pdf").data)
    assert len(sheet.pages) == 1
    assert sheet.has('RJ/1 "甲"', "Soak time 100 s ≥ 145 s B.3.2 × Fail", "Drag pressure 0.3 MPa", "Signature:")
    lot = Reader(client.get(f"/projects/P1/lots/{site.lot.id}/sheet.pdf?lang=zh").data)
    assert lot.has("管道连接检验批质量验收记录", "主控项目", "尚未验收", "未了事项", "监理工程师")
    assert lot.has("热熔对接记录表", 'RJ/1 "甲"')


def test_a_failure_that_is_open_again_is_not_printed_as_accepted_with_a_reason(site):
    sampled(site)
    site.record(joint("RJ-9", plate_c=190))
    rework = site.record(joint("RJ-9R", reworks="RJ-9"), site.add_lot(end=400))
    accept(site)
    correct(site, rework.id, plate_c=190)
    sheet = Reader(site.client("owner").get(f"/projects/P1/lots/{site.lot.id}/sheet.pdf").data)
    assert sheet.has("× 3/4 75.0% × Fail") and not sheet.has("With reason")


def test_a_record_with_no_readings_prints_what_it_lacks(site):
    record = site.record({"kind": "pressure_test", "no": "SY-1"})
    assert Reader(site.client("inspector").get(f"/projects/P1/records/{record.id}/sheet.pdf").data).has("? Incomplete")
    assert Reader(site.client("inspector").get(f"/projects/P1/lots/{site.lot.id}/sheet.pdf").data).has("? 0/1")


def test_an_owner_prints_only_accepted_work_and_nobody_prints_across_projects(site):
    paths = (f"records/{sampled(site)[0]}/sheet.pdf", f"lots/{site.lot.id}/sheet.pdf")

    def statuses(username, code="P1"):
        return {site.client(username).get(f"/projects/{code}/{path}").status_code for path in paths}

    assert statuses("owner") == statuses("outsider") == {403}
    assert statuses("admin", "OTHER") == {404}
    accept(site)
    assert statuses("owner") == {200}
