"""Nonconformances with their closure, advisories with their reasons, voided records, and entries set aside."""

from collections.abc import Iterator

from sqlmodel import col, select

from forms.records import read_record
from models.records import HeldEntry, Record, Revision
from models.reviews import Nonconformance, VoidRequest
from qa.rules.lots import Obligation
from qa.rules.wording import BLANK
from qa.workflow.changes import entry_number
from qa.workflow.held import compare_entry
from qa.workflow.nonconformances import STATUSES, Case
from qa.workflow.packs import judged_by
from qa.workflow.settling import CAUSES
from reports.dossier.entries import Entry, read_entries
from reports.dossier.gathered import Advised, Gathered
from reports.dossier.items import marked_clause, missed, misses, verdict_cell
from reports.dossier.paper import Paper, Part
from reports.pdf.table import SMALL, Cell, Row, Table


def nonconformance_summary(paper: Paper, no: str, gathered: Gathered, cases: list[Case]) -> Part:
    t = paper.t
    title = t("不合格项及需说明事项汇总", "Nonconformances and advisories")
    flow = paper.flow(title)
    first = [t("序号", "No."), t("记录", "Record")]
    tables = {
        t("不合格项及其关闭", "Nonconformances and their closure"): (
            [t("不合格内容", "What failed"), t("原因及处置", "Cause and remedy"), t("关闭情况", "Closure")],
            list(_nonconformances(paper, gathered, cases)),
        ),
        t("需说明事项及接受理由", "Advisories and the reasons for accepting them"): (
            [t("内容", "What"), t("接受理由", "Reason"), t("监理工程师", "Accepted by")],
            [_advisory(paper, advised) for advised in gathered.advised],
        ),
        t("已作废的记录", "Voided records"): (
            [t("作废前的评定", "Verdict before voiding"), t("作废理由", "Reason"), t("同意人", "Consent")],
            list(_voided(paper, gathered)),
        ),
    }
    if set_aside := list(_set_aside(paper)):
        tables[t("收到但未采纳的内容", "Entries received and set aside")] = (
            [
                t("若采纳的评定", "Verdict, had it been admitted"),
                t("未采纳的理由", "Reason"),
                t("决定人", "Decided by"),
            ],
            set_aside,
        )
    for heading, (head, rows) in tables.items():
        flow.heading(heading)
        if rows:
            numbered = ([str(number), *row] for number, row in enumerate(rows, 1))
            Table(flow, (24, 96, 150, 130, 90), [first + head], "c", SMALL).draw(numbered)
        else:
            flow.paragraph(t("无。", "None."))
    return paper.part(no, title, flow)


def _named(paper: Paper, entry: Entry, lot_no: str) -> str:
    return (
        f"{entry.no} {entry.definition.label(paper.language)}\n{entry.place}\n{lot_no}\n{paper.day(entry.at)}".strip()
    )


def _nonconformances(paper: Paper, gathered: Gathered, cases: list[Case]) -> Iterator[Row]:
    session, t = paper.session, paper.t
    ours = select(Nonconformance.record_id).filter_by(project_id=paper.project.id)
    entries = {entry.id: entry for entry in read_entries(session, col(Record.id).in_(ours))}
    failing = select(Revision).where(col(Revision.record_id).in_(ours), col(Revision.verdict) == "fail")
    last_failed = {revision.record_id: revision for revision in session.exec(failing.order_by(col(Revision.number)))}
    lots = {lot.id: lot.no for lot in gathered.lots}
    for case in cases:
        entry, revision, plan = entries[case.record.id], last_failed[case.record.id], case.plan
        pack, kind = judged_by(session, revision)
        failures = [finding for finding in revision.findings if finding["status"] == "fail"]
        planned = {
            t("原因：", "Cause: "): plan.cause,
            t("处置：", "Remedy: "): plan.remedy,
            t("责任人：", "Responsible: "): plan.responsible,
            t("期限：", "Due: "): paper.day(plan.due),
        }
        closure = [STATUSES[case.status](paper.language)]
        if case.status == "reworked" and case.closer:
            closure += [case.closer.no, paper.day(session.get_one(Record, case.closer.id).at)]
        elif case.status == "corrected":
            closure.append(entry.reason)
        yield [
            _named(paper, entry, lots[case.record.lot_id]),
            "\n".join(missed(pack, kind, failures, paper.language)),
            "\n".join(name + words for name, words in planned.items() if words) or BLANK,
            Cell("× " + closure[0], bold=True) if case.status == "open" else "\n".join(filter(None, closure)),
        ]


def _advisory(paper: Paper, advised: Advised) -> Row:
    about = advised.about
    if isinstance(about, Obligation):
        name, what = advised.lot.no, [f"△ {about.todo(paper.language)} ({marked_clause(vars(about))})"]
    else:
        name, what = _named(paper, about, advised.lot.no), misses(about, paper.language)
    if advised.replaced_by:
        what.append(paper.t("已由 {no} 替代", "Replaced by {no}", no=advised.replaced_by))
    unexplained = BLANK if advised.accepted_by else paper.t("尚未验收", "Not yet accepted")
    return [name, "\n".join(what), advised.reason or unexplained, advised.accepted_by if advised.reason else BLANK]


def _voided(paper: Paper, gathered: Gathered) -> Iterator[Row]:
    granted = select(VoidRequest).filter_by(project_id=paper.project.id, outcome="voided")
    requests = {request.record_id: request for request in paper.session.exec(granted)}
    for lot, entry in gathered.voided:
        request = requests[entry.id]
        verdict = "\n".join(misses(entry, paper.language)) or verdict_cell(entry.verdict, paper.language).text
        consent = f"{paper.names[request.decided_by]}\n{paper.day(request.decided_at)}"
        yield [_named(paper, entry, lot.no), verdict, request.reason, consent]


def _set_aside(paper: Paper) -> Iterator[Row]:
    """The owner should know of a failure that arrived and never became a record."""
    language = paper.language
    dismissed = select(HeldEntry).filter_by(project_id=paper.project.id, outcome="dismissed")
    for entry in paper.session.exec(dismissed.order_by(col(HeldEntry.id))).all():
        held = compare_entry(paper.session, entry, read_record)
        name, verdict = entry_number(entry.data), BLANK
        if held.version and held.judged:
            name += f" {held.version.kind.label(language)}"
            verdict = "\n".join(missed(held.pack, held.version.kind, held.judged.findings, language))
            verdict = verdict or verdict_cell(held.judged.verdict, language).text
        yield [
            f"{name}\n{held.lot.no}\n{paper.day(entry.received_at)}\n{CAUSES[entry.cause](language)}",
            verdict,
            entry.settled_reason,
            f"{paper.names[entry.settled_by]}\n{paper.day(entry.settled_at)}",
        ]
