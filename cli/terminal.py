"""The terminal's language, and how a refusal is printed in it."""

import locale
import os

import click

from qa.errors import Refusal
from qa.text import Text


def language() -> str:
    """`PIPEQA_LANG`, else the system's."""
    named = os.environ.get("PIPEQA_LANG") or os.environ.get("LC_ALL") or os.environ.get("LANG") or locale.getlocale()[0]
    return "zh" if (named or "").lower().startswith(("zh", "chinese")) else "en"


def t(zh: str, en: str, **parts: object) -> str:
    words = Text(zh, en)
    return (words.format(**parts) if parts else words)(language())


def print_refusal(refusal: Refusal) -> None:
    click.echo(refusal.message(language()), err=True)
    for problem in refusal.problems:
        click.echo(f"  {problem.field}: {problem.message(language())}", err=True)
