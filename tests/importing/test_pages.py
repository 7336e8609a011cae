import io
import re

from playwright.sync_api import expect
from sqlmodel import select

from models.records import Record
from tests.support.browser import delay_script, log_in, serving
from tests.support.sheets import as_csv, joints

START = "/projects/P1/imports"


def upload(client, content, name="log.csv"):
    return client.post(START, data={"file": (io.BytesIO(content), name)}, follow_redirects=True)


def confirm(client, preview, **fields):
    fingerprint = re.search(r'name="commit" value="(\w+)"', preview.text)[1]
    return client.post(preview.request.path, data={"commit": fingerprint, "name": "log.csv", **fields})


def verdicts(site):
    with site.store.reading() as session:
        return {record.no: record.verdict for record in session.exec(select(Record))}


def test_confirming_twice_stores_once(site):
    client = site.client("inspector")
    preview = upload(client, as_csv(joints({"<i>天气</i>": "<script>"})))
    assert "&lt;i&gt;天气" in preview.text
    assert "<script>" not in preview.text
    assert verdicts(site) == {}
    assert [confirm(client, preview).status_code for _ in range(2)] == [302, 302]
    assert verdicts(site) == {"J1": "pass"}
    original = re.search(r'href="(/projects/P1/files/\w+)"', client.get(START).text)[1]
    assert client.get(original).data == as_csv(joints({"<i>天气</i>": "<script>"}))


def test_only_what_was_previewed_is_stored(site):
    client = site.client("inspector")
    answer = confirm(client, upload(client, as_csv(joints({}))), map="L=gauge_mpa:bar")
    assert (answer.status_code, verdicts(site)) == (409, {})
    assert "Interface pressure" in answer.text


def test_who_may_import_and_see_an_upload(site):
    preview = upload(site.client("inspector"), as_csv(joints({}))).request.path
    for username in ("supervisor", "owner", "outsider"):
        client = site.client(username)
        assert [client.get(START).status_code, client.post(preview).status_code] == [403, 403]
    assert site.client("admin").get(preview).status_code == 404


def test_an_unreadable_upload_says_why(site):
    client = site.client("inspector")
    for content, said in ((b"", "empty"), (b"PK\x03\x04 cut short", "damaged"), (b"%PDF-1.7", "not an xlsx")):
        answer = upload(client, content)
        assert answer.status_code == 422
        assert said in answer.text
    assert client.post(START).status_code == 422


def test_a_messy_file_is_mended_and_committed(site, page):
    untidy = {"日期": "03/04/2026", "焊接压力": None, "油压": "13", "翻边对称": "√", "加热板温度": "２２５℃"}
    rows = joints(untidy, untidy | {"冷却时间": "600s", "结论": "合格"}, untidy | {"吸热时间": "很久"})
    messy = as_csv([["热熔焊接记录"], [], *rows, ["记录人：张示例"]], ";", "gb18030")
    delay_script(site.app, "imports.js")
    with serving(site.app) as address:
        log_in(page, address, "inspector")

        def preview():
            page.goto(address + START)
            page.set_input_files("[name=file]", {"name": "五月.csv", "mimeType": "text/csv", "buffer": messy})
            page.get_by_role("button", name="Preview").click()
            with page.expect_navigation():
                page.get_by_label("day/month/year").click()

        preview()
        expect(page.locator("#rows tr", has_text="J1")).to_contain_text("Enter: Gauge pressure")
        with page.expect_navigation():
            page.get_by_label("油压").select_option("gauge_mpa")
        with page.expect_navigation():
            page.locator(".column", has_text="油压").locator("select").last.select_option("bar")
        expect(page.locator("#rows tr", has_text="J1")).to_contain_text("Pass")
        expect(page.locator("#rows tr", has_text="J2")).to_contain_text("The file says “合格”")
        expect(page.locator("#rows tr", has_text="J3")).to_contain_text("row 6, column H")
        assert verdicts(site) == {}
        page.get_by_label("Leave out those in error").check()
        page.get_by_role("button", name="Confirm and store 2").click()
        expect(page.get_by_role("status").first).to_contain_text("Added: 2")
        assert verdicts(site) == {"J1": "pass", "J2": "fail"}

        preview()
        expect(page.get_by_label("油压")).to_have_value("gauge_mpa")
        expect(page.locator("#count-present")).to_contain_text("2")
