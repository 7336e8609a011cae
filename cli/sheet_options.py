"""The options that `check` and `import` share, and what both say of how a spreadsheet was read."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

import click

from cli.terminal import language, t
from forms.sheets.options import ANSWERS, OPTION_LABELS, Options

if TYPE_CHECKING:
    from forms.sheets.reading import Reading

_Command = TypeVar("_Command", bound=Callable[..., Any])


def sheet_options(command: _Command) -> _Command:
    options = [
        click.option(
            "--kind", help=t("记录类别；不指定则按表头判断。", "The kind of record. Else the headings decide.")
        ),
        click.option("--sheet", multiple=True, help=t("只读取此工作表，可重复。", "Read only this sheet. Repeatable.")),
        click.option(
            "--map",
            multiple=True,
            metavar="COLUMN=FIELD[:UNIT]",
            help=t("按表头或列字母指定对应字段，可重复。", "A column's field, by heading or letter. Repeatable."),
        ),
        *(
            click.option(f"--{name}", type=str if name == "encoding" else click.Choice(list(answers)), help=label)
            for name, answers in ANSWERS.items()
            for label in [OPTION_LABELS[name](language())]
        ),
    ]
    for option in reversed(options):
        command = option(command)
    return command


def read_options(given: Mapping[str, Any]) -> Options:
    if not all("=" in pair for pair in given["map"]):
        raise click.BadParameter(t("请写成 C=gauge_mpa:bar。", "Write it as C=gauge_mpa:bar."), param_hint="--map")
    return Options(
        kind=given["kind"],
        answers={name: given[name] for name in ANSWERS if given[name]},
        columns={column.strip(): target for column, _, target in (pair.rpartition("=") for pair in given["map"])},
        sheets=given["sheet"],
    )


def reading_json(reading: "Reading") -> dict[str, Any]:
    return {
        "columns": [
            {"table": table.number, "column": c.letter, "heading": c.heading, "field": c.target.path}
            | {"unit": c.target.unit or c.target.kept_in}
            for table in reading.layouts
            for c in table.columns
        ],
        "skipped": [
            {"sheet": omission.sheet, "row": omission.row, "why": omission.why(language()), "text": omission.text}
            for omission in reading.omissions
        ],
    }


def print_reading(reading: "Reading", every_column: bool) -> None:
    from cli.tables import aligned, say

    for table in reading.layouts:
        rows = [
            (c.letter, c.heading, "→", c.target.label(language()), c.target.unit)
            for c in table.used_columns
            if every_column or c.target.path == "ignore"
        ]
        rows += [
            ("*", cell, "→", table.kind.fields[name].label(language()), "") for name, cell in table.particulars.items()
        ]
        if rows:
            say(f"{table.number}. {table.kind.label(language())}  {table.sheet.name}", bold=True)
        for line in aligned(rows):
            say(line, indent=4)
    if reading.omissions:
        say(t("未作为记录读取", "Not read as records"), bold=True)
    for line in aligned([(o.place(language()), o.why(language()), o.text) for o in reading.omissions]):
        say(line, indent=4)
    say()
