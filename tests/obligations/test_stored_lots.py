import json
import random
from dataclasses import replace
from datetime import date

import pytest

from forms.checking import check_record
from forms.lotfile import check_lot_file
from forms.lotplan import read_plan
from forms.records import read_section
from qa.rules import obligations
from qa.rules.lots import Certificate, LotPlan, Registers
from qa.workflow.access import COMMAND_LINE
from qa.workflow.owed import section_obligations
from qa.workflow.registers import NewCertificate, NewEntry, add_entry, certificates_of, withdraw_certificate
from qa.workflow.voiding import decide_void, request_void
from tests.obligations.lots import GOOD_BEAD, STEEL, gas_test, good, on, weld, welds
from tests.obligations.stored import enter, owed
from tests.standards.casebook import FOLDER
from tests.support.registers import register_crew
from tests.support.reviews import accept, sampled
from tests.support.site import HEATING, joint

REGISTER_CODES = ("welder_unqualified", "calibration")


def steel_lots(site, *works):
    section = site.add_section(STEEL)
    certificate = NewCertificate(date(2025, 1, 1), None, ["steel_weld"])
    for no in ("W1", "W2"):
        add_entry(site.store, COMMAND_LINE, site.project.id, NewEntry("welder", no, certificates=[certificate]))
    return [site.add_lot(work, start, start + 200, section) for work, start in works]


def test_a_stored_lot_owes_what_its_lot_file_does(site):
    paths = sorted(FOLDER.with_name("acceptance").glob("lot-*.json"))
    for path in paths:
        case = json.loads(path.read_text(encoding="utf-8"), parse_float=str)
        plan = read_plan(read_section(case["section"]), case["lot"])
        section = site.add_section(case["section"], path.stem, end=2000)
        lot = site.add_lot(plan.work, plan.start, plan.end, section, zones=plan.zones)
        enter(site, lot, case["records"])
        assert owed(site, lot) == check_lot_file(case | {"welders": [], "equipment": []}).obligations, path.name
    assert len(paths) >= 7


def random_steel_record(chance, number, lot):
    day = date(2026, chance.choice([1, 1, 8, 9]), chance.randint(1, 3))
    common = {"at": f"{day}T09:30", "chainage": str(max(0, lot.start + chance.choice([-5, 0, 70, 200])))}
    common |= {"reworks": f"N{chance.randrange(number)}"} if number and chance.random() < 0.25 else {}
    no = f"N{number if chance.random() < 0.95 else 0}"
    if lot.work == "testing":
        test, length = chance.choice(["strength", "tightness"]), chance.choice([60, 200, 500])
        return gas_test(no, test, length_m=length, leak=chance.random() < 0.3, **common)
    common |= {"welder": chance.choice(["W1", "W2"]), "sample_round": chance.choice([1, 1, 1, 2])}
    return weld(no, chance.choice([None, None, None, 2, 4]), **common)


@pytest.mark.parametrize("seed", range(3))
def test_the_neighbours_loaded_give_the_same_answer_as_the_whole_section(site, seed):
    chance, specification = random.Random(seed), read_section(STEEL)
    lots = steel_lots(site, *((work, start) for work in ("jointing", "testing") for start in (0, 200, 400)))
    filed = {lot.id: [] for lot in lots}
    for number in range(45):
        lot = chance.choice([*lots, *lots[:3]])
        filed[lot.id].append(random_steel_record(chance, number, lot))
    for lot in lots:
        enter(site, lot, filed[lot.id])
    judged = {key: [check_record(specification, given) for given in records] for key, records in filed.items()}
    papers = [Certificate(date(2025, 1, 1), None, frozenset(["steel_weld"]))]
    registers = Registers({"W1": papers, "W2": papers}, {}, {})
    for lot in lots:
        others = [record for key, records in judged.items() if key != lot.id for record in records]
        view = obligations.LotView(
            specification, LotPlan(lot.work, lot.start, lot.end), judged[lot.id], others, registers
        )
        assert essence(owed(site, lot)) == essence(obligations.lot_obligations(view))


def essence(found):
    """A test that came too early also names the joints of other lots, where those are at hand."""
    return sorted(
        (
            replace(one, todo=None, records=one.records[:1], clause="") if one.code == "out_of_order" else one
            for one in found
        ),
        key=repr,
    )


