import pytest

from tests.field.office import login_cookie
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


@pytest.fixture(scope="session")
def _network(certificate):
    """One address for all the tests, so that the browser can keep the app's files from one to the next."""
    with on_air(None, certificate) as wifi:
        yield wifi


@pytest.fixture(scope="session")
def _usual_device(chromium):
    """With one tab that is wiped between tests, since opening a tab costs more than most of them."""
    context = chromium.new_context(**DEVICE, service_workers="block")
    context.new_page()
    return context


@pytest.fixture
def wifi(site, _network):
    register_crew(site)
    _network.lead_to(site.app)
    yield _network
    _network.up = False


@pytest.fixture
def tablet(chromium, _usual_device, wifi, site):
    """Makes a tablet, logged in and synced, or with `prepare` only logged in. A script error fails the test."""
    contexts, errors = [], []

    def note(error):
        errors.append(error.error)

    def make(username="inspector", address=wifi.address, prepare=None, clock=None, **device):
        is_usual = not (contexts or device or clock or prepare) and address == wifi.address
        context = _usual_device if is_usual else chromium.new_context(**DEVICE | {"service_workers": "block"} | device)
        contexts.append(context)
        context.on("weberror", note)
        context.add_cookies([login_cookie(site, username, address)])
        app = FieldApp(context.pages[0] if is_usual else context.new_page(), address)
        if clock:
            context.clock.set_fixed_time(clock)
        if prepare:
            prepare(app.page)
            return app
        return app.open().synced()

    yield make
    for context in contexts:
        context.remove_listener("weberror", note)
        _wipe(context, wifi.address) if context is _usual_device else context.close()
    assert not errors


def _wipe(context, origin):
    kept, *others = context.pages or [context.new_page()]
    for page in others:
        page.close()
    kept.unroute_all(behavior="ignoreErrors")
    kept.goto("about:blank")
    kept.set_viewport_size(DEVICE["viewport"])
    session = context.new_cdp_session(kept)
    session.send("Storage.clearDataForOrigin", {"origin": origin, "storageTypes": "all"})
    session.detach()
    context.clear_cookies()
    context.clear_permissions()
    context.set_offline(False)
