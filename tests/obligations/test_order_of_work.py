from itertools import pairwise

import pytest

from tests.obligations.lots import STEEL, WATER, gas_test, good, missing, on, owing, sample
from tests.support.site import HEATING, IRRIGATION, joint

SEQUENCES = [
    (HEATING, ["butt_fusion", "pressure_test strength", "joint_insulation", "trial_run"]),
    (HEATING, ["electrofusion", "pressure_test tightness", "flushing", "trial_run"]),
    (STEEL, ["coating_test", "purging", "pressure_test strength", "pressure_test tightness"]),
    (IRRIGATION, ["foundation", "laying", "backfill_method", "closed_water_test"]),
    (WATER, ["pressure_test", "flushing"]),
]


def step(section, name, day, **changes):
    return good(section, name.split()[0], name, *name.split()[1:], at=on(day), **changes)


def strength(no, day, **changes):
    return good(HEATING, "pressure_test", no, "strength", **{"at": on(day)} | changes)


@pytest.mark.parametrize(("section", "names"), SEQUENCES)
def test_work_in_order_owes_nothing(section, names):
    assert missing("out_of_order", section, [step(section, name, 10 + n) for n, name in enumerate(names)]) == 0


@pytest.mark.parametrize(
    ("section", "first", "second"), [(s, *pair) for s, names in SEQUENCES for pair in pairwise(names)]
)
def test_a_step_before_the_one_it_follows_is_owed(section, first, second):
    (owed,) = owing("out_of_order", section, [step(section, first, 11), step(section, second, 10)])
    assert (owed.missing, owed.records, owed.blocking) == (1, (second, first), True)


@pytest.mark.parametrize(("chainage", "early"), [(49, 0), (50, 1), (150, 1), (151, 0)])
def test_only_the_same_stretch_counts(chainage, early):
    records = [strength("SY", 10, chainage=50, length_m=100), joint(chainage=chainage, at=on(11))]
    assert missing("out_of_order", HEATING, records) == early


def test_stretches_that_only_meet_share_no_pipe():
    records = [gas_test("Q", "strength", length_m=100, at=on(11)), gas_test("Y", "tightness", chainage=100, at=on(10))]
    assert missing("out_of_order", STEEL, records) == 0


def test_it_says_what_came_too_early_and_after_what():
    (owed,) = owing("out_of_order", HEATING, [strength("SY", 10), joint("A", at=on(11)), joint("B", at=on(9))])
    assert "Strength test SY (K0+000) came too early: it must come after A (Jointing)" in owed.todo.en
    assert (owed.clause, owed.stretch) == ("6.1.2", (0, 200))


@pytest.mark.parametrize(("again", "early"), [({}, 0), ({"leak": True}, 1), ({"length_m": 5}, 1)])
def test_a_joint_remade_after_the_test_calls_for_the_test_again(again, early):
    records = [
        joint("A", at=on(9)),
        strength("SY", 10),
        joint("R", reworks="A", at=on(11)),
        strength("SY2", 12, **again),
    ]
    assert missing("out_of_order", HEATING, records) == early


def test_a_tightness_test_must_follow_the_strength_test_that_passed():
    records = [gas_test("Q", "strength", leak=True, at=on(9)), gas_test("Y", "tightness", at=on(10))]
    (owed,) = owing("out_of_order", STEEL, [*records, gas_test("Q2", "strength", reworks="Q", at=on(11))])
    assert (owed.records, owed.clause) == (("Y", "Q2"), "12.5.1")


def test_a_date_with_no_hour_may_be_any_hour_of_its_day():
    assert missing("out_of_order", HEATING, [joint(at=on(12, "16:00")), strength("SY", 0, at="2026-05-12")]) == 0
    assert missing("out_of_order", HEATING, [joint(at=on(12, "16:00")), strength("SY", 0, at=on(12, "15:59"))]) == 1


def test_a_crossings_tests_before_pulling_are_a_sequence_of_their_own():
    crossing = gas_test("C", "tightness", before_pulling=True, at=on(5))
    assert missing("out_of_order", STEEL, [crossing, gas_test("Q", "strength", at=on(10))]) == 0
    (owed,) = owing("out_of_order", STEEL, [crossing, gas_test("Q", "strength", before_pulling=True, at=on(10))])
    assert owed.clause == "12.1.5"


@pytest.mark.parametrize(("place", "early"), [("Block 1, floor 2", 1), ("block 1", 1), ("Block 10", 0)])
def test_indoor_pipe_is_tested_before_it_is_concealed(place, early):
    indoor = STEEL | {
        "material": "corrugated_stainless",
        "dn": 15,
        "design_pressure_mpa": "0.003",
        "laying": "above_ground",
    }
    test = gas_test("Y", "tightness", chainage=None, location="Block 1", at=on(11))
    hidden = good(indoor, "concealment", "H", chainage=None, location=place, at=on(10))
    assert [owed.clause for owed in owing("out_of_order", indoor, [test, hidden])] == ["12.1.6"] * early


@pytest.mark.parametrize(("left_open", "early"), [(True, 0), (False, 1)])
def test_a_spot_left_open_is_filled_after_the_closed_water_test(left_open, early):
    records = [step(IRRIGATION, "closed_water_test", 10), sample("S", 20, at=on(11), left_open=left_open)]
    assert missing("out_of_order", IRRIGATION, records) == early


@pytest.mark.parametrize(
    ("sealant", "tested", "early"), [("anaerobic", "09:30", 0), ("anaerobic", "09:29", 1), ("rubber_ring", "09:29", 0)]
)
def test_anaerobic_sealant_cures_for_24_hours(sealant, tested, early):
    sealed = good(WATER, "threaded_joint", "T", sealant=sealant, at=on(10))
    owed = owing("out_of_order", WATER, [sealed, good(WATER, "pressure_test", "SY", at=on(11, tested))])
    assert [(one.clause, "24 h after T" in one.todo.en) for one in owed] == [("6.2.8", True)] * early
