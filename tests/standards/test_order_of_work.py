"""The sequences and cleaning that each pack's obligations.yaml lays down, on the good records of its worked cases."""

import pytest

from forms.lotfile import check_lot_file
from tests.standards.casebook import FOLDER, cases_in


def step(pack, name):
    """`compaction` is that kind's good record, and `compaction zone=bedding` changes a reading of it."""
    kind, *changes = name.split()
    good = cases_in(FOLDER / pack / f"{kind}.yaml")[0]
    return good.section, good.record | dict(change.split("=") for change in changes)


def owed(pack, code, *names):
    """For a testing lot in which these steps were done on successive days."""
    sections, records = zip(*(step(pack, name) for name in names), strict=True)
    dated = [
        record | {"no": f"R-{day}", "chainage": "0", "at": f"2026-05-{12 + 2 * day}T09:30"}
        for day, record in enumerate(records)
    ]
    section = {key: value for each in sections for key, value in each.items()}
    checked = check_lot_file({"section": section, "lot": {"work": "testing", "from": 0, "to": 40}, "records": dated})
    assert "refused" not in [record.verdict for record in checked.records]
    return [obligation.clause for obligation in checked.obligations if obligation.code == code]


@pytest.mark.parametrize(
    ("pack", "first", "second", "clause"),
    [
        ("db64-1056", "butt_fusion", "pressure_test", "6.1.2"),
        ("db64-1056", "metal_joint", "pressure_test", "6.1.2"),
        ("db64-1056", "pressure_test", "joint_insulation", "5.4.1"),
        ("db64-1056", "pressure_test", "flushing", "6.2.1"),
        ("db64-1056", "flushing", "trial_run", "6.3.1"),
        ("db64-1056", "joint_insulation", "trial_run", "6.3.1"),
        ("gbt-50989", "foundation", "laying", "5.5.1"),
        ("gbt-50989", "compaction zone=bedding", "laying", "5.5.1"),
        ("gbt-50989", "laying", "backfill_method", "5.1.4"),
        ("gbt-50989", "backfill_method", "closed_water_test", "6.3.1"),
        ("gbt-50989", "compaction", "closed_water_test", "6.3.1"),
        ("gbt-50989", "spiral_weld", "closed_water_test", "6.3.1"),
        ("gbt-50989", "compaction", "pressure_test", "5.6.1"),
        ("gbt-50989", "closed_water_test", "compaction left_open=true", "5.6.1"),
        ("dgtj-08-10", "steel_weld", "pressure_test", "11.3.8-1, 12.6.1"),
        ("dgtj-08-10", "coating_test", "pressure_test", "12.4.1"),
        ("dgtj-08-10", "pigging", "pressure_test", "12.4.1"),
        ("cecs-125", "flanged_joint", "pressure_test", "7.0.2-1, 7.0.3"),
        ("cecs-125", "pressure_test", "flushing", "7.0.4"),
    ],
)
def test_a_step_done_too_early_is_owed_under_its_clause(pack, first, second, clause):
    assert owed(pack, "out_of_order", first, second) == []
    assert owed(pack, "out_of_order", second, first) == [clause]


@pytest.mark.parametrize(
    ("pack", "done", "clauses"),
    [
        ("db64-1056", ["pressure_test"], ["6.1.4", "6.2.1"]),
        ("db64-1056", ["pressure_test", "flushing"], ["6.1.4"]),
        ("gbt-50989", ["pressure_test"], ["6.3.1"]),
        ("gbt-50989", ["closed_water_test"], ["6.3.3"]),
        ("gbt-50989", ["closed_water_test", "pressure_test"], []),
    ],
)
def test_a_testing_lot_owes_what_it_has_not_done(pack, done, clauses):
    assert sorted(owed(pack, "missing_test", *done)) == clauses
