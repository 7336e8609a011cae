"""The packs that an installation has: those built in, and a company's own in the data folder."""

from contextlib import suppress
from functools import cache
from pathlib import Path

from qa.errors import Refusal
from qa.home import data_folder
from qa.rules.loader import BUILT_IN, load_pack
from qa.rules.pack import Pack
from qa.rules.packfile import PackError
from qa.text import Text, listed


def pack_folders(home: Path | None = None) -> dict[str, Path]:
    """A company's pack never hides a built-in one: that would loosen a standard under its own name."""
    folders: dict[str, Path] = {}
    for place in (BUILT_IN, (home or data_folder()) / "standards"):
        for path in sorted(place.glob("*/pack.yaml")):
            folders.setdefault(path.parent.name, path.parent)
    return folders


def find_pack(pack_id: object, home: Path | None = None) -> Pack:
    """Each pack is read once in a process; a restart picks up an edit."""
    folders = _built_in() if isinstance(pack_id, str) and pack_id in _built_in() else pack_folders(home)
    if not isinstance(pack_id, str) or pack_id not in folders:
        message = Text("没有标准“{id}”，请选用：{known}。", "There is no standard “{id}”. Use one of: {known}.")
        raise Refusal.at("standard", message.format(id=str(pack_id)[:60], known=listed(list(folders))))
    return _loaded(folders[pack_id])


def usable_packs(home: Path | None = None) -> list[Pack]:
    """A faulty pack of the company's is left out; `pipeqa standards` says what is wrong with it."""
    packs = []
    for folder in pack_folders(home).values():
        with suppress(PackError):
            packs.append(_loaded(folder))
    return packs


@cache
def _built_in() -> dict[str, Path]:
    return {path.parent.name: path.parent for path in BUILT_IN.glob("*/pack.yaml")}


_loaded = cache(load_pack)
