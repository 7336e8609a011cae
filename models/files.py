"""Files stored by their SHA-256: written once, whole or not at all."""

import hashlib
import io
import os
import re
import secrets
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO

SHA256 = re.compile(r"[0-9a-f]{64}")


@dataclass(frozen=True)
class FileStore:
    folder: Path

    def path(self, sha256: str) -> Path:
        if not SHA256.fullmatch(sha256):
            raise ValueError(f"not a SHA-256: {sha256!r}")
        return self.folder / sha256[:2] / sha256

    def put(self, content: bytes | IO[bytes]) -> str:
        """Returns once the file is on the disk itself, so that a row naming it can be committed."""
        source = io.BytesIO(content) if isinstance(content, bytes) else content
        self.folder.mkdir(parents=True, exist_ok=True)
        handle, name = tempfile.mkstemp(dir=self.folder, suffix=".part")
        partial, digest = Path(name), hashlib.sha256()
        try:
            with os.fdopen(handle, "wb") as out:
                while block := source.read(1 << 20):
                    digest.update(block)
                    out.write(block)
                out.flush()
                os.fsync(out.fileno())
            target = self.path(digest.hexdigest())
            if not target.parent.is_dir():
                target.parent.mkdir(exist_ok=True)
                sync_folder(self.folder)
            try:
                partial.replace(target)
            except PermissionError:  # Windows will not replace a file that is being read
                if not target.exists():
                    raise
            sync_folder(target.parent)
        finally:
            partial.unlink(missing_ok=True)
        return digest.hexdigest()


@contextmanager
def replacing(target: Path) -> Iterator[IO[bytes]]:
    """A private file that takes the target's name only once it is whole and on the disk."""
    handle, name = tempfile.mkstemp(dir=target.parent, prefix=f"{target.name}.", suffix=".part")
    try:
        with os.fdopen(handle, "w+b") as out:
            yield out
            out.flush()
            os.fsync(out.fileno())
        Path(name).replace(target)
        sync_folder(target.parent)
    finally:
        Path(name).unlink(missing_ok=True)


def sync_folder(folder: Path) -> None:
    """A rename survives a power cut only once its folder is flushed. Windows has no such call."""
    if os.name == "posix":
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def create_once(path: Path, content: bytes) -> bytes:
    """Makes a private file unless it exists, and returns what it holds. Racing processes agree on one."""
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        partial = path.with_name(f"{path.name}.{secrets.token_hex(4)}.part")
        try:
            with os.fdopen(os.open(partial, os.O_WRONLY | os.O_CREAT | getattr(os, "O_BINARY", 0), 0o600), "wb") as out:
                out.write(content)
                out.flush()
                os.fsync(out.fileno())
            (os.rename if os.name == "nt" else os.link)(partial, path)  # neither overwrites
            sync_folder(path.parent)
        except FileExistsError:
            pass
        finally:
            partial.unlink(missing_ok=True)
    return path.read_bytes()
