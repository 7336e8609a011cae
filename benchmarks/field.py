"""The field app in Chromium at tablet size, over HTTPS on a host name that is not localhost.

The lot holds 2,000 butt joints. Timings are taken with the page's CPU slowed 4 times, and each baseline is the
same measurement at full speed.

- A keystroke changes the soak time of a filled-in form between a pass and a fail. It is timed from the key event
  until the frame with the new finding has been laid out and painted.
- An offline start is timed from the navigation until the frame that lists the lot's records, with the server cut off.
- The first load is every byte of body that the server sends until the app is ready to open offline, apart from
  the scanner and the project's records. The standard's pack is included.
"""

from collections.abc import Iterator
from statistics import median
from typing import Any
from uuid import uuid4

from flask import request
from playwright.sync_api import sync_playwright

from benchmarks.harness import Figure, percentile, scratch_store
from forms.intake import receive
from qa.workflow.revisions import Entry
from tests.field.wifi import DEVICE, Certificate, on_air
from tests.support.field import FieldApp
from tests.support.registers import register_crew
from tests.support.site import Site, joint

_SLOWED = 4
_WATCH = """
const first = { priority: "user-blocking" }; // the task straight after the frame, ahead of the draft's write
const painted = (note) => requestAnimationFrame(() => scheduler.postTask(() => note(performance.now()), first));
let [pressed, listed] = [null, false];
window.waits = [];
addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
new MutationObserver((changes) => {
    if (!listed && (listed = document.querySelector(".records .item"))) painted((now) => (window.started = now));
    const since = changes.some(({ attributeName }) => attributeName === "data-status") && pressed;
    if (since) painted((now) => waits.push(now - since));
}).observe(document, { subtree: true, childList: true, attributeFilter: ["data-status"] });
"""


def run(quick: bool) -> Iterator[Figure]:
    joints, starts, keys = (20, 1, 4) if quick else (2000, 5, 60)
    with scratch_store() as store, sync_playwright() as playwright:
        site, sent = _site(Site(store), joints)
        certificate = Certificate(store.keys)
        browser = playwright.chromium.launch(**certificate.launch_options())
        with on_air(site.app, certificate) as wifi:
            page = browser.new_context(**DEVICE, has_touch=True).new_page()
            page.add_init_script(_WATCH)
            app = FieldApp(page, wifi.address).log_in()
            page.evaluate("navigator.serviceWorker.ready.then(() => null)")
            first_load = sum(size for path, size in sent if "/scanner/" not in path and "/field/lots/" not in path)
            scanner = sum(size for path, size in sent if "/scanner/" in path)
            wifi.up = False

            throttle, started, waits = page.context.new_cdp_session(page), {}, {}
            for rate in (1, _SLOWED):
                throttle.send("Emulation.setCPUThrottlingRate", {"rate": 1})
                _fill(app, site.lot.id, f"NEW-{rate}")
                throttle.send("Emulation.setCPUThrottlingRate", {"rate": rate})
                waits[rate] = _keystrokes(app, keys)
                started[rate] = median(_start(app, site.lot.id) for _ in range(starts))
        browser.close()

    full = "at full speed"
    yield Figure("Keystroke to finding, median", median(waits[_SLOWED]), "ms", median(waits[1]), full, at_most=50)
    slow, usual = percentile(waits[_SLOWED], 95), percentile(waits[1], 95)
    yield Figure("Keystroke to finding, 95th percentile", slow, "ms", usual, full, at_most=50)
    yield Figure(f"Offline start holding {joints:,} records", started[_SLOWED], "s", started[1], full, at_most=1.5)
    yield Figure("First load, compressed", first_load / 1000, "KB", scanner / 1000, "the scanner", at_most=300)


def _site(site: Site, joints: int) -> tuple[Site, list[tuple[str, int]]]:
    """With the list to which it adds the size of each answer."""
    register_crew(site)
    entries = [Entry(str(uuid4()), site.lot.id, joint(f"RJ-{n}", chainage=str(n % 200))) for n in range(joints)]
    receive(site.store, site.actor("inspector"), entries)
    sent: list[tuple[str, int]] = []

    @site.app.after_request
    def weigh(response: Any) -> Any:
        sent.append((request.path, response.content_length or 0))
        return response

    return site, sent


def _fill(app: FieldApp, lot_id: str, no: str) -> None:
    """By touch, since a mouse leaves a pointer that the browser follows through every frame."""
    app.new(lot_id, "butt_fusion").fill(joint(no, bead_symmetric=None, groove_above_pipe=None))
    for check in ("bead_symmetric", "groove_above_pipe"):
        app.field(check).locator("[data-value=true]").tap()


def _keystrokes(app: FieldApp, count: int) -> list[float]:
    page = app.page
    page.focus("[name=soak_s]")
    page.keyboard.press("End")
    page.wait_for_timeout(300)
    page.evaluate("waits.length = 0")
    for done in range(count):
        page.keyboard.press("0" if done % 2 else "Backspace")
        page.wait_for_timeout(200)  # a quick typist
    waits: list[float] = page.wait_for_function(f"() => waits.length >= {count} && waits").json_value()
    return waits


def _start(app: FieldApp, lot_id: str) -> float:
    app.go(f"/lots/{lot_id}").page.reload(wait_until="commit")
    return float(app.page.wait_for_function("() => window.started", polling=250).json_value()) / 1000
