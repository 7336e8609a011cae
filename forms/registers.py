"""The forms of the registers. What an entry holds is what the packs' fields copy from it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import UTC, date
from pathlib import Path

from forms.schemas import build_schema, is_blank, load
from qa.errors import Problem, Refusal
from qa.rules.catalogue import usable_packs
from qa.rules.lots import PROCESSES
from qa.rules.pack import Field, Pack, Readings
from qa.text import Text
from qa.workflow.attachments import Upload
from qa.workflow.registers import NewCertificate, NewEntry


def detail_fields(sort: str, home: Path) -> dict[str, Field]:
    fields: dict[str, Field] = {}
    for kind in (kind for pack in usable_packs(home) for kind in pack.kinds.values()):
        for field in kind.every_field():
            register, _, name = field.document.get("from_register", "").partition(".")
            if register == sort:
                fields.setdefault(name, replace(field, name=name, document={}))
    return fields


def processes_of(packs: Iterable[Pack]) -> dict[str, Text]:
    """What a welder can be certified for: the usual processes, and any other kind that names a welder."""
    kinds = (kind for pack in packs for kind in pack.kinds.values() if "welder" in kind.fields)
    return PROCESSES | {kind.id: kind.label for kind in kinds if kind.id not in PROCESSES}


def read_details(form: Mapping[str, str], sort: str, home: Path) -> tuple[str, Readings]:
    """The entry's name and its details."""
    details = load(build_schema(detail_fields(sort, home) | _fields(name="text"), UTC), form)
    return details.pop("name", ""), details


def read_register_entry(
    form: Mapping[str, str], sort: str, home: Path, processes: Sequence[str], scan: Upload | None
) -> NewEntry:
    """The certificate may be left for later, unless some of it is filled in."""
    problems: list[Problem] = []
    try:
        fields = detail_fields(sort, home) | _fields("no", no="text", name="text")
        details = load(build_schema(fields, UTC), form)
    except Refusal as refusal:
        problems += refusal.problems
    begun = scan or processes or any(not is_blank(form.get(name)) for name in ("number", "valid_from", "valid_to"))
    try:
        certificates = [read_certificate(form, sort, processes, scan)] if begun else []
    except Refusal as refusal:
        problems += refusal.problems
    if problems:
        raise Refusal.of(problems)
    return NewEntry(sort, details.pop("no"), details.pop("name", ""), details, certificates)


def read_certificate(
    form: Mapping[str, str], sort: str, processes: Sequence[str], scan: Upload | None
) -> NewCertificate:
    """A calibration always falls due; a welder's certificate may have no end."""
    required = ("valid_from",) if sort == "welder" else ("valid_from", "valid_to")
    given = load(build_schema(_fields(*required, number="text", valid_from="time", valid_to="time"), UTC), form)
    valid_to = _day(given["valid_to"]) if "valid_to" in given else None
    return NewCertificate(_day(given["valid_from"]), valid_to, processes, given.get("number", ""), scan)


def read_continuity(form: Mapping[str, str], scan: Upload | None) -> NewCertificate:
    given = load(build_schema(_fields("welded_on", "evidence", welded_on="time", evidence="text"), UTC), form)
    return NewCertificate(_day(given["welded_on"]), number=given["evidence"], file=scan, purpose="continuity")


def _fields(*required: str, **types: str) -> dict[str, Field]:
    return {
        name: Field(name, sort, Text(name, name), document={"required": name in required})
        for name, sort in types.items()
    }


def _day(moment: str) -> date:
    return date.fromisoformat(moment[:10])
