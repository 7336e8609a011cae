"""What the lot, record and held-entry pages need in order to show any kind of record."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from decimal import Decimal, InvalidOperation
from typing import Any

from models.records import Revision
from models.reviews import DECISIONS
from qa import exact_json
from qa.rules.curves import thin
from qa.rules.judge import VERDICTS
from qa.rules.pack import BOUNDS, Field, Kind, Pack, Value
from qa.rules.wording import explain, show_number, show_reading
from qa.text import printable
from qa.workflow.attention import SIGNALS, skew_words
from qa.workflow.changes import entry_number
from qa.workflow.lot_contents import Filed
from qa.workflow.nonconformances import STATUSES
from qa.workflow.packs import judged_by
from qa.workflow.revisions import named_files
from qa.workflow.settling import CAUSES, OUTCOMES
from web.context import db, language
from web.curves import curves_of

_LONGEST_RAW = 300
_MOST_ROWS = 200


def by_kind(rows: Sequence[tuple[Filed, Any]]) -> list[tuple[Kind, list[tuple[Filed, Any]]]]:
    """Each under the definition that judged it, which differs between versions of a pack."""
    tables = defaultdict(list)
    for record, revision in rows:
        tables[_judged(revision)[1]].append((record, revision))
    return list(tables.items())


def _has_curve(kind: Kind) -> bool:
    return any("curve" in field.document for field in kind.fields.values())


def _judged(revision: Revision) -> tuple[Pack, Kind]:
    return judged_by(db(), revision)


def _explained(pack: Pack, kind: Kind, findings: Sequence[Any], passes: bool = True) -> list[dict[str, Any]]:
    """The worst first."""
    wanted = (finding for finding in findings if passes or finding["status"] != "pass")
    ordered = sorted(wanted, key=lambda finding: VERDICTS.index(finding["status"]))
    return [explain(pack, kind, finding, language()) for finding in ordered]


def _columns(kind: Kind) -> list[Field | Value]:
    parts: list[Field | Value] = [*kind.fields.values(), *kind.values.values()]
    return [part for part in parts if part.document.get("column")]


def _cells(columns: Sequence[Field | Value], revision: Revision) -> list[str]:
    spoken, readings = language(), revision.readings
    return [
        show_reading(part, readings.get(part.name), spoken)
        if isinstance(part, Field)
        else _derived(part, revision.values.get(part.name), (), spoken)
        for part in columns
    ]


def _table(field: Field, rows: Sequence[Mapping[str, Any]]) -> tuple[list[Field], list[tuple[int, list[str]]]]:
    """The columns in use, and each row's number and cells. A logger's thousands of rows are thinned."""
    numbered, spoken = list(enumerate(rows, 1)), language()
    if "curve" in field.document:
        numbered = thin(numbered, _MOST_ROWS, lambda pair: float(pair[1].get(field.document["curve"][1], 0)))
    used = [part for part in field.fields.values() if any(part.name in row for _, row in numbered)]
    return used, [(n, [show_reading(part, row.get(part.name), spoken) for part in used]) for n, row in numbered]


def _values(kind: Kind, values: Mapping[str, Any], findings: Sequence[Any]) -> list[tuple[Value, str]]:
    return [
        (kind.values[name], _derived(kind.values[name], given, findings, language())) for name, given in values.items()
    ]


def _derived(value: Value, given: Any, findings: Sequence[Any], spoken: str) -> str:
    """Never rounded onto a limit that it misses."""
    if isinstance(given, list):
        return " / ".join(_derived(value, item, findings, spoken) for item in given)
    if not isinstance(given, str):
        return show_reading(None, given, spoken)
    limits = (finding["limit"] for finding in findings if finding["measured"] == given)
    try:
        return show_number(given, value.places, tuple(Decimal(at[key]) for at in limits for key in BOUNDS if key in at))
    except InvalidOperation:
        return given


def _raw(given: object) -> str:
    """Something that was sent but never read, and so may be of any shape."""
    text = (given if isinstance(given, str) else exact_json.dumps(given))[:_LONGEST_RAW]
    return printable(text)


SHOWING = {
    "judged": _judged,
    "explained": _explained,
    "columns": _columns,
    "cells": _cells,
    "table": _table,
    "derived": _values,
    "raw": _raw,
    "has_curve": _has_curve,
    "curves": curves_of,
    "files": named_files,
    "entry_number": entry_number,
    "skew_words": skew_words,
    "CAUSES": CAUSES,
    "DECISIONS": DECISIONS,
    "OUTCOMES": OUTCOMES,
    "SIGNALS": SIGNALS,
    "STATUSES": STATUSES,
}
