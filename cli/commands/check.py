import json
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from cli.sheet_options import print_reading, read_options, reading_json, sheet_options
from cli.terminal import language, t
from forms.checking import CheckedFile
from forms.lotfile import check_lot_file
from forms.records import find_kind, read_section, unread_section_names
from forms.scalars import quoted
from forms.sheets.options import Options
from forms.textfiles import is_json, read_json, read_path
from qa.errors import Refusal
from qa.text import Text

if TYPE_CHECKING:
    from forms.sheets.reading import Reading

_PATH = click.Path(path_type=Path, readable=False)


@click.command(
    "check",
    help=t(
        "评定检验批文件或表格，不使用数据库。退出码：0 无妨碍验收的问题，1 有，2 无法读取。",
        "Judge lot files or spreadsheets, with no database. Exits 0 if nothing blocks, 1 if something does, "
        "and 2 if a file cannot be read.",
    ),
)
@click.argument("files", nargs=-1, required=True, type=_PATH)
@click.option(
    "--section", type=_PATH, help=t("表格所属管段的 JSON 文件。", "A JSON file of the spreadsheets' section.")
)
@sheet_options
@click.option(
    "--json", "as_json", is_flag=True, help=t("每个文件输出一行 JSON。", "Print a line of JSON for each file.")
)
@click.option(
    "--all", "everything", is_flag=True, help=t("同时列出合格项和全部列。", "Show passes and every column too.")
)
def command(files: tuple[Path, ...], section: Path | None, as_json: bool, everything: bool, **given: Any) -> None:
    options, status = read_options(given), 0
    for path in files:
        answer: dict[str, Any] = {
            "file": str(path),
            "error": None,
            "records": [],
            "obligations": [],
            "section_unread": [],
        }
        try:
            checked, reading = _check(path, section, options)
        except Refusal as refusal:
            answer["error"], status = refusal.explain(language()), 2
            if not as_json:
                click.echo(f"{path}: {answer['error']}", err=True)
        else:
            status = max(status, int(checked.blocks))
            if as_json:
                answer["records"] = [checked.record_json(record, language()) for record in checked.records]
                answer["obligations"] = [obligation.as_json(language()) for obligation in checked.obligations]
                answer["section_unread"] = [quoted(name) for name in checked.section_unread]
                answer |= reading_json(reading) if reading else {}
            else:
                _print(path if len(files) > 1 else None, checked, reading, everything)
        if as_json:
            click.echo(json.dumps(answer, ensure_ascii=False))
    raise SystemExit(status)


def _check(path: Path, section: Path | None, options: Options) -> "tuple[CheckedFile, Reading | None]":
    content = read_path(path)
    if path.suffix.lower() == ".json" or is_json(content):
        document = read_json(content, options.answers.get("encoding"))
        if section and isinstance(document, dict) and "section" not in document:
            document["section"] = _section(section)
        return check_lot_file(document), None
    if section is None:
        raise Refusal(
            Text(
                "评定表格需要管段，请加 --section 管段.json。", "A spreadsheet needs its section. Add --section S.json."
            )
        )
    return _check_sheet(content, _section(section), options)


def _section(path: Path) -> object:
    """A section alone, or that of a lot file."""
    try:
        document = read_json(read_path(path))
    except Refusal as refusal:
        raise Refusal.at(f"--section {path}", refusal.message) from None
    return document.get("section", document) if isinstance(document, dict) else document


def _check_sheet(content: bytes, section: Any, options: Options) -> "tuple[CheckedFile, Reading]":
    from forms.sheets.reading import check_mapping, check_row, read_spreadsheet

    specification = read_section(section)
    if options.kind:
        find_kind(specification, options.kind)
    reading = read_spreadsheet(content, list(specification.kinds.values()), options)
    check_mapping(reading, options)
    reading.require_records()
    records = [check_row(specification, record) for record in reading.records]
    return CheckedFile(specification, records, section_unread=unread_section_names(specification, section)), reading


def _print(path: Path | None, checked: CheckedFile, reading: "Reading | None", everything: bool) -> None:
    from cli.tables import say
    from cli.verdicts import print_checked

    if path:
        say(f"== {path}", bold=True)
    if reading:
        print_reading(reading, everything)
    print_checked(checked, everything)
