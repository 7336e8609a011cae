import pytest

from tests.obligations.lots import STEEL, check, gas_test, missing, on, owing, sample, weld
from tests.support.site import HEATING, IRRIGATION, joint

COLD, UNTIMED, WARM_DAY = {"plate_c": 200}, {"soak_s": None}, {"ambient_c": 46}


def chain(*changes):
    return [joint(f"J{n}", reworks=f"J{n - 1}" if n else None, **change) for n, change in enumerate(changes)]


@pytest.mark.parametrize(
    ("records", "still_open"),
    [
        (chain({}), 0),
        (chain(WARM_DAY), 0),
        (chain(COLD), 1),
        (chain(UNTIMED), 1),
        (chain(COLD, {}), 0),
        (chain(UNTIMED, {}), 0),
        (chain(COLD, WARM_DAY), 0),
        (chain(COLD, COLD), 2),
        (chain(COLD, UNTIMED), 2),
        (chain(COLD, UNTIMED, COLD, {}), 0),
        (chain(COLD, {}, COLD), 1),
        (chain(COLD, {"plate_c": "hot"}), 2),
        ([*chain(COLD, COLD), joint("J9", reworks="J0")], 1),
    ],
)
def test_a_failure_is_open_until_a_chain_of_reworks_ends_well(records, still_open):
    assert missing("nonconformance", HEATING, records) == still_open


def test_it_says_what_failed_where_and_how_to_close_it():
    (owed,) = owing("nonconformance", HEATING, chain(COLD))
    assert (owed.clause, owed.records, owed.blocking) == ("B.3.2", ("J0",), True)
    assert owed.todo.en.startswith("J0 (K0+010) failed: ") and "enter J0 as the number" in owed.todo.en
    assert "J0（K0+010）不合格" in owed.todo.zh


def test_a_closed_failure_no_longer_blocks_its_file_and_a_refused_record_does():
    examined = joint("J8", bead_removal="pass", bend_back="pass")
    assert not check(HEATING, [examined, *chain(COLD, {})]).blocks
    assert check(HEATING, [examined, joint("J9", plate_c="hot")]).blocks


@pytest.mark.parametrize(
    ("reworks", "still_open"),
    [
        ([weld("R1", 2, reworks="H")], 0),
        ([weld("R1", 1, ndt_method="ut", reworks="H")], 1),
        ([weld("R1", reworks="H")], 1),
        ([weld("R1", 1, ndt_method="ut", reworks="H"), weld("R2", 2, reworks="R1")], 0),
    ],
)
def test_a_weld_that_failed_ndt_is_closed_only_by_the_same_method(reworks, still_open):
    owed = owing("nonconformance", STEEL, [weld("H", 4), *reworks])
    assert len(owed) == still_open
    assert all(one.clause == "11.3.8-6" and "must have the same" in one.todo.en for one in owed)


def test_a_weld_that_failed_by_eye_needs_no_ndt_to_close():
    assert missing("nonconformance", STEEL, [weld("H", visual_grade=4), weld("R", reworks="H")]) == 0


@pytest.mark.parametrize(
    ("section", "records", "why"),
    [
        (HEATING, [joint("A", **COLD), joint("B", reworks="Z")], "no such number"),
        (HEATING, [joint("A", **COLD), joint("B", reworks="A", at=on(11))], "dated before"),
        (HEATING, [joint("A", reworks="B", **COLD), joint("B", reworks="A")], "lead back to itself"),
        (HEATING, [joint("A", reworks="A", **COLD)], "lead back to itself"),
        (IRRIGATION, [sample("A", 5, density="1.5"), sample("B", 5, "haunch", reworks="A")], "not the same sort"),
        (STEEL, [gas_test("A", "strength", leak=True), gas_test("B", "tightness", reworks="A")], "not the same sort"),
        (STEEL, [gas_test("A", "strength", leak=True), weld("B", reworks="A")], "not the same sort"),
    ],
)
def test_a_rework_that_cannot_be_one_closes_nothing(section, records, why):
    assert missing("nonconformance", section, records) == 1
    assert why in owing("stray_rework", section, records)[0].todo.en


def test_a_rework_dated_only_by_its_day_may_follow_a_failure_of_that_day():
    assert missing("nonconformance", HEATING, [joint("A", **COLD), joint("B", reworks="A", at="2026-05-12")]) == 0


def test_one_rework_does_not_close_two_failures_that_share_a_number():
    assert missing("nonconformance", HEATING, [joint("A", **COLD), joint("A", **COLD), joint("B", reworks="A")]) == 2


def test_a_number_used_twice():
    assert missing("duplicate_no", HEATING, [joint("A"), joint("B")]) == 0
    (owed,) = owing("duplicate_no", HEATING, [joint("A"), joint("A"), joint("A"), joint("B")])
    assert owed.missing == 2 and "The number A is used 3 times" in owed.todo.en


def test_a_chainage_outside_the_lot():
    places = {"A": 100, "B": 200, "C": "99.999", "D": "200.001"}
    records = [joint(no, chainage=place) for no, place in places.items()] + [joint("E", chainage=None, location="井室")]
    (owed,) = owing("outside_lot", HEATING, records, start=100)
    assert (owed.missing, owed.records) == (2, ("C", "D"))
    assert "Outside this lot (K0+100 to K0+200): C (K0+099.999), D (K0+200.001)" in owed.todo.en
