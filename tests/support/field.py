"""The field app in Chromium, driven as an inspector would.

app = FieldApp(page, address).log_in("inspector")
record_id = app.record(lot.id, joint("RJ-1"))
app.synced()
"""

from tests.support.browser import log_in
from tests.support.site import PASSWORD


class FieldApp:
    def __init__(self, page, address):
        self.page, self.address = page, address

    def log_in(self, username="inspector", password=PASSWORD):
        log_in(self.page, self.address, username, password)
        return self.open().synced()

    def open(self, route="/"):
        """Loads the app afresh."""
        if "/field/" in self.page.url:
            self.page.goto("about:blank")
        self.page.goto(f"{self.address}/field/#{route}")
        self.page.wait_for_selector("main")
        return self

    def go(self, route):
        """Moves within the app, and returns once the screen is drawn."""
        self.page.evaluate(
            """(route) => new Promise((resolve) => {
                history.replaceState(null, "", "#/leaving");
                addEventListener("hashchange", () => setTimeout(resolve), { once: true });
                location.hash = route;
            })""",
            route,
        )
        return self

    def new(self, lot_id, kind):
        self.go(f"/lots/{lot_id}/new/{kind}").page.wait_for_selector("form")
        return self

    def field(self, path):
        return self.page.locator(f'[data-field="{path}"]')

    def fill(self, readings):
        """Takes a record's data, or paths such as `samples.0.moisture_pct`. `reason` is a correction's."""
        pending = {path: value for path, value in flattened(readings) if path != "kind"}
        while pending:
            # In the form's order, since one reading may bring up the field for another.
            on_form = self.page.eval_on_selector_all(_PLACES, "(all) => all.map((e) => e.dataset.field ?? e.name)")
            if ready := [path for path in dict.fromkeys(on_form) if path in pending]:
                for path in ready:
                    self._enter(path, pending.pop(path))
            else:
                rows, position, _ = next(iter(pending)).split(".")
                assert not self.page.locator(f'[data-field^="{rows}.{position}."]').count(), f"no field for {pending}"
                self.page.click(f'[data-add="{rows}"]')
        return self

    def _enter(self, path, value):
        word = str(value).lower() if isinstance(value, bool) else str(value)
        control = self.page.locator(f'[name="{path}"], [data-field="{path}"] > .options > [data-value="{word}"]')
        sort = control.evaluate("(e) => e.ariaPressed ?? e.type")
        if sort == "select-one":
            control.select_option(word)
        elif sort == "false":
            control.click()
        elif sort != "true":
            control.fill(word[:16] if sort == "datetime-local" else word)

    @property
    def verdict(self):
        """In a form, the verdict so far; on a record's page, the record's."""
        return self.page.get_attribute("[data-verdict]", "data-verdict")

    def save(self):
        """Returns the record's id."""
        self.page.click("[data-action=save]")
        self.page.wait_for_selector("[data-record], dialog")
        if self.page.locator("dialog").count():
            self.page.click("[data-action=save-incomplete]")
        return self.page.get_attribute("[data-record]", "data-record")

    def record(self, lot_id, data):
        return self.new(lot_id, data["kind"]).fill(data).save()

    def correct(self, record_id, changes, reason):
        self.go(f"/records/{record_id}/edit").page.wait_for_selector("form")
        return self.fill({**changes, "reason": reason}).save()

    def sync(self):
        """Presses Sync now, and waits for the end of it, whatever that is."""
        self.go("/outbox").page.click("[data-action=sync]")
        self.page.wait_for_selector("[data-link]:not([data-link=syncing])")
        return self

    def synced(self):
        """Waits until the server has answered for everything, and the tablet's copies are current."""
        self.page.wait_for_selector('[data-link=online][data-waiting="0"]', timeout=90_000)
        return self


_PLACES = "form [data-field], form .numbers input"


def flattened(value, path=""):
    if isinstance(value, dict | list):
        for step, part in value.items() if isinstance(value, dict) else enumerate(value):
            yield from flattened(part, f"{path}.{step}" if path else str(step))
    else:
        yield path, value