def test_a_rework_in_another_lot_closes_a_failure_until_it_is_voided(site):
    site.record(joint("A", plate_c=200))
    rework = site.record(joint("B", chainage=200, reworks="A"), site.add_lot(start=200, end=400))
    assert owed(site, code="nonconformance") == []
    request = request_void(site.store, site.actor("inspector"), site.project.id, rework.id, "录错")
    decide_void(site.store, site.actor("supervisor"), site.project.id, request.id, True)
    assert [one.records for one in owed(site, code="nonconformance")] == [("A",)]


def test_another_section_has_no_bearing(site):
    site.record(joint("A", plate_c=200, at=on(12)))
    other = site.add_section(HEATING)
    enter(site, site.add_lot(section=other), [joint("A", plate_c=200), joint("B", reworks="A")])
    enter(site, site.add_lot("testing", section=other), [good(HEATING, "pressure_test", "SY", at=on(1))])
    assert {one.code for one in owed(site)} == {"nonconformance", "bead_sample", *REGISTER_CODES}


def test_both_lots_hear_of_a_test_that_came_before_its_joints(site):
    jointing, testing = site.add_lot(start=200, end=400), site.add_lot("testing", 0, 400)
    enter(site, jointing, [joint("A", chainage=390, at=on(12))])
    enter(site, testing, [good(HEATING, "pressure_test", "SY", length_m=400, at=on(11))])
    assert [[one.records for one in owed(site, lot, "out_of_order")] for lot in (site.lot, jointing, testing)] == [
        [],
        [("SY", "A")],
        [("SY", "A")],
    ]


def test_a_second_failure_of_ndt_calls_for_that_welders_joints_in_every_lot(site):
    here, there = steel_lots(site, ("jointing", 0), ("jointing", 200))
    enter(site, there, [weld(f"T{n}", 2 if n < 2 else None, chainage=300, welder=f"W{n % 2 + 1}") for n in range(6)])
    assert owed(site, there) == []
    enter(site, here, [*welds("W1", 2, 4), weld("X", 4, sample_round=2)])
    assert [one.records for one in owed(site, here, "ndt_escalation")] == [("W1-2", "T2", "T4")]
    assert [one.records for one in owed(site, there, "ndt_escalation")] == [("T2", "T4")]


def test_welding_in_another_section_fills_a_break(site):
    first, second = steel_lots(site, ("jointing", 0), ("jointing", 200))
    enter(site, first, [weld("A", at="2026-01-10")])
    enter(site, second, [weld("B", at="2026-07-10", chainage=300)])
    assert [one.records for one in owed(site, second, "welder_unqualified")] == [("B",)]
    enter(site, site.add_lot(section=site.add_section(STEEL, "支线")), [weld("C", at="2026-07-09")])
    assert owed(site, second, "welder_unqualified") == []


def test_a_section_owes_its_tests_and_answers_for_a_withdrawn_certificate(site):
    def outstanding():
        with site.store.reading() as session:
            return [one.todo.en for one in section_obligations(session, site.section)]

    welder = register_crew(site)["W1"]
    sampled(site)
    accept(site)
    enter(site, site.add_lot("testing", 0, 1000), [good(HEATING, "pressure_test", "SY", at=on(20))])
    assert outstanding()[0].startswith("Strength test: none has passed from K0+200 to K1+000")
    with site.store.reading() as session:
        (certificate,) = certificates_of(session, welder)
    withdraw_certificate(site.store, COMMAND_LINE, site.project.id, certificate.id, "证书作废")
    assert outstanding()[-1].startswith(f"Lot {site.lot.no}: Welder W1 had no certificate")


def test_a_correction_counts_once(site):
    register_crew(site)
    first = site.record(joint("A"))
    site.record(joint("A", **GOOD_BEAD), id=first.id, base_revision=1, reason="补录")
    assert owed(site) == []


def test_both_lots_owe_the_ndt_of_a_rework_filed_elsewhere(site):
    section = site.add_section(STEEL | {"full_ndt": True})
    here, there = (site.add_lot(start=start, end=start + 200, section=section) for start in (0, 200))
    enter(site, here, [weld("A", 2, chainage=200, misalignment_mm=2)])
    enter(site, there, [weld("B", chainage=200, reworks="A")])
    assert [[one.records for one in owed(site, lot, "rework_unexamined")] for lot in (here, there)] == [[("B",)]] * 2
