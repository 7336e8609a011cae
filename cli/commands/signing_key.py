from pathlib import Path

import click

from cli.terminal import t
from forms.textfiles import read_path
from qa.home import data_folder
from reports.keys import install_key, remove_key, signing_key


@click.command(
    "signing-key",
    help=t(
        "显示签署竣工资料所用的密钥；给出 FILE（PKCS#12）则改用该密钥。",
        "Show the key that signs dossiers, or sign from now on with the one in FILE (PKCS#12).",
    ),
)
@click.argument("file", required=False, type=click.Path(path_type=Path))
@click.option("--remove", is_flag=True, help=t("改回本机自己的密钥。", "Go back to the installation's own key."))
def command(file: Path | None, remove: bool) -> None:
    keys = data_folder() / "keys"
    if remove:
        remove_key(keys)
    if file:
        content = read_path(file)
        password = click.prompt(t("文件密码", "The file's password"), "", hide_input=True, show_default=False, err=True)
        install_key(keys, content, password)
    key = signing_key(keys)
    click.echo(t("签名人：{holder}", "Signs as: {holder}", holder=key.holder))
    click.echo(t("证书指纹（SHA-256）：{value}", "Certificate fingerprint (SHA-256): {value}", value=key.fingerprint))
