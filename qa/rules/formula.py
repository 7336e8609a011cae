"""A pack's formulas: a small subset of Python expressions, parsed into JSON trees.

The server and the tablet run the same trees. docs/writing-a-pack.md describes the language.
"""

import ast
from collections.abc import Mapping, Set
from dataclasses import dataclass, replace
from decimal import Decimal, InvalidOperation
from typing import Any

Tree = list[Any]

PI = "3.14159265358979323846264338327950288419716939937511"

# Name: the fewest and the most arguments.
FUNCTIONS = {
    "given": (1, 1),
    "either": (2, 9),
    "abs": (1, 1),
    "sqrt": (1, 1),
    "ceil": (1, 1),
    "floor": (1, 1),
    "round": (2, 2),
    "min": (1, 9),
    "max": (1, 9),
    "sum": (1, 1),
    "mean": (1, 1),
    "len": (1, 1),
    "any": (1, 1),
    "all": (1, 1),
    "hours": (2, 2),
}
_ARITHMETIC: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_COMPARISONS: dict[type, str] = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.In: "in",
    ast.NotIn: "not in",
}
_CONSTANTS: dict[str, Tree] = {"true": ["bool", True], "false": ["bool", False], "pi": ["num", PI]}


class FormulaError(ValueError):
    pass


@dataclass(frozen=True)
class Vocabulary:
    """What a formula may name."""

    names: Set[str]
    section: Set[str]
    tables: Set[str]
    members: Set[str]  # of groups, of rows and of table lines
    choices: Mapping[str, Set[str]]


def parse(source: str, vocabulary: Vocabulary) -> Tree:
    text = " ".join(source.split())
    try:
        body = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise FormulaError(f"`{text}` is not a formula") from error
    return _Parser(text.encode(), vocabulary).tree(body)


@dataclass(frozen=True)
class _Parser:
    source: bytes  # ast counts columns in bytes
    vocabulary: Vocabulary

    def tree(self, node: ast.expr) -> Tree:
        match node:
            case ast.Constant(value=str(text)):
                return ["str", text]
            case ast.Constant(value=int() | float()):
                return self.number(node)
            case ast.Name(id=name):
                return _CONSTANTS.get(name) or ["name", _known(name, self.vocabulary.names, "name")]
            case ast.Attribute(value=ast.Name(id="section"), attr=name):
                return ["section", _known(name, self.vocabulary.section, "section field")]
            case ast.Attribute(value=ast.Name(id="tables"), attr=name):
                return ["table", _known(name, self.vocabulary.tables, "table")]
            case ast.Attribute(value=owner, attr=name):
                return ["member", self.tree(owner), _known(name, self.vocabulary.members, "member")]
            case ast.Subscript(value=ast.Dict(keys=keys, values=values), slice=key) if all(keys):
                options = [[self.tree(k), self.tree(v)] for k, v in zip(keys, values, strict=True) if k]
                return ["pick", self.chosen(self.tree(key), [option[0] for option in options]), options]
            case ast.Subscript(value=items, slice=position):
                return ["index", self.tree(items), self.tree(position)]
            case ast.List(elts=items) | ast.Tuple(elts=items):
                return ["list", *map(self.tree, items)]
            case ast.UnaryOp(op=ast.USub() | ast.Not() as sign, operand=operand):
                return ["not" if isinstance(sign, ast.Not) else "neg", self.tree(operand)]
            case ast.BinOp(left=left, op=operator, right=right) if type(operator) in _ARITHMETIC:
                return [_ARITHMETIC[type(operator)], self.tree(left), self.tree(right)]
            case ast.BoolOp(op=joiner, values=parts):
                return ["and" if isinstance(joiner, ast.And) else "or", *map(self.tree, parts)]
            case ast.Compare(ops=operators) if all(type(operator) in _COMPARISONS for operator in operators):
                return self.comparison(node)
            case ast.IfExp(test=test, body=then, orelse=otherwise):
                return ["if", self.tree(test), self.tree(then), self.tree(otherwise)]
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                fewest, most = FUNCTIONS[_known(name, FUNCTIONS.keys(), "function")]
                if not fewest <= len(arguments) <= most:
                    raise FormulaError(f"`{name}` takes {fewest} to {most} arguments")
                return ["call", name, *map(self.tree, arguments)]
            case ast.ListComp(elt=item, generators=[loop]) | ast.GeneratorExp(elt=item, generators=[loop]):
                return self.loop(item, loop)
        raise FormulaError(f"`{ast.unparse(node)}` is not allowed in a formula")

    def number(self, node: ast.expr) -> Tree:
        written = self.source[node.col_offset : node.end_col_offset].decode()
        try:
            return ["num", format(Decimal(written), "f")]
        except InvalidOperation:
            raise FormulaError(f"`{written}` is not a decimal number, `true` or `false`") from None

    def comparison(self, node: ast.Compare) -> Tree:
        terms = [self.tree(term) for term in (node.left, *node.comparators)]
        steps = []
        for operator, left, right in zip(node.ops, terms, terms[1:], strict=False):
            self.chosen(left, right[1:] if right[0] == "list" else [right])
            steps.append([_COMPARISONS[type(operator)], left, right])
        return steps[0] if len(steps) == 1 else ["and", *steps]

    def chosen(self, subject: Tree, options: list[Tree]) -> Tree:
        """A misspelt choice would switch a rule off in silence."""
        choices = self.vocabulary.choices.get(subject[-1]) if subject[0] in ("name", "section", "member") else None
        for option in options:
            if choices and option[0] == "str":
                _known(option[1], choices, f"choice of {subject[-1]}")
        return subject

    def loop(self, item: ast.expr, loop: ast.comprehension) -> Tree:
        if not isinstance(loop.target, ast.Name) or len(loop.ifs) > 1 or loop.target.id in self.vocabulary.names:
            raise FormulaError("a loop takes one new name and at most one `if`")
        inner = replace(self, vocabulary=replace(self.vocabulary, names={*self.vocabulary.names, loop.target.id}))
        keep = inner.tree(loop.ifs[0]) if loop.ifs else None
        return ["each", loop.target.id, self.tree(loop.iter), keep, inner.tree(item)]


def _known(name: str, names: Set[str], sort: str) -> str:
    if name not in names:
        raise FormulaError(f"unknown {sort} `{name}`; use one of: {', '.join(sorted(names))}")
    return name
