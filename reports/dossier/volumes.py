"""Binds parts into volumes 卷, each with its cover, its contents, its own page numbers and its closing note."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from math import ceil

from qa.text import LANGUAGES, Text
from reports.dossier.covers import Issue, closing_note, cover
from reports.dossier.paper import Paper, Part
from reports.pdf.output import Bookmark
from reports.pdf.page import Box, Page
from reports.pdf.table import SMALL, Cell, Row, Table

PAGES_IN_A_VOLUME = 200  # about 20 mm, printed on one side
_DRAFT = Text("草稿", "DRAFT")


@dataclass
class Bound:
    pages: list[Page] = field(default_factory=list)
    bookmarks: list[Bookmark] = field(default_factory=list)
    page_names: list[tuple[Page, str, bool]] = field(default_factory=list)
    starts: list[int] = field(default_factory=list)  # the page, from 1, of each volume's cover


def bind(paper: Paper, issue: Issue, parts: list[Part], preface: list[Page]) -> Bound:
    """`preface` goes before the first cover."""
    t, volumes = paper.t, _divided(paper, parts)
    bound = Bound(list(preface))
    if preface:
        bound.bookmarks.append(Bookmark(t("草稿：尚缺事项", "Draft: what is missing"), preface[0]))
        bound.page_names.append((preface[0], t("尚缺", "Missing"), False))
    names = [
        t("第 {number} 卷", "Volume {number}", number=n + 1) if len(volumes) > 1 else "" for n in range(len(volumes))
    ]
    covers = [cover(paper, issue, number, len(volumes)) for number in range(1, len(volumes) + 1)]
    contents = [_contents(paper, volume) for volume in volumes]
    index = _index(paper, names, volumes, covers) if len(volumes) > 1 else []
    for name, volume in zip(names, volumes, strict=True):
        number_pages(paper, volume, f"{issue.no} {name}")
    # The closing notes come last, when every character that no font has is known.
    for name, volume, front, listed in zip(names, volumes, covers, contents, strict=True):
        note, depth = closing_note(paper, issue, volume), int(bool(name))
        ends = {t("封面", "Cover"): front, t("案卷目录", "Volumes"): index, t("卷内目录", "Contents"): listed}
        ends = {title: pages for title, pages in ends.items() if pages}
        bound.starts.append(len(bound.pages) + 1)
        bound.bookmarks += [Bookmark(name, front[0])] if name else []
        bound.bookmarks += [Bookmark(title, pages[0], depth) for title, pages in ends.items()]
        bound.bookmarks += [*_bookmarks(volume, depth), Bookmark(t("卷内备考表", "Closing note"), note[0], depth)]
        bound.page_names += [(pages[0], title, False) for title, pages in ends.items()]
        bound.page_names.append((volume[0].pages[0], f"{len(bound.starts)}-" if name else "", True))
        bound.page_names.append((note[0], t("备考表", "Note"), False))
        bound.pages += [page for pages in (*ends.values(), *(part.pages for part in volume), note) for page in pages]
        index = []
    for page in bound.pages if issue.draft else ():
        page.watermark = " ".join(map(_DRAFT, LANGUAGES))
    return bound


def _divided(paper: Paper, parts: list[Part]) -> list[list[Part]]:
    """Into volumes of about one size. Only a part too thick for any volume is cut."""
    total = sum(len(part.pages) for part in parts)
    even = total / ceil(total / PAGES_IN_A_VOLUME)
    volumes: list[list[Part]] = [[]]
    filled = 0
    for part in parts:
        for start in range(0, len(part.pages), PAGES_IN_A_VOLUME):
            title = paper.t("{title}（续）", "{title} (continued)", title=part.title) if start else part.title
            piece = replace(part, title=title, pages=part.pages[start : start + PAGES_IN_A_VOLUME])
            between_groups = filled >= even and piece.group != volumes[-1][-1].group
            if between_groups or filled + len(piece.pages) > PAGES_IN_A_VOLUME:
                volumes.append([])
                filled = 0
            volumes[-1].append(piece)
            filled += len(piece.pages)
    return volumes


def number_pages(paper: Paper, parts: Sequence[Part], footer: str) -> None:
    """Gives each page its running head and its number."""
    face, number = paper.face, 0
    name = paper.project.name + (paper.t("（示例数据）", " (sample data)") if paper.project.is_sample else "")
    for part in parts:
        for index, page in enumerate(part.pages, 1):
            body, number = page.body, number + 1
            of_part = f" · {index}/{len(part.pages)}" if len(part.pages) > 1 else ""
            room = body.width / 7.5
            right = face.shortened(f"{part.no} {part.title}", room * 0.5) + of_part
            page.text(body.x, body.top + 14, face.shortened(name, room - face.width(right) - 2), 7.5, grey=0.25)
            page.text(body.right, body.top + 14, right, 7.5, "right", grey=0.25)
            page.line([(body.x, body.top + 9), (body.right, body.top + 9)], 0.4, 0.25)
            page.text(body.x, body.y - 26, footer.strip(), 7.5, grey=0.25)
            page.text(body.right, body.y - 26, str(number), 9, "right")


def _link(target: Page, page: Page, box: Box) -> None:
    page.links.append((Box(page.body.x, box.y, page.body.width, box.height), target))


def _contents(paper: Paper, parts: list[Part]) -> list[Page]:
    t, first = paper.t, 1
    flow = paper.flow(t("卷内目录", "Contents"))
    rows: list[Row] = []
    for number, part in enumerate(parts, 1):
        last = first + len(part.pages) - 1
        # By custom only the last entry gives its last page too.
        pages = f"{first}–{last}" if number == len(parts) and last > first else str(first)
        linked = Cell(str(number), draw=partial(_link, part.pages[0]))
        rows.append([linked, part.no, part.responsible, part.title, part.dated, pages, part.remark])
        first = last + 1
    head = [
        *(t("序号", "No."), t("文件编号", "Reference"), t("责任者", "Responsible"), t("文件题名", "Title")),
        *(t("日期", "Date"), t("页次", "Page"), t("备注", "Remarks")),
    ]
    Table(flow, (24, 66, 98, 172, 48, 38, 46), [head], "cllllcc", SMALL).draw(rows)
    return flow.pages


def _index(paper: Paper, names: list[str], volumes: list[list[Part]], covers: list[list[Page]]) -> list[Page]:
    t = paper.t
    flow = paper.flow(t("案卷目录", "Volumes"))
    rows: list[Row] = [
        [
            Cell(name, draw=partial(_link, front[0])),
            *(part.group or f"{part.no} {part.title}" for part in (volume[0], volume[-1])),
            str(len(volume)),
            str(sum(len(part.pages) for part in volume)),
        ]
        for name, volume, front in zip(names, volumes, covers, strict=True)
    ]
    head = [t("卷号", "Volume"), t("自", "From"), t("至", "To"), t("文件数", "Items"), t("页数", "Pages")]
    Table(flow, (56, 176, 176, 42, 40), [head], "cllcc").draw(rows)
    return flow.pages


def _bookmarks(parts: list[Part], depth: int) -> Iterator[Bookmark]:
    group = ""
    for part in parts:
        if part.group and part.group != group:
            yield Bookmark(part.group, part.pages[0], depth)
        group = part.group
        yield Bookmark(f"{part.no} {part.title}", part.pages[0], depth + bool(group))
