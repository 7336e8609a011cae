"""The command line's help and usage errors are in the user's language."""

import ast
import os
import subprocess
import sys
from pathlib import Path

import click

from cli.usage import PHRASES


def pipeqa(language, *arguments):
    environment = os.environ | {"PIPEQA_LANG": language}
    done = subprocess.run([sys.executable, "-m", "cli", *arguments], env=environment, capture_output=True)
    return (done.stdout + done.stderr).decode()


def test_each_phrase_is_one_that_click_says():
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in Path(click.__file__).parent.glob("*.py"))
    said = {node.value for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Constant)}
    assert [phrase.en for phrase in PHRASES if phrase.en not in said] == []


def test_help_and_errors_follow_the_language():
    assert pipeqa("zh", "check", "--help").startswith("用法： pipeqa check")
    assert "错误：没有选项 '--jsno'。 是否想用 '--json'？" in pipeqa("zh", "check", "--jsno")
    assert "Error: No such option '--jsno'" in pipeqa("en", "check", "--jsno")
