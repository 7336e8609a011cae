"""Finds records. The search page, the API, the trends and the export all ask with the same `Filters`."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import Text as TextColumn
from sqlalchemy import func, literal_column
from sqlmodel import Session, col, select

from models.projects import Lot, Project
from models.records import Record
from models.store import store_of
from qa.rules.chainage import parse_chainage
from qa.workflow.access import Actor
from qa.workflow.summaries import SEARCHED, Summary, folded, summaries_of

ALONG_THE_LINE = (col(Record.chainage).nulls_last(), col(Record.no), col(Record.id))
NEAR_M = 10  # a chainage typed as the search's words finds what lies this close to it
_COUNTED_AHEAD = 1000
_MOST_LOTS_NAMED = 900
_MOST_RECORDS_NAMED = 2500


@dataclass(frozen=True)
class Filters:
    """A record must meet all that are given. Text is compared without regard to case or width."""

    q: str = ""  # part of a number, welder, machine, batch or barcode; or a chainage such as K1+200
    no: str = ""
    kind: str = ""
    verdict: str = ""
    welder: str = ""
    machine: str = ""
    batch: str = ""
    barcode: str = ""
    work: str = ""  # of the lot
    lot: str = ""  # its id
    section: int | None = None
    start: Decimal | None = None  # a record that covers a stretch need only overlap
    end: Decimal | None = None
    since: date | None = None  # days in the project's zone, both included
    until: date | None = None
    voided: bool = False  # only voided records; otherwise none of them


@dataclass(frozen=True)
class Found:
    records: Sequence[Record]
    count: int
    is_exact: bool  # otherwise there are more than `count`


def find_records(session: Session, actor: Actor, project: Project, filters: Filters, skip: int, most: int) -> Found:
    """One page of them, along the line. Counting stops some way past the page, so a large project costs no more."""
    conditions = matching(session, actor, project, filters)
    records = session.exec(select(Record).where(*conditions).order_by(*ALONG_THE_LINE).offset(skip).limit(most)).all()
    if len(records) < most and (records or not skip):
        return Found(records, skip + len(records), True)
    if filters == Filters():
        summaries = summaries_of(session, project.id, accepted_only=not actor.can("read", project.id))
        return Found(records, sum(summary.tally.records for summary in summaries), True)
    enough = skip + max(most, _COUNTED_AHEAD)
    counted = select(literal_column("1")).select_from(Record).where(*conditions).limit(enough + 1).subquery()
    count = session.exec(select(func.count()).select_from(counted)).one()
    return Found(records, min(count, enough), count <= enough)


def matching(session: Session, actor: Actor, project: Project, filters: Filters) -> list[Any]:
    """Conditions on `Record` alone, for a reading session. An owner is held to accepted lots."""
    actor.require("read_accepted", project.id)
    summaries = summaries_of(session, project.id)
    filters = _with_chainage(filters, summaries)
    spellings = _spellings(summaries, filters)
    period = _period(filters, ZoneInfo(project.zone))
    conditions = list(_conditions(session, filters, spellings, period))

    of_lot = {"work": filters.work, "id": filters.lot, "section_id": filters.section}
    of_lot |= {"state": None if actor.can("read", project.id) else "accepted"}
    of_lot = {name: value for name, value in of_lot.items() if value not in (None, "")}
    possible = summaries
    for name, value in of_lot.items():
        possible = [summary for summary in possible if getattr(summary.lot, name) == value]
    if not filters.voided:
        possible = _possible(possible, filters, spellings, period)
    narrow = None if filters.voided else _few_records(possible, filters)
    if narrow is None and (narrow := _few_lots(possible, summaries)) is None:
        narrow = col(Record.project_id) == project.id
        if of_lot:
            lots = select(Lot.id).filter_by(project_id=project.id, **of_lot)
            conditions.append((col(Record.lot_id) + "").in_(lots))  # as an expression, it is not looked up by index
    return [narrow, *conditions]


def _few_records(possible: Sequence[Summary], filters: Filters) -> Any:
    """No index finds part of a word, but the summaries do."""
    words = folded(filters.no or filters.barcode or filters.q)
    if not words or sum(summary.words.count(words) for summary in possible) > _MOST_RECORDS_NAMED:
        return None
    return col(Record.id).in_([key for summary in possible for key in summary.holders(words)])


def _few_lots(possible: Sequence[Summary], every: Sequence[Summary]) -> Any:
    """Where much of the project may match, the database does better to walk along the line until it has a page."""
    share, whole = (sum(summary.tally.records for summary in lots) for lots in (possible, every))
    if len(possible) > _MOST_LOTS_NAMED or share > max(whole // 5, _MOST_RECORDS_NAMED):
        return None
    return col(Record.lot_id).in_([summary.lot.id for summary in possible])


def _with_chainage(filters: Filters, summaries: Sequence[Summary]) -> Filters:
    """Some sites number their joints by chainage; there the words are taken as part of a number."""
    words = folded(filters.q)
    metres = parse_chainage(words) if "+" in words else None
    if metres is None or any(words in summary.words for summary in summaries):
        return filters
    end = metres + NEAR_M if filters.end is None else min(metres + NEAR_M, filters.end)
    return replace(filters, q="", start=max(metres - NEAR_M, filters.start or Decimal(0)), end=end)


def _spellings(summaries: Sequence[Summary], filters: Filters) -> dict[str, set[str]]:
    """For each column asked about, the ways in which the records spell the value."""
    asked = {name: getattr(filters, name) for name in ("kind", "verdict", "welder", "machine", "batch")}
    spellings = {name: {value} for name, value in asked.items() if value}
    if spellings.keys() - {"kind", "verdict"}:
        for name, value in set().union(*(summary.tallies for summary in summaries)):
            if name in spellings and folded(value) == folded(asked[name]):
                spellings[name].add(value)
    return spellings


def _period(filters: Filters, zone: ZoneInfo) -> tuple[datetime | None, datetime | None]:
    """From the first moment, up to but without the second."""
    since = datetime.combine(filters.since, time(), zone) if filters.since else None
    return since, datetime.combine(filters.until + timedelta(days=1), time(), zone) if filters.until else None


def _conditions(
    session: Session, filters: Filters, spellings: dict[str, set[str]], period: tuple[datetime | None, datetime | None]
) -> Iterator[Any]:
    yield col(Record.voided) if filters.voided else ~col(Record.voided)
    for name, values in spellings.items():
        yield getattr(Record, name).in_(sorted(values))
    if filters.start is not None:
        yield col(Record.chainage_end) >= filters.start
    if filters.end is not None:
        yield col(Record.chainage) <= filters.end
    if period[0]:
        yield col(Record.at) >= period[0]
    if period[1]:
        yield col(Record.at) < period[1]
    for name in ("no", "barcode"):
        if value := getattr(filters, name):
            yield _fold(session, getattr(Record, name)) == _fold(session, value)
    if filters.q:
        words = sum((func.coalesce(getattr(Record, name), "") + "\n" for name in SEARCHED[1:]), col(Record.no) + "\n")
        position = func.instr if store_of(session).is_sqlite else func.strpos  # LIKE would give % and _ a meaning
        yield position(_fold(session, words), _fold(session, filters.q)) > 0


def _fold(session: Session, text: Any) -> Any:
    if not store_of(session).is_sqlite:
        return func.lower(func.normalize(text, literal_column("NFKC")), type_=TextColumn)
    connection: Any = session.connection().connection
    if "folds" not in connection.info:
        connection.driver_connection.create_function("folded", 1, lambda t: t and folded(t), deterministic=True)
        connection.info["folds"] = True
    return func.folded(text, type_=TextColumn)


def _possible(
    lots: Sequence[Summary],
    filters: Filters,
    spellings: dict[str, set[str]],
    period: tuple[datetime | None, datetime | None],
) -> list[Summary]:
    """Leaves out only lots that cannot hold a match."""
    for name, values in spellings.items():
        keys = {(name, value) for value in values}
        lots = [lot for lot in lots if not lot.tallies.keys().isdisjoint(keys)]
    for words in filter(None, map(folded, (filters.q, filters.no, filters.barcode))):
        lots = [lot for lot in lots if words in lot.words]
    if filters.start is not None:
        lots = [lot for lot in lots if lot.reach and lot.reach[1] >= filters.start]
    if filters.end is not None:
        lots = [lot for lot in lots if lot.reach and lot.reach[0] <= filters.end]
    if period[0]:
        lots = [lot for lot in lots if lot.period and lot.period[1] >= period[0]]
    if period[1]:
        lots = [lot for lot in lots if lot.period and lot.period[0] < period[1]]
    return list(lots)
