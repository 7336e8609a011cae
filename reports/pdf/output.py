"""Writes laid-out pages as a PDF."""

import io
import math
import re
import threading
import zlib
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO

import pikepdf
from pikepdf import Array, Dictionary, Name

from reports.pdf.inserts import Inserter
from reports.pdf.page import Page
from reports.pdf.typeface import Typeface

_SUBSETTING = threading.Lock()  # ReportLab reads a font through one shared cursor
_BEYOND_16_BITS = re.compile(rb"> <([0-9A-F]{5,6})>")


@dataclass(frozen=True)
class Bookmark:
    title: str
    page: Page
    level: int = 0


@dataclass(frozen=True)
class Front:
    """What a reader's program shows about the file."""

    title: str
    language: str
    author: str = ""
    bookmarks: Sequence[Bookmark] = ()
    # From which page on the pages are called what: a prefix, and whether they then count from 1.
    page_names: Sequence[tuple[Page, str, bool]] = ()
    properties: Mapping[str, str] = field(default_factory=dict)


def write_pdf(
    face: Typeface,
    pages: Sequence[Page],
    front: Front,
    out: Path | BinaryIO,
    done: Callable[[float], None] | None = None,
) -> None:
    """Uses the pages up. `done` hears what share of the pictures and uploaded pages are in."""
    with ExitStack() as held:
        pdf = held.enter_context(pikepdf.open(io.BytesIO(_drawn(face, pages, front))))
        written = dict(zip(pages, pdf.pages, strict=True))
        inserter, inserted, total = Inserter(pdf, held), 0, sum(len(page.inserts) for page in pages)
        for page, target in written.items():
            # Not through ReportLab, which would spend longer encoding the operators than we did making them.
            operators, page.operators = zlib.compress(page.content(), 4), []
            target.contents_add(pdf.make_stream(operators, Filter=Name.FlateDecode), prepend=True)
            for insert in page.inserts:
                inserted += 1
                target.contents_add(inserter.place(target, insert, Name(f"/Insert{inserted}")), prepend=True)
                if done:
                    done(inserted / total)
        _mend_text_maps(pdf)
        pdf.Root.Lang = "zh-CN" if front.language == "zh" else "en"
        for name, value in front.properties.items():
            pdf.docinfo[name] = value
        if front.page_names:
            _name_pages(pdf, {page: index for index, page in enumerate(pages)}, front)
        pdf.save(out, min_version="1.7", object_stream_mode=pikepdf.ObjectStreamMode.generate)


def _drawn(face: Typeface, pages: Sequence[Page], front: Front) -> bytes:
    canvas = face.canvas
    canvas.setTitle(_encodable(front.title))
    canvas.setAuthor(_encodable(front.author))
    canvas.setSubject("")
    canvas.setCreator("pipeqa")
    names = {page: f"page{index}" for index, page in enumerate(pages)}
    for page in pages:
        canvas.setPageSize((page.width, page.height))
        canvas.bookmarkPage(names[page])
        for box, target in page.links:
            canvas.linkRect("", names[target], (box.x, box.y, box.right, box.top), thickness=0)
        if page.watermark:
            canvas.setFillAlpha(0.11)
            canvas.addLiteral(_watermark(page))
        canvas.showPage()
    for index, bookmark in enumerate(front.bookmarks):
        # ReportLab keeps one title for each key, and two bookmarks may share a page.
        key = f"bookmark{index}"
        canvas._destinations[key] = canvas._destinations[names[bookmark.page]]  # type: ignore[attr-defined]
        canvas.addOutlineEntry(_encodable(bookmark.title), key, bookmark.level)
    if front.bookmarks:
        canvas.showOutline()
    with _SUBSETTING:
        return canvas.getpdfdata()


def _encodable(text: str) -> str:
    return " ".join(text.encode("utf-8", "replace").decode().split())


def _watermark(page: Page) -> str:
    width, angle = page.face.width(page.watermark), math.atan2(page.height, page.width)
    size = 0.6 * math.hypot(page.width, page.height) / width
    across, up = size * math.cos(angle), size * math.sin(angle)
    x, y = (page.width - across * width + 0.7 * up) / 2, (page.height - up * width - 0.7 * across) / 2
    return f"0 g BT {across:.2f} {up:.2f} {-up:.2f} {across:.2f} {x:.2f} {y:.2f} Tm{page.face.shown(page.watermark)}ET"


def _mend_text_maps(pdf: pikepdf.Pdf) -> None:
    """ReportLab maps a rare character such as 𠮷 to five digits, where searching and copying need UTF-16."""
    for _, font in pdf.pages[0].Resources.Font.items():
        mapping = font.ToUnicode.read_bytes()
        if _BEYOND_16_BITS.search(mapping):
            font.ToUnicode.write(
                _BEYOND_16_BITS.sub(
                    lambda m: b"> <%s>" % chr(int(m[1], 16)).encode("utf-16-be").hex().encode(), mapping
                )
            )


def _name_pages(pdf: pikepdf.Pdf, indexes: dict[Page, int], front: Front) -> None:
    ranges: list[int | Dictionary] = []
    for page, prefix, counted in front.page_names:
        ranges.extend([indexes[page], Dictionary(P=prefix, S=Name.D) if counted else Dictionary(P=prefix)])
    pdf.Root.PageLabels = Dictionary(Nums=Array(ranges))
