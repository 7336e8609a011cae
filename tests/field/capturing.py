import json
from pathlib import Path

from tests.support.field import flattened

_SCRIPT = Path(__file__).with_name("capture.js").read_text(encoding="utf-8")


def capture_all(app, work):
    """Takes (lot, data) pairs and returns their ids. Nothing is painted between one and the next."""
    forms = [
        [lot and lot.id, data["kind"], [[path, value] for path, value in flattened(data) if path != "kind"]]
        for lot, data in work
    ]
    return app.page.evaluate(_SCRIPT, json.dumps(forms, default=str))


def capture(app, lot, data):
    """Like `FieldApp.record`, but quick. With no lot, it fills the form that is open."""
    return capture_all(app, [(lot, data)])[0]
