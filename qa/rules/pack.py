"""A standard as objects, built from the JSON document that the loader makes.

That document is also what the tablet receives and what the database keeps of each version used,
so a key may be added to it but never renamed.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any

from qa.rules.evaluate import Formula, compiled
from qa.text import Text

Document = dict[str, Any]
Readings = dict[str, Any]

NUMERIC_TYPES = ("number", "integer", "chainage")
BOUNDS = ("min", "above", "max", "below")


def _text(document: Document, key: str) -> Text | None:
    return Text(**document[key]) if key in document else None


def _formula(document: Document, key: str) -> Formula | None:
    return compiled(document[key]) if key in document else None


@dataclass(frozen=True)
class Choice:
    label: Text
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Field:
    name: str
    type: str  # number, integer, text, bool, choice, time, chainage, numbers, rows or group
    label: Text
    unit: str = ""
    low: Decimal = Decimal(0)
    high: Decimal = Decimal(10**9)
    positive: bool = False
    optional: bool = False
    default: Any = None
    aliases: tuple[str, ...] = ()
    choices: Mapping[str, Choice] = field(default_factory=dict)
    fields: "Mapping[str, Field]" = field(default_factory=dict)
    hint: Text | None = None
    when: Formula | None = None  # when a form asks for it
    document: Document = field(default_factory=dict, repr=False)

    @classmethod
    def read(cls, document: Document) -> "Field":
        low, high = document.get("range", (cls.low, cls.high))
        default = document.get("default")
        return cls(
            name=document["name"],
            type=document["type"],
            label=Text(**document["label"]),
            unit=document.get("unit", ""),
            low=Decimal(low),
            high=Decimal(high),
            positive=document.get("positive", False),
            optional=document.get("optional", False),
            default=Decimal(default) if default is not None and document["type"] in NUMERIC_TYPES else default,
            aliases=tuple(document.get("aliases", ())),
            choices={
                choice["value"]: Choice(Text(**choice["label"]), tuple(choice.get("aliases", ())))
                for choice in document.get("choices", ())
            },
            fields=read_fields(document.get("fields", [])),
            hint=_text(document, "hint"),
            when=_formula(document, "when"),
            document=document,
        )


def read_fields(documents: list[Document]) -> dict[str, Field]:
    return {document["name"]: Field.read(document) for document in documents}


def thaw(fields: Mapping[str, Field], stored: Document) -> Readings:
    """Stored readings typed again: the reverse of `decimals.plain`."""
    readings = dict(stored)
    for name, value in stored.items():
        known = fields.get(name)
        if known is None:
            continue
        if known.type in NUMERIC_TYPES:
            readings[name] = Decimal(value)
        elif known.type == "numbers":
            readings[name] = [Decimal(item) for item in value]
        elif known.type == "rows":
            readings[name] = [thaw(known.fields, row) for row in value]
        elif known.type == "group":
            readings[name] = thaw(known.fields, value)
    return readings


@dataclass(frozen=True, eq=False)
class Value:
    """A derived value. One with a label is reported; one without is only a step in the working."""

    name: str
    formula: Formula
    when: Formula | None
    label: Text | None
    unit: str
    places: int | None
    document: Document = field(repr=False)

    @classmethod
    def read(cls, document: Document) -> "Value":
        formula, when = compiled(document["formula"]), _formula(document, "when")
        label, unit = _text(document, "label"), document.get("unit", "")
        return cls(document["name"], formula, when, label, unit, document.get("places"), document)


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    label: Text
    clause: str
    level: str  # shall: fail; should: advisory; needed: incomplete
    basis: str  # text, secondary, project or caution
    item: str  # key 主控项目 or general 一般项目
    todo: Text
    unit: str
    places: int | None
    subject: str | None  # the field or value that the finding is shown beside
    origin: str | None  # the other standard that a secondary figure comes from
    when: Formula | None
    value: Formula
    limits: Mapping[str, Formula]  # by min, above, max, below, is, one_of
    source: Formula | None
    document: Document = field(repr=False)

    @classmethod
    def read(cls, document: Document) -> "Rule":
        return cls(
            id=document["id"],
            label=Text(**document["label"]),
            clause=document["clause"],
            level=document["level"],
            basis=document["basis"],
            item=document["item"],
            todo=Text(**document["todo"]),
            unit=document.get("unit", ""),
            places=document.get("places"),
            subject=document.get("subject"),
            origin=document.get("origin"),
            when=_formula(document, "when"),
            value=compiled(document["value"]),
            limits={bound: compiled(tree) for bound, tree in document["limits"].items()},
            source=_formula(document, "source"),
            document=document,
        )


@dataclass(frozen=True, eq=False)
class Impossibility:
    """Readings that are each plausible but cannot be true together."""

    field: str
    when: Formula
    why: Text


@dataclass(frozen=True, eq=False)
class Kind:
    """A sort of record, or the pack's section. Parts are compiled on first use, to keep start-up short."""

    document: Document = field(repr=False)

    @property
    def id(self) -> str:
        return str(self.document["id"])

    @property
    def label(self) -> Text:
        return Text(**self.document["label"])

    @property
    def work(self) -> str:
        return str(self.document["work"])

    @cached_property
    def fields(self) -> dict[str, Field]:
        return read_fields(self.document["fields"])

    @cached_property
    def values(self) -> dict[str, Value]:
        return {value["name"]: Value.read(value) for value in self.document["values"]}

    @cached_property
    def rules(self) -> dict[str, Rule]:
        return {rule["id"]: Rule.read(rule) for rule in self.document["rules"]}

    @cached_property
    def impossible(self) -> list[Impossibility]:
        return [
            Impossibility(entry["field"], compiled(entry["when"]), Text(**entry["why"]))
            for entry in self.document["impossible"]
        ]

    @cached_property
    def when(self) -> Formula | None:
        """Which sections have this kind."""
        return _formula(self.document, "when")

    def every_field(self) -> Iterator[Field]:
        yield from self.fields.values()
        for outer in self.fields.values():
            yield from outer.fields.values()


@dataclass(frozen=True, eq=False)
class Pack:
    document: Document = field(repr=False)

    @property
    def id(self) -> str:
        return str(self.document["id"])

    @property
    def version(self) -> str:
        """The author's edition and a digest of the content, so that no edit goes unnoticed."""
        return str(self.document["version"])

    @property
    def code(self) -> Text:
        return Text(**self.document["code"])

    @property
    def title(self) -> Text:
        return Text(**self.document["title"])

    @cached_property
    def section(self) -> Kind:
        return Kind(self.document["section"])

    @cached_property
    def kinds(self) -> dict[str, Kind]:
        return {kind["id"]: Kind(kind) for kind in self.document["kinds"]}

    @cached_property
    def works(self) -> dict[str, Text]:
        return {work["id"]: Text(**work["label"]) for work in self.document["works"]}

    @cached_property
    def tables(self) -> dict[str, list[Readings]]:
        return {
            name: [
                {column: Decimal(cell) if column in table["numeric"] else cell for column, cell in row.items()}
                for row in table["rows"]
            ]
            for name, table in self.document["tables"].items()
        }
