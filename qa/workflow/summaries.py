"""Each lot's records boiled down, and kept while the lot's version stands, so that pages need not read them all."""

import unicodedata
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

from sqlalchemy import Row, select
from sqlmodel import Session, col

from models.projects import Lot
from models.records import Record
from models.reviews import Nonconformance
from qa.rules.judge import BLOCKING
from qa.workflow.batching import batches
from qa.workflow.memory import Memory, chain_head
from qa.workflow.strip import Mark, mark_of

TALLIED = ("kind", "verdict", "welder", "machine", "batch")
SEARCHED = ("no", "reworks", "welder", "machine", "batch", "barcode")
_NEXT = "\x1e"  # no reading can hold it


class Tally(NamedTuple):
    """A first try is a judged record that reworks nothing. One that ever failed did not pass first time."""

    records: int = 0
    first_tries: int = 0
    first_passes: int = 0

    @property
    def first_failures(self) -> int:
        return self.first_tries - self.first_passes

    @property
    def pass_pct(self) -> float | None:
        """Rounded down, so that one failure in thousands never reads as 100."""
        return self.first_passes * 1000 // self.first_tries / 10 if self.first_tries else None


def total(tallies: Iterable[Tally]) -> Tally:
    return Tally(*map(sum, zip(*tallies, strict=True)))


class LotHead(NamedTuple):
    """A lot's own columns. They sort along the line, section by section."""

    section_id: int
    start: Decimal
    no: str
    id: str
    version: int
    work: str
    end: Decimal
    state: str


class Link(NamedTuple):
    """A record that blocks or reworks, and so may be part of a chain of reworks."""

    record_id: str
    revision: int
    no: str
    reworks: str | None
    blocks: bool


@dataclass(frozen=True)
class Failure:
    """A nonconformance whose record still blocks. A rework may have closed it."""

    mark: Mark
    opened_at: datetime
    due: date | None


@dataclass(frozen=True, eq=False)
class Summary:
    """Voided records are left out."""

    lot: LotHead
    tally: Tally
    tallies: Mapping[tuple[str, str], Tally]  # by a column of TALLIED and its value
    period: tuple[datetime, datetime] | None
    reach: tuple[Decimal, Decimal] | None  # of the records, which may stray outside the lot
    words: str  # each record's SEARCHED columns, folded; one string takes a fraction of a list's memory
    ids: str  # in the same order
    passes: Sequence[float]  # the chainages of good records at a point, in order
    marks: Sequence[Mark]  # every other record, before reworks are considered
    failures: Sequence[Failure]
    links: frozenset[Link]

    def holders(self, words: str) -> Iterator[str]:
        """The ids of the records in which these folded words occur."""
        ids, record, passed = self.ids.split(_NEXT), 0, 0
        while (place := self.words.find(words, passed)) >= 0:
            record += self.words.count(_NEXT, passed, place)
            yield ids[record]
            record, passed = record + 1, self.words.find(_NEXT, place) + 1


_summaries: Memory[dict[str, Summary]] = Memory()


def folded(text: str) -> str:
    """As searches compare it: full-width forms made plain, and in lower case."""
    return unicodedata.normalize("NFKC", text).lower()


def summaries_of(session: Session, project_id: int, accepted_only: bool = False) -> list[Summary]:
    """Along the line, section by section."""
    known = _summaries.recall(
        session, project_id, chain_head(session, project_id), lambda: _brought_up_to_date(session, project_id)
    )
    return [summary for summary in known.values() if not accepted_only or summary.lot.state == "accepted"]


