from pathlib import Path

import click

from cli.terminal import t
from cli.writing import output_file
from forms.labels import read_numbers
from models.store import Store
from qa.text import LANGUAGES
from qa.workflow.lookup import find_project
from reports.labels import LABEL_SORTS, labels_pdf


@click.command(
    "labels",
    help=t(
        "生成 A4 二维码标签。NUMBERS 是编号或 RJ-001..RJ-120 这样的范围；焊工、焊机、压力表不给编号则打印全部。",
        "Make A4 sheets of QR labels. NUMBERS are numbers, or ranges such as RJ-001..RJ-120. "
        "With none, a whole register is printed.",
    ),
)
@click.argument("code")
@click.argument("sort", type=click.Choice(list(LABEL_SORTS)))
@click.argument("numbers", nargs=-1)
@click.option(
    "-o", "--output", required=True, type=click.Path(path_type=Path), help=t("写入的 PDF。", "The PDF to write.")
)
@click.option(
    "--lang",
    type=click.Choice(LANGUAGES),
    default="zh",
    help=t("标签的语言，默认中文。", "Their language; zh if not given."),
)
def command(code: str, sort: str, numbers: tuple[str, ...], output: Path, lang: str) -> None:
    with Store.existing().reading() as session:
        content = labels_pdf(session, find_project(session, code), sort, read_numbers("\n".join(numbers)), lang)
    with output_file(output) as out:
        out.write(content)
    click.echo(t("{path}：请按实际大小（100%）打印。", "{path}: print it at its actual size (100 %).", path=output))
