"""Hashes the stored files again."""

import hashlib

from models.files import SHA256, FileStore
from qa.integrity.ledger import Ledger, named
from qa.integrity.report import Report
from qa.text import Text

_ALTERED = Text("文件 {path} 已被改动或损坏。{use}", "The file {path} was altered or damaged. {use}")
_UNREADABLE = Text("文件 {path} 丢失或无法读取（{cause}）。{use}", "The file {path} is lost ({cause}). {use}")
_USE = Text("它属于：{thing}。", "It belongs to: {thing}.")


def check_files(files: FileStore, ledger: Ledger, report: Report) -> None:
    owners = {row["sha256"]: ("attachments", row) for row in ledger.rows("attachments")}
    for dossier in ledger.rows("dossiers"):
        owners |= {dossier[part]: ("dossiers", dossier) for part in ("sha256", "manifest") if dossier.get(part)}
    for link in ledger.rows("record_files"):
        if link["sha256"] in owners:
            owners[link["sha256"]] = ("records", ledger.get("records", link["record_id"]))
        else:
            report.files_awaited += 1

    on_disk = {path.name for path in files.folder.glob("??/*")}
    for sha256 in sorted(filter(SHA256.fullmatch, on_disk | owners.keys())):
        report.files += 1
        path, use = files.path(sha256), _USE.format(thing=named(*owners[sha256])) if sha256 in owners else ""
        try:
            with path.open("rb") as file:
                if hashlib.file_digest(file, "sha256").hexdigest() != sha256:
                    report.faults.append(_ALTERED.format(path=path, use=use))
        except OSError as error:
            report.faults.append(_UNREADABLE.format(path=path, cause=error.strerror, use=use))
