from datetime import date, timedelta

import pytest

from models.registers import RegisterCertificate
from qa.workflow.registers import covers_on

TODAY = date(2026, 6, 1)


def day(offset):
    return None if offset is None else TODAY + timedelta(days=offset)


def paper(start, end, *processes):
    return RegisterCertificate(valid_from=day(start), valid_to=day(end), processes=list(processes))


@pytest.mark.parametrize(
    ("periods", "state", "until"),
    [
        ([(-9, 31)], "valid", 31),
        ([(-9, 30)], "expiring", 30),
        ([(-9, 0)], "expiring", 0),
        ([(-9, -1)], "expired", -1),
        ([(-9, None)], "valid", None),
        ([(1, 90)], "future", 90),
        ([(-9, 5), (6, 90)], "valid", 90),
        ([(-9, 5), (7, 90)], "expiring", 5),
        ([(-9, -1), (1, 90)], "expired", -1),
        ([(-90, 60), (-9, 5)], "valid", 60),
    ],
)
def test_how_an_entry_stands_today(periods, state, until):
    (cover,) = covers_on(TODAY, [paper(*period) for period in periods])
    assert (cover.state, cover.until) == (state, day(until))


def test_each_process_expires_by_itself():
    covers = covers_on(TODAY, [paper(-90, -1, "butt_fusion", "electrofusion"), paper(-1, 99, "electrofusion")])
    assert {cover.process: cover.state for cover in covers} == {"butt_fusion": "expired", "electrofusion": "valid"}
