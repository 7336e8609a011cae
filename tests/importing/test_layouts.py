from decimal import Decimal

import pytest

from forms.sheets.options import Unsettled
from qa.errors import Refusal
from qa.rules.decimals import plain
from tests.support.sheets import EXAMPLES, as_xlsx, checked, grid, joints, read
from tests.support.site import IRRIGATION

HEAD, ROW = "编号,桩号,日期,部位,最大干密度", "Y1,K0+010,2026-05-12,管道两侧,1.8"
SAMPLES = {
    "numbered": f"{HEAD},湿密度1,含水率1,湿密度2,含水率2\n{ROW},1.95,12,1.96,12.2",
    "lettered": f"{HEAD},湿密度A,含水率A,Wet density B,Moisture B (%)\n{ROW},1.95,12,1.96,12.2",
    "repeated headings": f"{HEAD},湿密度,含水率,湿密度,含水率\n{ROW},1.95,12,1.96,12.2",
    "only the second numbered": f"{HEAD},湿密度,含水率,湿密度2,含水率2\n{ROW},1.95,12,1.96,12.2",
    "grouped by sample": f"{HEAD},试样1,,试样2,\n,,,,,湿密度,含水率,湿密度,含水率\n{ROW},1.95,12,1.96,12.2",
    "groups above": f",,,,,第一次,,第二次,\n{HEAD},湿密度,含水率,湿密度,含水率\n{ROW},1.95,12,1.96,12.2",
    "grouped by reading": f"{HEAD},湿密度(kg/m³),,含水率,\n,,,,,1,2,1,2\n{ROW},1950,1960,12,12.2",
    "a row of units": f"{HEAD},湿密度,含水率\n,,,,g/cm³,kg/m³,%\n{ROW},1950,12\n,,,,,1960,12.2",
    "a labelled row of units": f"{HEAD},湿密度,含水率\n单位,-,-,-,g/cm³,kg/m³,%\n{ROW},1950,12\n,,,,,1960,12.2",
    "two languages": (
        f"{HEAD},湿密度,含水率\nNo,Chainage,Date,Zone,MDD,Wet density,Moisture\n{ROW},1.95,12\n,,,,,1.96,12.2"
    ),
    "numbered under the header": f"{HEAD},湿密度,含水率\n1,2,3,4,5,6,7\n{ROW},1.95,12\n,,,,,1.96,12.2",
    "rows in full": f"{HEAD},湿密度,含水率\n{ROW},1.95,12\n{ROW},1.96,12.2",
    "rows with a count": f"序号,{HEAD},试样,湿密度,含水率\n1,{ROW},1,1.95,12\n2,Y1,,,,,2,1.96,12.2",
    "ditto marks": f"{HEAD},湿密度,含水率\n{ROW},1.95,12\n〃,〃,同上,同上,同上,1.96,12.2",
    "a mean under them": f"{HEAD},次数,湿密度,含水率\n{ROW},1,1.95,12\n,,,,,2,1.96,12.2\nY1,,,,,平均,1.955,12.1",
    "in one cell": f"{HEAD},湿密度,含水率\n{ROW},1.95/1.96,12、12.2",
    "particulars above": (
        "部位,管道两侧,最大干密度,1.8,日期：2026-05-12\n编号,桩号,湿密度,含水率\nY1,10,1.95,12\n,,1.96,12.2"
    ),
    "worded particulars above": (
        "部位,管道两侧,焊工,张示例\n编号,桩号,日期,最大干密度,湿密度,含水率\n"
        "Y1,10,2026-05-12,1.8,1.95,12\n,,,,1.96,12.2"
    ),
    "a unit above": f"单位：kg/m³\n{HEAD},湿密度,含水率\nY1,10,2026-05-12,两侧,1800,1950,12\n,,,,,1960,12.2",
    "a header on each page": f"{HEAD},湿密度,含水率\n{ROW},1.95,12\n第 1 页\n{HEAD},湿密度,含水率\nY1,,,,,1.96,12.2",
}


@pytest.mark.parametrize("layout", SAMPLES)
def test_two_determinations(layout):
    [record] = checked(grid(SAMPLES[layout]), IRRIGATION)
    expected = [{"moisture_pct": "12", "wet_density": "1.95"}, {"moisture_pct": "12.2", "wet_density": "1.96"}]
    assert (record.verdict, plain(record.readings["samples"])) == ("pass", expected)


@pytest.mark.parametrize(
    "second", ["Y1,K0+060,2026-05-12,管道两侧,1.8", "Y1,K0+010,2026-05-19,管道两侧,1.8", "Y1,,,,1.7", ",K0+060,,,"]
)
def test_rows_of_different_samples_are_never_averaged(second):
    found = checked(grid(f"{HEAD},湿密度,含水率\n{ROW},1.95,12\n{second},1.96,12.2"), IRRIGATION)
    assert found[-1].verdict == "refused"
    assert "pass" not in [record.verdict for record in found]


