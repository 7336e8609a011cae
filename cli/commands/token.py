import click

from cli.terminal import t
from models.store import Store
from qa.workflow.access import COMMAND_LINE
from qa.workflow.logins import make_token


@click.command("token", help=t("为用户生成 API 令牌并输出。", "Make an API token for a user, and print it."))
@click.argument("user")
@click.option("--label", default="pipeqa token", help=t("令牌的用途。", "What the token is for."))
def command(user: str, label: str) -> None:
    click.echo(make_token(Store.open(), COMMAND_LINE, user, label))
