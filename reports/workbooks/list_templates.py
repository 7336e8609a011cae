"""A blank sheet of lots or registers, with the project's own choices in its drop-downs."""

from dataclasses import replace
from typing import IO

from sqlmodel import Session

from forms.importing.lists.columns import LISTS, list_kind, written_fields
from forms.registers import processes_of
from models.projects import Project
from models.store import store_of
from qa.errors import Refusal
from qa.rules.pack import Choice, Field
from qa.text import Text, listed
from qa.workflow.lookup import sections_of
from qa.workflow.lots import works_of, zones_of
from qa.workflow.packs import specification_of
from reports.workbooks.layout import Column, heading
from reports.workbooks.templates import write_blank

_LOT_NOTES = (
    Text("每行一个检验批，编号不能重复。", "One lot to a row, each with a number of its own."),
    Text(
        "回填的检验批还须填写部位，用顿号分开；层数按同样的顺序填写，或填一个通用的层数。",
        "For backfill, list the zones with commas between, and their layers in the same order, or one figure for all.",
    ),
    Text("可选的部位：{zones}", "The zones: {zones}"),
)
_REGISTER_NOTES = (
    Text(
        "每份证书或每次校准一行；有多份的，重复填写编号。",
        "One certificate or calibration to a row. For a second one, repeat the number.",
    ),
    Text("焊工证书长期有效的，有效期止填“长期”。", "For a welder's certificate that never expires, write “No end”."),
    Text("焊接方法可填多个：{processes}", "A welder may have several processes: {processes}"),
    Text("扫描件在导入后于各证书的页面上传。", "Add the scans afterwards, on each certificate's page."),
)
_NO_TEMPLATE = Text(
    "不合格项没有空白模板。请导出清单，填写后导入。",
    "Nonconformances have no blank template. Export the list, fill it in and import it.",
)


def write_list_template(session: Session, project: Project, name: str, out: IO[bytes], language: str) -> None:
    if name == "nonconformances":
        raise Refusal(_NO_TEMPLATE)
    sections = {section.name: specification_of(session, section) for section in sections_of(session, project.id)}
    works = [(each, work, label) for each in sections.values() for work, label in works_of(each).items()]
    zones = {choice.label: None for each, work, _ in works for choice in zones_of(each, work).values()}
    processes = processes_of(each.pack for each in sections.values())
    offered = {"section": [Text(each, each) for each in sections], "work": [label for *_, label in works]}
    columns = [
        Column(heading(field.label, field.unit, language), _as_offered(field, offered.get(field.name)))
        for field in written_fields(list_kind(name, store_of(session).home))
    ]
    parts = {"zones": listed(list(zones)), "processes": listed(list(processes.values()))}
    notes = [note.format(**parts) for note in (_LOT_NOTES if name == "lots" else _REGISTER_NOTES)]
    write_blank(LISTS[name], columns, notes, out, language)


def _as_offered(field: Field, labels: list[Text] | None) -> Field:
    if field.type == "time":  # a day has no hour, and may be a word
        return replace(field, type="text", hint=Text("如 2026-05-12", "As 2026-05-12"))
    return replace(field, choices={label.en: Choice(label) for label in labels}) if labels else field
