import pytest

from tests.obligations.lots import BAD_BEAD, GOOD_BEAD, STEEL, check, gas_pe, joints, missing, owing, weld, welds
from tests.support.site import HEATING, joint

SECOND, THIRD = {"sample_round": 2}, {"sample_round": 3}
CRACKED = {"bead_removal": "pass", "bend_back": "fail"}


@pytest.mark.parametrize(("count", "needed"), [(0, 0), (1, 1), (10, 1), (11, 2), (30, 3), (31, 4)])
def test_a_tenth_of_heating_joints_rounded_up(count, needed):
    assert missing("bead_sample", HEATING, joints("W1", count)) == needed
    assert missing("bead_sample", HEATING, joints("W1", count, *[GOOD_BEAD] * needed)) == 0


def test_the_share_is_of_the_lot_and_says_how_many_more():
    (owed,) = owing("bead_sample", HEATING, joints("W1", 11, GOOD_BEAD) + joints("W2", 10))
    assert owed.todo.en == "Bead removal: examine 2 more of the lot's joints. 3 of 21 are needed (10 %)."
    assert (owed.clause, owed.basis) == ("B.2.1", "text")


@pytest.mark.parametrize(("count", "needed"), [(20, 3), (21, 4)])
def test_gas_joints_take_a_secondary_share_of_15(count, needed):
    (owed,) = owing("bead_sample", gas_pe(), joints("W1", count))
    assert (owed.missing, owed.basis) == (needed, "secondary")


@pytest.mark.parametrize(
    ("other", "short"),
    [
        (BAD_BEAD, 0),
        (GOOD_BEAD | {"plate_c": 200}, 0),
        (GOOD_BEAD | SECOND, 1),
        (GOOD_BEAD | {"soak_s": None}, 1),
        ({"bead_removal": "pass"}, 1),
        (GOOD_BEAD | {"chainage": 201}, 1),
        (GOOD_BEAD | {"reworks": "W1-1"}, 1),
    ],
)
def test_what_counts_as_a_sample(other, short):
    assert missing("bead_sample", HEATING, [*joints("W1", 5), joint("X", **other)]) == short


def test_a_rework_is_no_new_joint():
    assert missing("bead_sample", HEATING, [*joints("W1", 10, GOOD_BEAD), joint("R", reworks="W1-2")]) == 0


@pytest.mark.parametrize(
    ("count", "examined", "short"),
    [
        (10, [GOOD_BEAD], 0),
        (10, [GOOD_BEAD | {"plate_c": 200}], 0),
        (10, [BAD_BEAD], 2),
        (10, [CRACKED], 2),
        (10, [BAD_BEAD, CRACKED], 4),
        (10, [BAD_BEAD, GOOD_BEAD], 2),
        (10, [BAD_BEAD, GOOD_BEAD | SECOND], 1),
        (10, [BAD_BEAD, GOOD_BEAD | SECOND, GOOD_BEAD | SECOND], 0),
        (2, [BAD_BEAD], 1),
        (1, [BAD_BEAD], 0),
        (10, [BAD_BEAD, GOOD_BEAD | SECOND, BAD_BEAD | SECOND], 7),
        (10, [BAD_BEAD, GOOD_BEAD | SECOND, BAD_BEAD | SECOND, *[GOOD_BEAD | THIRD] * 6], 1),
        (10, [BAD_BEAD, GOOD_BEAD | SECOND, BAD_BEAD | SECOND, *[GOOD_BEAD | THIRD] * 7], 0),
    ],
)
def test_failures_call_for_more_of_that_welders_joints(count, examined, short):
    records = joints("W1", count, *examined) + joints("W2", 5, GOOD_BEAD | SECOND)
    assert missing("bead_escalation", HEATING, records) == short


def test_reworking_the_bad_joint_does_not_call_off_the_second_round():
    (owed,) = owing("bead_escalation", HEATING, [*joints("W1", 9, BAD_BEAD), joint("R", reworks="W1-1", **GOOD_BEAD)])
    assert owed.todo.en == "Bead removal failed on W1-1. Examine 2 more of W1's joints, as round 2."
    assert owed.clause == "B.2.5"


def test_the_last_round_names_the_joints():
    (owed,) = owing("bead_escalation", HEATING, joints("W1", 4, BAD_BEAD, BAD_BEAD | SECOND))
    assert owed.records == ("W1-3", "W1-4") and "as round 3. 2 remain: W1-3, W1-4." in owed.todo.en


@pytest.mark.parametrize(
    ("design", "count", "needed"),
    [
        ({}, 1, 1),
        ({}, 20, 3),
        ({}, 21, 4),
        ({"ndt_pct": 30}, 11, 4),
        ({"ndt_pct": 0}, 9, 1),
        ({"full_ndt": True}, 9, 9),
    ],
)
def test_ndt_is_sampled_for_each_welder(design, count, needed):
    section, other = STEEL | design, welds("W2", 4, 2, 2, 2, 2)
    (owed,) = owing("ndt_sample", section, welds("W1", count) + other)
    assert owed.missing == needed and "of W1's joints" in owed.todo.en
    assert missing("ndt_sample", section, welds("W1", count, *[2] * needed) + other) == 0


def test_only_a_failed_ndt_escalates():
    assert missing("ndt_escalation", STEEL, welds("W1", 6, 4)) == 2
    assert missing("ndt_escalation", STEEL, [*welds("W1", 6, 2), weld("X", visual_grade=4)]) == 0


def test_the_last_round_of_ndt_reaches_beyond_the_lot():
    records = [*welds("W1", 5, 4), weld("X", 4, **SECOND), weld("FAR", chainage=900), *welds("W2", 3, 2)]
    (owed,) = owing("ndt_escalation", STEEL, records)
    assert owed.missing == 5 and "FAR" in owed.records and "in the section" in owed.todo.en


@pytest.mark.parametrize(
    ("design", "first", "again", "codes"),
    [
        ({"full_ndt": True}, 2, None, ["rework_unexamined"]),
        ({"full_ndt": True}, 2, 2, []),
        ({"full_ndt": True}, None, None, ["ndt_sample"]),
        ({"full_ndt": True}, None, 2, []),
        ({"full_ndt": True}, 4, None, ["nonconformance"]),
        ({}, 2, None, []),
    ],
)
def test_where_every_weld_is_tested_so_is_each_rework(design, first, again, codes):
    records = [weld("A", first, misalignment_mm=2), weld("B", again, reworks="A")]
    assert [owed.code for owed in check(STEEL | design, records).obligations] == codes
