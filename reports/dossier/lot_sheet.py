"""A lot's acceptance sheet 检验批质量验收记录."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import groupby

from models.projects import LOT_STATES
from models.reviews import DECISIONS
from qa.rules.judge import BLOCKING
from qa.rules.obligations.quotas import Quota, quotas
from qa.rules.wording import BLANK, ITEM_LABELS, VERDICT_LABELS
from qa.text import say
from reports.dossier.items import LEGEND, VERDICT_SIGNS, Item, marked_clause, rate
from reports.dossier.paper import Paper, Part, on_fewest_pages
from reports.dossier.printed_lot import PrintedLot
from reports.dossier.signatures import SIGNATURE_HEIGHT, room_to_sign, signature_box
from reports.pdf.flow import Flow
from reports.pdf.table import Cell, Row, Style, Table, facts, label, subheading


def lot_name(paper: Paper, printed: PrintedLot) -> str:
    return f"{say(printed.work, paper.language)} {paper.span(printed.lot.start, printed.lot.end)}"


def lot_sheet(paper: Paper, printed: PrintedLot) -> Part:
    rows = list(_item_rows(paper, printed, printed.items_told_apart))
    return on_fewest_pages(partial(_sheet, paper, printed, rows, list(quotas(printed.view))))


def _sheet(paper: Paper, printed: PrintedLot, items: list[Row], sampled: list[Quota], style: Style) -> Part:
    t, lot, pack = paper.t, printed.lot, printed.specification.pack
    work = say(printed.work, paper.language)
    flow = paper.flow(t("{work}检验批质量验收记录", "Lot acceptance record: {work}", work=work))
    period = t("～", " to ").join(dict.fromkeys(map(paper.day, printed.period)))
    header = [
        paper.project_fact(),
        (t("检验批编号", "Lot number"), lot.no),
        (t("分部（管段）", "Section"), printed.section.name),
        (t("分项工程", "Work"), work),
        paper.party_fact("contractor"),
        (t("项目经理", "Project manager"), paper.party("contractor", "lead")),
        (t("验收部位", "Stretch"), paper.span(lot.start, lot.end)),
        (t("施工日期", "Dates of work"), period or BLANK),
        (t("执行标准", "Standard"), pack.code(paper.language)),
        (t("记录数", "Records"), str(len(printed.entries))),
    ]
    facts(flow, header, style=style)
    _items(paper, flow, items, style)
    _sampling(paper, flow, printed, sampled, style)
    _conclusions(paper, flow, printed, style)
    flow.footnote(LEGEND(paper.language))
    title = t(
        "{work}检验批质量验收记录 {span}",
        "Lot acceptance: {work}, {span}",
        work=work,
        span=paper.span(lot.start, lot.end),
    )
    part = Part(lot.no, title, flow.pages, paper.party("contractor"))
    part.dated = paper.day(printed.acceptance.at) if printed.acceptance else ""
    part.remark = "" if printed.acceptance else LOT_STATES[lot.state](paper.language)
    return part


def _items(paper: Paper, flow: Flow, rows: list[Row], style: Style) -> None:
    t = paper.t
    head: list[Row] = [
        [
            label(t("质量验收标准的规定", "What the standard requires"), 4),
            label(t("施工单位检查评定记录", "Contractor's record"), 3),
            t("监理单位", "Supervisor"),
        ],
        [
            *(t("序号", "No."), t("检查项目", "Item"), t("要求", "Required"), t("条文", "Clause")),
            *(t("实测值", "Measured"), t("合格/检查", "Passed / checked"), t("合格率", "Pass rate")),
            t("验收记录", "Finding"),
        ],
    ]
    Table(flow, (22, 118, 86, 44, 84, 46, 38, 52), head, "clcccccc", style).draw(rows)


def _item_rows(paper: Paper, printed: PrintedLot, items: list[Item]) -> Iterator[Row]:
    language, several = paper.language, len({item.kind.id for item in items}) > 1
    for sort, words in ITEM_LABELS.items():
        of_sort = [item for item in items if item.rule.item == sort]
        if not of_sort:
            yield [Cell(paper.t("{sort}：无", "{sort}s: none", sort=words), 8, "left", shaded=True)]
        for _, group in groupby(enumerate(of_sort, 1), lambda numbered: numbered[1].kind.id):
            rows = list(group)
            heading = paper.t("{sort}", "{sort}s", sort=words)
            heading += f" · {rows[0][1].kind.label(language)}" if several else ""
            yield subheading(heading, 8)
            for number, item in rows:
                yield [
                    str(number),
                    item.name(language),
                    item.requirement(language),
                    item.clause(),
                    *_results(paper, printed, item),
                ]


def _results(paper: Paper, printed: PrintedLot, item: Item) -> Row:
    statuses = Counter(finding["status"] for finding in item.standing)
    observed = item.observed(paper.language)
    if reworked := sum(finding["status"] != "pass" for finding in item.replaced):
        observed += paper.t("\n另 {count} 点已返工", "\n{count} more reworked", count=reworked)
    worst = next((status for status in ("fail", "incomplete", "advisory") if statuses[status]), "pass")
    finding = paper.t("合格", "Accepted") if worst == "pass" else paper.t("△ 已说明", "△ With reason")
    if worst in BLOCKING:  # the rework that closed it has changed since the lot was accepted
        finding = VERDICT_SIGNS[worst] + VERDICT_LABELS[worst](paper.language)
    total = len(item.standing)
    return [
        observed,
        Cell(f"{VERDICT_SIGNS[worst]}{statuses['pass']}/{total}", bold=worst != "pass"),
        rate(statuses["pass"], total),
        finding if printed.acceptance else "",
    ]


def _sampling(paper: Paper, flow: Flow, printed: PrintedLot, sampled: list[Quota], style: Style) -> None:
    t, language = paper.t, paper.language
    rows: list[Row] = [
        [
            quota.label(language),
            marked_clause(vars(quota)),
            str(quota.owed),
            str(quota.done),
            Cell(f"× {quota.missing}", bold=True) if quota.missing else "0",
        ]
        for quota in sampled
    ]
    if rows:
        flow.space(6)
        head = [t("抽样与试验", "Samples and tests"), t("条文", "Clause"), t("应检", "Owed"), t("已检", "Done")]
        Table(flow, (226, 84, 60, 60, 60), [[*head, t("尚欠", "Missing")]], "lcccc", style).draw(rows)
    reasons = printed.acceptance.reasons if printed.acceptance else {}
    rows = [
        [
            VERDICT_SIGNS["fail" if owed.blocking else "advisory"] + owed.todo(language),
            marked_clause(vars(owed)),
            reasons.get(owed.code, ""),
        ]
        for owed in printed.obligations
    ]
    if rows:
        flow.space(6)
        head = [t("未了事项", "Still owed"), t("条文", "Clause"), t("接受理由", "Reason for accepting")]
        Table(flow, (296, 60, 134), [head], "lcl", style).draw(rows)


def _conclusions(paper: Paper, flow: Flow, printed: PrintedLot, style: Style) -> None:
    t, lot, accepted = paper.t, printed.lot, printed.acceptance
    handed_in = lot.state in ("submitted", "accepted")
    inspector = (paper.names[lot.submitted_by], paper.day(lot.submitted_at)) if handed_in else ("", "")
    supervisor = (accepted.signed_name, paper.day(accepted.at)) if accepted else ("", "")
    decisions = [
        " ".join([paper.day(review.at), DECISIONS[review.decision](paper.language) + t("。", "."), review.comment])
        for review in printed.reviews
    ]
    if not accepted:
        decisions.append(t("尚未验收（{state}）。", "Not yet accepted ({state}).", state=LOT_STATES[lot.state]))
    drawing = paper.picture(accepted.signature) if accepted else None
    room_to_sign(paper, flow, 2 * SIGNATURE_HEIGHT + 26, f"{lot.no} {lot_name(paper, printed)}")
    Table(flow, (64, 226, 200), style=style).draw(
        [
            [
                label(t("施工单位\n检查评定结果", "Contractor's assessment")),
                _assessment(paper, printed),
                signature_box(paper, t("项目专业质量检查员", "Quality inspector"), *inspector),
            ],
            [
                label(t("监理单位验收结论", "Supervisor's conclusion")),
                "\n".join(decisions),
                signature_box(paper, t("监理工程师", "Supervising engineer"), *supervisor, drawing),
            ],
        ]
    )


def _assessment(paper: Paper, printed: PrintedLot) -> str:
    verdicts = Counter(entry.verdict for entry in printed.entries if entry.id not in printed.replaced)
    counts = [f"{words(paper.language)} {verdicts[key]}" for key, words in VERDICT_LABELS.items() if verdicts[key]]
    if reworked := len(printed.entries) - verdicts.total():
        counts.append(paper.t("已返工或复测 {count}", "Reworked or retested {count}", count=reworked))
    if not counts:
        return paper.t("尚无记录。", "There are no records yet.")
    words = paper.t(
        "记录 {total} 条：{all}。", "Records: {total}. {all}.", total=len(printed.entries), all=paper.listed(counts)
    )
    if any(owed.blocking for owed in printed.obligations):
        return words + paper.t("\n尚有未了事项，见上表。", "\nSomething is still owed: see above.")
    return words + paper.t(
        "\n无未关闭的不合格项，应检项目已检。", "\nNo failure is open, and no required check is owed."
    )
