"""Chromium, and a server for it to visit."""

import os
import shutil
import threading
import time
from contextlib import contextmanager

import pytest
from cheroot.wsgi import Server

from tests.support.site import PASSWORD

TABLET = {"width": 820, "height": 1180}
DESKTOP = {"width": 1440, "height": 900}
# site.test is not localhost to the browser, so it behaves as on a site's Wi-Fi.
ARGUMENTS = [
    "--host-resolver-rules=MAP site.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
    "--no-proxy-server",
    "--disable-quic",
    "--disable-gpu",
    # The address bar is a web page that costs a second in each context. This list replaces Playwright's own.
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,"
    "PreloadTopChromeWebUI,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,PaintHolding,OptimizationHints",
]


def lacking(what):
    """A developer may lack a tool; CI may not."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")


def chromium_path():
    names = (os.environ.get("PIPEQA_CHROMIUM", "chromium"), "chromium-browser", "google-chrome", "chrome", "msedge")
    return next(filter(None, map(shutil.which, names)), None) or lacking("Chromium (set PIPEQA_CHROMIUM)")


@contextmanager
def serving(app):
    """Yields the address of the app, served from a thread of this process."""
    server = Server(("127.0.0.1", 0), app, shutdown_timeout=0.2)
    server.prepare()
    thread = threading.Thread(target=server.serve, daemon=True)
    thread.start()
    try:
        yield f"http://127.0.0.1:{server.bind_addr[1]}"
    finally:
        server.stop()
        thread.join()


def delay_script(app, name):
    """On a weak signal a page can be typed in, and sent, before its script has come."""

    def static(filename):
        time.sleep(0.4 if filename == name else 0)
        return app.send_static_file(filename)

    app.view_functions["static"] = static


def log_in(page, address, username, password=PASSWORD):
    page.goto(f"{address}/login")
    page.fill("[name=username]", username)
    page.fill("[name=password]", password)
    page.click("main button")
    page.wait_for_url(lambda url: "/login" not in url)
