from pathlib import Path
from typing import IO, Any

import click
from sqlmodel import Session

from cli.places import find_place, place_options
from cli.terminal import language, t
from cli.writing import output_file
from forms.search import read_filters
from models.projects import Lot, Project
from models.store import Store
from qa.errors import Refusal
from qa.text import LANGUAGES, Text
from qa.workflow.access import COMMAND_LINE
from qa.workflow.lookup import find_project, not_found, sections_of
from qa.workflow.packs import specification_of
from reports.workbooks.cells import FORMS
from reports.workbooks.list_templates import write_list_template
from reports.workbooks.lists import LISTINGS
from reports.workbooks.records import write_found
from reports.workbooks.templates import write_template

_FILTERS = ("kind", "verdict", "welder", "machine", "from", "to", "since", "until")


@click.command(
    "export",
    help=t("导出项目 CODE 的记录、清单或空白模板。", "Export the records of CODE, another list, or a blank template."),
)
@click.argument("code")
@click.option("-o", "--output", required=True, type=click.Path(dir_okay=False, path_type=Path), help=".xlsx, .csv")
@click.option(
    "--list",
    "what",
    default="records",
    type=click.Choice(["records", *LISTINGS]),
    help=t("导出哪个清单。", "Which list."),
)
@click.option(
    "--template",
    is_flag=True,
    help=t("导出 --kind 或 --list 的空白模板。", "Write the blank template of --kind or --list."),
)
@place_options
@click.option("--kind", help=t("仅限此类记录。", "Only this kind of record."))
@click.option("--verdict", help=t("仅限此结论。", "Only this verdict."))
@click.option("--welder", help=t("仅限此焊工。", "Only this welder's."))
@click.option("--machine", help=t("仅限此焊机。", "Only this machine's."))
@click.option("--from", metavar="K0+000", help=t("起点桩号。", "From this chainage."))
@click.option("--to", metavar="K1+000", help=t("终点桩号。", "To this chainage."))
@click.option("--since", metavar="2026-05-01", help=t("起始日期。", "From this day."))
@click.option("--until", metavar="2026-05-31", help=t("截止日期。", "Up to and on this day."))
@click.option(
    "--lang", type=click.Choice(LANGUAGES), default=language, help=t("表头的语言。", "The headings' language.")
)
def command(code: str, output: Path, **given: Any) -> None:
    form = output.suffix.lower()[1:]
    if form not in (["xlsx"] if given["template"] else FORMS):
        words = Text(
            "文件名应以 .xlsx 或 .csv 结尾，模板只能是 .xlsx。",
            "End the name in .xlsx or .csv. A template is always .xlsx.",
        )
        raise Refusal.at("--output", words)
    with Store.open().reading() as session, output_file(output) as out:
        _write(session, find_project(session, code), out, form, given)
    click.echo(output)


def _write(session: Session, project: Project, out: IO[bytes], form: str, given: dict[str, Any]) -> None:
    within = find_place(session, project, given["section"], given["lot"])
    section_id = within.section_id if isinstance(within, Lot) else within and within.id
    sections = [section for section in sections_of(session, project.id) if section_id in (None, section.id)]
    kinds = {name: kind for each in reversed(sections) for name, kind in specification_of(session, each).kinds.items()}
    of_records = given["what"] == "records"
    if of_records and (given["kind"] or given["template"]) and given["kind"] not in kinds:
        raise not_found(Text("记录类别（--kind）", "record kind (--kind)"), given["kind"] or "")
    arguments = {name: given[name] for name in _FILTERS if given[name]}
    if of_records and given["template"]:
        write_template(kinds[given["kind"]], out, given["lang"])
    elif of_records:
        arguments |= {"lot" if isinstance(within, Lot) else "section": str(within.id)} if within else {}
        write_found(session, COMMAND_LINE, project, read_filters(arguments), out, form, given["lang"])
    elif arguments or within:
        raise Refusal(Text("筛选条件只用于记录，请去掉。", "Filters apply to records only. Leave them out."))
    elif given["template"]:
        write_list_template(session, project, given["what"], out, given["lang"])
    else:
        LISTINGS[given["what"]](session, COMMAND_LINE, project, given["lang"]).write(out, form, given["lang"])
