"""The project and its parties, the checklist of documents, and what a draft still lacks."""

from collections import Counter
from collections.abc import Iterator, Sequence

from models.projects import PARTIES, Section
from qa.rules.specification import Specification
from qa.rules.wording import BLANK, with_unit
from qa.workflow.documents import DOCUMENT_STATES, Requirement
from qa.workflow.issuing import GAP_SORTS, Gap
from qa.workflow.packs import specification_of
from reports.dossier.gathered import Gathered
from reports.dossier.paper import Paper, Part
from reports.pdf.page import Page
from reports.pdf.table import SMALL, Cell, Row, Table, facts, subheading


def period_of(paper: Paper, gathered: Gathered) -> str:
    return paper.t("～", " to ").join(dict.fromkeys(map(paper.day, gathered.period))) or BLANK


def particulars(paper: Paper, no: str, sections: list[Section], gathered: Gathered) -> Part:
    t, project = paper.t, paper.project
    title = t("工程概况及参建单位", "Project and parties")
    flow = paper.flow(title)
    about = [
        paper.project_fact(),
        (t("工程编号", "Project code"), project.code),
        (t("工程地点", "Site"), project.site or BLANK),
        (t("记录起止日期", "Dates of the records"), period_of(paper, gathered)),
    ]
    facts(flow, about)
    flow.heading(t("参建单位", "Parties"))
    rows = [
        [words(paper.language), paper.party(role) or BLANK, paper.party(role, "lead") or BLANK]
        for role, words in PARTIES.items()
    ]
    Table(
        flow, (2, 6, 2), [[t("单位类别", "Party"), t("单位名称", "Name"), t("项目负责人", "Project lead")]], "clc"
    ).draw(rows)
    for section in sections:
        specification = specification_of(paper.session, section)
        flow.heading(t("管段：{name}", "Section: {name}", name=section.name))
        where = [
            (t("起止桩号", "Chainage"), paper.span(section.start, section.end)),
            (t("执行标准", "Standard"), specification.pack.code(paper.language)),
        ]
        facts(flow, [*where, *_specified(paper, specification, section)])
        if reservations := gathered.reservations[section.id]:
            flow.space(6)
            head = [t("本资料未能证明的事项", "What this dossier does not vouch for")]
            Table(flow, (1,), [head], "l").draw([f"△ {each.words(paper.language)}"] for each in reservations)
    return paper.part(no, title, flow)


def _specified(paper: Paper, specification: Specification, section: Section) -> Iterator[tuple[str, str]]:
    for name, field in specification.pack.section.fields.items():
        if name in section.specification and name not in ("limits", "rounding"):
            yield field.label(paper.language), with_unit(paper.reading(field, section.specification[name]), field.unit)


def checklist(paper: Paper, no: str, required: list[Requirement]) -> Part:
    t, language = paper.t, paper.language
    title = t("竣工资料核查表", "Checklist of required documents")
    flow = paper.flow(title)
    rows: list[Row] = []
    for number, item in enumerate(required, 1):
        if number == 1 or item.standard != required[number - 2].standard:
            rows.append(subheading(item.standard(language), 5))
        missing = item.state == "missing"
        state = Cell("× " * missing + DOCUMENT_STATES[item.state](language), bold=missing)
        rows.append([str(number), item.label(language), item.clause, state, "\n".join(_evidence(paper, item))])
    head = [t("序号", "No."), t("应备资料", "Required"), t("条文", "Clause"), t("核查结果", "State")]
    if rows:
        Table(
            flow, (28, 170, 50, 62, 180), [[*head, t("本资料中的文件或理由", "Where it is, or why not")]], "clccl"
        ).draw(rows)
    else:
        flow.paragraph(t("所用标准未列出应备的竣工资料。", "The standards applied list no required documents."))
    return paper.part(no, title, flow)


def _evidence(paper: Paper, item: Requirement) -> Iterator[str]:
    if item.records:
        works = paper.listed([work(paper.language) for work in item.works])
        yield paper.t("{works}的记录 {count} 条", "Records ({count}): {works}", works=works, count=item.records)
    yield from (f"{document.no} {document.title}" for document in item.documents)
    if item.state == "exempt" and item.exemption:
        who, day = paper.names[item.exemption.marked_by], paper.day(item.exemption.marked_at)
        yield paper.t("{why}（{who}，{day}）", "{why} ({who}, {day})", why=item.exemption.reason, who=who, day=day)


def gap_pages(paper: Paper, gaps: Sequence[Gap]) -> list[Page]:
    t, language = paper.t, paper.language
    flow = paper.flow(t("草稿：尚缺事项", "Draft: what is missing"))
    flow.paragraph(paper.project.name, 11, "centre")
    flow.space(6)
    counts = Counter(gap.sort for gap in gaps)
    flow.paragraph(
        t(
            "本文件是草稿，未编号、未签名，不得作为竣工资料移交。下列事项办结后方可出具正式版：{counts}。",
            "This is a draft, with no number and no signature. It must not be handed over. "
            "A final dossier can be issued once these are settled. {counts}.",
            counts=paper.listed(
                [f"{words(language)} {counts[sort]}" for sort, words in GAP_SORTS.items() if counts[sort]]
            ),
        )
    )
    flow.space(6)
    head = [t("序号", "No."), t("类别", "Sort"), t("对象", "Where"), t("待办", "What to do"), t("条文", "Clause")]
    rows = (
        [str(number), GAP_SORTS[gap.sort](language), gap.subject(language), gap.todo(language), gap.clause]
        for number, gap in enumerate(gaps, 1)
    )
    Table(flow, (26, 66, 148, 204, 46), [head], "ccllc", SMALL).draw(rows)
    return flow.pages
