"""Stored records as the obligations take them."""

from typing import Any

from sqlalchemy import case, null
from sqlalchemy import select as select_columns
from sqlmodel import Session, col

from models.records import Record, Revision
from qa.rules.lots import JudgedRecord
from qa.rules.pack import Document, thaw
from qa.rules.specification import Specification
from qa.workflow.lookup import LATEST_REVISION


def judged_records(session: Session, specification: Specification, *conditions: Any) -> list[JudgedRecord]:
    """Lean: with no values, no pressure curves, and no findings where all passed and no share is counted."""
    findings: Any = col(Revision.findings)
    if not specification.general_allowance:
        findings = case((col(Record.verdict) != "pass", findings), else_=null())
    columns = (col(Record.id), col(Record.no), col(Record.kind), col(Record.verdict), col(Revision.readings), findings)
    query = select_columns(*columns).join(Revision, LATEST_REVISION).where(~col(Record.voided), *conditions)
    return [as_judged(specification, *row) for row in session.connection().execute(query)]


def as_judged(
    specification: Specification, key: str, no: str, kind_id: str, verdict: str, stored: Document, findings: Any
) -> JudgedRecord:
    # If a later version of the pack has dropped the kind, any other has the fields that every record has.
    fields = (specification.pack.kinds.get(kind_id) or next(iter(specification.pack.kinds.values()))).fields
    kept = {name: part for name, part in stored.items() if name in fields and "curve" not in fields[name].document}
    return JudgedRecord(no, kind_id, verdict, thaw(fields, kept), {}, findings or [], id=key)
