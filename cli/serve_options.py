"""The options of every command that serves. Pass what they give on to `cli.serving.serve` as keywords."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from cli.terminal import t

_Command = TypeVar("_Command", bound=Callable[..., Any])
_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)

_OPTIONS = (
    click.option(
        "--host",
        default="127.0.0.1",
        show_default=True,
        help=t("监听地址。填 0.0.0.0 允许平板连接。", "Where to listen. 0.0.0.0 lets tablets connect."),
    ),
    click.option(
        "--port",
        default=8000,
        show_default=True,
        type=click.IntRange(0, 65535),
        metavar="PORT",
        help=t("端口。填 0 自动选择。", "The port. 0 picks a free one."),
    ),
    click.option(
        "--https",
        is_flag=True,
        help=t(
            "用本系统自己的证书启用 HTTPS。平板离线使用需要此项。",
            "Use HTTPS, with this installation's own certificate. Tablets need it to work offline.",
        ),
    ),
    click.option(
        "--name",
        "names",
        multiple=True,
        metavar="NAME",
        help=t(
            "平板访问本机所用的主机名或地址，可多次给出。", "A host name or address that tablets use. May be repeated."
        ),
    ),
    click.option(
        "--cert",
        type=_FILE,
        help=t("改用自备的证书链（PEM）启用 HTTPS。", "Use HTTPS with your own certificate chain (PEM)."),
    ),
    click.option("--key", type=_FILE, help=t("--cert 的私钥（PEM）。", "The private key of --cert (PEM).")),
    click.option(
        "--new-authority",
        is_flag=True,
        help=t(
            "重新生成根证书。每台平板都要重新安装。",
            "Replace the certificate authority. Every tablet must install the new one.",
        ),
    ),
    click.option(
        "--behind-proxy",
        is_flag=True,
        help=t(
            "信任一层反向代理的 X-Forwarded-For、-Proto 和 -Host。",
            "Trust X-Forwarded-For, -Proto and -Host from one reverse proxy.",
        ),
    ),
)


def serve_options(command: _Command) -> _Command:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command
