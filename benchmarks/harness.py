"""What a benchmark yields, and the ways of measuring that they share.

A benchmark is a module of this package with `run(quick: bool) -> Iterator[Figure]`. Its docstring is its method.
It runs in a process of its own, with PIPEQA_DATA naming an empty scratch folder.
"""

import math
import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

import psutil

from models.store import Store

ROOT = Path(__file__).resolve().parents[1]


@dataclass(frozen=True)
class Figure:
    what: str
    value: float
    unit: str
    baseline: float | None = None  # measured in the same run, in the same unit
    baseline_is: str = ""
    at_most: float | None = None
    at_least: float | None = None

    @property
    def met(self) -> bool | None:
        """None when it has no target."""
        if self.at_most is None and self.at_least is None:
            return None
        return (self.at_most is None or self.value <= self.at_most) and self.value >= (self.at_least or 0)


class Usage(NamedTuple):
    seconds: float
    peak_mb: float


def measured(name: str, quick: bool) -> tuple[str, list[Figure]]:
    """A benchmark's method and its figures."""
    module = import_module(f"benchmarks.{name}")
    return (module.__doc__ or "").strip(), list(module.run(quick))


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def percentile(values: Sequence[float], percent: float) -> float:
    """By nearest rank, so it is always a value that was measured."""
    return sorted(values)[max(math.ceil(len(values) * percent / 100), 1) - 1]


def memory_mb(pid: int) -> float:
    """Resident now, in a process and all that it started."""
    process, total = psutil.Process(pid), 0
    for member in (process, *process.children(recursive=True)):
        with suppress(psutil.NoSuchProcess):
            total += member.memory_info().rss
    return total / 1e6


def usage_of(command: Sequence[str | Path], exits: Sequence[int] = (0,)) -> Usage:
    """Runs a command to its end, sampling its memory every 20 ms."""
    start, peak = time.perf_counter(), 0.0
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with suppress(psutil.NoSuchProcess, subprocess.TimeoutExpired):
                peak = max(peak, memory_mb(process.pid))
                process.wait(0.02)
    if process.returncode not in exits:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Usage(time.perf_counter() - start, peak)


@contextmanager
def scratch_store() -> Iterator[Store]:
    """A new installation on SQLite, which PIPEQA_DATA names meanwhile so that commands and servers see it."""
    with tempfile.TemporaryDirectory() as folder, patch.dict(os.environ, PIPEQA_DATA=str(Path(folder, "data"))):
        store = Store.open()
        try:
            yield store
        finally:
            store.close()
