"""The field app's files as one release, so that a tablet never runs parts of two."""

import hashlib
from dataclasses import dataclass
from functools import cache
from pathlib import Path, PurePosixPath

from web.assets import Asset

_STATIC = Path(__file__).parent / "static"
# Windows takes media types from its registry, where .js is often plain text.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm", ".png": "image/png"}
_SHARED = ("icon.svg", "vendor/signature_pad/signature_pad.min.js")  # with the office pages
_SCANNER = "vendor/scanner/"
_LOADED_LATER = (_SCANNER, "vendor/sha256.js")
_WORKER = "worker.js"


@dataclass(frozen=True)
class Release:
    version: str
    assets: dict[str, Asset]
    shared: tuple[str, ...] = _SHARED

    @property
    def modules(self) -> list[str]:
        """Those that the first screen imports."""
        return [name for name in self.assets if name.endswith(".js") and not name.startswith((*_LOADED_LATER, _WORKER))]

    @property
    def scanner(self) -> list[str]:
        return [name for name in self.assets if name.startswith(_SCANNER)]

    @property
    def core(self) -> list[str]:
        return [name for name in self.assets if not name.startswith((_SCANNER, _WORKER))]


@cache
def release() -> Release:
    folder = _STATIC / "field"
    paths = sorted(path for path in folder.rglob("*") if path.suffix in _MEDIA_TYPES)
    contents = {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
    around = [_STATIC.parent / "templates" / "field" / "shell.html", *(_STATIC / name for name in _SHARED)]
    digest = hashlib.sha256(b"".join([*contents.values(), *map(Path.read_bytes, around), *map(str.encode, contents)]))
    assets = {name: Asset(content, _MEDIA_TYPES[PurePosixPath(name).suffix]) for name, content in contents.items()}
    return Release(digest.hexdigest()[:12], assets)
