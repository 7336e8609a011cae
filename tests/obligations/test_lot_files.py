import pytest

from qa.errors import Refusal
from tests.obligations.lots import check, missing
from tests.support.site import HEATING, IRRIGATION, joint


@pytest.mark.parametrize(
    "lot",
    [
        {"zones": ["sides", "haunch"], "layers": {"sides": 3}},
        {"zones": ["sides", "haunch"], "layers": 2},
        {"zones": [{"zone": "sides", "layers": 3}, "haunch"]},
        {"zones": ["sides", "haunch"], "layers": [3, 1], "title": "一号沟槽", "no": "JYP-1"},
        {"zones": "sides", "layers": 4},
        {"zones": {"sides": "3", "haunch": None}},
    ],
)
def test_the_ways_of_giving_layers(lot):
    assert missing("compaction_coverage", IRRIGATION, [], "backfill", to=50, lot=lot) == 4


@pytest.mark.parametrize(("due", "short"), [("2026-05-12", 0), ("2026-05-11", 1)])
def test_the_ways_of_giving_registers(due, short):
    period = {"from": "2026-01-01", "to": due}
    paper = {"process": "butt_fusion", **period}
    for welders, equipment in [
        ([{"no": "W1", "company": "示例公司", **paper}], [{"no": "M1", "kind": "butt_fusion", **period}]),
        ({"W1": paper}, {"M1": period}),
        (["W2", {"no": "W1", "certificates": [paper]}], [{"no": "M1", "piston_mm2": 1000, "calibrations": [period]}]),
    ]:
        for code in ("welder_unqualified", "calibration"):
            assert missing(code, HEATING, [joint()], welders=welders, equipment=equipment) == short


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"work": "digging"}, "lot.work"),
        ({"start": 300}, "lot.to"),
        ({"to": None}, "lot.to"),
        ({"lot": {"zone": ["sides"]}}, "lot.zone"),
        ({"lot": {"zones": ["side"]}}, "lot.zones.0"),
        ({"lot": {"zones": ["sides"], "layers": {"sides": 0}}}, "lot.layers.sides"),
        ({"lot": {"zones": ["sides"], "layers": {"haunch": 2}}}, "lot.layers"),
        ({"welders": {"no": "W1"}}, "welders"),
        ({"welders": [{"no": "W1", "processes": ["gluing"]}]}, "welders.0.processes"),
        ({"welders": [{"no": "W1", "valid_too": "2026-01-01"}]}, "welders.0.valid_too"),
        ({"equipment": [{"no": "M1", "calibrated": "2026-02-01", "valid_to": "2026-01-01"}]}, "equipment.0.valid_to"),
        ({"welders": [{"no": "W1", "good_until": "2026-01-01"}]}, "welders.0.good_until"),
        ({"lot": {"zones": ["sides"], "layers": [2, 3]}}, "lot.layers.sides"),
        ({"equipment": [{"no": "M1", "type": "pump"}]}, "equipment.0.type"),
    ],
)
def test_a_mistake_that_would_switch_an_obligation_off_is_refused(given, field):
    with pytest.raises(Refusal) as refusal:
        check(HEATING, [], **given)
    assert [problem.field for problem in refusal.value.problems] == [field]
