"""Holds an uploaded file between its preview and its confirmation, for its uploader alone."""

import time
from contextlib import suppress
from pathlib import Path
from typing import IO

from forms.textfiles import read_stream
from models.files import SHA256, FileStore
from models.store import Store
from qa.errors import NotFound, Refusal
from qa.text import Text
from qa.workflow.access import Actor

_KEPT_S = 2 * 24 * 3600
_MOST_KEPT = 20  # for one user in one project


def stage_upload(store: Store, actor: Actor, project_id: int, source: IO[bytes] | None) -> str:
    """Returns its SHA-256."""
    if not source:
        raise Refusal.at("file", Text("请选择文件。", "Choose a file."))
    content = read_stream(source)
    own = _files(store, actor, project_id)
    with suppress(OSError):  # another request may be clearing the same files
        surplus = sorted(own.folder.glob("*/*"), key=_age)[_MOST_KEPT - 1 :]
        for path in {*surplus, *(path for path in own.folder.parent.glob("*/*/*") if _age(path) > _KEPT_S)}:
            path.unlink()
    return own.put(content)


def staged(store: Store, actor: Actor, project_id: int, sha256: str) -> bytes:
    if SHA256.fullmatch(sha256):
        with suppress(FileNotFoundError):
            return _files(store, actor, project_id).path(sha256).read_bytes()
    raise NotFound(Text("上传的文件已过期，请重新上传。", "The uploaded file has expired. Upload it again."))


def _files(store: Store, actor: Actor, project_id: int) -> FileStore:
    return FileStore(store.home / "cache" / "uploads" / f"{project_id}-{actor.id}")


def _age(path: Path) -> float:
    return time.time() - path.stat().st_mtime
