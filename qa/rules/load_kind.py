"""Builds one record kind, or a section, from its own file and the shared files that it uses."""

from collections.abc import Callable
from dataclasses import replace

from qa.rules.formula import Vocabulary
from qa.rules.load_fields import checked_name, field_document, formula
from qa.rules.load_rules import RuleReader, places
from qa.rules.pack import Document
from qa.rules.packfile import Entry
from qa.rules.units import UNITS

_PARTS = ("uses", "fields", "omit", "values", "impossible", "rule_sets", "rules", "label", "work", "prefix", "when")
Shared = Callable[[str, Entry], Entry]


def layers_of(entry: Entry, shared: Shared) -> list[Entry]:
    """The file after all that it uses, so that later layers refine earlier ones."""
    entry.allow(_PARTS)
    return [*(layer for name in entry.strings("uses") for layer in layers_of(shared(name, entry), shared)), entry]


def kind_document(
    kind_id: str, layers: list[Entry], tables: Document, section: Document | None
) -> tuple[Document, Vocabulary]:
    """`section` is None while the section itself is being built."""
    own = layers[-1]
    field_entries = _merged(layers, "fields")
    value_entries = _merged(layers, "values", short_for="formula")
    every_choice = _choices_of([*field_entries.values()], [*field_entries])
    for name in (name for layer in layers for name in layer.strings("omit")):
        if not (field_entries.pop(name, None) or value_entries.pop(name, None)):
            raise own.fault(f"`omit` names `{name}`, which is no field or value")
    fields = {name: field_document(name, entry) for name, entry in field_entries.items()}

    around = [*fields.values(), *(section["fields"] if section else ())]
    inner = [member for field in around for member in field.get("fields", ())]
    for field in (*around, *inner):
        every_choice.setdefault(field["name"], set()).update(choice["value"] for choice in field.get("choices", ()))
    names = set(fields)  # grows as values are defined, so that a value sees only those before it
    vocabulary = Vocabulary(
        names=names if section else set(),
        section={part["name"] for part in (*section["fields"], *section["values"])} if section else names,
        tables=tables.keys(),
        members={member["name"] for member in inner} | {name for table in tables.values() for name in table["columns"]},
        choices=every_choice,
    )
    values = {}
    for name, entry in value_entries.items():
        if name in names:
            raise entry.fault(f"`{name}` is both a field and a value")
        values[name] = _value(name, entry, vocabulary)
        names.add(name)
    for name, entry in field_entries.items():
        _add_conditions(fields[name], entry, vocabulary)

    rule_sets = Entry(
        own.place, {name: rules for layer in layers for name, rules in layer.mapping("rule_sets").items()}
    )
    rules = [rule for layer in layers for rule in layer.entries("rules")]
    heading = Entry(own.place, {key: part for layer in layers for key, part in layer.items()})
    kind: Document = {
        "id": checked_name(kind_id, own) if section else kind_id,
        "label": heading.text("label"),
        "fields": list(fields.values()),
        "values": list(values.values()),
        "impossible": [
            _impossible(entry, vocabulary, fields) for layer in layers for entry in layer.entries("impossible")
        ],
        "rules": RuleReader(vocabulary, fields | values, rule_sets).read(rules),
    }
    if section:
        kind |= {"work": heading.string("work"), "prefix": heading.string("prefix")}
    if "when" in heading:
        kind["when"] = formula(heading, "when", replace(vocabulary, names=set()))
    return kind, vocabulary


def _merged(layers: list[Entry], key: str, short_for: str | None = None) -> dict[str, Entry]:
    merged: dict[str, Entry] = {}
    for layer in layers:
        for name, entry in layer.named(key, short_for).items():
            merged[name] = entry.over(merged[name]) if name in merged else entry
    return merged


def _choices_of(entries: list[Entry], names: list[str]) -> dict[str, set[str]]:
    """Before `only` narrows them: a shared formula may name a choice that this standard lacks."""
    return {name: set(entry.mapping("choices")) for name, entry in zip(names, entries, strict=True)}


def _add_conditions(field: Document, entry: Entry, vocabulary: Vocabulary) -> None:
    if "when" in entry:
        field["when"] = formula(entry, "when", vocabulary)
    for member, member_entry in zip(field.get("fields", ()), entry.named("fields").values(), strict=True):
        _add_conditions(member, member_entry, vocabulary)


def _value(name: str, entry: Entry, vocabulary: Vocabulary) -> Document:
    entry.allow(("label", "unit", "places", "when", "setting", "column", "profile"), required=("formula",))
    value: Document = {"name": checked_name(name, entry), "formula": formula(entry, "formula", vocabulary)}
    value["written"] = " ".join(entry["formula"].split())
    value |= {key: True for key in ("setting", "column", "profile") if key in entry and entry.flag(key)}
    if "label" in entry:
        value["label"] = entry.text("label")
    if "unit" in entry:
        value["unit"] = entry.string("unit", UNITS)
    if "places" in entry:
        value["places"] = places(entry)
    if "when" in entry:
        value["when"] = formula(entry, "when", vocabulary)
    return value


def _impossible(entry: Entry, vocabulary: Vocabulary, fields: Document) -> Document:
    entry.allow((), required=("field", "when", "why"))
    return {
        "field": entry.string("field", fields),
        "when": formula(entry, "when", vocabulary),
        "why": entry.text("why"),
    }
