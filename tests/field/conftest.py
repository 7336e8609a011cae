import pytest

from qa.workflow.lookup import find_user
from tests.field.pictures import qr_code
from tests.field.wifi import DEVICE, Certificate, on_air
from tests.support.field import FieldApp
from tests.support.registers import register_crew


@pytest.fixture(scope="session")
def certificate(tmp_path_factory):
    return Certificate(tmp_path_factory.mktemp("keys"))


@pytest.fixture(scope="session")
def chromium(playwright, certificate, tmp_path_factory):
    """Its camera sees the label of welder W2."""
    film = tmp_path_factory.mktemp("camera") / "label.mjpeg"
    film.write_bytes(qr_code("PIPEQA:1:P1:welder:W2"))
    camera = ("--use-fake-device-for-media-stream", f"--use-file-for-fake-video-capture={film}")
    browser = playwright.chromium.launch(**certificate.launch_options(*camera))
    yield browser
    browser.close()


@pytest.fixture
def wifi(site, certificate):
    register_crew(site)
    with on_air(site.app, certificate) as wifi:
        yield wifi


@pytest.fixture
def tablet(chromium, wifi, site):
    """Makes a tablet, logged in and synced. A script error fails the test."""
    contexts, errors = [], []

    def make(username="inspector", address=wifi.address, service_workers="block", prepare=None, **device):
        context = chromium.new_context(**DEVICE | device, service_workers=service_workers)
        contexts.append(context)
        context.on("weberror", lambda error: errors.append(error.error))
        with site.store.reading() as session:
            login = {"_user_id": find_user(session, username).login_key}
        cookie = site.app.session_interface.get_signing_serializer(site.app).dumps(login)
        context.add_cookies([{"name": "pipeqa", "value": cookie, "url": address}])
        app = FieldApp(context.new_page(), address)
        if prepare:
            prepare(app.page)
            return app
        return app.open().synced()

    yield make
    for context in contexts:
        context.close()
    assert not errors
