"""Whether the welder, the machine and the gauges of each record were certified on its day."""

from calendar import monthrange
from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date

from qa.rules.decimals import spelled
from qa.rules.lots import Certificate, Obligation
from qa.rules.obligations.duties import Duty
from qa.rules.obligations.facts import Fact, selector
from qa.rules.obligations.view import LotView
from qa.rules.pack import Kind
from qa.rules.wording import BLANK
from qa.text import Text, some

_WELDER = {
    "unknown": Text(
        "焊工 {no} 不在焊工台账中（涉及 {records}）。请登记焊工及其证书，或改正记录中的焊工编号。",
        "Welder {no} is not in the register ({records}). Register the welder and certificate, or correct the records.",
    ),
    "uncertified": Text(
        "焊工 {no} 在施焊当日没有有效的{process}证书（涉及 {records}）。请登记当日有效的证书，否则由持证焊工返工。",
        "Welder {no} had no certificate for this process ({process}) on the day of {records}. "
        "Register one that was valid then, or have a certified welder redo the joints.",
    ),
    "lapsed": Text(
        "焊工 {no} 中断焊接达 {months} 个月后施焊了 {records}。"
        "请登记重新考试的证书，或其间从事焊接的证明；否则应返工。",
        "Welder {no} made {records} after a break of {months} months or more. "
        "Register the new test, or evidence of welding in between; otherwise redo the joints.",
    ),
}
_INSTRUMENT = {
    "unknown": Text(
        "{sort} {no} 不在台账中（涉及 {records}）。请登记该{sort}及其校准证书，或改正记录中的编号。",
        "{sort} {no} is not in the register ({records}). Register it with its calibration, or correct the records.",
    ),
    "expired": Text(
        "{sort} {no} 在使用当日没有有效的校准（涉及 {records}）。请登记当日有效的校准证书，否则应重做。",
        "{sort} {no} had no valid calibration on the day of {records}. "
        "Register a certificate that was valid then, or do the work again.",
    ),
    "overdue": Text(
        "{sort} {no} 使用时距上次校准已超过 {months} 个月（涉及 {records}）。请送校，并说明原因。",
        "{sort} {no} was last calibrated over {months} months before {records}. Have it calibrated, and give a reason.",
    ),
}
_SORTS = {"machine": Text("焊机", "Machine"), "gauge": Text("压力表", "Gauge")}


def _months_after(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def unqualified_welders(view: LotView, duty: Duty) -> Iterator[Obligation]:
    if (welders := view.registers.welders) is None:
        return
    lapsed = _after_a_break(view, duty) if duty.figure else set()
    faults = defaultdict(list)
    for fact, no in _uses(view, duty, "welder"):
        day = _day(view, fact)
        if no not in welders:
            faults[no, "unknown", fact.kind].append(fact.no)
        elif not any(fact.kind in paper.processes and (not day or paper.covers(day)) for paper in welders[no]):
            faults[no, "uncertified", fact.kind].append(fact.no)
        elif fact in lapsed:
            faults[no, "lapsed", fact.kind].append(fact.no)
    for (no, fault, kind), numbers in sorted(faults.items()):
        process = view.specification.pack.kinds[kind].label
        todo = _WELDER[fault].format(no=no, records=some(numbers), process=process, months=int(duty.figure or 0))
        yield duty.owed(len(numbers), todo, numbers)


def _after_a_break(view: LotView, duty: Duty) -> set[Fact]:
    """Only a gap between known days of welding is a break: the welder may have come from another site."""
    proves = selector(duty.document.get("requalified_by", []))
    events: dict[str, list[tuple[date, str, Fact | None]]] = defaultdict(list)
    for fact in view.section:
        if fact.kind in duty["kinds"] and (day := _day(view, fact)):
            events[fact.get("welder")].append((day, "proof" if fact.good and proves(fact) else "weld", fact))
    lapsed = set()
    for welder, known in events.items():
        known += [(day, "attested", None) for day in view.registers.last_welded.get(welder, ())]
        known += [(day, "weld", None) for day in view.registers.welding_days.get(welder, ())]
        for paper in (view.registers.welders or {}).get(welder, ()):
            if paper.valid_from and paper.processes & set(duty["kinds"]):
                known.append((paper.valid_from, "certified", None))
        last, broken = None, False
        # Within a day the events sort by name, which puts a plain weld last.
        for day, event, weld in sorted(known, key=lambda entry: entry[:2]):
            after_gap = last is not None and day >= _months_after(last, int(duty.figure or 0))
            broken = event == "weld" and (broken or after_gap)
            if broken and weld:
                lapsed.add(weld)
            if last or event != "certified":
                last = day
    return lapsed


def uncalibrated(view: LotView, duty: Duty) -> Iterator[Obligation]:
    sort = duty["register"]
    if (register := view.registers.machines if sort == "machine" else view.registers.gauges) is None:
        return
    faults = defaultdict(list)
    for fact, no in _uses(view, duty, sort):
        fault = _calibration_fault(register[no], _day(view, fact), duty) if no in register else "unknown"
        if fault:
            faults[no, fault].append(fact.no)
    for (no, fault), numbers in sorted(faults.items()):
        months = spelled(duty.figure) if duty.figure else ""
        todo = _INSTRUMENT[fault].format(sort=_SORTS[sort], no=no, records=some(numbers), months=months)
        # The interval is a "should".
        yield duty.owed(len(numbers), todo, numbers, **({"blocking": False} if fault == "overdue" else {}))


def _calibration_fault(papers: Sequence[Certificate], day: date | None, duty: Duty) -> str | None:
    if day is None:
        return None  # the record is incomplete until it is dated
    # With no due date, only the standard's own interval can vouch for a calibration.
    valid = [paper for paper in papers if paper.covers(day) and (paper.valid_to or (paper.valid_from and duty.figure))]
    if not valid:
        return "expired"
    if duty.figure and all(p.valid_from and day > _months_after(p.valid_from, int(duty.figure)) for p in valid):
        return "overdue"
    return None


def _uses(view: LotView, duty: Duty, register: str) -> Iterator[tuple[Fact, str]]:
    """Work that was done again no longer depends on who or what did it first."""
    paths = {kind: _paths(view.specification.pack.kinds[kind], register) for kind in duty["kinds"]}
    for fact in view.filed:
        if fact.kind in paths and fact not in view.chains.replaced:
            numbers = []
            for name, member in paths[fact.kind]:
                given = fact.get(name)
                # A gauge that is listed with no number cannot be found in the register either.
                numbers += [row.get(member, BLANK) for row in given or ()] if member else [given]
            yield from ((fact, no) for no in dict.fromkeys(numbers) if no)


def _paths(kind: Kind, register: str) -> list[tuple[str, str | None]]:
    """The fields that quote this register: by name, or by the name of their rows and their own."""
    paths: list[tuple[str, str | None]] = []
    for name, field in kind.fields.items():
        if field.document.get("register") == register:
            paths.append((name, None))
        if field.type == "rows":
            paths += [(name, key) for key, inner in field.fields.items() if inner.document.get("register") == register]
    return paths


def _day(view: LotView, fact: Fact) -> date | None:
    return fact.at.astimezone(view.zone).date() if fact.at else None
