import json
from pathlib import Path
from typing import Any

import click

from cli.tables import aligned, say
from cli.terminal import language, t
from qa.rules.catalogue import Found, company_folder, examine_pack, survey_packs


@click.command(
    "standards",
    help=t(
        "列出并校验标准包：内置的和数据目录 standards/ 下的；或只校验指定的文件夹。有误时退出码为 1。",
        "List and validate the packs: those built in and those in the data folder's standards/, "
        "or only the FOLDERS given. Exits 1 if one is faulty.",
    ),
)
@click.argument("folders", nargs=-1, type=click.Path(path_type=Path, readable=False))
@click.option("--json", "as_json", is_flag=True, help=t("每个标准包输出一行 JSON。", "Print a line of JSON for each."))
def command(folders: tuple[Path, ...], as_json: bool) -> None:
    found = [examine_pack(folder.resolve()) for folder in folders] or survey_packs()
    summaries = [_summary(entry) for entry in found]
    if as_json:
        for summary in summaries:
            click.echo(json.dumps(summary, ensure_ascii=False))
    else:
        _print(summaries)
        if not folders:
            say(t("企业标准包放在：{folder}", "A company's packs go in {folder}", folder=company_folder()))
    raise SystemExit(int(any(entry.fault for entry in found)))


def _summary(found: Found) -> dict[str, Any]:
    summary: dict[str, Any] = {"id": found.folder.name, "folder": str(found.folder), "built_in": found.built_in}
    if pack := found.pack:
        summary |= {"version": pack.version, "code": pack.code(language()), "title": pack.title(language())}
        summary |= {"kinds": list(pack.kinds), "rules": sum(len(kind.rules) for kind in pack.kinds.values())}
    return summary | {"error": found.fault(language()) if found.fault else None}


def _print(summaries: list[dict[str, Any]]) -> None:
    heads = [t("标准包", "Pack"), t("版本", "Version"), t("记录类别", "Kinds"), t("规则", "Rules")]
    rows = [
        [pack["id"], pack["version"], len(pack["kinds"]), pack["rules"], _origin(pack), pack["code"]]
        for pack in summaries
        if not pack["error"]
    ]
    for position, line in enumerate(
        aligned([[*heads, t("来源", "From"), t("标准", "Standard")], *rows]) if rows else ()
    ):
        say(line, bold=not position)
    for pack in summaries:
        if pack["error"]:
            say(pack["error"], "fail")


def _origin(pack: dict[str, Any]) -> str:
    return t("内置", "built in") if pack["built_in"] else t("企业", "company")
