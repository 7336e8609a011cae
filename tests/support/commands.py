"""The `pipeqa` command, run in this process."""

from click.testing import CliRunner

from cli.main import pipeqa


def run(*arguments, typed=None, **env):
    return CliRunner().invoke(pipeqa, [*map(str, arguments)], input=typed, env=env, catch_exceptions=False)
