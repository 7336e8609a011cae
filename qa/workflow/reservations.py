"""What a section's accepted lots do not vouch for. None of it stops a final dossier, which must say so."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from sqlmodel import Session, col, select

from models.events import Event
from models.projects import Lot, Section
from qa.rules.chainage import span
from qa.rules.judge import BLOCKING
from qa.rules.specification import Specification
from qa.text import Text, listed, some
from qa.workflow.lookup import records_in
from qa.workflow.lots import works_of
from qa.workflow.packs import specification_of
from qa.workflow.rejudging import judged_now

RESERVATION_SORTS = {
    "outdated": Text(
        "有检验批按变更前的参数验收，按现行参数不能判为合格",
        "lots accepted under an earlier specification would not pass the present one",
    ),
    "bare": Text("部分管线没有任何检验批", "part of the line has no lot at all"),
    "work": Text("有分项在部分或全部管线上没有检验批", "some work has no lot over part or all of a section"),
}
_NO_LOT = Text("{spans} 没有任何检验批。", "No lot of any work covers {spans}.")
_PARTLY = Text("{work}：{spans} 没有检验批。", "{work}: no lot covers {spans}.")
_NO_WORK = Text("以下分项没有检验批：{works}。", "There is no lot of: {works}.")
_EARLIER = Text(
    "检验批 {lot} 按变更前的管段参数或限值验收。按现行参数，{records} 不能判为合格。",
    "Lot {lot} was accepted under an earlier specification or limit. By the present one, {records} would not pass.",
)


@dataclass(frozen=True)
class Reservation:
    sort: str  # of RESERVATION_SORTS
    words: Text


def reservations_of(session: Session, section: Section) -> list[Reservation]:
    """The gravest first. A section with no lots has none: that alone makes the dossier a draft."""
    lots = session.exec(select(Lot).filter_by(section_id=section.id).order_by(col(Lot.start), col(Lot.no))).all()
    if not lots:
        return []
    specification = specification_of(session, section)
    return [*_outdated(session, section, specification, lots), *_left_out(section, specification, lots)]


def _left_out(section: Section, specification: Specification, lots: Sequence[Lot]) -> Iterator[Reservation]:
    if bare := _uncovered(section, lots):
        yield Reservation("bare", _NO_LOT.format(spans=_spans(bare)))
    absent = []
    for work, label in works_of(specification).items():
        if not (of_work := [lot for lot in lots if lot.work == work]):
            absent.append(label)
        elif (gaps := _uncovered(section, of_work)) != bare:
            yield Reservation("work", _PARTLY.format(work=label, spans=_spans(gaps)))
    if absent:
        yield Reservation("work", _NO_WORK.format(works=listed(absent)))


def _uncovered(section: Section, lots: Sequence[Lot]) -> list[tuple[Decimal, Decimal]]:
    gaps, reached = [], section.start
    for start, end in [*((lot.start, lot.end) for lot in lots), (section.end, section.end)]:
        if start > reached:
            gaps.append((reached, start))
        reached = max(reached, end)
    return gaps


def _spans(gaps: Sequence[tuple[Decimal, Decimal]]) -> Text:
    return listed([span(*gap) for gap in gaps])


def _outdated(
    session: Session, section: Section, specification: Specification, lots: Sequence[Lot]
) -> Iterator[Reservation]:
    """Only a lot that was accepted before the section was last specified can have been judged by other figures."""
    specified = _last_events(session, section, "section.specified", [str(section.id)]).get(str(section.id), 0)
    accepted = _last_events(session, section, "lot.accepted", select(Lot.id).filter_by(section_id=section.id))
    for lot in lots:
        if lot.state == "accepted" and accepted.get(lot.id, 0) < specified:
            good = (pair for pair in records_in(session, [lot.id]) if pair[0].verdict not in BLOCKING)
            now = ((record.no, judged_now(specification, revision)) for record, revision in good)
            if numbers := [no for no, judged in now if judged is None or judged.verdict in BLOCKING]:
                yield Reservation("outdated", _EARLIER.format(lot=lot.no, records=some(numbers)))


def _last_events(session: Session, section: Section, action: str, subjects: Any) -> dict[str, int]:
    """Sifted here, so that the database looks up by subject and does not walk the chain."""
    query = select(Event.subject, Event.number, Event.chain_id).filter_by(action=action)
    events = sorted(session.exec(query.where(col(Event.subject).in_(subjects))))
    return {subject: number for subject, number, chain_id in events if chain_id == section.project_id}
