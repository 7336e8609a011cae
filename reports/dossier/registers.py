"""The registers 台账 of welders, machines and gauges."""

from collections.abc import Iterator

from models.projects import Section
from models.registers import REGISTERS, RegisterCertificate, RegisterEntry
from qa.rules.lots import PROCESSES
from qa.rules.pack import Field
from qa.rules.wording import BLANK, with_unit
from qa.text import Text, say
from qa.workflow.packs import specification_of
from qa.workflow.registers import Listed
from reports.dossier.paper import Paper, Part
from reports.pdf.table import SMALL, Table


def registers(paper: Paper, no: str, sections: list[Section], listed: list[Listed]) -> Part:
    t = paper.t
    title = t("焊工、焊机及压力表台账", "Registers of welders, machines and gauges")
    flow = paper.flow(title)
    kinds = [kind for section in sections for kind in specification_of(paper.session, section).pack.kinds.values()]
    fields = {field.document.get("from_register"): field for kind in kinds for field in kind.every_field()}
    processes = PROCESSES | {kind.id: kind.label for kind in kinds}
    for sort, words in REGISTERS.items():
        flow.heading(words(paper.language))
        rows = [
            [
                entry.no,
                entry.name or BLANK,
                "\n".join(_details(paper, entry, papers, fields, processes)) or BLANK,
                _papers(paper, papers),
            ]
            for entry, papers in listed
            if entry.sort == sort
        ]
        head = [t("姓名", "Name"), t("焊接方法", "Processes"), t("证书及有效期", "Certificates")]
        if sort != "welder":
            head = [t("名称或型号", "Make and model"), t("参数", "Particulars"), t("校准证书及有效期", "Calibrations")]
        if rows:
            Table(flow, (60, 100, 130, 200), [[t("编号", "Number"), *head]], "cc", SMALL).draw(rows)
        else:
            flow.paragraph(t("无。", "None."))
    return paper.part(no, title, flow)


def _details(
    paper: Paper,
    entry: RegisterEntry,
    papers: list[RegisterCertificate],
    fields: dict[str | None, Field],
    processes: dict[str, Text],
) -> Iterator[str]:
    for name, value in entry.details.items():
        if (field := fields.get(f"{entry.sort}.{name}")) and value is not False:
            yield f"{field.label(paper.language)} {with_unit(paper.reading(field, value), field.unit)}"
    certified = dict.fromkeys(process for held in papers if not held.withdrawn_at for process in held.processes)
    yield from (say(processes.get(process, process), paper.language) for process in certified)
    if entry.retired:
        yield paper.t("已停用", "Retired")


def _papers(paper: Paper, papers: list[RegisterCertificate]) -> str:
    lines = []
    for held in papers:
        days = {"first": paper.day(held.valid_from), "last": paper.day(held.valid_to) or paper.t("长期", "no end")}
        if held.purpose == "certificate":
            line = f"{held.number} {paper.t('{first}～{last}', '{first} to {last}', **days)}".strip()
        else:
            line = paper.t("{day} 仍在从事焊接", "Still welding on {day}", day=days["first"])
        if held.withdrawn_at:
            line += paper.t("（已撤销：{why}）", " (withdrawn: {why})", why=held.withdrawn_reason)
        lines.append(line)
    return "\n".join(lines) or BLANK
