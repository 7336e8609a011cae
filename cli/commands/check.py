import json
from pathlib import Path
from typing import Any

import click

from cli.terminal import language, t
from forms.checking import CheckedFile
from forms.lotfile import check_lot_file
from forms.textfiles import read_json, read_path
from qa.errors import Refusal


@click.command("check", help=t("评定检验批文件，不使用数据库。", "Judge lot files, with no database."))
@click.argument("files", nargs=-1, required=True, type=click.Path(path_type=Path, readable=False))
@click.option("--json", "as_json", is_flag=True)
@click.option("--all", "every_finding", is_flag=True)
def command(files: tuple[Path, ...], as_json: bool, every_finding: bool) -> None:
    status = 0
    for path in files:
        answer: dict[str, Any] = {"file": str(path), "error": None, "records": [], "obligations": []}
        try:
            checked: CheckedFile = check_lot_file(read_json(read_path(path)))
        except Refusal as refusal:
            answer["error"], status = refusal.explain(language()), 2
            if not as_json:
                click.echo(f"{path}: {answer['error']}", err=True)
        else:
            answer["records"] = [checked.record_json(record, language()) for record in checked.records]
            answer["obligations"] = [obligation.as_json(language()) for obligation in checked.obligations]
            status = max(status, int(checked.blocks))
            if not as_json:
                from cli.verdicts import print_checked

                print_checked(checked, every_finding)
        if as_json:
            click.echo(json.dumps(answer, ensure_ascii=False))
    raise SystemExit(status)
