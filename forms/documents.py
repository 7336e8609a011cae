"""A document to be bound into the dossier, as its form sends it."""

import io
import warnings
from collections.abc import Mapping
from datetime import date
from pathlib import PurePath
from typing import IO

from forms.uploads import read_upload
from qa.errors import Refusal
from qa.text import Text
from qa.workflow.attachments import Upload
from qa.workflow.documents import DocumentDetails

_DAMAGED_PAGE = Text(
    "PDF 的页面内容已损坏，无法并入竣工资料。请重新导出、扫描，或打印成新的 PDF。",
    "A page of the PDF is damaged, so it cannot be bound in. Export or scan it again, or print it to a new PDF.",
)


def read_document(form: Mapping[str, str], name: str, source: IO[bytes]) -> tuple[Upload, DocumentDetails]:
    """With no title, it takes the file's name."""
    try:
        dated = date.fromisoformat(typed) if (typed := form.get("dated", "").strip()) else None
    except ValueError:
        raise Refusal.at("dated", Text("日期请写成 2026-05-12 的形式。", "Write the date like 2026-05-12.")) from None
    upload = read_scan(name, source)
    title = form.get("title", "").strip() or PurePath(upload.name).stem
    return upload, DocumentDetails(title, form.get("requirement", ""), form.get("responsible", ""), dated)


def read_scan(name: str, source: IO[bytes], field: str = "file") -> Upload:
    """Any upload that the dossier will bind in."""
    upload = read_upload(name, source, field)
    if upload.media_type == "application/pdf" and not _is_sound(upload.content):
        raise Refusal.at(field, _DAMAGED_PAGE)
    return upload


def _is_sound(content: bytes) -> bool:
    """Reads every page as binding will. A PDF can open well and still have pages that cannot be drawn."""
    import pikepdf

    try:
        with pikepdf.open(io.BytesIO(content)) as pdf, warnings.catch_warnings(action="ignore"):
            pdf.get_warnings()  # those about its structure are mended in binding
            for page in pdf.pages:
                pikepdf.Rectangle(page.cropbox)
                pikepdf.parse_content_stream(page, "Do")
            return not pdf.get_warnings()
    except (pikepdf.PdfError, ValueError, TypeError, RuntimeError):
        return False
