"""The sample pack of examples/, as a company would install it."""

import shutil
from pathlib import Path

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "standards" / "sample-drain"
DRAIN = {"standard": "sample-drain", "dn": 200, "traffic": True}
LAID = {"kind": "drain_laying", "no": "PS-1", "chainage": 0, "at": "2026-05-12T09:30"}
LAID |= {"length_m": 50, "fall_mm": 200, "cover_m": "0.8", "invert_mm": 4}


def install(home, name="sample-drain"):
    return Path(shutil.copytree(EXAMPLE, home / "standards" / name))


def rewrite(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")
