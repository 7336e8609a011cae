from decimal import Decimal

import pytest

from forms.checking import check_record
from forms.records import read_section
from qa.rules.obligations import section_obligations
from tests.obligations.lots import STEEL, WATER, gas_pe, good, missing, owing
from tests.support.site import HEATING, IRRIGATION

GRAVITY = {"standard": "gbt-50989", "inside_diameter_mm": 1000, "flow": "gravity"}
BOTH = ["pressure_test strength", "pressure_test tightness"]


def closed_water(no="BS", **changes):
    return good(IRRIGATION, "closed_water_test", no, **{"length_m": 200} | changes)


@pytest.mark.parametrize(
    ("section", "length", "due"),
    [
        (HEATING, 200, [*BOTH, "flushing"]),
        (IRRIGATION, 200, ["closed_water_test", "pressure_test"]),
        (GRAVITY, 200, ["closed_water_test"]),
        (STEEL, 100, [*BOTH, "purging", "pigging", "drying"]),
        (STEEL, 99, [*BOTH, "purging", "drying"]),
        (gas_pe(), 200, [*BOTH, "purging", "drying"]),
        (WATER, 100, ["pressure_test", "flushing", "disinfection"]),
        (WATER | {"drinking_water": False}, 100, ["pressure_test", "flushing"]),
    ],
)
def test_each_test_and_cleaning_is_owed_until_it_is_recorded(section, length, due):
    if "drying" in due:
        section = section | {"limits": [{"rule": "drying.dew_point", "max": -20, "source": "D-1"}]}
    extra = {"air_c": 25} if section.get("material") == "pe" else {}
    records = [good(section, name.split()[0], name, *name.split()[1:], length_m=length, **extra) for name in due]
    for done in range(len(due) + 1):
        assert missing("missing_test", section, records[:done], "testing", to=length) == len(due) - done


def test_only_a_testing_lot_owes_them_and_it_says_where():
    assert missing("missing_test", GRAVITY, [], "backfill") == 0
    (owed,) = owing("missing_test", GRAVITY, [], "testing")
    assert owed.todo.en == "Closed-water test: none from K0+000 to K0+200. Carry it out and record it."


@pytest.mark.parametrize(("changes", "short"), [({"leak": True}, 0), ({"hold_min": None}, 1), ({"chainage": 201}, 1)])
def test_a_failed_test_counts_but_an_incomplete_or_outlying_one_does_not(changes, short):
    assert missing("missing_test", GRAVITY, [closed_water(**changes)], "testing") == short


def test_a_test_of_part_of_the_lot_leaves_the_rest_owed():
    first, second = closed_water("A", length_m=120), closed_water("B", chainage=120, length_m=80)
    (owed,) = owing("test_coverage", GRAVITY, [first], "testing")
    assert owed.blocking and "none from K0+120 to K0+200" in owed.todo.en
    assert owing("test_coverage", GRAVITY, [first, second], "testing") == []


def test_a_short_retest_does_not_stand_for_a_long_failure():
    records = [closed_water("A", leak=True), closed_water("B", length_m=10, reworks="A")]
    assert "K0+010 to K0+200" in owing("test_coverage", GRAVITY, records, "testing")[0].todo.en


def test_enough_length_from_the_wrong_chainage_needs_a_reason():
    (owed,) = owing("test_coverage", GRAVITY, [closed_water(chainage=10)], "testing")
    assert not owed.blocking and "leave out K0+000 to K0+010" in owed.todo.en


@pytest.mark.parametrize(("second", "said"), [("Block 2", []), ("Block 1", ["fall 100 m short"])])
def test_lengths_at_different_locations_add_up(second, said):
    records = [closed_water(n, chainage=None, location=at, length_m=100) for n, at in enumerate(["Block 1", second])]
    owed = owing("test_coverage", GRAVITY, records, "testing")
    assert all(words in one.todo.en for words, one in zip(said, owed, strict=True))


@pytest.mark.parametrize(
    ("second", "stretches"),
    [({}, []), ({"leak": True}, [(200, 400)]), ({"chainage": 201}, [(200, 201)]), ({"length_m": 199}, [(399, 400)])],
)
def test_passed_tests_must_cover_the_section(second, stretches):
    specification = read_section(GRAVITY)
    given = (closed_water("A"), closed_water("B", **{"chainage": 200} | second))
    tests = [check_record(specification, record) for record in given]
    assert [owed.stretch for owed in section_obligations(specification, Decimal(0), Decimal(400), tests)] == stretches
