"""The standards and the project's limits, as they were applied."""

from collections.abc import Iterator
from itertools import groupby

from models.projects import Section
from qa.rules.decimals import spelled
from qa.rules.obligations.duties import LIMIT_PREFIX, duties
from qa.rules.own_limits import slots
from qa.rules.reference import chapters
from qa.rules.specification import Specification
from qa.rules.wording import BASIS_LABELS, BLANK, SIGNS, with_unit
from qa.workflow.limits import limits_of
from qa.workflow.packs import specification_of
from reports.dossier.gathered import Gathered
from reports.dossier.items import LEGEND, Item, marked_clause, pack_order
from reports.dossier.paper import Paper, Part
from reports.pdf.flow import Flow
from reports.pdf.table import SMALL, Cell, Row, Table, facts, subheading

_OF_EVERY_LOT = ("nonconformance", "stray_rework", "duplicate_no", "outside_lot")


def limits(paper: Paper, no: str, sections: list[Section], gathered: Gathered) -> Part:
    t, language = paper.t, paper.language
    title = t("执行标准及项目限值", "Standards and project limits applied")
    flow = paper.flow(title)
    for section in sections:
        specification = specification_of(paper.session, section)
        pack, items = specification.pack, sorted(gathered.items[section.id].values(), key=pack_order)
        rounding = pack.section.fields["rounding"]
        flow.heading(t("管段：{name}", "Section: {name}", name=section.name), 110)
        about = [
            (t("执行标准", "Standard"), f"{pack.code(language)}\n{pack.title(language)}"),
            (rounding.label(language), paper.reading(rounding, specification.scope["section"]["rounding"])),
            (t("评定所用标准包", "Pack that judged"), "\n".join(sorted(gathered.versions[section.id])) or BLANK),
        ]
        facts(flow, about, style=SMALL)
        _project_limits(paper, flow, specification, section)
        head = [
            t("检查项目", "Item"),
            t("要求", "Required"),
            t("条文", "Clause"),
            t("限值来源", "Source"),
        ]
        flow.space(6)
        rows = [*_rules(paper, items), *_obligations(paper, specification)]
        Table(flow, (168, 166, 56, 100), [head], "lccc", SMALL).draw(rows)
    flow.footnote(LEGEND(language))
    return paper.part(no, title, flow)


def _project_limits(paper: Paper, flow: Flow, specification: Specification, section: Section) -> None:
    t, rows = paper.t, []
    known = slots(specification)
    for name, own in limits_of(paper.session, section).items():
        slot = known.get(name)
        words = [part(paper.language) for part in (slot.chapter, slot.label) if part] if slot else [name]
        figures = [
            with_unit(
                f"{SIGNS.get(key) or field.label(paper.language)} {paper.reading(field, own.figures[key])}", field.unit
            )
            for key, field in (slot.fields.items() if slot else ())
            if key in own.figures
        ]
        entered = f"{own.entered_by}\n{paper.day(own.entered_at)}".strip() or BLANK
        rows.append([" · ".join(words), "\n".join(figures) or t("确认原值", "Confirmed as it is"), own.source, entered])
    if rows:
        flow.space(6)
        head = [
            t("项目限值 ◇", "Project limit ◇"),
            t("限值", "Figure"),
            t("依据文件", "Document"),
            t("录入人", "Entered by"),
        ]
        Table(flow, (160, 90, 180, 60), [head], "lclc", SMALL).draw(rows)


def _source(paper: Paper, basis: str, origin: str | None, source: str | None) -> Cell:
    words = [BASIS_LABELS[basis](paper.language), origin if basis == "secondary" else "", source and f"◇ {source}"]
    doubtful = basis == "secondary" and not source
    return Cell("※ " * doubtful + "\n".join(filter(None, words)), shaded=doubtful)


def _rules(paper: Paper, items: list[Item]) -> Iterator[Row]:
    for _, group in groupby(items, lambda item: item.kind.id):
        for index, item in enumerate(group):
            if not index:
                yield subheading(item.kind.label(paper.language), 4)
            for basis, source in dict.fromkeys((found["basis"], found.get("source")) for found in item.standing):
                alike = [found for found in item.standing if (found["basis"], found.get("source")) == (basis, source)]
                applied = Item(item.pack, item.kind, item.rule, alike)
                words = [item.name(paper.language), applied.requirement(paper.language)]
                yield [*words, applied.clause(), _source(paper, basis, item.rule.origin, source)]


def _obligations(paper: Paper, specification: Specification) -> Iterator[Row]:
    applied = {LIMIT_PREFIX + duty["id"]: duty for duty in duties(specification) if duty["type"] not in _OF_EVERY_LOT}
    if applied:
        yield subheading(paper.t("检验批要求", "What a lot owes"), 4)
    duty = None
    for line in chapters(specification.pack, paper.language)[-1].lines:
        # A line with no name goes on from the one before it.
        if (duty := applied.get(line.name) if line.name else duty) is None:
            continue
        basis, source, words = (
            (duty.basis, duty.source, line.requirement) if line.name else (line.basis, None, line.requirement)
        )
        if line.name and duty.figure is not None and duty.document.get("figure") != ["num", spelled(duty.figure)]:
            unit = duty.document.get("unit", "")
            words += paper.t(
                "\n本管段取 {figure}。", "\nIn this section: {figure}.", figure=with_unit(spelled(duty.figure), unit)
            )
        clause = marked_clause({"clause": line.clause, "basis": basis, "source": source})
        yield [line.label, Cell(words, align="left"), clause, _source(paper, basis, line.origin, source)]
