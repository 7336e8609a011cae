from typing import Any

import click

from cli.serve_options import serve_options
from cli.terminal import t


@click.command("serve", help=t("启动服务器。", "Run the server."))
@serve_options
def command(**options: Any) -> None:
    from cli.serving import serve
    from models.store import Store

    serve(Store.open(), **options)
