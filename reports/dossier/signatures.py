"""The boxes that people sign in."""

from pathlib import Path

from reports.dossier.paper import Paper
from reports.pdf.flow import Flow
from reports.pdf.page import Box, Insert, Page
from reports.pdf.table import Cell

SIGNATURE_HEIGHT = 52
_DRAWING_PIXELS = 400


def signature_box(paper: Paper, role: str, name: str = "", day: str = "", drawing: Path | None = None) -> Cell:
    """What the database knows is printed; there is always room for a pen."""

    def draw(page: Page, box: Box) -> None:
        if drawing:
            place = Box(box.right - 96, box.y + 2, 90, 30)
            page.inserts.append(Insert(drawing, place, pixels=_DRAWING_PIXELS))

    lines = [
        paper.t("{role}：{name}", "{role}: {name}", role=role, name=name),
        paper.t("日期：{day}", "Date: {day}", day=day) if day else paper.t("日期：　　　年　　月　　日", "Date:"),
        paper.t("签字：", "Signature:"),
    ]
    return Cell("\n".join(lines), height=SIGNATURE_HEIGHT, draw=draw)


def room_to_sign(paper: Paper, flow: Flow, height: float, of: str) -> None:
    """Signatures on a page of their own say what they are for."""
    flow.space(6)
    if flow.room < height:
        flow.new_page()
        flow.heading(paper.t("{sheet}（续）", "{sheet} (continued)", sheet=of))
