"""Every screen, in both languages: axe-core finds nothing serious, and every target suits a glove."""

from pathlib import Path

from qa.workflow.reviewing import return_lot
from tests.field.capturing import capture
from tests.field.pictures import as_file, photo
from tests.support.reviews import sampled, submit
from tests.support.site import joint

_AXE = Path(__file__).with_name("vendor") / "axe.min.js"
_FAULTS = """async () => {
    const { violations } = await axe.run({ resultTypes: ["violations"] });
    const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
    const targets = [...document.querySelectorAll("a, button, input:not(.unseen), select, summary, label.button")];
    const isSmall = (target) => target.checkVisibility() && Math.min(target.offsetWidth, target.offsetHeight) < 48;
    return [
        ...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        ...targets.filter(isSmall).map((each) => `small: ${each.outerHTML}`),
        ...(document.documentElement.scrollWidth > innerWidth ? ["wider than the screen"] : []),
    ];
}"""


def test_every_screen(site, wifi, tablet):
    commented = sampled(site, 1)[0]
    return_lot(site.store, site.actor("supervisor"), site.project.id, site.lot.id, submit(site), "", {commented: "?"})
    app, wifi.up, faults = tablet(), False, {}
    page = app.page
    page.evaluate(_AXE.read_text(encoding="utf-8"))

    def check(screen):
        faults[screen] = page.evaluate(_FAULTS)

    app.new(site.lot.id, "butt_fusion").page.set_input_files("[name=photos]", as_file(photo()))
    failed = capture(app, None, joint("RJ-2", soak_s=100))
    app.new(site.lot.id, "butt_fusion").fill({"welder": "W9", "plate_c": "x", "bead_mm": "1"})
    app.field("soak_s").get_by_role("button").click()
    check("form")
    for route in ("/", f"/records/{failed}", "/outbox", "/scan", "/nowhere"):
        app.go(route)
        check(route)

    app.go("/tablet").page.get_by_role("button", name="中文").click()
    page.set_viewport_size({"width": 1180, "height": 820})
    page.wait_for_selector("html[lang=zh-CN] h1:text('本平板')")
    check("tablet")
    app.go(f"/lots/{site.lot.id}")
    check("lot")
    app.new(site.lot.id, "pressure_test").fill({"readings": [{"minute": n, "pressure_mpa": "0.8"} for n in (0, 10)]})
    check("hold")
    page.click("[data-action=save]")
    page.wait_for_selector("dialog")
    check("dialog")
    assert {screen: found for screen, found in faults.items() if found} == {}