def _brought_up_to_date(session: Session, project_id: int) -> dict[str, Summary]:
    versions = select(col(Lot.id), col(Lot.version)).where(col(Lot.project_id) == project_id)
    last, known, changed = _summaries.last(session, project_id) or {}, {}, []
    for lot_id, version in session.connection().execute(versions).all():
        if lot_id in last and last[lot_id].lot.version == version:
            known[lot_id] = last[lot_id]
        else:
            changed.append(lot_id)
    for batch in batches(changed):
        query = select(*(getattr(Lot, name) for name in LotHead._fields)).where(col(Lot.id).in_(batch))
        lots = {row.id: LotHead(*row) for row in session.connection().execute(query)}
        for lot_id, rows in groupby(_records(session, batch), key=itemgetter(0)):
            known[lot_id] = _summary(lots.pop(lot_id), list(rows))
        known |= {lot_id: _summary(lot, []) for lot_id, lot in lots.items()}
    return dict(sorted(known.items(), key=lambda pair: pair[1].lot))


def _records(session: Session, lot_ids: Sequence[str]) -> Iterable[Row[Any]]:
    names = dict.fromkeys(("lot_id", *TALLIED, *SEARCHED, "id", "revision", "chainage", "chainage_end", "at"))
    columns = [*(getattr(Record, name) for name in names), col(Nonconformance.opened_at), col(Nonconformance.due)]
    query = select(*columns).outerjoin(Nonconformance).where(col(Record.lot_id).in_(lot_ids), ~col(Record.voided))
    return session.connection().execute(query.order_by(col(Record.lot_id)))


def _summary(lot: LotHead, rows: list[Row[Any]]) -> Summary:
    # By column, since naming a cell of each row is what would take the time.
    column: dict[str, Sequence[Any]] = defaultdict(tuple)
    column.update(zip(rows[0]._fields, zip(*rows, strict=True), strict=True) if rows else ())
    verdicts, reworks, starts, ends = (column[name] for name in ("verdict", "reworks", "chainage", "chainage_end"))
    outcomes = list(map(_outcome, verdicts, reworks, column["opened_at"]))
    tallies: dict[tuple[str, str], list[Tally]] = defaultdict(list)
    for name in TALLIED:
        for (value, outcome), count in Counter(zip(column[name], outcomes, strict=True)).items():
            if value is not None:
                tallies[name, value].append(Tally(*(count * part for part in outcome)))
    is_plain = [v not in BLOCKING and start == end for v, start, end in zip(verdicts, starts, ends, strict=True)]
    others = [row for row, plain in zip(rows, is_plain, strict=True) if not plain]
    blocking = [row for row in others if row.verdict in BLOCKING]
    reworking = [row for row, original in zip(rows, reworks, strict=True) if original]
    passes = (start for start, plain in zip(starts, is_plain, strict=True) if plain and start is not None)
    searched = zip(*(column[name] for name in SEARCHED), strict=True)
    return Summary(
        lot=lot,
        tally=total(outcomes),
        tallies={key: total(parts) for key, parts in tallies.items()},
        period=_extremes(column["at"]),
        reach=_extremes([*starts, *ends]),
        words=folded("".join("\n".join(filter(None, words)) + _NEXT for words in searched)),
        ids=_NEXT.join(column["id"]),
        passes=array("d", sorted(map(float, passes))),
        marks=[mark_of(row) for row in others],
        failures=[Failure(mark_of(row), row.opened_at, row.due) for row in blocking if row.opened_at],
        links=frozenset(
            Link(r.id, r.revision, r.no, r.reworks, r.verdict in BLOCKING) for r in (*blocking, *reworking)
        ),
    )


_NO_FIRST_TRY, _FAILED, _PASSED = Tally(1, 0, 0), Tally(1, 1, 0), Tally(1, 1, 1)


def _outcome(verdict: str, reworks: str | None, failed_at: datetime | None) -> Tally:
    if reworks or (verdict in BLOCKING and not failed_at):
        return _NO_FIRST_TRY
    return _FAILED if failed_at else _PASSED


def _extremes(values: Iterable[Any]) -> tuple[Any, Any] | None:
    given = [value for value in values if value is not None]
    return (min(given), max(given)) if given else None
