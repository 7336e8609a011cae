import pytest

from tests.obligations.lots import good, missing, on, owing, sample, survey
from tests.support.site import HEATING, IRRIGATION

GRAVITY = {"standard": "gbt-50989", "inside_diameter_mm": 1000, "flow": "gravity"}
UNDER, FAILING = "1.68", "1.5"


def uncovered(records, to=120, section=IRRIGATION, start=0, **lot):
    return owing("compaction_coverage", section, records, "backfill", start, to, {"zones": ["sides"]} | lot)


def gaps(*arguments, **options):
    return [(*map(int, owed.stretch), owed.missing) for owed in uncovered(*arguments, **options)]


@pytest.mark.parametrize(
    ("to", "places", "expected"),
    [
        (120, [], [(0, 120, 3)]),
        (120, [0, 50, 100], []),
        (120, ["49.999", 110], [(50, 100, 1)]),
        (120, [50], [(0, 50, 1), (100, 120, 1)]),
        (100, [0, 100], []),
        ("100.5", [0, 99], [(100, 100, 1)]),
        (120, [0, 60, 121], [(100, 120, 1)]),
    ],
)
def test_a_sample_in_each_50_m(to, places, expected):
    assert gaps([sample(f"S{n}", place) for n, place in enumerate(places)], to) == expected


def test_stretches_are_counted_from_the_lots_start():
    assert gaps([sample("A", 1079)], start=1030, to=1130) == [(1080, 1130, 1)]


def test_it_names_the_zone_and_the_stretch():
    records = [sample(f"S{n}", n * 50) for n in range(3)] + [sample("H1", 0, "haunch"), sample("H2", 110, "haunch")]
    (owed,) = uncovered(records, zones=["sides", "haunch"])
    assert owed.todo.en == "Haunch: no sample from K0+050 to K0+100. Take 1, one in each 50 m."
    assert (owed.clause, owed.blocking) == ("6.1.1", True)


def test_each_layer_needs_its_own():
    records = [sample("A", 10, layer=1), sample("B", 10, layer=3), sample("C", 10)]
    (owed,) = uncovered(records, 50, layers={"sides": 3})
    assert "layer 2: no sample from K0+000 to K0+050" in owed.todo.en
    assert uncovered(records[2:], 50, layers={"sides": 1}) == []


@pytest.mark.parametrize(
    ("changes", "short"), [({"density": FAILING}, 0), ({"max_dry_density": None}, 1), ({"reworks": "A"}, 1)]
)
def test_a_failed_sample_counts_but_an_incomplete_one_or_a_retest_does_not(changes, short):
    assert len(uncovered([sample("A", 10), sample("B", 60, **changes)], 100)) == short


def test_another_standards_spacing_is_a_caution_until_the_project_adopts_one():
    (caution,) = uncovered([], section=HEATING)
    assert (caution.missing, caution.basis, caution.blocking) == (3, "caution", False)
    limits = [{"rule": "lot.compaction_coverage", "max": 100, "source": "QP-2"}]
    (adopted,) = uncovered([], section=HEATING | {"limits": limits})
    assert (adopted.missing, adopted.basis, adopted.source, adopted.blocking) == (2, "project", "QP-2", True)


def points(good_count, *densities):
    return [sample(f"S{n}", n, density=density) for n, density in enumerate([*densities, *["1.71"] * good_count])]


@pytest.mark.parametrize(
    ("records", "over"),
    [
        (points(9, UNDER), 0),
        (points(8, UNDER), 1),
        (points(17, UNDER, UNDER), 1),
        (points(18, UNDER, UNDER), 0),
        (points(8, UNDER, FAILING), 1),
        ([*points(8, UNDER, UNDER), sample("R", 0, reworks="S0")], 0),
        ([*points(8, UNDER, UNDER), sample("R", 0, density=UNDER, reworks="S0")], 1),
        ([*points(7, UNDER, FAILING), sample("R", 1, reworks="S1")], 1),
        ([*points(8, UNDER), sample("FAR", 999)], 1),
        ([*points(8, UNDER), sample("HALF", 9, max_dry_density=None)], 1),
    ],
)
def test_at_most_a_tenth_of_points_are_under_design(records, over):
    assert missing("compaction_below_design", IRRIGATION, records, "backfill") == over


def test_it_names_the_points_under_design():
    (owed,) = owing("compaction_below_design", IRRIGATION, points(8, UNDER, UNDER), "backfill")
    assert "2 of 10 points (S0, S1), where 1 may be (10 %). Rework and retest at least 1" in owed.todo.en


@pytest.mark.parametrize(
    ("length", "places", "short"),
    [
        (20, [], 2),
        (25, [], 2),
        (50, [], 3),
        (150, [], 5),
        (151, [], 6),
        (100, [10, 35, 40, 90], 0),
        (100, ["10.01", "35.01", "60.01", "89.99"], 4),
        (60, [0, 25, 55], 0),
        (20, [10], 0),
        (100, [0, 25, 50, 101], 1),
    ],
)
def test_a_survey_near_each_mark(length, places, short):
    records = [survey(f"D{n}", place) for n, place in enumerate(places)]
    assert missing("deformation_coverage", IRRIGATION, records, "deformation", to=length) == short


@pytest.mark.parametrize(
    ("changes", "short"),
    [({"vertical_mm": [900, 900]}, 0), ({"stage": "installation"}, 2), ({"vertical_mm": [990]}, 2), ({"at": on(2)}, 0)],
)
def test_which_surveys_count(changes, short):
    assert missing("deformation_coverage", IRRIGATION, [survey("D", 10, **changes)], "deformation", to=20) == short


def test_it_names_the_marks():
    records = [survey(f"D{place}", place) for place in (1000, 1025, 1050, 1180)]
    (owed,) = owing("deformation_coverage", IRRIGATION, records, "deformation", 1000, 1180)
    assert "2 to do, within 10 m of K1+100, K1+150." in owed.todo.en


def laid(*offsets):
    """The design allows 20 mm across the line."""
    return [good(IRRIGATION, "laying", f"L{n}", offset_mm=offset) for n, offset in enumerate(offsets)]


@pytest.mark.parametrize("adopting", [GRAVITY, IRRIGATION | {"general_items_source": "QP-1"}])
def test_four_fifths_of_a_general_items_points_are_inside(adopting):
    section = adopting | {"laying_tolerances": {"source": "D-1", "across_mm": 20, "level_mm": 30, "along_mm": 30}}
    assert missing("general_items", section, laid(0, 0, 0, 20, 30), "laying") == 0
    (owed,) = owing("general_items", section, laid(0, 0, 20, 30), "laying")
    assert (owed.missing, owed.records, owed.basis) == (1, ("L3",), "secondary")
    assert [missing("nonconformance", section, laid(offset), "laying") for offset in (-30, -31)] == [0, 1]


def test_elsewhere_a_general_item_fails_like_any_other():
    records = laid(0, 0, 0, 0, 0, 999)
    assert [missing(code, IRRIGATION, records, "laying") for code in ("general_items", "nonconformance")] == [0, 1]
