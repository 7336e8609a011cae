"""What a lot owes, timed as the best of five runs.

In memory: one lot of judged records, at one size and at ten times that. Each lot is made to be awkward: steel welds
with failed radiographs, their reworks and tests that came too early; one endless chain of reworks; backfill samples
in layers. Linear work costs the same for each record at both sizes, and quadratic work ten times as much.

Stored: lots of 200 steel welds in a single section, one weld in fifty failed and reworked, with a strength test for
each lot. A jointing lot and a testing lot from the middle are loaded and worked out, first while the project is small
(the baseline) and again once it is large."""

import uuid
from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import Decimal
from functools import partial
from typing import Any

from benchmarks.harness import Figure, scratch_store, seconds
from forms.checking import check_record
from forms.intake import receive
from forms.records import read_section
from models.projects import Lot, Section
from qa.rules.lots import Certificate, JudgedRecord, LotPlan, Registers
from qa.rules.obligations import LotView, lot_obligations
from qa.workflow import owed
from qa.workflow.access import COMMAND_LINE
from qa.workflow.registers import NewCertificate, NewEntry, add_entry
from qa.workflow.revisions import Entry
from tests.obligations.lots import STEEL, gas_test, sample, weld
from tests.support.site import IRRIGATION, Site

_IN_A_LOT, _SPACING_M = 200, 12
_LOT_M = _IN_A_LOT * _SPACING_M
_WELDERS = ("W1", "W2", "W3", "W4")
_FIRST_DAY = datetime(2026, 1, 5, 7)
_Records = Iterator[dict[str, Any]]


def run(quick: bool) -> Iterator[Figure]:
    small, large = (200, 2_000) if quick else (10_000, 100_000)
    for what, given, records in (
        ("steel welds", STEEL, _welds_and_early_tests),
        ("a chain of reworks", STEEL, _chain),
        ("backfill", IRRIGATION, _samples),
    ):
        before, after = (_best(_in_memory(given, records(count))) / count * 1e6 for count in (small, large))
        yield Figure(f"For each of {large:,} records, {what}", after, "µs", before, f"{small:,} records")
        yield Figure(f"Growth for each record, {what}", after / before, "×", at_most=3)
    with scratch_store() as store:
        site = Site(store)
        section = _steel_main(site, large)
        lots = [_store_lot(site, section, number) for number in range(5)]
        baselines = [_best(partial(_stored, site, lot)) for lot in lots[2]]
        lots += [_store_lot(site, section, number) for number in range(5, large // _IN_A_LOT)]
        for lot, baseline in zip(lots[len(lots) // 2], baselines, strict=True):
            taken = _best(partial(_stored, site, lot))
            what = f"A stored {lot.work} lot among {large:,} records"
            yield Figure(what, taken * 1000, "ms", baseline * 1000, "among 1,000", at_most=100)


def _best(work: Callable[[], object]) -> float:
    return min(seconds(work) for _ in range(5))


def _welds(numbers: range) -> _Records:
    for number in numbers:
        at = _FIRST_DAY + timedelta(days=number // _IN_A_LOT, minutes=number % _IN_A_LOT)
        place = {"chainage": number * _SPACING_M, "at": at.isoformat(), "welder": _WELDERS[number % 4]}
        grade = 4 if number % 50 == 0 else 2 if number % 7 == 0 else None
        yield weld(f"H-{number}", grade, **place)
        if grade == 4:
            yield weld(f"H-{number}R", 2, reworks=f"H-{number}", **place)


def _welds_and_early_tests(count: int) -> _Records:
    yield from _welds(range(count * 9 // 10))
    for number in range(count // 10):
        test, at = ("strength", _FIRST_DAY + timedelta(days=1)) if number % 2 else ("tightness", _FIRST_DAY)
        yield gas_test(f"SY-{number}", test, chainage=number * 100, length_m=2000, at=at.isoformat())


def _chain(count: int) -> _Records:
    return (weld(f"H-{number}", 4, reworks=f"H-{number - 1}" if number else None) for number in range(count))


def _samples(count: int) -> _Records:
    return (sample(f"YS-{number}", number * 20, layer=number % 3 + 1, density="1.68") for number in range(count))


def _in_memory(section: dict[str, Any], given: _Records) -> Callable[[], object]:
    """Records that differ only in number, place and time share one judgement, to keep the set-up short."""
    specification, judged, records = read_section(section), dict[str, JudgedRecord](), []
    for data in given:
        own = {name: data[name] for name in ("no", "chainage", "at", "reworks") if name in data}
        likeness = str({name: part for name, part in data.items() if name not in own})
        if likeness not in judged:
            judged[likeness] = check_record(specification, data)
        own |= {"chainage": Decimal(own["chainage"]), "at": own["at"] + "+08:00"}
        records.append(replace(judged[likeness], no=own["no"], readings=judged[likeness].readings | own))
    work = specification.kinds[records[0].kind].work
    plan = LotPlan(work, Decimal(0), Decimal(len(records) * 20), ["sides"], {"sides": 3})
    registers = Registers({no: [Certificate(None, None, frozenset(["steel_weld"]))] for no in _WELDERS})
    return lambda: lot_obligations(LotView(specification, plan, records, registers=registers))


def _steel_main(site: Site, records: int) -> Section:
    for no in _WELDERS:
        certificate = NewCertificate(date(2026, 1, 1), None, ["steel_weld"])
        add_entry(site.store, COMMAND_LINE, site.project.id, NewEntry("welder", no, certificates=[certificate]))
    return site.add_section(STEEL, end=records * _SPACING_M)


def _store_lot(site: Site, section: Section, number: int) -> list[Lot]:
    start, tested_at = number * _LOT_M, (_FIRST_DAY + timedelta(days=number + 1)).isoformat()
    test = gas_test(f"SY-{number}", "strength", chainage=start, length_m=_LOT_M, at=tested_at)
    lots = []
    for work, records in (
        ("jointing", _welds(range(number * _IN_A_LOT, (number + 1) * _IN_A_LOT))),
        ("testing", [test]),
    ):
        lots.append(site.add_lot(work, start, start + _LOT_M, section))
        entries = [Entry(str(uuid.uuid4()), lots[-1].id, data) for data in records]
        if any(receipt.status != "stored" for receipt in receive(site.store, site.actor("inspector"), entries)):
            raise RuntimeError(f"a record of lot {lots[-1].no} was not stored")
    return lots


def _stored(site: Site, lot: Lot) -> None:
    with site.store.reading() as session:
        owed.lot_obligations(session, lot)
