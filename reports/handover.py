"""The handover ZIP: a dossier with its records as a workbook and as JSON, its photos and documents, and checksums."""

import hashlib
import io
import json
import re
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from sqlmodel import Session, col, select

from models.attachments import Attachment
from models.documents import Document
from models.dossiers import Dossier
from models.projects import Lot, Project
from models.records import Record, Revision
from models.store import Store
from qa import exact_json
from qa.errors import NotFound
from qa.text import Text
from qa.workflow.batching import batches
from qa.workflow.issuing import LOST_FILE, dossier_no
from qa.workflow.lookup import not_found, user_names
from qa.workflow.revisions import named_files

_ENDINGS = {"image/jpeg": ".jpg", "application/pdf": ".pdf"}
_UNSAFE = re.compile(r"[^\w+-]+")
_AT_ONCE = 500
_OF_A_REVISION = ("standard", "pack_version", "verdict", "data", "readings", "values", "findings", "reason")


class _Pipe(io.RawIOBase):
    """Takes what the ZIP writes, so that gigabytes of photos can be sent as they are read."""

    def __init__(self) -> None:
        self._written: list[bytes] = []

    def write(self, data: Any) -> int:
        self._written.append(bytes(data))
        return len(data)

    def drain(self) -> list[bytes]:
        written, self._written = self._written, []
        return written


def stored_pdf(store: Store, dossier: Dossier) -> Path:
    return _stored(store, dossier.sha256)


def _stored(store: Store, sha256: str) -> Path:
    if not (path := store.files.path(sha256)).is_file():
        raise NotFound(LOST_FILE.format(sha256=sha256[:12]))
    return path


def volume_pdf(store: Store, dossier: Dossier, number: int) -> bytes:
    """One volume's pages, for printing. The signature covers only the whole file, so this has none."""
    import pikepdf

    if not 1 <= number <= len(dossier.volumes):
        raise not_found(Text("分卷", "volume"), number)
    first, beyond = [*dossier.volumes, dossier.pages + 1][number - 1 : number + 1]
    with pikepdf.open(stored_pdf(store, dossier)) as whole, pikepdf.new() as volume:
        for page in whole.pages[first - 1 : beyond - 1]:
            page.obj.Annots = pikepdf.Array()  # links and the signature's field would lead out of the volume
            volume.pages.append(page)
        volume.save(out := io.BytesIO())
    return out.getvalue()


def handover_zip(store: Store, dossier: Dossier) -> Iterator[bytes]:
    """The records are those of the dossier's snapshot, whatever has happened to them since."""
    pieces = _zipped(store, dossier)
    return chain([next(pieces)], pieces)  # so that a missing file is refused before anything is sent


def _zipped(store: Store, dossier: Dossier) -> Iterator[bytes]:
    with TemporaryDirectory(prefix="pipeqa-") as folder:
        with store.reading() as session:
            project = session.get_one(Project, dossier.project_id)
            files = _gather(store, session, project, dossier, Path(folder))
        made = project.local(dossier.issued_at).timetuple()[:6]
        pipe, sums = _Pipe(), ""
        with ZipFile(pipe, "w") as archive:
            for name, path in files.items():
                member, digest = ZipInfo(name, made), hashlib.sha256()
                member.compress_type = ZIP_DEFLATED if name.endswith(".json") else ZIP_STORED
                member.file_size, member.external_attr = path.stat().st_size, 0o644 << 16
                with path.open("rb") as source, archive.open(member, "w") as target:
                    while block := source.read(1 << 20):
                        digest.update(block)
                        target.write(block)
                        yield from pipe.drain()
                sums += f"{digest.hexdigest()}  {name}\n"
            archive.writestr(ZipInfo("SHA256SUMS", made), sums)
        yield from pipe.drain()


def _gather(store: Store, session: Session, project: Project, dossier: Dossier, folder: Path) -> dict[str, Path]:
    """Each file, by its name in the ZIP."""
    from reports.workbooks.records import write_workbook

    no = dossier_no(project, dossier.number)
    manifest = json.loads(_stored(store, dossier.manifest).read_bytes())
    files = {f"{no}.pdf": stored_pdf(store, dossier)} | {
        name: folder / name for name in ("records.xlsx", "records.json")
    }
    with files["records.xlsx"].open("wb") as out:
        write_workbook(session, _records(session, manifest["records"]), out, dossier.language)
    stored = {found.sha256: found for found in session.exec(select(Attachment).filter_by(project_id=project.id))}

    def add(place: str, name: str, sha256: str) -> str | None:
        if sha256 not in stored:
            return None
        media_type = stored[sha256].media_type
        ending = _ENDINGS.get(media_type, "." + media_type.partition("/")[2])
        path = f"{place}/{_UNSAFE.sub('_', name)[:60]}_{sha256[:8]}{ending}"
        files[path] = _stored(store, sha256)
        return path

    with files["records.json"].open("w", encoding="utf-8", errors="backslashreplace", newline="\n") as text:
        head = {"format": 1, "project": project.code, "dossier": no, "issued_at": dossier.issued_at.isoformat()}
        text.write(exact_json.dumps(head)[:-1] + ',"records":[')
        for count, record in enumerate(_as_json(session, manifest["records"])):
            record["files"] = [
                {**file, "path": add(f"{file['purpose']}s", record["no"], file["sha256"])}
                for file in named_files(record["data"])
            ]
            text.write(",\n"[not count :] + exact_json.dumps(record))
        text.write("\n]}\n")
    for document in session.exec(select(Document).filter_by(project_id=project.id).order_by(col(Document.number))):
        if document.number in manifest["documents"]:
            add("documents", f"{document.no}_{document.title}", document.sha256)
    return files


def _records(session: Session, revisions: dict[str, int]) -> Iterator[tuple[Record, Revision]]:
    for batch in batches(list(revisions), _AT_ONCE):
        query = select(Record, Revision).join(Revision).where(col(Record.id).in_(batch))
        found = {
            record.id: (record, kept) for record, kept in session.exec(query) if kept.number == revisions[record.id]
        }
        for record, revision in map(found.__getitem__, batch):
            moved = record.lot_id != revision.lot_id
            yield Record.model_validate(record, update={"lot_id": revision.lot_id}) if moved else record, revision


def _as_json(session: Session, revisions: dict[str, int]) -> Iterator[dict[str, Any]]:
    names, lots = user_names(session), dict(session.exec(select(Lot.id, Lot.no)).all())
    for record, revision in _records(session, revisions):
        yield {
            "id": record.id,
            "no": revision.readings["no"],
            "lot": lots[revision.lot_id],
            "revision": revision.number,
            "author": names[revision.author_id],
            "received_at": revision.received_at.isoformat(),
            **{name: getattr(revision, name) for name in _OF_A_REVISION},
        }
