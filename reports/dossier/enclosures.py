"""Uploaded documents and certificates, each page set inside the dossier's own margins so that it can be numbered."""

from collections.abc import Iterator

from models.registers import REGISTERS
from qa.workflow.documents import documents_of
from qa.workflow.limits import limits_of
from qa.workflow.lookup import sections_of
from qa.workflow.registers import Listed
from reports.dossier.paper import Paper, Part
from reports.pdf.inserts import page_sizes, picture_size
from reports.pdf.page import LANDSCAPE, PORTRAIT, Insert, Page

_SCAN_PIXELS = 2400  # about 250 dpi on A4


def enclosures(paper: Paper, listed: list[Listed]) -> Iterator[Part]:
    group = paper.t("附件", "Enclosures")
    for document in documents_of(paper.session, paper.project.id):
        pages = _pages(paper, document.sha256)
        yield Part(
            document.no, document.title, pages, document.responsible, paper.day(document.dated), group, drawings=True
        )
    yield from _sources(paper)
    scans = [(entry, held) for entry, papers in listed for held in papers if held.file and not held.withdrawn_at]
    for number, (entry, held) in enumerate(scans, 1):
        title = paper.t(
            "{sort} {no} 证书 {number}",
            "Certificate of {sort} {no} {number}",
            sort=REGISTERS[entry.sort],
            no=entry.no,
            number=held.number,
        )
        pages = _pages(paper, str(held.file))
        yield Part(
            f"ZS-{number:03d}",
            title.strip(),
            pages,
            paper.party("contractor"),
            paper.day(held.valid_from),
            group,
            drawings=True,
        )


def _sources(paper: Paper) -> Iterator[Part]:
    """The documents that the project's own limits come from."""
    sections = sections_of(paper.session, paper.project.id)
    limits = (own for section in sections for own in limits_of(paper.session, section).values())
    scans = {file.sha256: own.source for own in limits for file in own.files}
    for number, (sha256, source) in enumerate(scans.items(), 1):
        yield Part(
            f"YJ-{number:03d}", source, _pages(paper, sha256), group=paper.t("附件", "Enclosures"), drawings=True
        )


def _pages(paper: Paper, sha256: str) -> list[Page]:
    path, is_picture = paper.file(sha256), paper.picture(sha256) is not None
    pages = []
    for number, (width, height) in enumerate([picture_size(path)] if is_picture else page_sizes(path)):
        page = Page(paper.face, LANDSCAPE if width > height else PORTRAIT)
        page.inserts.append(Insert(path, page.body, None if is_picture else number, _SCAN_PIXELS))
        pages.append(page)
    return pages
