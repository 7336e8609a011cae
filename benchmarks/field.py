"""The field app in Chromium at tablet size, over HTTPS on a host name that is not localhost.

The lot holds 2,000 butt joints. Timings are taken with the page's CPU slowed 4 times. Chromium slows a page by
spinning, so they need two idle cores.

- A keystroke changes the soak time of a filled-in form between a pass and a fail. It is timed from the key event
  until the frame with the new finding has been laid out and painted. The baseline is a page with one bare input and
  one word that it changes, slowed alike.
- "On the screen" adds rastering and presenting, here without a GPU. It is the browser's Event Timing, which counts
  in steps of 8 ms from 16 ms.
- The work of a keystroke is the main thread's CPU time at full speed, with the draft's write.
- An offline start is timed from the navigation until the frame that lists the lot's records, with the server cut off.
- The first load is every byte of body that the server sends until the app is ready to open offline, apart from
  the scanner and the project's records. The standard's pack is included.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from statistics import median
from typing import Any, NamedTuple
from urllib.parse import quote
from uuid import uuid4

from flask import request
from playwright.sync_api import CDPSession, Page, sync_playwright

from benchmarks.harness import Figure, percentile, scratch_store
from forms.intake import receive
from qa.workflow.revisions import Entry
from tests.field.wifi import DEVICE, Certificate, on_air
from tests.support.field import FieldApp
from tests.support.registers import register_crew
from tests.support.site import Site, joint

_SLOWED = 4
_PAINTED = """
const first = { priority: "user-blocking" }; // the task straight after the frame
const painted = (note) => requestAnimationFrame(() => scheduler.postTask(() => note(performance.now()), first));
"""
_WATCH_KEYS = """
const typing = (window.typing = { painted: [], shown: [] });
let pressed = null;
addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
new MutationObserver(() => {
    const since = pressed;
    pressed = null;
    if (since) painted((now) => typing.painted.push(now - since));
}).observe(document.querySelector("[data-field=soak_s]"), { subtree: true, attributeFilter: ["data-status"] });
new PerformanceObserver((events) => {
    typing.shown.push(...events.getEntriesByName("keydown").map(({ duration }) => duration));
}).observe({ type: "event", durationThreshold: 16 });
"""
# Told through the console, since waiting in the page would load the driver's own script into the start being timed.
_WATCH_START = """
new MutationObserver((_, observer) => {
    if (!document.querySelector(".records .item")) return;
    observer.disconnect();
    painted((now) => console.log(`started ${now}`));
}).observe(document, { subtree: true, childList: true });
"""
_BARE = """<!doctype html><div data-field="soak_s"><input name="soak_s" value="150"
oninput="word.textContent = word.dataset.status = value < 145 ? 'fail' : 'pass'"><p id="word">pass</p></div>"""


class _Typing(NamedTuple):
    painted: list[float]
    shown: list[float]
    cpu: float


def run(quick: bool) -> Iterator[Figure]:
    joints, starts, keys = (20, 1, 4) if quick else (2000, 5, 60)
    with scratch_store() as store, sync_playwright() as playwright:
        site, sent = _site(Site(store), joints)
        certificate = Certificate(store.keys)
        browser = playwright.chromium.launch(**certificate.launch_options())
        with on_air(site.app, certificate) as wifi:
            page = browser.new_context(**DEVICE, has_touch=True).new_page()
            app = FieldApp(page, wifi.address).log_in()
            page.evaluate("navigator.serviceWorker.ready.then(() => null)")
            first_load = sum(size for path, size in sent if "/scanner/" not in path and "/field/lots/" not in path)
            scanner = sum(size for path, size in sent if "/scanner/" in path)
            wifi.up = False

            _fill(app, site.lot.id, "NEW-1")
            slowed, usual = _type(page, keys, _SLOWED), _type(page, keys, 1)
            blank = page.context.new_page()
            blank.goto(f"data:text/html,{quote(_BARE)}")
            bare, bare_usual = _type(blank, keys, _SLOWED), _type(blank, keys, 1)
            blank.close()

            page.add_init_script(f"{{{_PAINTED}{_WATCH_START}}}")
            app.go(f"/lots/{site.lot.id}")
            started = {rate: _start(page, starts, rate) for rate in (1, _SLOWED)}
        browser.close()

    full, plain = "at full speed", "a bare input"
    yield Figure("Keystroke to finding, median", median(slowed.painted), "ms", median(bare.painted), plain, at_most=50)
    slow, least = percentile(slowed.painted, 95), percentile(bare.painted, 95)
    yield Figure("Keystroke to finding, 95th percentile", slow, "ms", least, plain, at_most=50)
    yield Figure("Keystroke to finding on the screen, median", median(slowed.shown), "ms", median(bare.shown), plain)
    yield Figure("Work of a keystroke", usual.cpu, "ms", bare_usual.cpu, plain)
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


@contextmanager
def _slowed(page: Page, rate: int) -> Iterator[CDPSession]:
    session = page.context.new_cdp_session(page)
    session.send("Emulation.setCPUThrottlingRate", {"rate": rate})
    yield session
    session.send("Emulation.setCPUThrottlingRate", {"rate": 1})
    session.detach()


def _cpu_ms(session: CDPSession) -> float:
    metrics = session.send("Performance.getMetrics")["metrics"]
    return 1000 * float(next(metric["value"] for metric in metrics if metric["name"] == "TaskDuration"))


def _type(page: Page, count: int, rate: int) -> _Typing:
    page.focus("[name=soak_s]")
    page.keyboard.press("End")
    page.wait_for_timeout(300)
    page.evaluate(f"() => {{ if (!window.typing) {{{_PAINTED}{_WATCH_KEYS}}} }}")
    page.evaluate("typing.painted.length = typing.shown.length = 0")
    with _slowed(page, rate) as session:
        session.send("Performance.enable", {"timeDomain": "threadTicks"})
        before = _cpu_ms(session)
        for done in range(count):
            page.keyboard.press("0" if done % 2 else "Backspace")
            page.wait_for_timeout(200)  # a quick typist
        cpu = (_cpu_ms(session) - before) / count
    seen = page.wait_for_function(f"() => typing.painted.length === {count} && typing").json_value()
    return _Typing(seen["painted"], seen["shown"] + [16] * (count - len(seen["shown"])), cpu)


def _start(page: Page, count: int, rate: int) -> float:
    seconds = []
    with _slowed(page, rate):
        for _ in range(count):
            with page.expect_console_message(lambda message: message.text.startswith("started ")) as told:
                page.reload(wait_until="commit")
            seconds.append(float(told.value.text.split()[1]) / 1000)
    return median(seconds)
