import json
from pathlib import Path

import click

from cli.terminal import language, t
from forms.lotfile import check_lot_file
from qa import exact_json
from qa.errors import Refusal


@click.command("check", help=t("评定检验批文件，不使用数据库。", "Judge lot files, with no database."))
@click.argument("files", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("--json", "as_json", is_flag=True)
def command(files: tuple[Path, ...], as_json: bool) -> None:
    status = 0
    for path in files:
        answer: dict[str, object] = {"file": str(path), "error": None, "records": [], "obligations": []}
        try:
            checked = check_lot_file(exact_json.loads(path.read_bytes()))
        except Refusal as refusal:
            answer["error"], status = refusal.explain(language()), 2
        else:
            answer["records"] = [checked.record_json(record, language()) for record in checked.records]
            answer["obligations"] = [obligation.as_json(language()) for obligation in checked.obligations]
            status = max(status, int(checked.blocks))
        click.echo(json.dumps(answer, ensure_ascii=False))
    raise SystemExit(status)
