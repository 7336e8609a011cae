"""The file that a command was asked to write."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from qa.errors import Refusal
from qa.text import Text

_UNWRITABLE = Text(
    "无法写入 {path}（{cause}）。请核对文件夹和磁盘空间，并关闭正在使用该文件的程序。",
    "{path} cannot be written ({cause}). Check its folder and the free space, and close any program that has it open.",
)


@contextmanager
def output_file(path: Path) -> Iterator[IO[bytes]]:
    """An earlier file of that name is replaced only by a whole one."""
    if path.is_dir():
        raise Refusal(Text("{path} 是文件夹，请给出文件名。", "{path} is a folder. Name a file.").format(path=path))
    partial = path.with_name(f"{path.name}.part")
    try:
        with partial.open("wb") as out:
            yield out
        partial.replace(path)
    except OSError as error:
        raise Refusal(_UNWRITABLE.format(path=path, cause=error.strerror)) from None
    finally:
        with suppress(OSError):
            partial.unlink()
