import pytest

from tests.obligations.lots import STEEL, check, gas_test, joints, missing, owing, weld
from tests.support.site import HEATING, joint

WELDER = {"no": "W1", "processes": ["butt_fusion"], "valid_from": "2026-01-01", "valid_to": "2026-12-31"}
STEEL_WELDER = {"no": "W1", "processes": ["steel_weld"], "valid_from": "2025-01-01"}
MACHINE = {"no": "M1", "type": "machine", "calibrated": "2026-01-01", "valid_to": "2026-12-31"}


def test_registers_are_checked_only_when_given():
    assert {owed.code for owed in check(HEATING, [joint()]).obligations} == {"bead_sample"}
    given = check(HEATING, [joint()], welders=[], equipment=[])
    assert {owed.code for owed in given.obligations} == {"bead_sample", "welder_unqualified", "calibration"}


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"valid_from": "2026-05-12", "valid_to": "2026-05-12"}, None),
        ({"valid_to": "2026-05-11"}, "no certificate for this process"),
        ({"valid_from": "2026-05-13"}, "no certificate for this process"),
        ({"processes": ["electrofusion"]}, "no certificate for this process"),
        ({"no": "W2"}, "Welder W1 is not in the register (W1-1, W1-2)"),
    ],
)
def test_a_welder_is_certified_for_the_process_on_the_day(changes, said):
    owed = owing("welder_unqualified", HEATING, joints("W1", 2), welders=[WELDER | changes])
    assert [(one.missing, one.clause, said in one.todo.en) for one in owed] == ([(2, "5.1.4", True)] if said else [])


def test_the_day_is_the_sites_and_a_renewal_counts():
    late, ended = joint(at="2026-05-11T16:30Z"), WELDER | {"valid_to": "2026-05-11"}
    assert missing("welder_unqualified", HEATING, [late], welders=[ended]) == 1
    assert missing("welder_unqualified", HEATING, [late], welders=[ended, WELDER | {"valid_from": "2026-05-12"}]) == 0


def test_a_joint_redone_by_a_certified_welder_is_put_right():
    records = [joint("A", welder="W9"), joint("B", reworks="A")]
    assert missing("welder_unqualified", HEATING, records, welders=[WELDER]) == 0


@pytest.mark.parametrize(
    ("resumed", "grade", "papers", "lapsed"),
    [
        ("2026-07-09", None, [], 0),
        ("2026-07-10", None, [], 2),
        ("2026-07-10", 2, [], 0),
        ("2026-07-10", 4, [], 2),
        ("2026-07-10", None, [{"valid_from": "2026-07-01"}], 0),
        ("2026-07-10", None, [{"last_welded": "2026-04-01"}], 0),
    ],
)
def test_six_months_without_welding_call_for_a_new_test(resumed, grade, papers, lapsed):
    records = [weld("A", at="2026-01-10"), weld("B", grade, at=resumed), weld("C", at="2026-07-20")]
    welders = [STEEL_WELDER | paper for paper in [{}, *papers]]
    owed = owing("welder_unqualified", STEEL, records, welders=welders)
    assert sum(one.missing for one in owed) == lapsed
    assert all("after a break of 6 months" in one.todo.en for one in owed)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"valid_to": "2026-05-12"}, []),
        ({"calibrated": "2025-05-12"}, []),
        ({"calibrated": "2025-05-11"}, [("over 12 months before RJ-1", False)]),
        ({"valid_to": "2026-05-11"}, [("no valid calibration on the day of RJ-1", True)]),
        ({"calibrated": "2026-05-13"}, [("no valid calibration", True)]),
        ({"type": "gauge"}, [("Machine M1 is not in the register", True)]),
    ],
)
def test_a_machine_is_in_calibration(changes, expected):
    owed = owing("calibration", HEATING, [joint()], equipment=[MACHINE | changes])
    for one, (said, blocking) in zip(owed, expected, strict=True):
        assert said in one.todo.en and (one.clause, one.blocking) == ("B.3.1", blocking)


@pytest.mark.parametrize(("due", "short"), [("2026-05-12", 0), ("2026-05-11", 1), (None, 1)])
def test_each_gauge_of_a_test_is_in_calibration(due, short):
    gauges = [MACHINE | {"no": "G1", "type": "gauge"}, MACHINE | {"no": "G2", "type": "gauge", "valid_to": due}]
    owed = owing("calibration", STEEL, [gas_test("Q", "strength")], "testing", equipment=gauges)
    assert [(one.blocking, "Gauge G2" in one.todo.en) for one in owed] == [(True, True)] * short
