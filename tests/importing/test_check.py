import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

from cli.main import pipeqa
from tests.support.sheets import EXAMPLES, as_csv, joints
from tests.support.site import HEATING, joint

SECTION = ("--section", EXAMPLES / "sections" / "heating.json")
LOT = json.dumps({"section": HEATING, "records": [joint(welder="张示例")]}, ensure_ascii=False)


def check(*arguments, **settings):
    return CliRunner().invoke(pipeqa, ["check", *map(str, arguments)], catch_exceptions=False, **settings)


@pytest.fixture
def file(tmp_path):
    def write(content, name="given.json"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return write


def test_a_line_for_each_file_and_the_worst_status(file, tmp_path):
    good, owing = (EXAMPLES / "lots" / name for name in ("heating-joints.json", "irrigation-backfill.json"))
    assert [check(good).exit_code, check(good, owing).exit_code] == [0, 1]
    result = check(tmp_path / "absent.json", owing, good, "--json")
    absent, second, third = map(json.loads, result.stdout.splitlines())
    assert (result.exit_code, absent["records"], third["error"]) == (2, [], None)
    assert "no such file" in absent["error"]
    assert {owed["code"]: owed["missing"] for owed in second["obligations"]}["compaction_coverage"] == 1
    assert [record["verdict"] for record in third["records"]] == ["pass", "fail", "pass", "pass"]
    assert not (tmp_path / "data").exists()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "gb18030", "utf-16", "utf-16-be"])
def test_a_lot_file_in_any_encoding_and_under_any_name(file, encoding):
    assert check(file(LOT.encode(encoding), "lot.txt")).exit_code == 0


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("", "empty"),
        (LOT[:-3], "Line 1, column"),
        ("[" * 5000, "nested more than 32"),
        (LOT.replace('"soak_s": 150', '"soak_s": 1, "soak_s": 150'), "“soak_s” is given twice in record RJ-1"),
        (LOT.replace('"dn": 160', '"dn": 630'), "1.0.2"),
        ("[]", "must be JSON of the form"),
    ],
    ids=range(6),
)
def test_an_unreadable_lot_file_names_the_cause(file, content, said):
    result = check(file(content))
    assert (result.exit_code, result.stdout) == (2, "")
    assert said in result.stderr


def test_people_read_the_clause_the_remedy_and_a_differing_verdict():
    result = check(EXAMPLES / "sheets" / "butt-fusion.csv", *SECTION)
    assert result.exit_code == 1
    for words in ("003  Butt fusion  Fail  (row 4)", "The file says “合格”", "B.3.2", "Cut the joint out"):
        assert words in result.stdout
    assert "冷却时间" in check(EXAMPLES / "sheets" / "butt-fusion.csv", *SECTION, env={"PIPEQA_LANG": "zh"}).stdout


def test_what_was_not_read_is_told(file):
    path = file(as_csv([*joints({"天气": "晴\x1b[2J"}), ["合计", "1"]]), "log.csv")
    answer = json.loads(check(path, *SECTION, "--kind", "butt_fusion", "--json").stdout)
    assert [column["heading"] for column in answer["columns"] if column["field"] == "ignore"] == ["天气"]
    assert [(row["row"], row["why"]) for row in answer["skipped"]] == [(3, "a total")]
    said = check(path, *SECTION).stdout
    assert "天气  →  Not read" in said
    assert "row 3" in said


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ((), "--section"),
        (("--section", "absent.json"), "--section absent.json"),
        ((*SECTION,), "--dates dmy"),
        ((*SECTION, "--kind", "steel_weld"), "no record kind “steel_weld”"),
        ((*SECTION, "--sheet", "二月"), "no sheet “二月”"),
        ((*SECTION, "--map", "油压=gauge_mpa"), "no column “油压”"),
        ((*SECTION, "--map", "L=gauge_mpa:mm"), "not in a unit"),
        ((*SECTION, "--map", "L"), "C=gauge_mpa:bar"),
        ((*SECTION, "--encoding", "base64"), "no encoding"),
    ],
)
def test_a_spreadsheet_that_cannot_be_judged_names_the_option(file, arguments, said):
    result = check(file(as_csv(joints({"日期": "03/04/2026"})), "log.csv"), *arguments)
    assert result.exit_code == 2
    assert said in result.stderr


def test_options_settle_a_file_and_a_lot_file_lends_its_section(file):
    path = file(as_csv(joints({"日期": "03/04/2026", "焊接压力": "13"})), "log.csv")
    assert check(path, "--section", file(LOT), "--dates", "dmy", "--map", "焊接压力=gauge_mpa:bar").exit_code == 0


def test_it_loads_no_heavy_library():
    script = (
        "import sys; from cli.main import pipeqa\n"
        "try: pipeqa(sys.argv[1:])\n"
        "except SystemExit: print({'flask', 'sqlalchemy', 'pandas', 'reportlab'} & sys.modules.keys())"
    )
    files = (EXAMPLES / "lots" / "heating-joints.json", EXAMPLES / "sheets" / "butt-fusion.csv")
    command = [sys.executable, "-c", script, "check", *files, *SECTION, "--json"]
    lines = subprocess.run(command, capture_output=True, check=True, cwd=EXAMPLES.parent).stdout.splitlines()
    assert (len(lines), lines[-1]) == (3, b"set()")
