import click

from cli.terminal import t
from models.store import Store
from qa.workflow.access import COMMAND_LINE
from qa.workflow.people import random_password, set_password, set_standing


@click.command("reset-password", help=t("为用户生成新密码并输出。", "Give a user a new password, and print it."))
@click.argument("user")
@click.option(
    "--admin", is_flag=True, help=t("同时启用该用户并设为管理员。", "Also enable the user and make them an admin.")
)
def command(user: str, admin: bool) -> None:
    store, password = Store.open(), random_password()
    set_password(store, COMMAND_LINE, user, password)
    if admin:
        set_standing(store, COMMAND_LINE, user, disabled=False, is_admin=True)
    click.echo(password)
