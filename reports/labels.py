"""A4 sheets of QR labels, 3 by 8 at 70 × 37 mm, which the field app scans."""

from collections.abc import Sequence
from io import BytesIO
from typing import TYPE_CHECKING

from sqlmodel import Session

from models.projects import Project
from models.registers import REGISTERS
from qa.errors import Refusal
from qa.text import Text, listed
from qa.workflow.registers import entries_of

if TYPE_CHECKING:
    from reports.pdf.page import Box, Page

LABEL_SORTS = {"joint": Text("接头", "Joint"), **REGISTERS}
_ACROSS, _DOWN = 3, 8
_MARGIN = 13  # inside each label, since printers cannot reach the edge of the sheet


def labels_pdf(session: Session, project: Project, sort: str, numbers: Sequence[str], language: str) -> bytes:
    """With no numbers, a register's labels are those of all its entries in use."""
    from reports.dossier.paper import typeface_of
    from reports.pdf.output import Front, write_pdf
    from reports.pdf.page import Box, Page

    face, pages = typeface_of(session), []
    for index, (no, name) in enumerate(_named(session, project, sort, numbers)):
        row, column = divmod(index % (_ACROSS * _DOWN), _ACROSS)
        if not row and not column:
            pages.append(Page(face))
        page = pages[-1]
        width, height = page.width / _ACROSS, page.height / _DOWN
        box = Box(column * width, page.height - (row + 1) * height, width, height)
        page.line([(box.x, box.y), (box.right, box.y), (box.right, box.top)], 0.25, 0.7, "2 3")
        lines = [(LABEL_SORTS[sort](language), 8), (no, 15), (name, 8), (project.code, 8)]
        _label(page, box.inset(_MARGIN), f"PIPEQA:1:{project.code}:{sort}:{no}", lines)
    title = Text("{code} 标签", "{code} labels").format(code=project.code)(language)
    write_pdf(face, pages, Front(title, language), out := BytesIO())
    return out.getvalue()


def _named(session: Session, project: Project, sort: str, numbers: Sequence[str]) -> list[tuple[str, str]]:
    if sort not in LABEL_SORTS:
        raise Refusal.at("sort", Text("请选择标签的类别。", "Choose a sort of label."))
    if sort == "joint":
        if not numbers:
            words = Text("请填写接头编号，如 RJ-001..RJ-120。", "Give the joints' numbers, such as RJ-001..RJ-120.")
            raise Refusal.at("numbers", words)
        return [(no, "") for no in numbers]
    entries = {entry.no: entry for entry, _ in entries_of(session, project.id) if entry.sort == sort}
    if unknown := [no for no in numbers if no not in entries]:
        words = Text("台账中没有 {numbers}，请先登记。", "The register has no {numbers}. Enter them there first.")
        raise Refusal.at("numbers", words.format(numbers=listed(unknown[:6])))
    wanted = numbers or [no for no, entry in entries.items() if not entry.retired]
    if not wanted:
        raise Refusal.at(
            "sort",
            Text("该台账还没有在用的条目，请先登记。", "That register has nothing in use yet. Fill it in first."),
        )
    return [(no, entries[no].name) for no in wanted]


def _label(page: "Page", box: "Box", content: str, lines: Sequence[tuple[str, float]]) -> None:
    from reports.pdf.page import Box

    page.qr_code(Box(box.x, box.y, box.height, box.height), content)
    left, face = box.x + box.height + 2, page.face
    room, scale = box.right - left, 1.0
    while True:
        # A number is made smaller before it is broken, and everything is made smaller before anything is cut.
        sized = [
            (words, max(size * 0.6, min(size, room / (face.width(words) + 0.01))) * scale)
            for words, size in lines
            if words
        ]
        wrapped = [(line, size) for words, size in sized for line in face.wrap(words, room / size)]
        if (height := sum(size * 1.35 for _, size in wrapped)) <= box.height:
            break
        scale *= 0.9
    y = box.y + (box.height + height) / 2
    for line, size in wrapped:
        y -= size * 1.35
        page.text(left, y + size * 0.3, line, size)
