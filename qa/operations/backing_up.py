"""Backups on request, and the daily one."""

import logging
import os
import shutil
from datetime import date
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from models.backups import is_backup, lasting_files, write_backup
from models.schema import revision_of
from models.store import Store, outages
from qa.errors import Refusal, Unavailable
from qa.text import Text
from qa.workflow.people import has_users

_DAILY = "daily-????-??-??.zip"
_ROOM_FOR_RECORDS = 256 * 2**20
_log = logging.getLogger(__name__)


def back_up(store: Store, target: Path) -> dict[str, Any]:
    """Servers keep working meanwhile. Returns the manifest. Only an earlier backup or an empty file is replaced."""
    if target.exists() and not (target.is_file() and (target.stat().st_size == 0 or is_backup(target))):
        words = Text(
            "{path} 已存在，且不是 pipeqa 备份。请另给一个文件名。",
            "{path} exists, and is not a pipeqa backup. Give another file name.",
        )
        raise Refusal(words.format(path=target))
    with store.reading() as session:
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            return write_backup(store, session.connection(), str(revision_of(session.connection())), target)
        except OSError as error:
            words = Text(
                "无法写入备份 {path}（{cause}）。请检查剩余空间和权限后重试。",
                "The backup {path} could not be written ({cause}). Check the free space and permissions, then retry.",
            )
            raise Unavailable(words.format(path=target, cause=error)) from error


def daily_backups_kept() -> int:
    given = os.environ.get("PIPEQA_BACKUP_KEEP", "").strip() or "7"
    if not given.isdecimal():
        words = Text(
            "PIPEQA_BACKUP_KEEP 应为每日备份的保留份数（0 表示不备份），而不是 {given!r}。",
            "PIPEQA_BACKUP_KEEP must be how many daily backups to keep (0 for none), not {given!r}.",
        )
        raise Refusal(words.format(given=given))
    return int(given)


def back_up_daily(store: Store, keep: int, today: date | None = None) -> Path | None:
    """Makes today's backup unless it exists or another process is making it, and then drops the oldest."""
    target = store.backups / f"daily-{today or date.today()}.zip"
    with store.reading() as session:
        # An installation started on an empty folder by mistake must not push the real backups out.
        if not keep or target.exists() or not has_users(session):
            return None
    with outages():
        store.backups.mkdir(parents=True, exist_ok=True)
        try:
            with FileLock(store.backups / "daily.lock", timeout=0):
                if target.exists():
                    return None
                _rotate(store, target, keep)
        except Timeout:
            return None
    _log.info("Backed up to %s", target)
    return target


def _rotate(store: Store, target: Path, keep: int) -> None:
    for unfinished in store.backups.glob(f"{_DAILY}.*.part"):
        unfinished.unlink()
    earlier = sorted(store.backups.glob(_DAILY), reverse=True)
    likely = max([sum(path.stat().st_size for path in lasting_files(store)), *(p.stat().st_size for p in earlier[:1])])
    if shutil.disk_usage(store.backups).free < likely + _ROOM_FOR_RECORDS:
        words = Text(
            "{folder} 空间不足，今天的备份未做。请清理磁盘，或用 PIPEQA_BACKUP_FOLDER 指定另一块磁盘。",
            "Today's backup was not made: it would fill the disk of {folder}. "
            "Free some space, or name another disk in PIPEQA_BACKUP_FOLDER.",
        )
        raise Unavailable(words.format(folder=store.backups))
    back_up(store, target)
    # By count, not by age: a laptop that was off for a month, or whose clock jumped, keeps its backups.
    for old in earlier[keep - 1 :]:
        old.unlink()
