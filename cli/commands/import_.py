import gc
import sys
from collections import Counter
from pathlib import Path
from typing import Any

import click

from cli.places import find_place, place_options
from cli.sheet_options import print_reading, read_options, sheet_options
from cli.tables import say
from cli.terminal import language, t
from cli.verdicts import print_record, tally
from forms.importing.committing import STORED, commit_import, original
from forms.importing.lists.columns import LISTS
from forms.importing.lists.plans import ListPlan, commit_list, preview_list, read_list_plan
from forms.importing.plans import OUTCOMES, Plan, plan_import
from forms.sheets.reading import check_mapping
from forms.textfiles import read_path
from models.projects import Section
from models.store import Store
from qa.errors import Refusal
from qa.text import Text, listed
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
@click.option(
    "--list",
    "what",
    default="records",
    type=click.Choice(["records", *LISTS]),
    help=t("文件是哪个清单。", "Which list the file holds."),
)
@place_options
@sheet_options
@click.option("--user", help=t("以此用户的名义记录。", "Record it in this user's name."))
@click.option(
    "--correct",
    default="",
    metavar="REASON",
    help=t("按文件更正不同的已有内容。", "Correct what is stored and differs."),
)
@click.option(
    "--skip-errors",
    is_flag=True,
    help=t("不导入有错误的行，保存其余各行。", "Leave out rows in error; store the rest."),
)
@click.option("--yes", "-y", is_flag=True, help=t("不询问，直接保存。", "Store without asking."))
def command(code: str, file: Path, **given: Any) -> None:
    gc.set_threshold(100_000)  # the rows all stay alive, and walking them again and again frees nothing
    store, options, content = Store.open(), read_options(given), read_path(file)
    name, reason, skip_errors = given["what"], given["correct"], given["skip_errors"]
    if name != "records" and (given["lot"] or (given["section"] and name != "lots")):
        words = Text(
            "--lot 只用于记录，--section 只用于记录和检验批，请去掉。",
            "--lot applies to records only, and --section to records and lots. Leave it out.",
        )
        raise Refusal(words)
    plan: Plan | ListPlan
    with store.reading() as session:
        project = find_project(session, code)
        actor = actor_for(session, find_user(session, given["user"])) if given["user"] else COMMAND_LINE
        within = find_place(session, project, given["section"], given["lot"])
        if name == "records":
            actor.require("record", project.id)
            plan = plan_import(session, project, content, within, options, reason)
        else:
            section = within if isinstance(within, Section) else None
            plan = read_list_plan(session, actor, project, name, content, options, reason, section)
    check_mapping(plan.reading, options)
    print_reading(plan.reading, every_column=True)
    if isinstance(plan, Plan):
        _print_records(plan)
    else:
        preview_list(store, plan)
        _print_list(plan)
    ready = plan.to_store and (skip_errors or not plan.counts["error"])
    if ready and not given["yes"] and not (sys.stdin.isatty() and click.confirm(t("保存吗？", "Store these?"))):
        say(
            t(
                "这只是预览，未保存。加 --yes 即可保存。",
                "This was a preview, and nothing is stored. Add --yes to store it.",
            )
        )
        return
    if isinstance(plan, Plan):
        done = commit_import(store, actor, project.id, plan, original(file.name, content), skip_errors)
        added, corrected = done.added, done.corrected
    else:
        commit_list(store, plan, original(file.name, content), plan.fingerprint, skip_errors)
        added, corrected = plan.counts["new"], plan.counts["correction"]
    say(STORED.format(added=added, corrected=corrected)(language()), bold=True)


def _print_records(plan: Plan) -> None:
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
    _print_counts(plan.counts, any(row.differs and row.outcome == "error" for row in plan.rows))
    if lots := sorted({row.lot.no for row in plan.to_store if row.lot}):
        say(t("存入检验批：{lots}", "Into lots: {lots}", lots=listed(lots)))


def _print_list(plan: ListPlan) -> None:
    plan.require_rows()
    for row, outcome in plan.rows:
        tone = "fail" if outcome.name == "error" else ""
        if outcome.said:
            say(f"{row.values.get('no', '')}  {OUTCOMES[outcome.name](language())}  {row.place(language())}", tone)
        for words in outcome.said:
            say(words(language()), tone, indent=4)
    _print_counts(plan.counts, any(outcome.differs and outcome.name == "error" for _, outcome in plan.rows))


def _print_counts(counts: Counter[str], lacks_reason: bool) -> None:
    say(listed([f"{label(language())} {counts[name]}" for name, label in OUTCOMES.items() if counts[name]])(language()))
    if counts["error"]:
        say(t("加 --skip-errors 可不导入有错误的行。", "--skip-errors leaves out the rows in error."))
    if lacks_reason:
        say(t("加 --correct 原因 可更正已有内容。", "--correct REASON corrects what is stored."))
