"""Runs the benchmarks and prints their figures as Markdown. Exits 1 when one fails or misses its target."""

import argparse
import io
import os
import sys
import tempfile
import traceback
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

from benchmarks.harness import measured
from benchmarks.report import hardware, table


def _names() -> list[str]:
    """By their text, since importing them all would be slow."""
    paths = sorted(Path(__file__).parent.glob("[a-z]*.py"))
    return [path.stem for path in paths if "\ndef run(" in path.read_text(encoding="utf-8")]


def _report(name: str, quick: bool) -> bool:
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1, get_context("spawn")) as process:
        os.environ["PIPEQA_DATA"] = str(Path(folder, "data"))
        try:
            method, figures = process.submit(measured, name, quick).result()
        except Exception:
            traceback.print_exc()
            print(f"\n## {name}\n\nIt failed.", flush=True)
            return False
    print(f"\n## {name}\n\n{method}\n\n{table(figures, with_targets=not quick)}", flush=True)
    return quick or all(figure.met is not False for figure in figures)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python run.py bench", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"{', '.join(_names())}; all of them by default")
    parser.add_argument("--quick", action="store_true", help="small sizes, to see that they run; no targets")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.names if name not in _names()]:
        parser.error(f"there is no benchmark {unknown[0]}. Choose from {', '.join(_names())}")
    for variable in ("PIPEQA_DATABASE_URL", "PIPEQA_BACKUP_FOLDER"):  # a benchmark must never reach real data
        os.environ.pop(variable, None)
    os.environ["PIPEQA_LANG"] = "en"
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    print(hardware(), flush=True)
    passed = [_report(name, arguments.quick) for name in arguments.names or _names()]
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
