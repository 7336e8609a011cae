"""Figures as Markdown, and the machine that they came from."""

import platform
import sqlite3
from collections.abc import Iterable
from pathlib import Path

import psutil

from benchmarks.harness import Figure


def hardware() -> str:
    cpus, model = Path("/proc/cpuinfo"), platform.processor() or platform.machine()
    if cpus.exists():
        lines = cpus.read_text(encoding="utf-8").splitlines()
        model = next((line.partition(":")[2].strip() for line in lines if line.startswith("model name")), model)
    return (
        f"{model}, {psutil.cpu_count()} logical cores, {psutil.virtual_memory().total / 2**30:.0f} GiB; "
        f"{platform.system()}; Python {platform.python_version()}; SQLite {sqlite3.sqlite_version}. "
        f"Load average before the run: {psutil.getloadavg()[0]:.1f}."
    )


def table(figures: Iterable[Figure], with_targets: bool) -> str:
    rows = [["Figure", "Measured", "Baseline", "Target"], ["---", "---:", "---", "---"]]
    for figure in figures:
        baseline = "" if figure.baseline is None else f"{_amount(figure.baseline, figure.unit)}, {figure.baseline_is}"
        rows.append([figure.what, _amount(figure.value, figure.unit), baseline.rstrip(", "), _target(figure)])
    return "\n".join(f"| {' | '.join(row[: 4 if with_targets else 3])} |" for row in rows)


def _target(figure: Figure) -> str:
    bounds = (("≥", figure.at_least), ("≤", figure.at_most))
    target = ", ".join(f"{sign} {_amount(bound, figure.unit)}" for sign, bound in bounds if bound is not None)
    return target and f"{target}: {'met' if figure.met else '**missed**'}"


def _amount(value: float, unit: str) -> str:
    return f"{format(value, ',.0f' if abs(value) >= 100 else '.3g')} {unit}".strip()
