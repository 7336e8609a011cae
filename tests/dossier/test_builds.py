from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlmodel import select

from models.columns import now
from models.dossiers import Build, Dossier
from models.store import Store
from qa.errors import Conflict, Refusal
from qa.workflow import builds
from reports.background import build_waiting
from reports.dossier.issue import make_dossier
from tests.support.browser import log_in, serving
from tests.support.dossiers import Reader, build, finish


def ask(site, language="en", **options):
    return builds.request_build(site.store, site.actor("supervisor"), site.project.id, language, **options)


def fall_silent(site, claimed):
    with site.store.writing() as session:
        session.get_one(Build, claimed.id).alive_at = now() - builds.SILENCE


def numbers(site):
    with site.store.reading() as session:
        return sorted(session.exec(select(Dossier.number)))


def test_asking_twice_builds_once_and_two_processes_number_without_a_gap(site, database_url):
    finish(site)
    assert ask(site).id == ask(site).id != ask(site, "zh").id
    other = Store.open(site.store.home, database_url)
    with ThreadPoolExecutor() as pool:
        list(pool.map(build_waiting, (site.store, other)))
    other.close()
    assert numbers(site) == [1, 2]


def test_a_build_whose_process_died_is_taken_up_and_the_dead_one_cannot_finish_it(site):
    finish(site)
    claimed = builds.claim(site.store, ask(site))
    late = make_dossier(site.store, claimed, lambda *_: None)
    build_waiting(site.store)
    assert numbers(site) == []
    fall_silent(site, claimed)
    build_waiting(site.store)
    with pytest.raises(Conflict):
        builds.finish(site.store, claimed, late)
    assert numbers(site) == [1]


def test_a_build_that_keeps_dying_is_given_up_and_the_page_says_so(site):
    asked = ask(site)
    while claimed := builds.claim(site.store, asked):
        fall_silent(site, claimed)
    assert site.get(Build, asked.id).state == "failed"
    assert "cut short 3 times" in site.client("supervisor").get("/projects/P1/dossier").text


def test_a_fault_is_reported_and_uses_no_number_and_an_interrupted_build_waits(site, monkeypatch):
    finish(site)
    for fault, raised in ((MemoryError, Refusal), (KeyboardInterrupt, KeyboardInterrupt)):

        def fail(*_, fault=fault):
            raise fault

        with monkeypatch.context() as patched, pytest.raises(raised):
            patched.setattr("reports.dossier.issue.write_pdf", fail)
            build(site)
    build_waiting(site.store)
    assert numbers(site) == [1]


def test_progress_is_read_from_the_database(site):
    claimed, client = builds.claim(site.store, ask(site)), site.client("inspector")
    builds.report_progress(site.store, claimed, "files", 70)
    expected = {"ended": False, "percent": 70, "stage": "Binding in photos and documents"}
    assert client.get("/projects/P1/dossier/progress").json == expected
    assert 'value="70"' in client.get("/projects/P1/dossier").text
    assert site.client("owner").get("/projects/P1/dossier/progress").status_code == 403


@pytest.mark.parametrize("address", ["qa.example.com", "javascript:alert(1)", "https://qa.example.com/?a=1"])
def test_an_address_that_no_phone_could_open_is_refused_and_kept(site, address):
    answer = site.client("supervisor").post("/projects/P1/dossier", data={"language": "en", "address": address})
    assert answer.status_code >= 400
    assert "cannot be used" in answer.text
    assert f'value="{address}"' in answer.text


def test_the_page_follows_a_build_in_another_process_to_a_file_that_matches(site, page):
    finish(site)
    with serving(site.app) as address:
        log_in(page, address, "supervisor")
        page.goto(f"{address}/projects/P2/dossier")
        page.click("text=Issue and sign")
        with page.expect_download(timeout=120_000) as download:
            page.click("text=Download the PDF", timeout=120_000)
        [url] = Reader(download.value.path()).codes(0)
        assert url.startswith(f"{address}/verify/")
        page.context.clear_cookies()
        page.goto(url)
        page.set_input_files("[name=file]", download.value.path())
        page.click("main button")
        page.wait_for_selector("text=The file matches this issue exactly")
