"""Pass rates by welder, machine and material batch, and their readings over time against the limits."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from statistics import median, quantiles
from typing import Any

from sqlalchemy import Row, func
from sqlalchemy import select as select_columns
from sqlmodel import Session, col, select

from models.projects import Project
from models.records import Record, Revision
from qa.rules.decimals import is_spelled
from qa.rules.pack import Rule
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.lookup import LATEST_REVISION
from qa.workflow.memory import Memory, chain_head
from qa.workflow.packs import pack_version
from qa.workflow.search import Filters, matching
from qa.workflow.summaries import Tally, folded, summaries_of, total

TREND_SORTS = {
    "welder": Text("焊工", "Welder"),
    "machine": Text("焊机", "Machine"),
    "batch": Text("材料批号", "Material batch"),
}
MOST_POINTS = 120
RECENT = 8
_WATCHED = 1000


@dataclass(frozen=True, slots=True)
class Point:
    record_id: str
    no: str
    section_id: int
    at: datetime
    status: str
    value: Decimal
    low: Decimal | None
    high: Decimal | None


@dataclass(frozen=True)
class Series:
    """What one rule measured, oldest first, with the limits by which each was judged."""

    rule: Rule
    points: Sequence[Point]

    @property
    def drift(self) -> str | None:
        """`low` or `high`: the limit toward which the latest readings have moved. A warning, never a verdict."""
        points = [point for point in self.points if point.section_id == self.points[-1].section_id]
        if _is_shrinking([point.value - point.low for point in points if point.low is not None]):
            return "low"
        if _is_shrinking([point.high - point.value for point in points if point.high is not None]):
            return "high"
        return None


@dataclass(frozen=True)
class Trend:
    kinds: Mapping[str, int]  # how many dated records match, the kind last recorded first
    kind: str | None  # the one that `series` are of
    series: Sequence[Series]


@dataclass(frozen=True)
class Drift:
    sort: str
    name: str
    kind: str
    rule: Rule
    toward: str


_drifts: Memory[list[Drift]] = Memory()


def pass_rates(session: Session, actor: Actor, project_id: int, sort: str) -> dict[str, Tally]:
    """By name, the lowest rate first."""
    actor.require("read", project_id)
    parts = defaultdict(list)
    names: dict[str, str] = {}  # the first spelling of each
    for summary in summaries_of(session, project_id):
        for (column, name), tally in summary.tallies.items():
            if column == sort:
                parts[names.setdefault(folded(name), name)].append(tally)
    rates = {name: total(tallies) for name, tallies in parts.items()}
    return dict(sorted(rates.items(), key=lambda rate: (-rate[1].first_failures / (rate[1].first_tries or 1), rate[0])))


def trend_of(session: Session, actor: Actor, project: Project, filters: Filters) -> Trend:
    """The latest readings of one kind: the filters', or else the kind last recorded."""
    actor.require("read", project.id)
    conditions = [*matching(session, actor, project, replace(filters, kind="")), col(Record.at).is_not(None)]
    counted = select(Record.kind, func.count()).where(*conditions).group_by(col(Record.kind))
    kinds = dict(session.exec(counted.order_by(func.max(Record.at).desc())).all())
    kind = filters.kind or next(iter(kinds), None)
    return Trend(kinds, kind, _series(session, _latest(session, MOST_POINTS, *conditions, col(Record.kind) == kind)))


def drifts(session: Session, actor: Actor, project_id: int) -> list[Drift]:
    """Among the project's latest thousand records that name a welder, a machine or a batch."""
    actor.require("read", project_id)
    return _drifts.recall(session, project_id, chain_head(session, project_id), lambda: [*_watch(session, project_id)])


def _watch(session: Session, project_id: int) -> Iterator[Drift]:
    named = func.coalesce(*(getattr(Record, sort) for sort in TREND_SORTS)).is_not(None)
    ours = (col(Record.project_id) == project_id, ~col(Record.voided), col(Record.at).is_not(None), named)
    rows = _latest(session, _WATCHED, *ours)
    for sort in TREND_SORTS:
        groups = defaultdict(list)
        for row in rows:
            groups[getattr(row, sort), row.kind].append(row)
        for (name, kind), own in groups.items():
            for series in _series(session, own[-MOST_POINTS:]) if name else ():
                if toward := series.drift:
                    yield Drift(sort, name, kind, series.rule, toward)


def _latest(session: Session, most: int, *conditions: Any) -> Sequence[Row[Any]]:
    ids = select(Record.id).where(*conditions).order_by(col(Record.at).desc(), col(Record.no).desc()).limit(most)
    columns = [getattr(Record, name) for name in ("id", "no", "section_id", "kind", "at", *TREND_SORTS)]
    columns += [Revision.standard, Revision.pack_version, Revision.findings]
    query = select_columns(*columns).join(Revision, LATEST_REVISION).where(col(Record.id).in_(ids))
    return session.connection().execute(query.order_by(col(Record.at), col(Record.no))).all()


def _series(session: Session, rows: Sequence[Row[Any]]) -> list[Series]:
    points, rules = defaultdict(list), {}
    for row in rows:
        kind = pack_version(session, row.standard, row.pack_version).kinds[row.kind]
        record = (row.id, row.no, row.section_id, row.at)
        for finding in row.findings:
            limit, value = finding["limit"], _number(finding["measured"])
            low, high = _number(limit.get("min", limit.get("above"))), _number(limit.get("max", limit.get("below")))
            if value is not None and (low, high) != (None, None):
                rule = kind.rules[finding["rule"]]
                rules[rule.id, rule.unit] = rule
                points[rule.id, rule.unit].append(Point(*record, finding["status"], value, low, high))
    return [Series(rules[key], own) for key, own in points.items()]


def _number(stored: object) -> Decimal | None:
    return Decimal(str(stored)) if is_spelled(stored) else None


def _is_shrinking(margins: Sequence[Decimal]) -> bool:
    """The latest margins have halved, and all but one lie in what was the lowest quarter: seldom so by chance."""
    if len(margins) < 2 * RECENT:
        return False
    lowest_quarter, usual, _ = quantiles(margins[: len(margins) // 2], n=4)
    latest = margins[-RECENT:]
    return usual > 0 and median(latest) < usual / 2 and sum(margin < lowest_quarter for margin in latest) >= RECENT - 1
