"""One record in full, with its curves, to be signed."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from math import ceil
from typing import Any

from qa.rules.curves import thin
from qa.rules.pack import Field, Kind
from qa.rules.wording import BLANK, VERDICT_LABELS, explain, with_unit
from reports.dossier.columns import judged_name, show_value, to_one_length
from reports.dossier.curves import curve_rows, draw_curve, height_of
from reports.dossier.entries import Entry
from reports.dossier.items import LEGEND, Item, marked_clause, sorting_field, verdict_cell
from reports.dossier.paper import Paper, Part, on_fewest_pages
from reports.dossier.printed_lot import PrintedLot
from reports.dossier.record_tables import remarks
from reports.dossier.signatures import SIGNATURE_HEIGHT, room_to_sign, signature_box
from reports.pdf.flow import Flow
from reports.pdf.table import SMALL, Cell, Row, Style, Table, facts, label

_WITNESSED = ("testing", "commissioning")
_IN_THE_HEADER = ("no", "chainage", "location", "at", "reworks", "notes")
_MOST_READINGS = 36
_COLUMNS_ACROSS = 8


def has_own_sheet(kind: Kind) -> bool:
    """A test is witnessed and signed by itself. Other records are rows of a table."""
    return kind.work in _WITNESSED or any("curve" in field.document for field in kind.fields.values())


def record_sheet(paper: Paper, printed: PrintedLot, entry: Entry) -> Part:
    return on_fewest_pages(partial(_sheet, paper, printed, entry))


def _place(paper: Paper, entry: Entry) -> str:
    length = Decimal(entry.readings.get("length_m", 0))
    if entry.chainage is None or not length:
        return entry.place
    return f"{paper.span(entry.chainage, entry.chainage + length)} {entry.readings.get('location', '')}".strip()


def _sheet(paper: Paper, printed: PrintedLot, entry: Entry, style: Style) -> Part:
    t, kind, language = paper.t, entry.definition, paper.language
    name = t("{kind}记录", "{kind} record", kind=kind.label)
    flow = paper.flow(name)
    header = [
        paper.project_fact(),
        (t("记录编号", "Number"), entry.no),
        paper.party_fact("contractor"),
        (t("检验批", "Lot"), printed.lot.no),
        (t("分部（管段）", "Section"), printed.section.name),
        (t("桩号或位置", "Place"), _place(paper, entry)),
        (t("执行标准", "Standard"), entry.pack.code(language)),
        (t("日期", "Date"), paper.time(entry.at)),
    ]
    facts(flow, header, style=style)
    if particulars := list(_particulars(paper, entry)):
        flow.space(6)
        facts(flow, particulars, 3, style)
    for field in kind.fields.values():
        if field.type == "rows" and entry.readings.get(field.name):
            _rows(paper, flow, entry, field, style)
    _findings(paper, flow, entry, style)
    _conclusion(paper, flow, printed, entry, style)
    flow.footnote(LEGEND(language))
    sort = sorting_field(kind)
    title = [
        name,
        paper.reading(sort, entry.readings[sort.name]) if sort and sort.name in entry.readings else "",
        _place(paper, entry),
    ]
    part = Part(entry.no, " · ".join(filter(None, title)), flow.pages, paper.party("contractor"), paper.day(entry.at))
    part.remark = "" if entry.verdict == "pass" else VERDICT_LABELS[entry.verdict](language)
    if entry.id in printed.replaced:
        part.remark = t("已由 {no} 替代", "Replaced by {no}", no=printed.replaced[entry.id])
    return part


def _particulars(paper: Paper, entry: Entry) -> Iterator[tuple[str, str]]:
    """The readings and results that do not stand among the findings."""
    kind, language = entry.definition, paper.language
    rules = [kind.rules[finding["rule"]] for finding in entry.findings]
    judged = {judged_name(kind, rule) for rule in rules if rule.document["value"][0] == "name"}
    for name, field in kind.fields.items():
        if name in entry.readings and name not in (*_IN_THE_HEADER, *judged) and field.type != "rows":
            yield field.label(language), with_unit(paper.reading(field, entry.readings[name]), field.unit)
    for name, value in kind.values.items():
        if value.label and name in entry.values and name not in judged:
            yield value.label(language), with_unit(show_value(value, entry.values[name], language), value.unit)


def _rows(paper: Paper, flow: Flow, entry: Entry, field: Field, style: Style) -> None:
    rows: list[dict[str, Any]] = entry.readings[field.name]
    drawn = curve_rows(entry, field) if "curve" in field.document else []
    flow.heading(field.label(paper.language), 170 if drawn else 40)
    if drawn:
        draw_curve(paper, flow, entry, field, drawn, 140 if style is SMALL else 92)
    listed = thin(rows, _MOST_READINGS, partial(height_of, field)) if drawn else rows
    parts = [part for name, part in field.fields.items() if any(name in row for row in listed)] or [
        *field.fields.values()
    ]
    down = [[paper.reading(part, row.get(part.name)) for row in listed] for part in parts]
    down = [
        to_one_length(column) if part.type == "number" else column for part, column in zip(parts, down, strict=True)
    ]
    cells = [list(row) for row in zip(*down, strict=True)]
    # A narrow list is folded into several side by side, each read downwards.
    depth = ceil(len(cells) / max(1, _COLUMNS_ACROSS // len(parts)))
    folds = ceil(len(cells) / depth)
    cells += [[""] * len(parts)] * (folds * depth - len(cells))
    head = [
        f"{part.label(paper.language)} ({part.unit})" if part.unit else part.label(paper.language) for part in parts
    ]
    folded = ([cell for row in cells[line::depth] for cell in row] for line in range(depth))
    Table(flow, [1] * len(head) * folds, [head * folds], "c" * len(head) * folds, style).draw(folded)
    if len(listed) < len(rows):
        flow.note(
            paper.t(
                "共 {total} 个读数，表中列出首末及各时段的最高、最低值共 {count} 个；全部读数见移交包。",
                "Of {total} readings the table has {count}: the first, the last, and the highest and lowest of each "
                "stretch. The handover ZIP has them all.",
                total=len(rows),
                count=len(listed),
            )
        )


def _findings(paper: Paper, flow: Flow, entry: Entry, style: Style) -> None:
    t, rows = paper.t, []
    for finding in entry.findings:
        words = explain(entry.pack, entry.definition, finding, paper.language)
        item = Item(entry.pack, entry.definition, entry.definition.rules[finding["rule"]])
        required = item.required(finding, paper.language) if item.rule.level == "should" else words["required"]
        shown = Cell(words["shown"], bold=finding["status"] != "pass")
        rows.append(
            [words["label"], shown, required, marked_clause(finding), verdict_cell(finding["status"], paper.language)]
        )
    flow.space(6)
    head = [
        t("检查项目", "Item"),
        t("实测", "Measured"),
        t("要求", "Required"),
        t("条文", "Clause"),
        t("评定", "Verdict"),
    ]
    Table(flow, (160, 100, 110, 60, 60), [head], "lcccc", style).draw(rows)


def _conclusion(paper: Paper, flow: Flow, printed: PrintedLot, entry: Entry, style: Style) -> None:
    t, accepted = paper.t, printed.acceptance
    todo = [explain(entry.pack, entry.definition, finding, paper.language)["todo"] for finding in entry.findings]
    said = [*dict.fromkeys(filter(None, todo)), *remarks(paper, printed, entry)]
    if source := entry.flags.get("source"):
        said.append(
            t(
                "读数来自文件 {name}（SHA-256 {sum}…）",
                "Read from the file {name} (SHA-256 {sum}…)",
                name=source["name"],
                sum=source["file"][:16],
            )
        )
    if accepted and entry.id in accepted.reasons:
        said.append(t("接受理由：{why}", "Reason for accepting: {why}", why=accepted.reasons[entry.id]))
    verdict = Cell(t("已作废", "Voided"), bold=True) if entry.voided else verdict_cell(entry.verdict, paper.language)
    rows: list[Row] = [
        [label(t("结论", "Conclusion")), verdict._replace(span=3, align="left", bold=True, with_next=True)]
    ]
    if said:
        rows.append([label(t("说明", "Remarks")), Cell("\n".join(said), 3)])
    signed = next((file["sha256"] for file in printed.files[entry.id] if file["purpose"] == "signature"), None)
    author = (paper.names.get(entry.author_id, BLANK), paper.day(entry.at), paper.picture(signed))
    supervisor = (accepted.signed_name, paper.day(accepted.at)) if accepted else ("", "")
    rows.append(
        [
            signature_box(paper, t("记录人", "Recorded by"), *author)._replace(span=2),
            signature_box(paper, t("监理工程师", "Supervising engineer"), *supervisor)._replace(span=2),
        ]
    )
    room_to_sign(
        paper, flow, SIGNATURE_HEIGHT + 38 + 10 * len(said), f"{entry.no} {entry.definition.label(paper.language)}"
    )
    Table(flow, (72, 173, 72, 173), style=style).draw(rows)
