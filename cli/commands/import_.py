import gc
import sys
from pathlib import Path
from typing import Any

import click

from cli.places import find_place, place_options
from cli.sheet_options import print_reading, read_options, sheet_options
from cli.tables import say
from cli.terminal import language, t
from cli.verdicts import print_record, tally
from forms.importing.committing import commit_import, original
from forms.importing.plans import OUTCOMES, Plan, plan_import
from forms.sheets.reading import check_mapping
from forms.textfiles import read_path
from models.store import Store
from qa.text import listed
from qa.workflow.access import COMMAND_LINE, actor_for
from qa.workflow.lookup import find_project, find_user


@click.command(
    "import",
    help=t(
        "把表格导入项目 CODE。先显示预览，确认后才保存。",
        "Import a spreadsheet into the project CODE, after a preview.",
    ),
)
@click.argument("code")
@click.argument("file", type=click.Path(path_type=Path, readable=False))
@place_options
@sheet_options
@click.option("--user", help=t("以此用户的名义记录。", "Record it in this user's name."))
@click.option(
    "--correct", default="", metavar="REASON", help=t("更正内容不同的已有记录。", "Correct stored records that differ.")
)
@click.option(
    "--skip-errors",
    is_flag=True,
    help=t("不导入有错误的行，保存其余各行。", "Leave out rows in error; store the rest."),
)
@click.option("--yes", "-y", is_flag=True, help=t("不询问，直接保存。", "Store without asking."))
def command(code: str, file: Path, user: str | None, correct: str, skip_errors: bool, yes: bool, **given: Any) -> None:
    gc.set_threshold(100_000)  # the rows all stay alive, and walking them again and again frees nothing
    store, options, content = Store.open(), read_options(given), read_path(file)
    with store.reading() as session:
        project = find_project(session, code)
        actor = actor_for(session, find_user(session, user)) if user else COMMAND_LINE
        actor.require("record", project.id)
        within = find_place(session, project, given["section"], given["lot"])
        plan = plan_import(session, project, content, within, options, correct)
    check_mapping(plan.reading, options)
    _print_preview(plan)
    ready = plan.to_store and (skip_errors or not plan.counts["error"])
    if ready and not yes and not (sys.stdin.isatty() and click.confirm(t("保存吗？", "Store these?"))):
        say(
            t(
                "这只是预览，未保存。加 --yes 即可保存。",
                "This was a preview, and nothing is stored. Add --yes to store it.",
            )
        )
        return
    done = commit_import(store, actor, project.id, plan, original(file.name, content), skip_errors)
    say(
        t(
            "已新增 {added} 条，更正 {corrected} 条。",
            "Added: {added}. Corrected: {corrected}.",
            added=done.added,
            corrected=done.corrected,
        ),
        bold=True,
    )


def _print_preview(plan: Plan) -> None:
    print_reading(plan.reading, every_column=True)
    plan.reading.require_records()
    for row in plan.rows:
        if row.why or row.checked.claimed or (row.outcome != "present" and row.checked.verdict != "pass"):
            print_record(row.specification.pack, row.checked, every_finding=False)
        if row.why:
            say(
                f"{row.source.place(language())}: {row.why(language())}",
                "fail" if row.outcome == "error" else "",
                indent=4,
            )
    say(tally(row.checked.verdict for row in plan.rows), bold=True)
    counts = plan.counts
    say(listed([f"{label(language())} {counts[name]}" for name, label in OUTCOMES.items() if counts[name]])(language()))
    if counts["error"]:
        say(t("加 --skip-errors 可不导入有错误的行。", "--skip-errors leaves out the rows in error."))
    if any(row.differs and row.outcome == "error" for row in plan.rows):
        say(t("加 --correct 原因 可更正已有记录。", "--correct REASON corrects the stored records."))
    if lots := sorted({row.lot.no for row in plan.to_store if row.lot}):
        say(t("存入检验批：{lots}", "Into lots: {lots}", lots=listed(lots)))
