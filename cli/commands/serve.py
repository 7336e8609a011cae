import click

from cli.serving import serve
from cli.terminal import t
from models.store import Store


@click.command("serve", help=t("启动服务器。", "Run the server."))
@click.option("--host", default="127.0.0.1")
@click.option("--port", default=8000, type=int)
def command(host: str, port: int) -> None:
    serve(Store.open(), host, port)
