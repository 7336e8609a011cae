"""The customer's lot files, each with the verdicts, clauses, values and obligations that it expects."""

import json
from decimal import Decimal
from pathlib import Path

import pytest

from forms.lotfile import check_lot_file
from qa.errors import Refusal

PATHS = sorted((Path(__file__).parent / "acceptance").glob("*.json"))


def lot_file(case):
    records = [{key: record[key] for key in record if key not in ("why", "expect")} for record in case["records"]]
    return {key: case[key] for key in ("section", "lot", "welders", "equipment") if key in case} | {"records": records}


@pytest.mark.parametrize("path", PATHS, ids=lambda path: path.stem)
def test_lot_file_is_judged_as_expected(path):
    case = json.loads(path.read_text(encoding="utf-8"), parse_float=Decimal)
    if "expect_error" in case:
        with pytest.raises(Refusal) as refused:
            check_lot_file(lot_file(case))
        assert any(case["expect_error"] in problem.message.en for problem in refused.value.problems)
        return

    checked = check_lot_file(lot_file(case))
    for given, record in zip(case["records"], checked.records, strict=True):
        if expect := given.get("expect"):
            assert record.verdict == expect["verdict"], given["why"]
            cited = [finding["clause"] for finding in record.findings if finding["status"] == record.verdict]
            assert "clause" not in expect or any(expect["clause"] in clause for clause in cited), given["why"]
            for name, written in expect.get("values", {}).items():
                assert Decimal(record.values[name]).quantize(Decimal(written)) == Decimal(written), given["why"]
    for code, missing in case.get("expect_obligations", {}).items():
        assert sum(owed.missing for owed in checked.obligations if owed.code == code) == missing, code
