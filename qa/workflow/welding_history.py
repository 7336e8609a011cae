"""When a lot's welders welded, over the whole project, as far as the rule on a break in welding needs to know."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, datetime, timedelta
from typing import Any
from zoneinfo import ZoneInfo

from sqlmodel import Session, col, select

from models.records import Record
from qa.rules.lots import JudgedRecord, Registers
from qa.rules.obligations.duties import duties
from qa.rules.obligations.facts import Fact, selector
from qa.rules.specification import Specification
from qa.workflow.judged import judged_records
from qa.workflow.lookup import sections_of
from qa.workflow.packs import specification_of
from qa.workflow.registers import registers_of

# Two welds this close are less than a calendar month apart, whatever their hours.
_UNDER_A_MONTH = timedelta(days=26)


def registers_with_history(
    session: Session, specification: Specification, project_id: int, own: Sequence[JudgedRecord], zone: ZoneInfo
) -> Registers:
    registers = registers_of(session, project_id)
    welded: dict[str, list[date]] = {}
    attested = {welder: list(days) for welder, days in registers.last_welded.items()}
    for duty in duties(specification, "welders"):
        welds = [record.readings for record in own if record.kind in duty["kinds"]] if duty.figure else []
        dated = [(weld["welder"], datetime.fromisoformat(weld["at"])) for weld in welds if {"welder", "at"} <= {*weld}]
        for welder, last in dict(sorted(dated)).items():
            theirs = (col(Record.project_id) == project_id, col(Record.welder) == welder)
            until, stride = last + timedelta(days=1), _UNDER_A_MONTH * int(duty.figure or 1)
            for kind in duty["kinds"]:
                of_kind = (*theirs, col(Record.kind) == kind)
                for moment, after_gap in _strides(session, of_kind, stride, until):
                    welded.setdefault(welder, []).append(moment.astimezone(zone).date())
                    if after_gap and (proof := _first_proof(session, project_id, of_kind, moment, until)):
                        attested.setdefault(welder, []).append(proof.astimezone(zone).date())
    return replace(registers, last_welded=attested, welding_days=welded)


def _strides(
    session: Session, welds: Sequence[Any], stride: timedelta, until: datetime
) -> Iterator[tuple[datetime, bool]]:
    """The times of a few welds, no more than a stride apart unless the welder paused for longer between them."""
    at = col(Record.at)
    times = select(Record.at).where(*welds, at <= until, ~col(Record.voided)).limit(1)
    moment, after_gap = session.exec(times.order_by(at)).first(), False
    while moment:
        yield moment, after_gap
        farthest = session.exec(times.where(at > moment, at <= moment + stride).order_by(at.desc())).first()
        moment, after_gap = farthest or session.exec(times.where(at > moment).order_by(at)).first(), not farthest


def _first_proof(
    session: Session, project_id: int, welds: Sequence[Any], since: datetime, until: datetime
) -> datetime | None:
    """The first weld that requalifies its welder. It is usually among the first, so the search widens from there."""
    sections = [(section.id, specification_of(session, section)) for section in sections_of(session, project_id)]
    window = timedelta(days=1)
    while since <= until:
        period = col(Record.at).between(since, since + window)
        proofs = []
        for section_id, specification in sections:
            welders = duties(specification, "welders")
            if selections := [entry for duty in welders for entry in duty.document.get("requalified_by", ())]:
                records = judged_records(session, specification, *welds, period, col(Record.section_id) == section_id)
                facts = (Fact(specification, record, False) for record in records)
                proofs += [fact.at for fact in filter(selector(selections), facts) if fact.at and fact.good]
        if proofs:
            return min(proofs)
        since, window = since + window, window * 2
    return None
