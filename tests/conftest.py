import gc
import os
import shutil
import uuid
from contextlib import contextmanager
from functools import partial

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    for item in items:
        if "database_url" in item.fixturenames:
            item.add_marker(pytest.mark.database)
        if "playwright" in item.fixturenames:
            item.add_marker(pytest.mark.browser)


def pytest_collection_finish():
    """The collector would walk every imported module and collected case again and again."""
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture(autouse=True)
def _own_data_folder(tmp_path, monkeypatch):
    """No test can reach the developer's real data."""
    monkeypatch.setenv("PIPEQA_DATA", str(tmp_path / "data"))
    monkeypatch.setenv("PIPEQA_LANG", "en")
    monkeypatch.delenv("PIPEQA_DATABASE_URL", raising=False)


@contextmanager
def new_database(template="template0"):
    import psycopg

    server, name = os.environ["PIPEQA_TEST_POSTGRES"], f"test_{uuid.uuid4().hex}"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
        yield f"{server.rpartition('/')[0]}/{name}"
        connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(scope="session")
def _migrated_database(tmp_path_factory):
    """Its name. Copying it is quicker than migrating for each test."""
    from models.store import Store

    with new_database() as url:
        Store.open(tmp_path_factory.mktemp("migrated"), url).close()
        yield url.rpartition("/")[2]


@pytest.fixture
def database_url(request, monkeypatch):
    """None for SQLite. With PIPEQA_TEST_POSTGRES set to a server's URL, a new database on that server."""
    if not os.environ.get("PIPEQA_TEST_POSTGRES"):
        yield None
        return
    migrated = "store" in request.fixturenames
    with new_database(request.getfixturevalue("_migrated_database")) if migrated else new_database() as url:
        monkeypatch.setenv("PIPEQA_DATABASE_URL", url)
        yield url


@pytest.fixture(scope="session")
def _migrated_folder(tmp_path_factory):
    from models.store import Store

    store = Store.open(tmp_path_factory.mktemp("migrated"))
    store.close()
    return store.home


@pytest.fixture
def store(database_url, monkeypatch, _migrated_folder):
    """The empty store that the environment names, so that commands run in a test see the same data."""
    from werkzeug.security import generate_password_hash

    from models.store import Store

    cheap_hash = partial(generate_password_hash, method="pbkdf2:sha256:1")
    monkeypatch.setattr("qa.workflow.people.generate_password_hash", cheap_hash)
    if database_url is None:
        shutil.copytree(_migrated_folder, os.environ["PIPEQA_DATA"], dirs_exist_ok=True)
    store = Store.open()
    yield store
    store.close()


@pytest.fixture
def site(store):
    from tests.support.site import Site

    return Site(store)


@pytest.fixture(scope="session")
def playwright():
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)  # as long as for an action: a busy machine can take over 5 s
    with sync_playwright() as driver:
        yield driver


@pytest.fixture(scope="session")
def browser(playwright):
    from tests.support.browser import ARGUMENTS, chromium_path

    browser = playwright.chromium.launch(executable_path=chromium_path(), args=ARGUMENTS)
    yield browser
    browser.close()


@pytest.fixture
def page(browser):
    """An English page at tablet size. A script error fails the test."""
    from tests.support.browser import TABLET

    context = browser.new_context(viewport=TABLET, locale="en-GB", timezone_id="Asia/Shanghai")
    errors = []
    context.on("weberror", lambda error: errors.append(error.error))
    yield context.new_page()
    context.close()
    assert not errors
