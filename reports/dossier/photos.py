"""Photos, six to a page, each over its caption."""

from contextlib import suppress
from datetime import datetime
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import Any

from reports.dossier.entries import Entry
from reports.dossier.paper import Paper, Part
from reports.dossier.printed_lot import PrintedLot
from reports.pdf.page import Box, Insert, Page
from reports.pdf.table import SMALL, Cell, Row, Table

_HEIGHT = 182


def photos(paper: Paper, printed: PrintedLot, entries: list[Entry]) -> list[Part]:
    """One part, or none when they have no photos."""
    named = [
        (entry, file) for entry in entries for file in printed.files.get(entry.id, ()) if file["purpose"] == "photo"
    ]
    if not named:
        return []
    title = paper.t("施工照片", "Photos")
    flow = paper.flow(title)
    flow.paragraph(f"{printed.lot.no} · {printed.section.name} · {paper.span(printed.lot.start, printed.lot.end)}", 8)
    flow.space(2)
    cells = [
        (_frame(paper, file), _caption(paper, number, entry, file)) for number, (entry, file) in enumerate(named, 1)
    ]
    rows: list[Row] = []
    for left, right in zip_longest(cells[::2], cells[1::2], fillvalue=(Cell(), "")):
        rows += [[left[0], right[0]], [left[1], right[1]]]
    Table(flow, (1, 1), aligns="cc", style=SMALL).draw(rows)
    dated = paper.day(max((entry.at for entry, _ in named if entry.at), default=None))
    count = paper.t("{count} 张", "Photos: {count}", count=len(named))
    return [
        Part(f"{printed.lot.no}-ZP", title, flow.pages, paper.party("contractor"), dated, remark=count, drawings=True)
    ]


def _frame(paper: Paper, file: dict[str, Any]) -> Cell:
    if path := paper.picture(file["sha256"]):
        return Cell(height=_HEIGHT, draw=partial(_place, path), with_next=True)
    return Cell(paper.t("照片尚未传到服务器", "This photo has not reached the server"), height=_HEIGHT, with_next=True)


def _place(path: Path, page: Page, box: Box) -> None:
    page.inserts.append(Insert(path, box.inset(4)))


def _caption(paper: Paper, number: int, entry: Entry, file: dict[str, Any]) -> str:
    taken = ""
    with suppress(TypeError, ValueError, OverflowError):  # these come from the device unchecked
        moment = datetime.fromisoformat(file.get("taken_at", ""))
        taken = paper.time(moment if moment.tzinfo else moment.replace(tzinfo=paper.zone))
    about = [paper.t("照片 {number}", "Photo {number}", number=number), entry.no, entry.place, taken]
    caption = file.get("caption") if isinstance(file.get("caption"), str) else ""
    return f"{' · '.join(filter(None, about))}\n{caption or entry.definition.label(paper.language)}"
