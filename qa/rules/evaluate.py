"""Runs formula trees. A reading that is absent makes the result unknown, never zero or false."""

import operator
from collections.abc import Callable
from datetime import datetime, timedelta
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import reduce
from typing import Any

from qa.rules.decimals import ARITHMETIC, compare, rounded, settle
from qa.rules.formula import Tree

# Readings and values by name, plus `section` and `tables`. `?name` says why a value is unknown.
Scope = dict[str, Any]
Formula = Callable[[Scope], Any]


class Missing(Exception):
    """The result is unknown. `args` are the names of the absent readings."""


def same(left: Any, right: Any) -> bool:
    if isinstance(left, Decimal) and isinstance(right, Decimal):
        return compare(left, right) == 0
    return type(left) is type(right) and left == right


def compiled(tree: Tree) -> Formula:
    head, *parts = tree
    if head in _OPERATORS:
        return _applied(_OPERATORS[head], parts)
    return _FORMS[head](*parts)


def _applied(function: Callable[..., Any], trees: list[Tree]) -> Formula:
    operands = [compiled(tree) for tree in trees]

    def run(scope: Scope) -> Any:
        values = []
        absent: Missing | None = None
        for operand in operands:
            try:
                values.append(operand(scope))
            except Missing as missing:
                # Carry on, so that the inspector hears of every absent reading at once.
                absent = Missing(*absent.args, *missing.args) if absent else missing
        if absent:
            raise absent
        try:
            return function(*values)
        except (ArithmeticError, IndexError, TypeError, ValueError):
            raise Missing from None

    return run


def _constant(value: Any) -> Formula:
    return lambda scope: value


def _name(name: str) -> Formula:
    def run(scope: Scope) -> Any:
        if name in scope:
            return scope[name]
        raise Missing(*scope.get("?" + name, (name,)))

    return run


def _section(name: str) -> Formula:
    def run(scope: Scope) -> Any:
        section = scope["section"]
        if name in section:
            return section[name]
        raise Missing(*(section.get("?" + name) or ("section." + name,)))

    return run


def _member(owner_tree: Tree, name: str) -> Formula:
    owner = compiled(owner_tree)

    def run(scope: Scope) -> Any:
        row = owner(scope)
        if isinstance(row, dict) and name in row:
            return row[name]
        raise Missing(name)

    return run


def _logic(decisive: bool, trees: tuple[Tree, ...]) -> Formula:
    """`and` and `or`: one decisive part settles it, even beside an unknown one."""
    parts = [compiled(tree) for tree in trees]

    def run(scope: Scope) -> bool:
        absent: Missing | None = None
        for part in parts:
            try:
                if bool(part(scope)) is decisive:
                    return decisive
            except Missing as missing:
                absent = Missing(*absent.args, *missing.args) if absent else missing
        if absent:
            raise absent
        return not decisive

    return run


def _if(*trees: Tree) -> Formula:
    test, then, otherwise = map(compiled, trees)
    return lambda scope: then(scope) if test(scope) else otherwise(scope)


def _pick(key_tree: Tree, option_trees: list[list[Tree]]) -> Formula:
    key = compiled(key_tree)
    options = [(compiled(option), compiled(result)) for option, result in option_trees]

    def run(scope: Scope) -> Any:
        wanted = key(scope)
        for option, result in options:
            if same(option(scope), wanted):
                return result(scope)
        raise Missing

    return run


def _each(name: str, items_tree: Tree, keep_tree: Tree | None, item_tree: Tree) -> Formula:
    items, item = compiled(items_tree), compiled(item_tree)
    keep = compiled(keep_tree) if keep_tree else None

    def run(scope: Scope) -> list[Any]:
        source = items(scope)
        if not isinstance(source, list):
            raise Missing
        inner = dict(scope)
        results = []
        for element in source:
            inner[name] = element
            if keep is None or keep(inner):
                results.append(item(inner))
        return results

    return run


def _call(name: str, *trees: Tree) -> Formula:
    if name not in ("given", "either"):
        return _applied(_FUNCTIONS[name], list(trees))
    *firsts, last = map(compiled, trees)

    def given(scope: Scope) -> bool:
        try:
            last(scope)
        except Missing:
            return False
        return True

    def either(scope: Scope) -> Any:
        for option in firsts:
            try:
                return option(scope)
            except Missing:
                continue
        return last(scope)

    return given if name == "given" else either


def _total(numbers: list[Decimal]) -> Decimal:
    return reduce(ARITHMETIC.add, numbers, Decimal(0))


def _hours(start: str, end: str) -> Decimal:
    seconds = (datetime.fromisoformat(end) - datetime.fromisoformat(start)) // timedelta(seconds=1)
    return ARITHMETIC.divide(seconds, 3600)


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "abs": ARITHMETIC.abs,
    "sqrt": ARITHMETIC.sqrt,
    "ceil": lambda number: settle(number).to_integral_value(ROUND_CEILING),
    "floor": lambda number: settle(number).to_integral_value(ROUND_FLOOR),
    "round": lambda number, places: rounded(number, int(places)),
    "min": min,
    "max": max,
    "sum": _total,
    "mean": lambda numbers: ARITHMETIC.divide(_total(numbers), len(numbers)),
    "len": lambda items: Decimal(len(items)),
    "any": any,
    "all": all,
    "hours": _hours,
}
_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": ARITHMETIC.add,
    "-": ARITHMETIC.subtract,
    "*": ARITHMETIC.multiply,
    "/": ARITHMETIC.divide,
    "neg": ARITHMETIC.minus,
    "not": operator.not_,
    "<": lambda left, right: compare(left, right) < 0,
    "<=": lambda left, right: compare(left, right) <= 0,
    ">": lambda left, right: compare(left, right) > 0,
    ">=": lambda left, right: compare(left, right) >= 0,
    "==": same,
    "!=": lambda left, right: not same(left, right),
    "in": lambda item, items: any(same(item, other) for other in items),
    "not in": lambda item, items: not any(same(item, other) for other in items),
    "list": lambda *items: list(items),
    "index": lambda items, position: items[int(position)],
}
_FORMS: dict[str, Callable[..., Formula]] = {
    "num": lambda text: _constant(Decimal(text)),
    "str": _constant,
    "bool": _constant,
    "name": _name,
    "section": _section,
    "table": lambda name: lambda scope: scope["tables"][name],
    "member": _member,
    "and": lambda *trees: _logic(False, trees),
    "or": lambda *trees: _logic(True, trees),
    "if": _if,
    "pick": _pick,
    "each": _each,
    "call": _call,
    # A limit that the standard leaves to the project; `judge` puts the project's figure in its place.
    "project": lambda: _name("project.limit"),
}
