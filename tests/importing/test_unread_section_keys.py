import json

import pytest
from click.testing import CliRunner

from cli.main import pipeqa
from tests.obligations.lots import gas_pe
from tests.support.sheets import EXAMPLES, as_csv, joints
from tests.support.site import HEATING


def check(tmp_path, document, *arguments):
    (tmp_path / "given.json").write_text(json.dumps(document, default=str), "utf-8")
    return CliRunner().invoke(pipeqa, ["check", *map(str, arguments), str(tmp_path / "given.json")])


def test_a_figure_under_the_wrong_name_is_pointed_out(tmp_path):
    result = check(tmp_path, {"section": gas_pe() | {"temperature_c": 35}, "records": []})
    assert result.exit_code == 0
    assert "The section's “temperature_c” was not read" in result.stdout
    assert "Did you mean working_temperature_c?" in result.stdout
    assert "not read" not in check(tmp_path, {"section": gas_pe(), "records": []}).stdout


@pytest.mark.parametrize("name", ["heating-joints.json", "irrigation-backfill.json"])
def test_nothing_else_in_the_answer_changes(tmp_path, name):
    document = json.loads((EXAMPLES / "lots" / name).read_text("utf-8"))
    plain = check(tmp_path, document, "--json")
    noted = check(tmp_path, document | {"section": document["section"] | {"remark": "x"}}, "--json")
    assert noted.exit_code == plain.exit_code
    assert json.loads(plain.stdout)["section_unread"] == []
    assert json.loads(noted.stdout) == json.loads(plain.stdout) | {"section_unread": ["remark"]}


def test_the_section_of_a_spreadsheet_too(tmp_path):
    (tmp_path / "log.csv").write_bytes(as_csv(joints({})))
    result = check(tmp_path, HEATING | {"remark": "x"}, tmp_path / "log.csv", "--json", "--section")
    assert json.loads(result.stdout)["section_unread"] == ["remark"]
