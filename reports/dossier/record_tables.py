"""A lot's records, a row for each, under their limits and clauses."""

from collections.abc import Iterator
from itertools import product

from qa.rules.pack import Kind
from qa.rules.wording import BLANK
from reports.dossier.columns import Column, columns_of
from reports.dossier.entries import Entry
from reports.dossier.items import LEGEND, VERDICT_SIGNS, Item, items_of, misses, verdict_cell
from reports.dossier.paper import Paper, Part
from reports.dossier.printed_lot import PrintedLot
from reports.pdf.flow import Flow
from reports.pdf.page import LANDSCAPE, PORTRAIT, Page, Point
from reports.pdf.table import NARROW, SMALL, Cell, Row, Style, Table, label

_WIDEST_CELL = 16  # in characters' widths; longer text wraps


def record_tables(paper: Paper, printed: PrintedLot, entries: list[Entry]) -> Part:
    t, language = paper.t, paper.language
    by_definition: dict[Kind, list[Entry]] = {}
    for entry in entries:
        by_definition.setdefault(entry.definition, []).append(entry)
    groups = sorted(by_definition.values(), key=lambda group: list(group[0].pack.kinds).index(group[0].kind))
    tables = [
        (group, _columns(paper, group, printed.items if len(group) == len(printed.entries) else items_of(group)))
        for group in groups
    ]
    needs = [[_need(paper, column) for column in columns] for _, columns in tables]
    size, style = _format(paper, needs)
    flow = Flow(paper.face, size)
    for (group, columns), need in zip(tables, needs, strict=True):
        pack = group[0].pack
        flow.title(t("{kind}记录表", "{kind}: records", kind=group[0].definition.label))
        authors = paper.listed([paper.names[key] for key in dict.fromkeys(entry.author_id for entry in group)])
        where = [
            printed.lot.no,
            printed.section.name,
            paper.span(printed.lot.start, printed.lot.end),
            pack.code(language),
        ]
        flow.paragraph(
            " · ".join(
                [
                    *where,
                    t(
                        "共 {count} 条 · 记录人：{names}",
                        "{count} in all · recorded by {names}",
                        count=len(group),
                        names=authors,
                    ),
                ]
            ),
            8,
        )
        flow.space(2)
        table = Table(
            flow, _fitted(_widths(need, style), flow.body.width), _head(paper, columns), "c" * len(columns), style
        )
        table.draw(_rows(paper, printed, group, columns))
    flow.footnote(LEGEND(language))
    kinds = paper.listed(list(dict.fromkeys(group[0].definition.label(language) for group in groups)))
    numbers = t("{count} 条", "Rows: {count}", count=len(entries))
    dated = paper.day(max((entry.at for entry in entries if entry.at), default=None))
    title = t("记录表：{kinds}", "Records: {kinds}", kinds=kinds)
    return Part(f"{printed.lot.no}-JL", title, flow.pages, paper.party("contractor"), dated, remark=numbers)


def _columns(paper: Paper, entries: list[Entry], items: list[Item]) -> list[Column]:
    t = paper.t
    verdicts = {status: verdict_cell(status, paper.language) for status in VERDICT_SIGNS}
    return [
        Column(t("编号", "Number"), [entry.no for entry in entries]),
        Column(t("桩号或位置", "Place"), [entry.place for entry in entries]),
        Column(t("日期", "Date"), [paper.day(entry.at) or BLANK for entry in entries]),
        *columns_of(paper, entries, items),
        Column(t("评定", "Verdict"), [verdicts[entry.verdict] for entry in entries]),
    ]


def _widths(need: list[float], style: Style) -> list[float]:
    return [characters * style.size + 2 * style.padding for characters in need]


def _format(paper: Paper, needs: list[list[float]]) -> tuple[Point, Style]:
    """Upright if it fits, for a bound volume is easier to read so."""
    for size, style in product((PORTRAIT, LANDSCAPE), (SMALL, NARROW)):
        if all(sum(_widths(need, style)) <= Page(paper.face, size).body.width for need in needs):
            return size, style
    return LANDSCAPE, NARROW


def _need(paper: Paper, column: Column) -> float:
    """In characters' widths."""
    face = paper.face
    texts = {cell if isinstance(cell, str) else cell.text for cell in set(column.cells)} | {
        column.required,
        column.clause,
    }
    longest = sorted((line for text in texts for line in text.split("\n")), key=len)[-8:]
    heading = column.heading.partition("\n")[0]
    needs = [min(face.width(line), _WIDEST_CELL) for line in longest]
    return max(*needs, face.longest_word(column.heading), face.width(heading) / 2.5, 2) + 0.3


def _fitted(widths: list[float], room: float) -> list[float]:
    """Spare room is shared equally. What is lacking comes off the widest columns, whose text can wrap."""
    if sum(widths) <= room:
        return [width + (room - sum(widths)) / len(widths) for width in widths]
    widest = max(widths)
    while sum(min(width, widest) for width in widths) > room:
        widest -= 1
    return [min(width, widest) for width in widths]


def _head(paper: Paper, columns: list[Column]) -> list[Row]:
    head: list[Row] = [[column.heading for column in columns]]
    for words, cells in (
        (paper.t("要求", "Required"), [column.required for column in columns[3:]]),
        (paper.t("条文", "Clause"), [column.clause for column in columns[3:]]),
    ):
        if any(cells):
            head.append([label(words, 3), *cells])
    return head


def _rows(paper: Paper, printed: PrintedLot, entries: list[Entry], columns: list[Column]) -> Iterator[Row]:
    for entry, row in zip(entries, zip(*(column.cells for column in columns), strict=True), strict=True):
        said = misses(entry, paper.language) if entry.verdict != "pass" else []
        if said := said + remarks(paper, printed, entry):
            yield [Cell(entry.no, with_next=True), *row[1:]]
            yield [Cell(f"└ {paper.t('；', '; ').join(said)}", len(columns), "left")]
        else:
            yield row


def remarks(paper: Paper, printed: PrintedLot, entry: Entry) -> list[str]:
    said = []
    if entry.reworks:
        said.append(paper.t("{no} 的返工或复测", "Rework or retest of {no}", no=entry.reworks))
    if entry.id in printed.replaced:
        said.append(paper.t("已由 {no} 替代", "Replaced by {no}", no=printed.replaced[entry.id]))
    if entry.revision > 1:
        said.append(
            paper.t(
                "第 {number} 版：{why}", "Revision {number}: {why}", number=entry.revision, why=entry.reason or BLANK
            )
        )
    if notes := entry.readings.get("notes"):
        said.append(paper.t("备注：{notes}", "Notes: {notes}", notes=notes))
    return said