def test_a_bad_determination_is_named_by_its_own_row():
    [record] = checked(grid(f"{HEAD},湿密度,含水率\n{ROW},1.95,12\n,,,,,1.96,900"), IRRIGATION)
    assert record.problems[0].message.en.startswith("row 3, column G: 900")


@pytest.mark.parametrize(
    "readings",
    [
        "时间,压力\n{},09:00,0.66\n{},09:30,0.64",
        "时间,压力\n{},23:45,0.66\n{},00:15,0.64",
        "时间(s),压力(bar)\n{},0,6.6\n{},1800,6.4",
        "历时1,压力1,历时2,压力2\n{},0,0.66,30,0.64",
        "起始压力(MPa),终止压力(bar),稳压时间(h)\n{},0.66,6.4,0.5",
    ],
)
def test_a_hold(readings):
    rows = "编号,桩号,日期,试验类别,介质,长度,气温,渗漏," + readings.format(
        "S1,K0+000~K0+200,2026-05-28,严密性,水,200,18,无", "," * 7
    )
    [record] = checked(grid(rows))
    assert (record.verdict, record.values["hold_min"], record.values["drop_mpa"]) == ("pass", "30", "0.02")


def test_every_row_is_a_record_or_is_reported():
    head, *rows = joints({}, {"编号": "甲"}, {"编号": "注浆段1", "吸热时间": "1"})
    lines = [
        ["焊接记录"],
        head,
        rows[0],
        ["1号管段"],
        rows[1],
        ["J9"],
        rows[2],
        ["平均", *rows[0][1:]],
        ["注：单位见表头"],
    ]
    reading = read([*lines, ["记录人", "张示例", "2026-05-12"], ["共3条"], ["Checked by: A. Sample"]])
    assert [record.row for record in reading.records] == [3, 5, 6, 7]
    assert [omission.row for omission in reading.omissions] == [1, 4, 8, 9, 10, 11, 12]


@pytest.mark.parametrize(
    "line", ["焊工,张示例,日期,,备注", "焊工,,日期,,环境温度", "张示例,,,李示例", ",,,,,,,（盖章）", "合计2"]
)
def test_a_line_between_records_ends_nothing(line):
    head, first, second = joints({}, {})
    assert [(r.no, r.verdict) for r in checked([head, first, line.split(","), second])] == [
        ("J1", "pass"),
        ("J2", "pass"),
    ]


def test_a_date_and_a_time_in_two_columns():
    assert checked(joints({"时间": "14:05"}))[0].readings["at"] == "2026-05-12T14:05:00+08:00"


def test_a_column_that_counts_rows_is_not_the_number():
    assert [r.no for r in checked(joints({"编号": "1", "焊口编号": "A"}, {"编号": "2", "焊口编号": "B"}))] == ["A", "B"]


@pytest.mark.parametrize(
    ("change", "said", "columns"),
    [
        ({"加热时间": "100"}, "Columns H .* S .*--map S=ignore", {"S": "ignore"}),
        ({"检测日期": "2026-05-13"}, "Columns C .* S .*--map S=ignore", {"检测日期": "ignore"}),
        ({"焊接压力": None, "焊接压力(格)": "13"}, "“格” is not a unit", {"R": "gauge_mpa:bar"}),
        ({"编号": None, "口": "J1"}, "No column holds the records' numbers", {"口": "no"}),
    ],
)
def test_a_doubtful_mapping_stops_until_it_is_settled(change, said, columns):
    with pytest.raises(Unsettled, match=said):
        checked(joints(change))
    assert checked(joints(change), columns=columns)[0].verdict == "pass"


def test_a_chosen_field_keeps_the_unit_of_its_heading():
    [record] = checked(joints({"焊接压力": None, "油压(bar)": "13"}), columns={"油压(bar)": "gauge_mpa"})
    assert record.readings["gauge_mpa"] == Decimal("1.3")


def test_a_table_with_no_known_heading_can_be_mapped():
    rows = grid("记录\n甲,乙,丙\nJ1,10,225")
    [record] = checked(rows, kind="butt_fusion", columns={"A": "no", "B": "chainage", "C": "plate_c"})
    assert (record.no, record.verdict, record.readings["plate_c"]) == ("J1", "incomplete", 225)


def test_sheets_of_several_kinds():
    fittings = grid((EXAMPLES / "sheets" / "electrofusion.csv").read_text(encoding="utf-8-sig"))
    others = {"电熔": fittings, "续": joints({"编号": "J7"}), "焊工": grid("编号,焊工,日期\n1,W1,2026-01-01")}
    content = as_xlsx(joints({}), others=others)
    assert [record.no for record in checked(content)] == ["J1", "EF-01", "EF-02", "EF-03", "J7"]
    reading = read(content, kind="butt_fusion")
    assert [record.data["no"] for record in reading.records] == ["J1", "J7"]
    assert [omission.sheet for omission in reading.omissions] == ["电熔", "焊工"]
    assert [record.no for record in checked(content, sheets=("续",))] == ["J7"]


def test_the_wrong_kind_is_named():
    with pytest.raises(Refusal, match="butt_fusion"):
        checked(joints({}), kind="compaction")
