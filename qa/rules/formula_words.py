"""A formula as an engineer would read it: labels for names, signs for operators."""

import re
from dataclasses import dataclass, field, replace

from qa.rules.formula import PI, Tree
from qa.rules.pack import Field, Kind, Pack
from qa.text import Text

_SIGNS = {"+": "+", "-": "−", "*": "×", "/": "÷", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_TIGHTNESS = {"if": 0, "or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7}
_TIGHTNESS |= dict.fromkeys(("<", "<=", ">", ">=", "==", "!=", "in", "not in"), 4)
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==", "in": "not in", "not in": "in"}
_CALLS = {
    "given": Text("有{0}", "{0} is given"),
    "abs": Text("|{0}|", "|{0}|"),
    "sqrt": Text("√({0})", "√({0})"),
    "ceil": Text("向上取整({0})", "round up ({0})"),
    "floor": Text("向下取整({0})", "round down ({0})"),
    "round": Text("{0}（修约到 {1} 位小数）", "{0} (rounded to {1} places)"),
    "min": Text("最小值({all})", "least of ({all})"),
    "max": Text("最大值({all})", "greatest of ({all})"),
    "sum": Text("合计({0})", "sum of ({0})"),
    "mean": Text("平均值({0})", "mean of ({0})"),
    "len": Text("个数({0})", "number of ({0})"),
    "any": Text("至少一项满足({0})", "at least one of ({0})"),
    "all": Text("全部满足({0})", "all of ({0})"),
    "hours": Text("{0}至{1}的小时数", "hours from {0} to {1}"),
}
_UNIT = re.compile(r" \([^()]*\)$")
_LONGEST_INLINE = 18  # parts of a tree, once spelled out: a longer unlabelled step is named, and explained once


@dataclass(frozen=True)
class Wording:
    pack: Pack
    kind: Kind
    language: str
    # The working steps that were named in place of being spelled out.
    steps: dict[str, Tree] = field(default_factory=dict)
    loops: dict[str, Tree] = field(default_factory=dict)

    def __call__(self, tree: Tree, around: int = 0) -> str:
        tree = self._resolved(tree)
        words = self._words(tree)
        return f"({words})" if _TIGHTNESS.get(tree[0], 9) < around else words

    def choice(self, subject: Tree, option: Tree) -> str:
        """`option`, by its label where it is one of the subject's choices."""
        if option[0] == "list":
            return self._say("、", ", ").join(self.choice(subject, item) for item in option[1:])
        if option[0] == "if":
            return self._either_way(option[1], *(self.choice(subject, branch) for branch in option[2:]))
        subject = self._resolved(subject)
        known = self._field(self._resolved(subject[2]) if subject[:2] == ["call", "either"] else subject)
        if option[0] == "str" and known and option[1] in known.choices:
            return known.choices[option[1]].label(self.language)
        return self(option, 5)

    def _say(self, zh: str, en: str, *parts: str) -> str:
        return Text(zh, en)(self.language).format(*parts)

    def _owner(self, tree: Tree) -> Kind:
        return self.pack.section if tree[0] == "section" else self.kind

    def _resolved(self, tree: Tree) -> Tree:
        """A short unlabelled value stands for its formula."""
        if tree[:2] == ["call", "either"] and tree[3:] == [["bool", False]]:
            return self._resolved(tree[2])
        value = self._owner(tree).values.get(tree[1]) if tree[0] in ("name", "section") else None
        if value and not value.label and self._size(value.document["formula"]) <= _LONGEST_INLINE:
            return self._resolved(value.document["formula"])
        return tree

    def _size(self, tree: Tree) -> int:
        if tree and isinstance(tree[0], str):
            tree = self._resolved(tree)
            if tree[0] == "each" and self._source(tree)[0] == "table":
                return 1  # it is worded as a look-up
        return 1 + sum(self._size(part) for part in tree if isinstance(part, list))

    def _joined(self, head: str, tree: Tree) -> list[Tree]:
        tree = self._resolved(tree)
        return [inner for part in tree[1:] for inner in self._joined(head, part)] if tree[0] == head else [tree]

    def _counts_rows(self, tree: Tree) -> bool:
        counted = self._resolved(tree[1]) if tree[0] in (">", "==", "!=", "<=") and tree[2] == ["num", "0"] else []
        return counted[:2] == ["call", "len"] and self._source(counted[2])[0] == "table"

    def _field(self, tree: Tree) -> Field | None:
        if tree[0] in ("name", "section"):
            return self._owner(tree).fields.get(tree[1])
        if tree[0] != "member":
            return None
        owners = [self._field(self._source(tree[1]))]
        nearby = [*(inner for owner in owners if owner for inner in owner.fields.values())]
        nearby += [*self.kind.every_field(), *self.pack.section.every_field()]
        return next((known for known in nearby if known.name == tree[2]), None)

    def _source(self, tree: Tree) -> Tree:
        """The field or table that a row was taken from."""
        tree = self._resolved(tree)
        if tree[0] == "name" and tree[1] in self.loops:
            return self._source(self.loops[tree[1]])
        return self._source(tree[1 if tree[0] == "index" else 2]) if tree[0] in ("index", "each") else tree

    def _words(self, tree: Tree) -> str:
        head, *parts = tree
        tight = _TIGHTNESS.get(head, 9)
        match head:
            case ">" | "!=" if self._counts_rows(tree):
                return self._say("附表中有对应的行", "the table has a matching row")
            case "==" | "<=" if self._counts_rows(tree):
                return self._say("附表中没有对应的行", "the table has no matching row")
            case "num":
                return "π" if parts[0] == PI else str(parts[0])
            case "str":
                return str(parts[0]).replace("_", " ")
            case "bool":
                return self._say("是", "yes") if parts[0] else self._say("否", "no")
            case "project":
                return self._say("项目限值", "the project's limit")
            case "table":
                return self._say("附表", "the table")
            case "name" | "section":
                return self._name(tree)
            case "member":
                return self._member(tree)
            case "and" | "or":
                joiner = self._say("，且", " and ") if head == "and" else self._say("，或", " or ")
                return joiner.join(dict.fromkeys(self(part, 3) for part in self._joined(head, tree)))
            case "not":
                return self._negated(self._resolved(parts[0]))
            case "neg":
                return "−" + self(parts[0], tight)
            case "==" | "!=" | "in" | "not in":
                forms = {"==": ("{0}为{1}", "{0} is {1}"), "!=": ("{0}不为{1}", "{0} is not {1}")}
                forms |= {"in": ("{0}为{1}之一", "{0} is one of {1}"), "not in": ("{0}不为{1}", "{0} is none of {1}")}
                return self._say(*forms[head], self(parts[0], 5), self.choice(*parts))
            case "if":
                return self._either_way(parts[0], self(parts[1], 1), self(parts[2]))
            case "pick":
                rows = [self._say("{0}：{1}", "{0}: {1}", self.choice(parts[0], k), self(v, 1)) for k, v in parts[1]]
                return self._say("按{0}（{1}）", "by {0} ({1})", self(parts[0]), self._say("；", "; ").join(rows))
            case "list":
                return self._say("、", ", ").join(map(self, parts))
            case "index":
                return self._indexed(*parts)
            case "each":
                return self._each(*parts)
            case "call":
                return self._call(parts[0], parts[1:])
        return f"{self(parts[0], tight)} {_SIGNS[head]} {self(parts[1], tight + 1)}"

    def _either_way(self, test: Tree, then: str, otherwise: str) -> str:
        return self._say("{0}时取 {1}；否则 {2}", "{1} if {0}; otherwise {2}", self(test, 1), then, otherwise)

    def _name(self, tree: Tree) -> str:
        if tree[0] == "name" and tree[1] in self.loops:
            return self._say("该项", "each")
        named = self._field(tree) or self._owner(tree).values[tree[1]]
        if named.label:
            return named.label(self.language)
        name = next((name for name, step in self.steps.items() if step is named.document["formula"]), None)
        name = name or self._say("‹中间值 {0}›", "‹step {0}›", str(len(self.steps) + 1))
        self.steps.setdefault(name, named.document["formula"])
        return name

    def _member(self, tree: Tree) -> str:
        known, source, owner = self._field(tree), self._source(tree[1]), self._resolved(tree[1])
        label = known.label(self.language) if known else tree[2].replace("_", " ")
        if source[0] == "table":
            head = self.pack.document["tables"][source[1]].get("labels", {}).get(tree[2])
            return self._say("表列{0}", "tabled {0}", _UNIT.sub("", head[self.language]) if head else label)
        if owner[0] == "name" and owner[1] in self.loops:
            return label
        return self._say("{1}的{0}", "{0} of {1}", label, self(owner, 9))

    def _negated(self, tree: Tree) -> str:
        if tree[0] in _OPPOSITES:
            return self([_OPPOSITES[tree[0]], *tree[1:]])
        if tree[:2] == ["call", "given"]:
            return self._say("没有{0}", "there is no {0}", self(tree[2], 9))
        return self._say("非{0}", "not {0}", self(tree, 9))

    def _indexed(self, items: Tree, position: Tree) -> str:
        if self._source(items)[0] == "table":
            # The loop that finds a row is the looking up of a table: only what is taken from it matters.
            found = self._resolved(items)
            if found[0] == "each" and found[4] != ["name", found[1]]:
                return replace(self, loops={**self.loops, found[1]: found[2]})(found[4], 9)
            return self._say("附表中对应的行", "matching row in the table")
        if position == ["num", "0"]:
            return self._say("首个{0}", "first {0}", self(items, 9))
        if position == ["neg", ["num", "1"]]:
            return self._say("最后一个{0}", "last {0}", self(items, 9))
        return f"{self(items, 9)}[{self(position)}]"

    def _each(self, name: str, items: Tree, keep: Tree | None, item: Tree) -> str:
        inner = replace(self, loops={**self.loops, name: items})
        words = self(items, 9)
        if keep:
            words = self._say("{0}中{1}者", "{0} where {1}", words, inner(keep, 3))
        return words if item == ["name", name] else self._say("各{1}的{0}", "{0} over {1}", inner(item, 5), words)

    def _call(self, name: str, arguments: list[Tree]) -> str:
        words = [self(argument, 9 if name in ("given", "round", "either") else 0) for argument in arguments]
        if name == "either":
            return self._say("{0}（没有时取 {1}）", "{0} (failing that, {1})", words[0], ", ".join(words[1:]))
        return _CALLS[name](self.language).format(*words, all=", ".join(words))
