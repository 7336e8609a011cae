"""Checks a pack's fields and turns them into their JSON form."""

import re

from qa.rules.formula import FormulaError, Tree, Vocabulary, parse
from qa.rules.pack import NUMERIC_TYPES, Document
from qa.rules.packfile import Entry
from qa.rules.units import UNITS

_TYPES = (*NUMERIC_TYPES, "text", "bool", "choice", "time", "numbers", "rows", "group")
_FLAGS = ("positive", "optional", "required", "carry", "column", "timer", "multiline")
_WORDS = {
    "unit": UNITS,
    "register": ("welder", "machine", "gauge"),
    "from_register": None,
    "scan": ("fitting", "trace"),
    "search": ("batch",),
}
_OTHER_KEYS = ("type", "hint", "range", "default", "aliases", "choices", "only", "fields", "when", "curve")
_RESERVED = ("section", "tables", "true", "false", "pi", "project", "kind")


def checked_name(name: str, entry: Entry) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", name) or name in _RESERVED:
        raise entry.fault(f"`{name}` cannot be a name; use lower-case letters, digits and _")
    return name


def formula(entry: Entry, key: str, vocabulary: Vocabulary) -> Tree:
    try:
        return parse(entry.string(key), vocabulary)
    except FormulaError as error:
        raise entry.fault(f"in `{key}`, {error}") from None


def field_document(name: str, entry: Entry) -> Document:
    entry.allow((*_FLAGS, *_WORDS, *_OTHER_KEYS), required=("label",))
    implied = "choice" if "choices" in entry else "rows" if "fields" in entry else "number"
    sort = entry.string("type", _TYPES) if "type" in entry else implied
    if (sort == "choice") != ("choices" in entry) or (sort in ("rows", "group")) != ("fields" in entry):
        raise entry.fault("`choices` go with the type choice, and `fields` with rows or group")
    field: Document = {"name": checked_name(name, entry), "type": sort, "label": entry.text("label")}
    field |= {key: True for key in _FLAGS if key in entry and entry.flag(key)}
    field |= {key: entry.string(key, among) for key, among in _WORDS.items() if key in entry}
    if "hint" in entry:
        field["hint"] = entry.text("hint")
    if "aliases" in entry:
        field["aliases"] = entry.strings("aliases")
    if sort in ("number", "integer", "numbers"):
        field["range"] = [entry.number(end) for end in entry.strings("range")]
        if len(field["range"]) != 2:
            raise entry.fault(f"give `{name}` its plausible range, as `range: [low, high]`")
    if sort == "choice":
        field["choices"] = _choices(entry)
    if "fields" in entry:
        field["fields"] = [field_document(*inner) for inner in entry.named("fields").items()]
        if any(inner["type"] in ("rows", "group", "numbers") for inner in field["fields"]):
            raise entry.fault("rows and groups hold single readings, not further lists")
    if "curve" in entry:
        field["curve"] = entry.strings("curve")
        if len(field["curve"]) != 2 or not set(field["curve"]) <= entry.mapping("fields").keys():
            raise entry.fault("`curve` names two of the rows' fields, as [minutes, pressure]")
    if "default" in entry:
        field["default"] = _default(entry, field)
    return field


def _choices(entry: Entry) -> list[Document]:
    options = entry.named("choices", short_for="label")
    choices = []
    for value in entry.strings("only") or options:
        if value not in options:
            raise entry.fault(f"`only` names `{value}`, which is not among the choices")
        options[value].allow(("aliases",), required=("label",))
        choices.append({"value": value, "label": options[value].text("label")})
        if aliases := options[value].strings("aliases"):
            choices[-1]["aliases"] = aliases
    return choices


def _default(entry: Entry, field: Document) -> bool | str:
    if field["type"] == "bool":
        return entry.flag("default")
    if field["type"] in NUMERIC_TYPES:
        return entry.number(entry.string("default"))
    return entry.string("default", [choice["value"] for choice in field.get("choices", ())])
