"""Aligned text for the terminal. What users typed is printed as text, never as control codes."""

import shutil
from collections.abc import Iterator, Sequence

import click
from rich.cells import cell_len

from qa.text import printable

_COLOURS = {"pass": "green", "advisory": "yellow", "incomplete": "magenta", "fail": "red", "refused": "red"}
_WIDEST_COLUMN = 36


def say(text: object = "", tone: str = "", indent: int = 0, bold: bool = False) -> None:
    """`tone` is a verdict. Colour goes to a terminal only."""
    click.secho(" " * indent + printable(str(text)), fg=_COLOURS.get(tone), bold=bold or None)


def aligned(rows: Sequence[Sequence[object]]) -> Iterator[str]:
    """Each row as a line. An overlong cell pushes its own line along and is never cut."""
    cells = [[printable(str(cell)) for cell in row] for row in rows]
    widest = max(_WIDEST_COLUMN, shutil.get_terminal_size().columns // 4)
    widths = [min(widest, max(map(cell_len, column))) for column in zip(*cells, strict=True)]
    for row in cells:
        yield "  ".join(cell + " " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)).rstrip()
