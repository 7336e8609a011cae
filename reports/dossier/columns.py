"""The columns of a record table, from a kind's hints and the rules that were applied."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from qa.rules.judge import Finding
from qa.rules.pack import BOUNDS, Field, Kind, Rule, Value
from qa.rules.wording import BLANK, explain, show_number, show_reading
from qa.text import Text
from reports.dossier.entries import Entry
from reports.dossier.items import VERDICT_SIGNS, Item, limit_key, marked_clause
from reports.dossier.paper import Paper
from reports.pdf.table import Cell

_MOST_PLACES_PADDED = 4
_MOST_COLUMNS = 11  # up to which judged figures join those that the pack names


@dataclass
class Column:
    heading: str
    cells: list[str | Cell]
    required: str = ""
    clause: str = ""


@dataclass
class _Subject:
    label: Text
    unit: str
    of: Field | Value | None  # None: a figure that only its rule works out
    items: list[Item] = field(default_factory=list)


def judged_name(kind: Kind, rule: Rule) -> str | None:
    """The field or value whose own figure the rule limits."""
    tree = rule.document["value"]
    if tree[0] == "name":
        return str(tree[1])
    subject = kind.fields.get(rule.subject or "") or kind.values.get(rule.subject or "")
    return rule.subject if subject and (subject.label, subject.unit) == (rule.label, rule.unit) else None


def show_value(value: Value, stored: Any, language: str, findings: Sequence[Finding] = ()) -> str:
    if not isinstance(stored, str) or not stored.lstrip("-")[:1].isdecimal():
        return show_reading(None, stored, language)
    limits = tuple(Decimal(found["limit"][bound]) for found in findings for bound in BOUNDS if bound in found["limit"])
    return show_number(stored, value.places, limits)


def _with_unit_below(words: str, unit: str) -> str:
    return f"{words}\n({unit})" if unit else words


def columns_of(paper: Paper, entries: list[Entry], items: list[Item]) -> list[Column]:
    """All `entries` are of one kind. A column in which every cell would be blank is left out."""
    by_rule = [{finding["rule"]: finding for finding in entry.findings} for entry in entries]
    columns = []
    for subject in _subjects(entries[0].definition, items):
        rules = [item.rule.id for item in subject.items]
        findings = [[found[rule] for rule in rules if rule in found] for found in by_rule]
        column = Column(
            _with_unit_below(subject.label(paper.language), subject.unit), _cells(paper, subject, entries, findings)
        )
        if any(cell != BLANK for cell in column.cells):
            columns += [column, *_limits(paper, subject, column, findings)]
    return columns


def _subjects(kind: Kind, items: list[Item]) -> list[_Subject]:
    named: dict[str, Field | Value] = {**kind.fields, **kind.values}
    subjects = {
        name: _Subject(of.label, of.unit, of) for name, of in named.items() if of.label and "column" in of.document
    }
    for item in items:
        rule, name = item.rule, judged_name(kind, item.rule)
        of = named.get(name or "")
        key = of.name if of and of.label else rule.label.en
        is_own_figure = rule.unit and rule.limits and rule.document["value"][0] != "section"
        if key not in subjects and is_own_figure and len(subjects) < _MOST_COLUMNS:
            subjects[key] = (
                _Subject(of.label, of.unit, of) if of and of.label else _Subject(rule.label, rule.unit, None)
            )
        if key in subjects:
            subjects[key].items.append(item)
    return list(subjects.values())


def _cells(paper: Paper, subject: _Subject, entries: list[Entry], findings: list[list[Finding]]) -> list[str | Cell]:
    shown = _shown(paper, subject)
    cells: list[str | Cell] = [shown(entry, found) for entry, found in zip(entries, findings, strict=True)]
    if isinstance(subject.of, Field) and subject.of.type == "number":
        cells = to_one_length(cells)
    for row, entry in enumerate(entries):
        if entry.verdict != "pass":
            statuses = {finding["status"] for finding in findings[row]}
            if worst := next((status for status in ("fail", "incomplete", "advisory") if status in statuses), None):
                cells[row] = Cell(f"{VERDICT_SIGNS[worst]}{cells[row]}", bold=True)
    return cells


def to_one_length(figures: list[Any]) -> list[Any]:
    """Stored readings have no trailing zeros, but 2 should stand as 2.0 among 2.1 and 2.2."""
    distinct = set(figures) - {BLANK}
    places = max((len(figure.partition(".")[2]) for figure in distinct), default=0)
    padded = {figure: f"{Decimal(figure):.{places}f}" for figure in distinct if places <= _MOST_PLACES_PADDED}
    return [padded.get(figure, figure) for figure in figures]


def _shown(paper: Paper, subject: _Subject) -> Callable[[Entry, list[Finding]], str]:
    of, language = subject.of, paper.language
    known: dict[object, str] = {}

    def reading(entry: Entry, _: list[Finding]) -> str:
        assert isinstance(of, Field)
        stored = entry.readings.get(of.name)
        key = stored if type(stored) is str else repr(stored)
        return known.get(key) or known.setdefault(key, paper.reading(of, of.default if stored is None else stored))

    def value(entry: Entry, findings: list[Finding]) -> str:
        assert isinstance(of, Value)
        return show_value(of, entry.values.get(of.name), language, findings)

    def measured(entry: Entry, findings: list[Finding]) -> str:
        words = explain(entry.pack, entry.definition, findings[0], language)["shown"] if findings else BLANK
        return str(words).removesuffix(f" {subject.unit}")

    return reading if isinstance(of, Field) else value if of else measured


def _limits(paper: Paper, subject: _Subject, column: Column, findings: list[list[Finding]]) -> list[Column]:
    """A limit that all share goes in the column's head. Limits that differ get a column of their own."""
    items = {item.rule.id: item for item in subject.items if item.rule.limits and item.rule.basis != "caution"}

    def required(finding: Finding) -> str:
        return (
            items[finding["rule"]]
            .required(finding, paper.language)
            .replace(f" {subject.unit}", "" if subject.unit else " ")
        )

    variants = [finding for item in items.values() for finding in item.variants]
    if len(variants) == len(items) and len({len(item.standing) + len(item.replaced) for item in items.values()}) < 2:
        applied = {sum(finding["rule"] in items for finding in row) for row in findings} if len(items) > 1 else set()
        if applied <= {0, len(items)}:
            column.required = "\n".join(dict.fromkeys(map(required, variants)))
            column.clause = "\n".join(dict.fromkeys(map(marked_clause, variants)))
            return []
    words = {limit_key(finding): (required(finding), marked_clause(finding)) for finding in variants}
    clauses = list(dict.fromkeys(clause for _, clause in words.values()))
    lines = {key: figure if len(clauses) == 1 else f"{figure} ({clause})" for key, (figure, clause) in words.items()}
    cells: list[str | Cell] = [
        "\n".join(lines.get(limit_key(found), BLANK) for found in row if found["rule"] in items) or BLANK
        for row in findings
    ]
    heading = paper.t("{label}要求", "{label} required", label=subject.label)
    return [Column(_with_unit_below(heading, subject.unit), cells, clause="\n".join(clauses))]
