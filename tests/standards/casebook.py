"""Reads the worked cases in cases/<pack>/<kind>.yaml. cases/README.md describes their format."""

import copy
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from qa.rules.packfile import read_yaml

FOLDER = Path(__file__).parent / "cases"
OUTCOMES = ("pass", "fail", "advisory", "incomplete", "exempt", "refused")

_IDENTITY = {"no": "R-001", "chainage": "K0+010", "at": "2026-05-12T09:30"}
_HEADING = re.compile(r"([a-z0-9_]+)(?: \((.+)\))?")
_WORDS = {"true": True, "false": False, "~": None}


@dataclass(frozen=True)
class Case:
    section: dict
    record: dict | None  # None in a section's own cases
    outcome: str
    subject: str | None = None  # the rule, or the field of a refusal; None for a base record
    clause: str | None = None
    why: str = ""
    also: dict = field(default_factory=dict)  # verdict, values, basis


def case_files() -> list[Path]:
    return sorted(FOLDER.glob("*/*.yaml"))


def every_case() -> Iterator[Case]:
    for path in case_files():
        yield from copy.deepcopy(cases_in(path))


def examples() -> Iterator[tuple[dict, dict]]:
    """(section, record) of every case that can be read: good, failing and incomplete ones alike."""
    return ((case.section, case.record) for case in every_case() if case.record and case.outcome != "refused")


def good_records() -> Iterator[tuple[dict, dict]]:
    """(section, record) of each file's base record and its variants. All of them pass."""
    for path in case_files():
        for case in cases_in(path):
            if case.record and case.subject is None:
                yield copy.deepcopy((case.section, case.record))


@cache
def cases_in(path: Path) -> list[Case]:
    book = read_yaml(path)
    book.allow(("record", "rules", "variants"), required=("section",))
    base = {"standard": path.parent.name, **_typed(book["section"])}
    if path.stem != "section":
        base = {"section": base, "kind": path.stem, **_IDENTITY, **_typed(book["record"])}
    cases = [_case(base, "pass", why="the base record"), *_rule_cases(book, base)]
    for variant in book.entries("variants"):
        variant.allow(("rules",), required=("why", "with"))
        varied = _changed(base, variant["with"])
        cases += [_case(varied, "pass", why=variant["why"]), *_rule_cases(variant, varied)]
    return cases


def _rule_cases(group, base) -> Iterator[Case]:
    for heading, lines in group.mapping("rules").items():
        subject, clause = _HEADING.fullmatch(heading).groups()
        for outcome, changes, *rest in lines:
            also = rest.pop() if rest and isinstance(rest[-1], dict) else {}
            if outcome not in OUTCOMES or also.keys() - {"verdict", "values", "basis"}:
                raise group.fault(f"under `{heading}`, cannot read {[outcome, changes, also]}")
            if clause is None and outcome != "refused":
                raise group.fault(f"write `{heading}` with its clause, as `{heading} (5.1.4)`")
            why = f"{', '.join(rest)} {_typed(changes)}".strip()
            yield _case(_changed(base, changes), outcome, subject=subject, clause=clause, why=why, also=dict(also))


def _case(given, outcome, **expected) -> Case:
    if "kind" not in given:
        return Case(given, None, outcome, **expected)
    return Case(given["section"], {key: part for key, part in given.items() if key != "section"}, outcome, **expected)


def _changed(base, changes):
    changed = copy.deepcopy(base)
    for path, value in _typed(changes).items():
        *steps, last = (int(step) if step.isdigit() else step for step in path.split("."))
        owner = changed
        for step in steps:
            owner = owner[step]
        if value is None:
            del owner[last]
        else:
            owner[last] = value
    return changed


def _typed(value):
    """Numbers stay text, so that they are read as the exact decimals written."""
    if isinstance(value, dict):
        return {key: _typed(part) for key, part in value.items()}
    if isinstance(value, list):
        return [_typed(part) for part in value]
    return _WORDS.get(value, value)
