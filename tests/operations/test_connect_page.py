import io

import pytest
import zxingcpp
from PIL import Image

from qa.operations.addresses import Reach
from qa.operations.authority import Authority
from tests.support.browser import log_in, serving


@pytest.fixture
def on_wifi(site, monkeypatch):
    """The app as `serve --host 0.0.0.0 --https` sets it up. Of the three addresses, the last is public."""
    monkeypatch.setattr(
        "qa.operations.addresses.machine_addresses", lambda: ["192.168.1.20", "10.0.0.5", "203.0.113.7"]
    )
    authority = Authority.open(site.store.keys, [])
    site.app.extensions.update(reach=Reach("0.0.0.0", 8000, https=True), authority=authority)
    return authority


def test_the_qr_code_opens_the_steps_over_plain_http(site, on_wifi, page):
    with serving(site.app) as address:
        log_in(page, address, "inspector")
        page.goto(f"{address}/connect")
        (code,) = zxingcpp.read_barcodes(Image.open(io.BytesIO(page.locator(".qr").screenshot())))
    assert code.text == page.inner_text(".address") == "http://192.168.1.20:8000/connect/start"


def test_it_gives_the_fingerprint_the_steps_and_only_addresses_that_the_authority_covers(site, on_wifi):
    client = site.client("inspector")
    text = client.get("/connect").text
    assert all(words in text for words in (on_wifi.fingerprint, "Android", "iPad", "Certificate Trust Settings"))
    assert "10.0.0.5" in text and "203.0.113.7" not in text
    assert "http://10.0.0.5:8000/connect/start" in client.get("/connect?at=https://10.0.0.5:8000").text
    assert "elsewhere.example/connect" not in client.get("/connect?at=https://elsewhere.example").text


def test_a_tablet_needs_no_login_for_the_steps_and_the_certificate(site, on_wifi):
    client = site.client()
    assert client.get("/connect").status_code == 302
    assert on_wifi.fingerprint in client.get("/connect/start").text
    download = client.get("/connect/pipeqa-ca.crt?download=1")
    assert download.data == on_wifi.der and "attachment" in download.headers["Content-Disposition"]


@pytest.mark.parametrize(("host", "words"), [("127.0.0.1", "Only this computer"), ("10.0.0.5", "not using HTTPS")])
def test_a_server_that_tablets_cannot_use_fully_says_how_to_start_it(site, host, words):
    site.app.extensions["reach"] = Reach(host, 8000)
    text = site.client("admin").get("/connect").text
    assert words in text and "--host 0.0.0.0 --https" in text
