#!/usr/bin/env python3
"""Runs pipeqa from this folder, with only Python installed.

    python run.py demo      sample projects, their dossiers, and a server
    python run.py test      the tests; further arguments go to pytest
    python run.py lint      ruff, mypy and the import contracts
    python run.py bench     the benchmarks
    python run.py ...       any other pipeqa command

The first run makes .venv and installs the pinned libraries into it.
"""

import hashlib
import os
import signal
import subprocess
import sys
import venv
from pathlib import Path

HERE = Path(__file__).resolve().parent
VENV = HERE / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(SCRIPTS / ("python.exe" if os.name == "nt" else "python"))
SOURCE = ("app.py", "cli", "forms", "models", "qa", "reports", "web")


def install(extra: str) -> None:
    """Does nothing unless the pins, or this folder's place, have changed since the last time."""
    pins = b"".join((HERE / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    wanted, stamp = hashlib.sha256(pins + os.fsencode(HERE)).hexdigest(), VENV / f"installed-{extra or 'app'}"
    if stamp.exists() and stamp.read_text(encoding="ascii") == wanted:
        return
    print("正在安装依赖库 Installing libraries into .venv ...", file=sys.stderr, flush=True)
    try:
        if not (SCRIPTS / ("pip.exe" if os.name == "nt" else "pip")).exists():
            venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
        pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-c", "constraints.txt"]
        subprocess.run([*pip, "-e", f".[{extra}]" if extra else "."], cwd=HERE, check=True, stdout=sys.stderr)
        # Where Python is told not to write bytecode, every start would otherwise compile the source again.
        subprocess.run([PYTHON, "-m", "compileall", "-qq", *SOURCE], cwd=HERE, check=False)
    except subprocess.CalledProcessError:
        sys.exit(
            "安装失败，请检查网络后重试。The install failed, for the reason above. Check the network and try again."
        )
    stamp.write_text(wanted, encoding="ascii")


def lint() -> int:
    install("lint")
    checks = (["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"], ["lint-imports"])
    return max(subprocess.call([str(SCRIPTS / tool), *arguments], cwd=HERE) for tool, *arguments in checks)


def hand_over(*arguments: str) -> int:
    """Where it can, this process becomes the other, so that a stop signal reaches the server itself."""
    if os.name != "nt":
        os.execv(PYTHON, [PYTHON, *arguments])
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl-C is the child's to handle
    return subprocess.call([PYTHON, *arguments])


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("需要 Python 3.11 或更高版本。pipeqa needs Python 3.11 or later.")
    command, rest = arguments[:1], arguments[1:]
    if command == ["lint"]:
        install("test")  # mypy reads the benchmarks, which use the tests' libraries
        return lint()
    if command in (["test"], ["bench"]):
        install("test")
        os.chdir(HERE)
        if command == ["bench"]:
            return hand_over("-m", "benchmarks", *rest)
        return hand_over("-m", "pytest", "--numprocesses=auto", "--maxprocesses=6", "--dist=worksteal", *rest)
    install("")
    return hand_over("-m", "cli", *arguments)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
