"""A record or a section as given, read against its pack."""

from collections.abc import Mapping
from datetime import tzinfo
from difflib import get_close_matches
from functools import lru_cache
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

from marshmallow import Schema

from forms.scalars import quoted
from forms.schemas import build_schema, load
from qa.errors import Refusal
from qa.home import DEFAULT_ZONE
from qa.rules.catalogue import find_pack
from qa.rules.judge import impossibilities, record_scope
from qa.rules.pack import Kind, Readings
from qa.rules.scope import check_scope
from qa.rules.specification import Specification
from qa.text import Text, listed

# Kept with a record but not among its pack's fields.
_ENVELOPE = ("kind", "photos", "signature")


@lru_cache(maxsize=512)
def _schema(kind: Kind, zone: tzinfo) -> Schema:
    return build_schema(kind.fields, zone)


def read_section(given: object, home: Path | None = None) -> Specification:
    """Refuses a section that is unreadable or outside its standard's scope."""
    if not isinstance(given, Mapping):
        raise Refusal.at("section", Text("请给出管段及其 standard。", "Give a section, with its `standard`."))
    pack = find_pack(given.get("standard"), home)
    # A misspelt design figure would silently fall back to the standard's default.
    for name in given:
        if name not in pack.section.fields and (lookalike := _lookalike(str(name), pack.section)):
            words = Text("没有此项，是否应为 {name}？", "There is no such field. Did you mean {name}?")
            raise Refusal.at(quoted(name), words.format(name=lookalike))
    specification = Specification(pack, load(_schema(pack.section, ZoneInfo(DEFAULT_ZONE)), given))
    check_scope(specification)
    return specification


def unread_section_names(specification: Specification, given: Mapping[str, Any]) -> list[str]:
    """They may only describe the section, or be a figure under the wrong name."""
    return [name for name in given if name not in specification.pack.section.fields and name != "standard"]


def _lookalike(name: str, kind: Kind) -> str | None:
    return next(iter(get_close_matches(name.lower(), list(kind.fields), n=1, cutoff=0.88)), None)


def find_kind(specification: Specification, name: object) -> Kind:
    if not isinstance(name, str) or name not in specification.kinds:
        words = Text(
            "此管段的标准没有“{name}”类记录，请选用：{known}。",
            "This section's standard has no record kind “{name}”. Use one of: {known}.",
        )
        raise Refusal.at("kind", words.format(name=quoted(name), known=listed(list(specification.kinds))))
    return specification.kinds[name]


def read_record(specification: Specification, given: object, zone: str = DEFAULT_ZONE) -> tuple[Kind, Readings]:
    """Refuses a record that cannot be read or cannot be true, naming each field at fault."""
    if not isinstance(given, Mapping):
        raise Refusal.at("data", Text("记录应为一组带名称的读数。", "A record must be an object of named readings."))
    kind = find_kind(specification, given.get("kind"))
    readings = load(_schema(kind, ZoneInfo(zone)), given)
    if kind.impossible and (problems := impossibilities(kind, record_scope(specification, kind, readings))):
        raise Refusal.of(problems)
    return kind, readings


def unread_names(kind: Kind, given: Mapping[str, Any]) -> list[str]:
    """What was given but is no field of the kind. It is kept, not judged, and worth telling the user."""
    return [name for name in given if name not in kind.fields and name not in _ENVELOPE]
