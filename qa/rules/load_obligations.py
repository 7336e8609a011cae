"""Checks a pack's obligations.yaml, laid over the obligations that every lot has."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from qa.rules.formula import Vocabulary
from qa.rules.load_fields import checked_name, formula
from qa.rules.pack import Document
from qa.rules.packfile import Entry, read_yaml

_UNIVERSAL = Path(__file__).resolve().parent.parent / "standards" / "shared" / "obligations.yaml"
_BASES = ("text", "secondary", "project", "caution")


@dataclass(frozen=True)
class _Type:
    required: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    figure: tuple[str, str] | None = None  # its bound and its unit
    code: str | None = None  # otherwise the entry's own name
    fields: tuple[str, ...] = ()  # that its `kind` must have


_TYPES = {
    "nonconformance": _Type(optional=("alike", "same")),
    "stray_rework": _Type(),
    "duplicate_no": _Type(),
    "outside_lot": _Type(),
    "general_items": _Type(("min",), figure=("min", "%")),
    "sampling": _Type(
        ("kind", "check", "examined", "failed", "per", "min"),
        ("at_least", "escalation"),
        ("min", "%"),
        fields=("welder", "sample_round"),
    ),
    "zones": _Type(("kind", "max"), figure=("max", "m"), fields=("zone", "layer")),
    "marks": _Type(("work", "records", "first_m", "within_m", "max"), figure=("max", "m")),
    "allowance": _Type(("kind", "rules", "max"), figure=("max", "%")),
    "test": _Type(("work", "records"), ("from_length_m",), code="missing_test"),
    "order": _Type(("steps",), code="out_of_order"),
    "welders": _Type(("kinds",), ("max", "requalified_by"), ("max", "month"), "welder_unqualified"),
    "calibration": _Type(("register", "kinds"), ("max",), ("max", "month"), "calibration"),
}


def obligation_documents(
    path: Path, kinds: list[Document], section: Vocabulary, vocabularies: dict[str, Vocabulary]
) -> list[Document]:
    if not kinds:
        raise Entry(str(path.with_name("pack.yaml"))).fault("`kinds` must name at least one record kind")
    universal = read_yaml(_UNIVERSAL)
    # What every lot owes rests on the clause that calls for records, as a record's identity does.
    cited = Entry("", {"clause": kinds[0]["rules"][0]["clause"]})
    entries = {name: universal.mapping(name).over(cited) for name in universal}
    own = read_yaml(path) if path.is_file() else Entry(str(path))
    for name in own:
        entry = own.mapping(name)
        if name in universal:
            entry.allow(("clause", "note", "origin", *_TYPES[name].optional))
        elif entry.get("type") in list(universal):
            raise entry.fault(f"every lot has `{entry['type']}` already; refine it under that name")
        entries[name] = entry.over(entries.get(name, Entry("")))
    reader = _Reader({kind["id"]: kind for kind in kinds}, section, vocabularies)
    return [reader.obligation(name, entry) for name, entry in entries.items()]


@dataclass(frozen=True)
class _Reader:
    kinds: Mapping[str, Document]
    section: Vocabulary
    vocabularies: Mapping[str, Vocabulary]

    def obligation(self, name: str, entry: Entry) -> Document:
        sort = _TYPES[entry.string("type", _TYPES)]
        entry.allow(("basis", "origin", "note", "when", *sort.optional), ("type", "label", "clause", *sort.required))
        document = {"id": checked_name(name, entry), "type": entry["type"], **_heading(entry, sort.code or name)}
        document |= {key: self._part(entry, key) for key in (*sort.required, *sort.optional) if key in entry}
        document["written"] = {
            key: " ".join(entry.string(key).split()) for key in ("when", "min", "max") if key in entry
        }
        if "when" in entry:
            document["when"] = formula(entry, "when", self.section)
        if sort.figure and sort.figure[0] in entry:
            bound, unit = sort.figure
            document |= {"figure": document.pop(bound), "bound": bound, "unit": unit}
            if document["figure"][0] == "num" and unit != "%" and Decimal(document["figure"][1]) < 1:
                raise entry.fault(f"`{bound}` must be at least 1 {unit}")
        if sort.fields:
            self._fields(entry, entry["kind"], list(sort.fields))
        if entry["type"] == "sampling":
            document.setdefault("at_least", 0)
        if entry["type"] == "test":
            for selection in document["records"]:
                self._fields(entry, selection["kind"], ["length_m"])
        if entry["type"] in ("welders", "calibration"):
            self._check_register(entry, document.get("register", "welder"))
        return document

    def _part(self, entry: Entry, key: str) -> Any:
        match key:
            case "min" | "max":
                return formula(entry, key, self.section)
            case "kind":
                return entry.string(key, self.kinds)
            case "kinds":
                return _among(entry, entry.strings(key), self.kinds, "kind")
            case "work":
                return entry.string(key, {kind["work"] for kind in self.kinds.values()})
            case "per":
                return entry.string(key, ("lot", "welder"))
            case "register":
                return entry.string(key, ("machine", "gauge"))
            case "check":
                return entry.text(key)
            case "at_least":
                return int(_amount(entry, entry.string(key)))
            case "within_m" | "from_length_m":
                return str(_amount(entry, entry.string(key)))
            case "first_m":
                marks = [_amount(entry, mark) for mark in entry.strings(key)]
                if not marks or marks != sorted(set(marks)):
                    raise entry.fault("`first_m` lists the first marks in rising order")
                return [str(mark) for mark in marks]
            case "examined":
                return self._fields(entry, entry["kind"], entry.strings(key))
            case "failed":
                return self._subjects(entry, entry["kind"], entry.strings(key))
            case "rules":
                return _among(entry, entry.strings(key), {r["id"] for r in self.kinds[entry["kind"]]["rules"]}, "rule")
            case "records" | "requalified_by":
                return self._records(entry, key)
            case "escalation":
                inner = entry.mapping(key)
                inner.allow(("basis", "origin", "note"), required=("code", "label", "clause", "reach"))
                code = checked_name(inner.string("code"), inner)
                return _heading(inner, code) | {"reach": inner.string("reach", ("lot", "section"))}
            case "steps":
                steps = entry.named(key)
                return [self._step(name, step, list(steps)[:place]) for place, (name, step) in enumerate(steps.items())]
            case "alike":
                groups = entry.mapping(key)
                return [_among(groups, groups.strings(group), self.kinds, "kind") for group in groups]
        return [self._same(inner) for inner in entry.entries("same")]

    def _records(self, entry: Entry, key: str) -> list[Document]:
        """A list of kinds, or of `{kind, when}`. A condition may name the kind's fields and the section."""
        listed = entry[key]
        if not isinstance(listed, list) or not listed or not all(isinstance(item, str | Entry) for item in listed):
            raise entry.fault(f"`{key}` must be a list of kinds, each bare or as {{kind: ..., when: ...}}")
        selections = []
        for item in (Entry(entry.place, {"kind": item}) if isinstance(item, str) else item for item in listed):
            item.allow(("when",), required=("kind",))
            kind = item.string("kind", self.kinds)
            selection: Document = {"kind": kind}
            if "when" in item:
                fields = {field["name"] for field in self.kinds[kind]["fields"]}
                selection["when"] = formula(item, "when", replace(self.vocabularies[kind], names=fields))
            selections.append(selection)
        return selections

    def _step(self, name: str, entry: Entry, earlier: list[str]) -> Document:
        entry.allow(("after", "clause", "repeatable", "wait_h"), required=("label", "records"))
        step: Document = {"id": name, "label": entry.text("label"), "records": self._records(entry, "records")}
        step["after"] = _among(entry, entry.strings("after"), earlier, "earlier step") if "after" in entry else []
        step["repeatable"] = "repeatable" in entry and entry.flag("repeatable")
        if "clause" in entry:
            step["clause"] = entry.string("clause")
        if "wait_h" in entry:
            step["wait_h"] = str(_amount(entry, entry.string("wait_h")))
        return step

    def _same(self, entry: Entry) -> Document:
        entry.allow(("failed", "clause"), required=("kind", "fields"))
        kind = entry.string("kind", self.kinds)
        same: Document = {"kind": kind, "fields": self._fields(entry, kind, entry.strings("fields"))}
        for field in self.kinds[kind]["fields"]:
            if field["name"] in same["fields"] and field["type"] in ("rows", "group", "numbers"):
                raise entry.fault(f"`{field['name']}` is not a single reading")
        if "failed" in entry:
            (same["failed"],) = self._subjects(entry, kind, [entry.string("failed")])
        return same | {key: entry.string(key) for key in ("clause",) if key in entry}

    def _fields(self, entry: Entry, kind: str, names: list[str]) -> list[str]:
        return _among(entry, names, {field["name"] for field in self.kinds[kind]["fields"]}, f"field of {kind}")

    def _subjects(self, entry: Entry, kind: str, names: list[str]) -> list[str]:
        subjects = {rule["subject"] for rule in self.kinds[kind]["rules"] if "subject" in rule}
        return _among(entry, names, subjects, f"judged field of {kind}")

    def _check_register(self, entry: Entry, register: str) -> None:
        for kind in entry["kinds"]:
            fields = self.kinds[kind]["fields"]
            every = [*fields, *(inner for field in fields for inner in field.get("fields", ()))]
            if not any(field.get("register") == register for field in every):
                raise entry.fault(f"no field of {kind} has `register: {register}`")


def _heading(entry: Entry, code: str) -> Document:
    heading: Document = {"code": code, "label": entry.text("label"), "clause": entry.string("clause")}
    heading["basis"] = entry.string("basis", _BASES) if "basis" in entry else "text"
    if "origin" in entry:
        heading["origin"] = entry.string("origin")
    if "note" in entry:
        heading["note"] = entry.text("note")
    return heading


def _among(entry: Entry, names: list[str], known: Collection[str], sort: str) -> list[str]:
    for name in names or [""]:
        if name not in known:
            raise entry.fault(f"unknown {sort} `{name}`; use one of: {', '.join(sorted(known))}")
    return names


def _amount(entry: Entry, text: str) -> Decimal:
    amount = Decimal(entry.number(text))
    if not 0 <= amount <= 100_000:
        raise entry.fault(f"`{text}` must be from 0 to 100000")
    return amount
