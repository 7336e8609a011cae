"""Checks a pack's rules and flattens their groups into one list."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from qa.rules.formula import Tree, Vocabulary
from qa.rules.load_fields import checked_name, formula
from qa.rules.pack import BOUNDS, Document
from qa.rules.packfile import Entry
from qa.rules.units import UNITS

_LIMITS = (*BOUNDS, "is", "one_of")
_INHERITED = ("clause", "level", "basis", "item", "origin", "source", "todo")
_OWN = ("label", "unit", "places", "subject", "when", "note", *_LIMITS)


def places(entry: Entry) -> int:
    return int(entry.string("places", tuple("0123456789")))


@dataclass(frozen=True)
class RuleReader:
    vocabulary: Vocabulary
    subjects: Mapping[str, Document]  # the kind's fields and values
    rule_sets: Entry

    def read(self, entries: list[Entry]) -> list[Document]:
        rules: dict[str, Document] = {}
        for entry, conditions in self._flattened(entries, Entry(""), [], ""):
            rule = self._rule(entry, conditions)
            if rules.setdefault(rule["id"], rule) is not rule:
                raise entry.fault(f"the rule id `{rule['id']}` is used twice; rename one, or give its group a `prefix`")
        return list(rules.values())

    def _flattened(
        self, entries: list[Entry], inherited: Entry, conditions: list[Entry], prefix: str
    ) -> Iterator[tuple[Entry, list[Entry]]]:
        for entry in entries:
            narrowed = [*conditions, entry] if "when" in entry else conditions
            if "rules" not in entry and "use" not in entry:
                entry.allow((*_INHERITED, *_OWN), required=("id", "value"))
                yield Entry(entry.place, {**inherited, **entry, "id": prefix + entry.string("id")}), narrowed
                continue
            entry.allow((*_INHERITED, "when", "rules", "use", "prefix"))
            members = entry.entries("rules")
            if "use" in entry:
                members = self.rule_sets.entries(entry.string("use", self.rule_sets)) + members
            handed = Entry(entry.place, {key: entry[key] for key in _INHERITED if key in entry}).over(inherited)
            longer = prefix + entry.string("prefix") if "prefix" in entry else prefix
            yield from self._flattened(members, handed, narrowed, longer)

    def _rule(self, entry: Entry, conditions: list[Entry]) -> Document:
        value = formula(entry, "value", self.vocabulary)
        named = value[1] if value[0] in ("name", "section") and value[1] in self.subjects else None
        subject = entry.string("subject", self.subjects) if "subject" in entry else named
        measured = self.subjects[named] if named else {}
        if "label" not in entry and "label" not in measured:
            raise entry.fault("this rule needs a `label`, since its value is not a labelled field or value")
        if "clause" not in entry:
            raise entry.fault(f"the rule `{entry['id']}` has no `clause`")
        rule: Document = {
            "id": checked_name(entry["id"], entry),
            "label": entry.text("label") if "label" in entry else measured["label"],
            "clause": entry.string("clause"),
            "level": _word(entry, "level", "shall", "should", "needed"),
            "basis": _word(entry, "basis", "text", "secondary", "project", "caution"),
            "item": _word(entry, "item", "key", "general"),
            "todo": entry.text("todo"),
            "value": value,
            "limits": {bound: self._limit(entry, bound) for bound in _LIMITS if bound in entry},
            # As the author wrote them, for the reference page.
            "written": {key: " ".join(entry.string(key).split()) for key in ("value", *_LIMITS) if key in entry},
            "subject": subject,
            "unit": entry.string("unit", UNITS) if "unit" in entry else measured.get("unit"),
            "places": places(entry) if "places" in entry else measured.get("places"),
            "origin": entry.string("origin") if "origin" in entry else None,
            "note": entry.text("note") if "note" in entry else None,
            "source": formula(entry, "source", self.vocabulary) if "source" in entry else None,
        }
        if conditions:
            tests = [formula(condition, "when", self.vocabulary) for condition in conditions]
            rule["when"] = tests[0] if len(tests) == 1 else ["and", *tests]
            rule["written"]["when"] = [" ".join(condition["when"].split()) for condition in conditions]
        if rule["basis"] == "caution" and rule["level"] != "should":
            raise entry.fault("a caution is never worse than advisory; give it `level: should`")
        if ["project"] in rule["limits"].values() and rule["basis"] != "project":
            raise entry.fault("a limit left to the project needs `basis: project`")
        if not rule["limits"] and (measured.get("type") == "bool" or value[0] not in ("name", "section", "call")):
            raise entry.fault("a rule with no limit only asks that its value is recorded; add `is`, `min` or `max`")
        return {key: part for key, part in rule.items() if part is not None}

    def _limit(self, entry: Entry, bound: str) -> Tree:
        """`is` and `one_of` take bare choices as well as formulas."""
        options = self.vocabulary.choices.get(entry.string("value").rpartition(".")[2], set())
        if bound == "one_of" and isinstance(entry[bound], list):
            words = entry.strings(bound)
            entry[bound] = "[" + ", ".join(repr(word) if word in options else word for word in words) + "]"
        written = entry.string(bound)
        if bound == "is" and written in options:
            return ["str", written]
        tree = ["project"] if written == "project" else formula(entry, bound, self.vocabulary)
        if bound in BOUNDS and tree[0] in ("str", "bool", "list"):
            raise entry.fault(f"`{bound}` must be a number; use `is` or `one_of` for anything else")
        return tree


def _word(entry: Entry, key: str, default: str, *others: str) -> str:
    return entry.string(key, (default, *others)) if key in entry else default
