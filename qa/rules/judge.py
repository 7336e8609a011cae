"""Judges one record. web/static/field has the tablet's twin of this file; a test holds them equal."""

from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple, NotRequired, TypedDict

from qa.errors import Problem
from qa.rules.decimals import ARITHMETIC, compare, plain
from qa.rules.evaluate import Formula, Missing, Scope, same
from qa.rules.pack import Kind, Readings, Rule
from qa.rules.specification import Specification, derive, own_bounds, with_defaults

VERDICTS = ("fail", "incomplete", "advisory", "pass")  # the first that applies wins
BLOCKING = ("refused", "fail", "incomplete")

_BROKEN = {"shall": "fail", "should": "advisory", "needed": "incomplete"}
_ORDERS_ALLOWED = {"min": (0, 1), "above": (1,), "max": (-1, 0), "below": (-1,)}
_SIDES = (("min", "above"), ("max", "below"))
_GENERAL_ALLOWANCE = Decimal("1.5")  # GB 50268 3.2.3


class Finding(TypedDict):
    """One rule applied to one record, as stored. `wording.explain` adds the words."""

    rule: str
    clause: str
    status: str
    basis: str
    measured: Any
    limit: dict[str, Any]
    missing: NotRequired[list[str]]
    source: NotRequired[str]  # the project's document behind the limit, or the one that confirms it
    allowance: NotRequired[bool]  # a general item outside its tolerance but inside 1.5 times it


@dataclass(frozen=True)
class Judgement:
    verdict: str
    values: dict[str, Any]
    findings: list[Finding]


def record_scope(specification: Specification, kind: Kind, readings: Readings) -> Scope:
    scope = with_defaults(kind.fields, readings) | specification.scope
    derive(kind.values.values(), scope, scope)
    return scope


def impossibilities(kind: Kind, scope: Scope) -> list[Problem]:
    problems = []
    for entry in kind.impossible:
        try:
            if entry.when(scope):
                problems.append(Problem(entry.field, entry.why))
        except Missing:
            continue
    return problems


def judge(specification: Specification, kind: Kind, readings: Readings) -> Judgement:
    scope = record_scope(specification, kind, readings)
    findings = apply_rules(specification, kind, scope)
    statuses = {finding["status"] for finding in findings}
    # A record that no rule reached has not been shown to be good.
    verdict = next((verdict for verdict in VERDICTS if verdict in statuses), "incomplete")
    values = {name: plain(scope[name]) for name, value in kind.values.items() if value.label and name in scope}
    return Judgement(verdict, values, findings)


def apply_rules(specification: Specification, kind: Kind, scope: Scope) -> list[Finding]:
    allowance = specification.general_allowance
    return [finding for step in _steps(specification, kind) if (finding := _apply(step, scope, allowance))]


class _Step(NamedTuple):
    """A rule, with what the section alone settles of it worked out once for all its records."""

    rule: Rule
    own: Readings | None
    when: Formula | None
    fixed: tuple[dict[str, Any], bool, dict[str, Any]] | None  # what `_limit` gives, and its spelling


@lru_cache(maxsize=512)
def _steps(specification: Specification, kind: Kind) -> list[_Step]:
    steps = []
    for rule in kind.rules.values():
        own, when = specification.limits.get(f"{kind.id}.{rule.id}"), rule.when
        if when and not _reads_record(rule.document["when"]) and (holds := specification.evaluate(when)) is not None:
            if not holds:
                continue
            when = None
        fixed, absent = None, list[Missing]()
        if not _reads_record(list(rule.document["limits"].values())):
            limit, by_project = _limit(rule, specification.scope, own, absent)
            fixed = None if absent else (limit, by_project, plain(limit))
        steps.append(_Step(rule, own, when, fixed))
    return steps


def _reads_record(tree: Any) -> bool:
    return tree == "name" or (isinstance(tree, list | tuple) and any(map(_reads_record, tree)))


def _apply(step: _Step, scope: Scope, general_allowance: bool) -> Finding | None:
    rule, own, when, fixed = step
    absent: list[Missing] = []
    try:
        if when and not when(scope):
            return None
    except Missing as missing:
        absent.append(missing)
    surely_applies = not absent
    try:
        measured = rule.value(scope)
    except Missing as missing:
        measured = None
        absent.append(missing)
    limit, by_project, spelling = fixed or (*_limit(rule, scope, own, absent), None)

    finding: Finding = {
        "rule": rule.id,
        "clause": rule.clause,
        "status": "pass",
        "basis": "project" if by_project else rule.basis,
        "measured": plain(measured),
        "limit": plain(limit) if spelling is None else spelling.copy(),
    }
    if surely_applies and measured is not None and not within(measured, limit):
        finding["status"] = _BROKEN[rule.level]
        if general_allowance and rule.item == "general" and not absent and within(measured, _widened(limit)):
            finding["status"], finding["allowance"] = "advisory", True
    elif absent:
        finding["status"] = "incomplete"
        finding["missing"] = list(dict.fromkeys(name for missing in absent for name in missing.args))
    if (own or rule.source) and (source := _source(rule, scope, own)):
        finding["source"] = source
    return finding


def _limit(rule: Rule, scope: Scope, own: Readings | None, absent: list[Missing]) -> tuple[dict[str, Any], bool]:
    """The bounds in force, and whether the project set any of them."""
    project = own_bounds(own) if own else {}
    replaceable = project and rule.basis != "text"
    replaced = [bound for side in _SIDES if project.keys() & side for bound in side] if replaceable else ()
    limit = {}
    for bound, formula in rule.limits.items():
        if bound not in replaced:
            try:
                limit[bound] = formula(scope)
            except Missing as missing:
                absent.append(missing)
    by_project = False
    for bound, figure in project.items():
        # The standard's own figure stays wherever it is the stricter.
        if bound not in limit or compare(figure, limit[bound]) in _ORDERS_ALLOWED[bound]:
            limit[bound], by_project = figure, True
    return limit, by_project


def _source(rule: Rule, scope: Scope, own: Readings | None) -> str | None:
    if own:
        return str(own["source"])
    try:
        return str(rule.source(scope)) if rule.source else None
    except Missing:
        return None


def _widened(limit: dict[str, Any]) -> dict[str, Any]:
    """General items are written as deviations from the design, so their bounds scale about zero."""
    return {
        bound: ARITHMETIC.multiply(figure, _GENERAL_ALLOWANCE) if _is_tolerance(bound, figure) else figure
        for bound, figure in limit.items()
    }


def _is_tolerance(bound: str, figure: Any) -> bool:
    return (bound in _SIDES[0] and figure < 0) or (bound in _SIDES[1] and figure > 0)


def within(measured: Any, limit: dict[str, Any]) -> bool:
    for bound, figure in limit.items():
        if bound == "is":
            held = same(measured, figure)
        elif bound == "one_of":
            held = isinstance(figure, list) and any(same(measured, option) for option in figure)
        else:
            numbers = isinstance(measured, Decimal) and isinstance(figure, Decimal)
            held = numbers and compare(measured, figure) in _ORDERS_ALLOWED[bound]
        if not held:
            return False
    return True
