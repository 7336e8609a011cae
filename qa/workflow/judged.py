"""Stored records as the obligations take them."""

from functools import lru_cache
from typing import Any

from sqlalchemy import Dialect, case, null, type_coerce
from sqlalchemy import select as select_columns
from sqlmodel import Session, col

from models.columns import Json, parse_stored
from models.records import Record, Revision
from qa.rules.lots import JudgedRecord
from qa.rules.pack import Document, Kind, thaw
from qa.rules.specification import Specification
from qa.workflow.lookup import LATEST_REVISION


class _Readings(Json):
    """Their numbers are stored as text, so the quicker parser loses nothing. It also shares names among records."""

    cache_ok = True

    def process_result_value(self, value: str | None, dialect: Dialect) -> Any:
        return None if value is None else parse_stored(value)


READINGS = type_coerce(Revision.readings, _Readings)


def judged_records(session: Session, specification: Specification, *conditions: Any) -> list[JudgedRecord]:
    """Lean: with no values, no pressure curves, and no findings where all passed and no share is counted."""
    findings = needed_findings(specification)
    columns = (col(Record.id), col(Record.no), col(Record.kind), col(Record.verdict), READINGS, findings)
    query = select_columns(*columns).join(Revision, LATEST_REVISION).where(~col(Record.voided), *conditions)
    return [as_judged(specification, *row) for row in session.connection().execute(query).all()]


def needed_findings(specification: Specification) -> Any:
    """The column of findings, null where the obligations have no use for them."""
    if specification.general_allowance:
        return col(Revision.findings)
    return case((col(Record.verdict) != "pass", col(Revision.findings)), else_=null())


def as_judged(
    specification: Specification, key: str, no: str, kind_id: str, verdict: str, stored: Document, findings: Any
) -> JudgedRecord:
    # If a later version of the pack has dropped the kind, any other has the fields that every record has.
    kind = specification.pack.kinds.get(kind_id) or next(iter(specification.pack.kinds.values()))
    names = _without_curves(kind)
    kept = stored if stored.keys() <= names else {name: part for name, part in stored.items() if name in names}
    return JudgedRecord(no, kind_id, verdict, thaw(kind.fields, kept), {}, findings or [], id=key)


@lru_cache(maxsize=512)
def _without_curves(kind: Kind) -> frozenset[str]:
    return frozenset(name for name, field in kind.fields.items() if "curve" not in field.document)
