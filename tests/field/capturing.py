from pathlib import Path

from tests.support.field import flattened

_SCRIPT = Path(__file__).with_name("capture.js").read_text(encoding="utf-8")


def capture(app, lot, data):
    """Like `FieldApp.record`, but quick. With no lot, it fills the form that is open."""
    readings = [[path, value] for path, value in flattened(data) if path != "kind"]
    return app.page.evaluate(_SCRIPT, [lot and lot.id, data["kind"], readings])
