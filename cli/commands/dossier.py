import atexit
import gc
import shutil
from pathlib import Path

import click
from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

from cli.terminal import language, t
from cli.writing import output_file
from models.projects import Project
from models.store import Store
from qa.text import LANGUAGES
from qa.workflow.access import COMMAND_LINE
from qa.workflow.builds import STAGES
from qa.workflow.issuing import outstanding
from qa.workflow.lookup import find_project
from reports.building import Built, build_dossier
from reports.handover import handover_zip

_MOST_GAPS_SHOWN = 10


@click.command(
    "dossier",
    help=t(
        "重新生成项目的竣工资料：条件具备时为已签名的正式版，否则为草稿。",
        "Make a new dossier for the project CODE. It is a signed issue if nothing is missing, and otherwise a draft.",
    ),
)
@click.argument("code")
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(path_type=Path),
    help=t("写入的 PDF；以 .zip 结尾则写入移交包。", "The PDF to write, or the handover ZIP if the name ends in .zip."),
)
@click.option(
    "--lang",
    type=click.Choice(LANGUAGES),
    default="zh",
    help=t("资料的语言，默认中文。", "Its language; zh if not given."),
)
@click.option(
    "--address",
    default="",
    help=t(
        "二维码指向的服务器地址；默认取 PIPEQA_PUBLIC_URL 或上次所用的地址。",
        "The server's address for the QR code; else PIPEQA_PUBLIC_URL, or the one last used.",
    ),
)
def command(code: str, output: Path, lang: str, address: str) -> None:
    atexit.register(gc.freeze)  # or Python walks all that a build loaded, only to exit
    store = Store.existing()
    with store.reading() as session:
        project = find_project(session, code)
    # Opened first, so that a mistyped folder does not use up an issue number.
    with output_file(output) as out:
        built = _build(store, project, lang, address)
        if output.suffix.lower() == ".zip":
            out.writelines(handover_zip(store, built.dossier))
        else:
            with built.path.open("rb") as stored:
                shutil.copyfileobj(stored, out)
    _report(store, project, built, output)


def _build(store: Store, project: Project, lang: str, address: str) -> Built:
    console, said = Console(stderr=True), set()
    columns = (TextColumn("{task.description}"), BarColumn(), TaskProgressColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("", total=100)

        def show(stage: str, percent: int) -> None:
            bar.update(task, description=STAGES[stage](language()), completed=percent)
            if not console.is_terminal and stage not in said and percent < 100:
                said.add(stage)
                click.echo(f"{percent:3d}% {STAGES[stage](language())}", err=True)

        return build_dossier(store, COMMAND_LINE, project.id, lang, address, show)


def _report(store: Store, project: Project, built: Built, output: Path) -> None:
    dossier = built.dossier
    facts = {"path": output, "no": built.no, "pages": dossier.pages, "volumes": len(dossier.volumes)}
    if dossier.final:
        click.echo(
            t(
                "{path}：正式版 {no}，{volumes} 卷 {pages} 页，签名人 {signer}。",
                "{path}: final issue {no}, signed by {signer}. Pages: {pages}. Volumes: {volumes}.",
                signer=dossier.signer,
                **facts,
            )
        )
    else:
        click.echo(t("{path}：草稿，{pages} 页。尚缺：", "{path}: a draft of {pages} pages. Missing:", **facts))
        with store.reading() as session:
            gaps = outstanding(session, project)
        for gap in gaps[:_MOST_GAPS_SHOWN]:
            click.echo(t("  {subject}：{todo}", "  {subject}: {todo}", subject=gap.subject, todo=gap.todo))
        if (more := len(gaps) - _MOST_GAPS_SHOWN) > 0:
            click.echo(t("  另有 {count} 项，见草稿首页。", "  {count} more are on its first pages.", count=more))
    if dossier.missing_characters:
        click.echo(
            t(
                "字体中没有这些字符，已以编码代替：{codes}。请把含有它们的 TrueType 字体放入 {folder} 后重新生成。",
                "No font has these characters, so their codes were printed: {codes}. "
                "Put a TrueType font that has them in {folder}, and build again.",
                codes=dossier.missing_characters,
                folder=store.home / "fonts",
            ),
            err=True,
        )
