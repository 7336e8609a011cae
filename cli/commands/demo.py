import shutil
from typing import Any

import click

from cli.serve_options import serve_options
from cli.terminal import t


@click.command(
    "demo",
    help=t("生成示例项目及其竣工资料，然后启动服务器。", "Make the sample projects and their dossiers, then serve."),
)
@click.option("--no-serve", is_flag=True, help=t("不启动服务器。", "Do not start the server."))
@click.option(
    "--joints",
    default=120,
    show_default=True,
    type=click.IntRange(1, 400_000),
    metavar="N",
    help=t("HEAT 项目的接头数。", "How many joints HEAT has."),
)
@serve_options
def command(no_serve: bool, joints: int, **options: Any) -> None:
    from cli.demo.installation import sample_logins, sample_projects
    from cli.serving import serve
    from cli.tables import aligned, say
    from models.store import Store
    from qa.workflow.access import COMMAND_LINE
    from reports.building import build_dossier

    store = Store.open()
    passwords = sample_logins(store)
    say(t("示例项目及其竣工资料", "Sample projects, and their dossiers"), bold=True)
    for project, is_new in sample_projects(store, joints):
        copy = store.home / "dossiers" / f"{project.code}.pdf"
        if is_new or not copy.exists():
            copy.parent.mkdir(exist_ok=True)
            shutil.copyfile(build_dossier(store, COMMAND_LINE, project.id, "zh").path, copy)
        say(f"{project.code:<6} {copy}" + ("" if is_new else t("（沿用已有数据）", " (kept from before)")), indent=2)
    say(t("用户名和密码", "User names and passwords"), bold=True)
    for line in aligned(list(passwords.items())):
        say(line, indent=2)
    if no_serve:
        say(t("用 pipeqa serve 启动服务器。", "pipeqa serve starts the server."))
        store.close()
    else:
        serve(store, **options)
