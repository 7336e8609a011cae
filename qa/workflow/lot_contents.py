"""A lot's records as a review needs them all: with no curves, no values, and no findings of those that pass."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple

from sqlalchemy import Row, case, exists, null, select
from sqlmodel import Session, col

from models.attachments import RecordFile
from models.records import Record, Revision
from qa.rules.lots import JudgedRecord
from qa.rules.pack import Document, Kind
from qa.rules.specification import Specification
from qa.workflow.batching import batches
from qa.workflow.judged import READINGS, as_judged, needed_findings
from qa.workflow.lookup import LATEST_REVISION
from qa.workflow.packs import pack_version
from qa.workflow.revisions import named_files

# One reading alike proves little: a gauge has only so many divisions.
_FEWEST_FIGURES = 2


class Entered(NamedTuple):
    """How a revision came in, and what it was found to be."""

    number: int
    verdict: str
    author_id: int | None
    flags: Mapping[str, Any]
    received_at: datetime


class Filed(NamedTuple):
    """A record at one revision. It belongs to no session, so it can be kept."""

    id: str
    revision: int
    voided: bool
    no: str
    kind: str
    verdict: str
    chainage: Decimal | None
    at: datetime | None
    reworks: str | None
    welder: str | None
    machine: str | None
    standard: str
    pack_version: str
    judged: JudgedRecord
    history: Sequence[Entered]  # oldest first, ending with this revision
    files: Sequence[str]  # the SHA-256 of each that it names
    figures: int | None  # a hash of what was measured afresh, where that is enough to compare


_LISTED = [
    *(getattr(Record, name) for name in Filed._fields[: Filed._fields.index("standard")]),
    col(Revision.standard),
    col(Revision.pack_version),
]
_ENTERED = [getattr(Revision, name) for name in Entered._fields]
_DATA_WITH_FILES = case((exists().where(col(RecordFile.record_id) == Record.id), col(Revision.data)), else_=null())


def filed_in(session: Session, specification: Specification, lot_id: str, known: Iterable[Filed] = ()) -> list[Filed]:
    """Along the line, voided ones too. A revision never changes, so those `known` are not read again."""
    in_lot = col(Record.lot_id) == lot_id
    if not (kept := {(record.id, record.revision, record.voided): record for record in known}):
        return sorted(_read(session, specification, in_lot), key=_place)
    heads = select(col(Record.id), col(Record.revision), col(Record.voided)).where(in_lot)
    standing = set(map(tuple, session.connection().execute(heads).all()))
    filed = [record for head, record in kept.items() if head in standing]
    for ids in batches([head[0] for head in standing - kept.keys()]):
        filed += _read(session, specification, col(Record.id).in_(ids))
    return sorted(filed, key=_place)


def with_readings(session: Session, records: Sequence[Filed]) -> list[tuple[Filed, Row[Any]]]:
    """Each with all of its latest revision that a table or a new judgement needs, which leaves out the findings."""
    names = ("record_id", "standard", "pack_version", "data", "readings", "values")
    query = select(*(getattr(Revision, name) for name in names)).join(Record, LATEST_REVISION)
    found = {
        row.record_id: row
        for ids in batches([record.id for record in records])
        for row in session.connection().execute(query.where(col(Record.id).in_(ids))).all()
    }
    return [(record, found[record.id]) for record in records]


def _read(session: Session, specification: Specification, condition: Any) -> Iterator[Filed]:
    superseded = select(col(Revision.record_id), *_ENTERED).select_from(Record).join(Revision)
    superseded = superseded.where(condition, col(Record.revision) > 1, col(Revision.number) < Record.revision)
    earlier = defaultdict(list)
    for key, *entered in session.connection().execute(superseded.order_by(col(Revision.number))):
        earlier[key].append(Entered(*entered))
    parts = (READINGS, needed_findings(specification), _DATA_WITH_FILES)
    query: Any = (
        select(*_LISTED, *_ENTERED, *parts).select_from(Record).join(Revision, LATEST_REVISION).where(condition)
    )
    for *listed, readings, findings, data in session.connection().execute(query).all():
        listed, entered = listed[: len(_LISTED)], listed[len(_LISTED) :]
        key, _, _, no, kind, verdict, *_, standard, version = listed
        judged = as_judged(specification, key, no, kind, verdict, readings, findings)
        history = (*earlier.get(key, ()), Entered(*entered))
        files = tuple(file["sha256"] for file in named_files(data)) if data else ()
        figures = _figures(pack_version(session, standard, version).kinds[kind], readings)
        yield Filed._make((*listed, judged, history, files, figures))


def _place(record: Filed) -> tuple[Any, ...]:
    return record.chainage is None, record.chainage, record.at is None, record.at, record.no, record.id


def _figures(kind: Kind, readings: Document) -> int | None:
    figures = [(name, readings[name]) for name in _measured_fields(kind) if name in readings]
    is_telling = len(figures) >= _FEWEST_FIGURES or any(isinstance(value, list) for _, value in figures)
    return hash(repr(figures)) if is_telling else None


@lru_cache(maxsize=512)
def _measured_fields(kind: Kind) -> list[str]:
    """Figures that are read afresh each time, not carried over or taken from a register."""
    return [
        name
        for name, field in kind.fields.items()
        if field.type in ("number", "numbers", "rows") and not field.document.keys() & {"carry", "from_register"}
    ]
