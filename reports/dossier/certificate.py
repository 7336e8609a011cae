"""The completion-acceptance record 单位工程质量竣工验收记录. Its conclusions are for people to write."""

from collections import Counter
from decimal import Decimal

from models.projects import PARTIES, Section
from qa.rules.decimals import spelled
from qa.rules.wording import BLANK, VERDICT_LABELS
from qa.workflow.documents import DOCUMENT_STATES, Requirement
from qa.workflow.nonconformances import Case
from qa.workflow.reservations import RESERVATION_SORTS
from reports.dossier.gathered import Gathered
from reports.dossier.paper import Paper, Part
from reports.dossier.particulars import period_of
from reports.pdf.table import Cell, Row, Table, facts, label


def certificate(
    paper: Paper, no: str, sections: list[Section], gathered: Gathered, required: list[Requirement], cases: list[Case]
) -> Part:
    t, total = paper.t, gathered.total()
    title = t("单位工程质量竣工验收记录", "Certificate of completion and acceptance")
    flow = paper.flow(title)
    length = sum((section.end - section.start for section in sections), Decimal(0))
    header = [
        paper.project_fact(),
        (t("工程地点", "Site"), paper.project.site or BLANK),
        paper.party_fact("contractor"),
        (t("项目经理", "Project manager"), paper.party("contractor", "lead")),
        (t("管线长度", "Length of line"), f"{spelled(length)} m" if length else BLANK),
        (t("记录起止日期", "Dates of the records"), period_of(paper, gathered)),
    ]
    facts(flow, header)
    states = Counter(item.state for item in required)
    documents = [f"{words(paper.language)} {states[state]}" for state, words in DOCUMENT_STATES.items()]
    found = {
        t("分部、分项工程", "Works"): t(
            "管段 {sections} 个，检验批 {lots} 个，已验收 {accepted} 个；不合格项 {cases} 项，未关闭 {open} 项。",
            "Sections: {sections}. Lots: {lots}, of which {accepted} accepted. "
            "Nonconformances: {cases}, of which {open} open.",
            sections=len(sections),
            lots=total["lots"],
            accepted=total["accepted"],
            cases=len(cases),
            open=sum(case.status == "open" for case in cases),
        )
        + _reserved(paper, gathered),
        t("质量控制资料核查", "Documents"): t(
            "应备 {count} 项：{states}。",
            "Required: {count}. {states}.",
            count=len(required),
            states=paper.listed(documents),
        ),
        t("安全和功能性试验", "Function tests"): "\n".join(_tests(paper, gathered)) or t("无记录。", "None recorded."),
        t("观感质量验收", "Appearance"): "",
    }
    rows: list[Row] = [
        [str(number), name, Cell(words, height=42), ""] for number, (name, words) in enumerate(found.items(), 1)
    ]
    rows.append([str(len(rows) + 1), t("综合验收结论", "Overall conclusion"), Cell("", 2, height=64)])
    flow.space(6)
    head = [t("序号", "No."), t("项目", "Item"), t("验收记录", "Record"), t("验收结论", "Conclusion")]
    Table(flow, (28, 92, 250, 120), [head], "ccl").draw(rows)
    flow.space(6)
    flow.need(220)
    Table(
        flow, [1] * len(PARTIES), [[label(words(paper.language)) for words in PARTIES.values()]], "c" * len(PARTIES)
    ).draw(
        [
            [Cell(paper.party(role), height=32) for role in PARTIES],
            [Cell(t("（公章）", "(Seal)"), height=96)] * len(PARTIES),
            [Cell(_lead(paper, role), align="left", height=72, at_top=True) for role in PARTIES],
        ]
    )
    return paper.part(no, title, flow)


def _reserved(paper: Paper, gathered: Gathered) -> str:
    found = {each.sort for of_section in gathered.reservations.values() for each in of_section}
    sorts = [words(paper.language) for sort, words in RESERVATION_SORTS.items() if sort in found]
    words = paper.t("\n△ {sorts}，见 ZH-01。", "\n△ See ZH-01: {sorts}.", sorts=paper.t("；", "; ").join(sorts))
    return words if sorts else ""


def _tests(paper: Paper, gathered: Gathered) -> list[str]:
    return [
        paper.t(
            "{kind}：{counts}",
            "{kind}: {counts}",
            kind=kind,
            counts=paper.listed(
                [f"{words(paper.language)} {counts[key]}" for key, words in VERDICT_LABELS.items() if counts[key]]
            ),
        )
        for kind, counts in gathered.tests.items()
    ]


def _lead(paper: Paper, role: str) -> str:
    name = paper.party(role, "lead")
    return paper.t(
        "项目负责人：{name}\n\n签字：\n\n　　　年　　月　　日", "Lead: {name}\n\nSignature:\n\nDate:", name=name
    )
