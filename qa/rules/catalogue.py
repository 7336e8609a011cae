"""The packs that an installation has: those built in, and a company's own in the data folder."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from qa.errors import Refusal
from qa.home import data_folder
from qa.rules.loader import BUILT_IN, load_pack
from qa.rules.pack import Pack
from qa.rules.packfile import PackError
from qa.text import Text, listed


@dataclass(frozen=True)
class Found:
    """A folder that is meant to hold a pack: the pack, or what is wrong with it."""

    folder: Path
    pack: Pack | None
    fault: Text | None = None

    @property
    def built_in(self) -> bool:
        return self.folder.parent == BUILT_IN


def company_folder(home: Path | None = None) -> Path:
    return (home or data_folder()) / "standards"


def pack_folders(home: Path | None = None) -> dict[str, Path]:
    """A company's pack never hides a built-in one: that would loosen a standard under its own name."""
    folders = dict(_built_in())
    for path in sorted(company_folder(home).glob("*/pack.yaml")):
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
    return [found.pack for found in survey_packs(home) if found.pack]


def survey_packs(home: Path | None = None) -> list[Found]:
    """A faulty pack is reported, and never stops the others."""
    own = [path for path in sorted(company_folder(home).glob("*")) if path.is_dir() and not path.name.startswith(".")]
    return [examine_pack(folder) for folder in (*_built_in().values(), *own)]


def examine_pack(folder: Path) -> Found:
    try:
        if _built_in().get(folder.name, folder) != folder:
            raise PackError(str(folder), "a built-in pack has this name; rename the folder")
        return Found(folder, _loaded(folder))
    except PackError as error:
        return Found(folder, None, error.message)


@cache
def _built_in() -> dict[str, Path]:
    return {path.parent.name: path.parent for path in sorted(BUILT_IN.glob("*/pack.yaml"))}


_loaded = cache(load_pack)
