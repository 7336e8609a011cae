"""Judges given records with no database, as `pipeqa check` and an import's preview do."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from forms.records import read_record, unread_names
from forms.scalars import quoted
from qa.errors import Problem, Refusal
from qa.home import DEFAULT_ZONE
from qa.rules.judge import BLOCKING, judge
from qa.rules.lots import JudgedRecord, Obligation
from qa.rules.specification import Specification
from qa.rules.wording import explain
from qa.text import Text


@dataclass(frozen=True)
class CheckedRecord(JudgedRecord):
    problems: Sequence[Problem] = ()  # why it was refused
    unread: Sequence[str] = ()
    place: Text | None = None  # in a spreadsheet
    claimed: str = ""  # a spreadsheet's own verdict, where it is not ours


@dataclass(frozen=True)
class CheckedFile:
    specification: Specification
    records: Sequence[CheckedRecord]
    obligations: Sequence[Obligation] = field(default_factory=list)
    section_unread: Sequence[str] = ()

    @property
    def blocks(self) -> bool:
        return any(record.verdict in BLOCKING for record in self.records) or any(
            obligation.blocking for obligation in self.obligations
        )

    def record_json(self, record: CheckedRecord, language: str) -> dict[str, Any]:
        pack = self.specification.pack
        return {
            "no": record.no,
            "kind": record.kind,
            "verdict": record.verdict,
            "values": record.values,
            "findings": [explain(pack, pack.kinds[record.kind], finding, language) for finding in record.findings],
            "problems": [problem.as_json(language) for problem in record.problems],
            "unread": [quoted(name) for name in record.unread],
            "place": record.place and record.place(language),
            "claimed": record.claimed or None,
        }


def check_record(specification: Specification, given: object, zone: str = DEFAULT_ZONE) -> CheckedRecord:
    named = given if isinstance(given, Mapping) else {}
    try:
        kind, readings = read_record(specification, given, zone)
    except Refusal as refusal:
        no, kind_id = (quoted(named.get(key) or "") for key in ("no", "kind"))
        return CheckedRecord(no, kind_id, "refused", {}, {}, [], problems=refusal.problems)
    judged = judge(specification, kind, readings)
    return CheckedRecord(
        readings["no"],
        kind.id,
        judged.verdict,
        readings,
        judged.values,
        judged.findings,
        unread=unread_names(kind, named),
    )
