"""The entry point. A subcommand is imported only when it runs, so that `pipeqa check` starts at once."""

import io
import pkgutil
import sys
from importlib import import_module
from typing import Any

import click

from cli import commands
from cli.terminal import language, print_refusal, t
from cli.usage import speak_chinese
from qa.errors import Refusal


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(self._modules())

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        module = self._modules().get(cmd_name)
        return import_module(f"cli.commands.{module}").command if module else None

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Refusal as refusal:
            print_refusal(refusal)
            ctx.exit(2)

    @staticmethod
    def _modules() -> dict[str, str]:
        """`import_` gives `import`, and `reset_password` gives `reset-password`."""
        return {
            found.name.strip("_").replace("_", "-"): found.name for found in pkgutil.iter_modules(commands.__path__)
        }


@click.group(
    cls=Commands,
    help=t(
        "管道工程质检验收。数据存放在 PIPEQA_DATA；PIPEQA_LANG=en 切换为英文。",
        "Quality assurance for pipeline construction. Data lives in PIPEQA_DATA; PIPEQA_LANG=zh selects Chinese.",
    ),
)
@click.version_option(package_name="pipeqa", help=t("显示版本并退出。", "Show the version and exit."))
def pipeqa() -> None:
    pass


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A pipe on Windows would otherwise take the code page, which lacks many of our characters.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True)
    if language() == "zh":
        speak_chinese()
    pipeqa(prog_name="pipeqa")
