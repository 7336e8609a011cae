"""Files in which a careless reader would find a pass, or lose a row."""

from decimal import Decimal

import pytest

from forms.sheets.options import Unsettled
from qa.rules.decimals import plain
from tests.support.sheets import as_xlsx, checked, grid, joints, read
from tests.support.site import IRRIGATION

SOIL, SPOT = "编号,桩号,日期,部位,最大干密度", "Y1,10,2026-05-12,两侧,1.8"
TEST, TESTED = "编号,桩号,日期,试验类别,介质,长度,气温,渗漏", "S1,0,2026-05-28,严密性,水,200,18,无"
SURVEY, SURVEYED = "编号,桩号,日期,检测阶段,覆土完成日期,安装前内径", "B1,0,2026-06-20,施工变形,2026-06-13,998"
BARE = "编号,桩号,日期,部位,湿密度1,含水率1,湿密度2,含水率2"


def sample(no):
    return f"{no},10,2026-05-12,两侧,1.95,12,1.96,12"


def verdicts(text, *section, **options):
    return [record.verdict for record in checked(grid(text), *section, **options)]


@pytest.mark.parametrize("remark", ["注：补压", "记录二", "试验中"])
def test_a_remark_does_not_make_a_note_of_a_reading(remark):
    rows = f"{TEST},过程,历时,压力\n{TESTED},,0,0.66\n,,,,,,,,{remark},15,0.5\n,,,,,,,,,30,0.66"
    assert verdicts(rows) == ["fail"]


def test_a_word_for_a_total_in_a_record_does_not_drop_it():
    rows = f"{SOIL},Weather,湿密度,含水率\n{SPOT},Average,1.7,12\n,,,,,,1.7,12"
    assert verdicts(rows, IRRIGATION) == ["fail"]
    welder_first = [[row[3], *row[:3], *row[4:]] for row in joints({"焊工": "Max"})]
    assert [record.no for record in checked(welder_first)] == ["J1"]


def test_a_row_of_limits_is_no_record():
    head, row = joints({})
    reading = read([head, ["规定值", "", "", "", "", "225±10", "≥2", "146"], row])
    assert ([r.row for r in reading.records], [o.row for o in reading.omissions]) == ([3], [2])


def test_a_ditto_mark_looks_past_a_subtotal():
    head, first, second = joints({"冷却时间": "12"}, {"冷却时间": "同上"})
    subtotal = ["小计", *[""] * 9, "24"]
    assert checked([head, first, subtotal, second])[1].readings["cooling_min"] == 12


def test_two_moisture_tins_from_one_ring_are_one_determination():
    rows = grid(f"{SOIL},湿密度,含水率\n{SPOT},1.95,12\n,,,,,,12.4")
    [record] = checked(as_xlsx(rows, [(1, column, 2, column) for column in range(6)]), IRRIGATION)
    assert plain(record.readings["samples"]) == [{"moisture_pct": "12.2", "wet_density": "1.95"}]
    assert record.verdict == "incomplete"


def test_an_unnumbered_column_after_numbered_ones_may_be_their_mean():
    rows = f"{SOIL},干密度1,含水率1,干密度2,含水率2,干密度,含水率\n{SPOT},1.75,12,,,1.75,12"
    with pytest.raises(Unsettled, match="--map J=ignore"):
        verdicts(rows, IRRIGATION)


def test_figures_under_no_heading_are_asked_about():
    rows = f"{SURVEY},竖向内径,,,结论\n{SURVEYED},990,991,920,合格"
    with pytest.raises(Unsettled, match=r"--map H=vertical_mm.*--map I=vertical_mm"):
        verdicts(rows, IRRIGATION)
    assert verdicts(rows, IRRIGATION, columns={"H": "vertical_mm", "I": "vertical_mm"}) == ["fail"]


def test_a_stray_separator_refuses_its_row():
    rows = f"{BARE},最大干密度,备注\n{sample('Y1')},1.95,\n{sample('Y2')},1,95,\n{sample('Y3')},1.95,"
    found = checked(rows.encode(), IRRIGATION)
    assert [record.verdict for record in found] == ["fail", "refused", "fail"]
    assert "more cells than" in found[1].problems[0].message.en


def test_a_row_of_another_kind_is_refused():
    found = checked(joints({"记录类别": "butt_fusion"}, {"记录类别": "electrofusion"}, {"记录类别": "自检"}))
    assert [record.verdict for record in found] == ["pass", "refused", "pass"]


def test_a_unit_after_several_figures_is_that_of_each():
    [record] = checked(grid(f"{SURVEY},竖向内径\n{SURVEYED},99/99.1 cm"), IRRIGATION)
    assert record.readings["vertical_mm"] == [990, 991]


@pytest.mark.parametrize(
    "rows",
    [
        f"{SPOT},1.78/1.79,0.12/0.121",
        f"{SPOT},1.78,0.12\n,,,,,1.79,12%",
        f"{SPOT},1.78,0.12\n,,,,,1.79,12",
    ],
)
def test_a_fraction_among_percentages_is_asked_about(rows):
    rows = grid(f"{SOIL},湿密度,含水率\n{rows}")
    with pytest.raises(Unsettled, match="--percent fraction"):
        checked(rows, IRRIGATION)
    [record] = checked(rows, IRRIGATION, answers={"percent": "fraction"})
    assert [round(each["moisture_pct"]) for each in record.readings["samples"]] == [12, 12]


@pytest.mark.parametrize(("heading", "cell"), [("翻边对称", "□是"), ("翻边对称", "合格？"), ("翻边切除", "☐合格")])
def test_an_empty_box_or_a_query_is_no_answer(heading, cell):
    assert checked(joints({heading: cell}))[0].verdict == "refused"


def test_there_is_some_does_not_agree_that_there_is_none():
    [record] = checked(grid("编号,桩号,日期,沟内无积水\nG1,0,2026-05-12,有"), IRRIGATION, kind="trench")
    assert "Enter yes or no" in record.problems[0].message.en


@pytest.mark.parametrize("span", ["08:40-09:10", "8:40～9:10"])
def test_the_end_of_a_span_of_time_is_no_time_zone(span):
    assert checked(joints({"日期": f"2026-05-12 {span}"}))[0].readings["at"] == "2026-05-12T08:40:00+08:00"


def test_a_hold_by_the_clock_follows_its_dates():
    [record] = checked(grid(f"{TEST},时间,压力\n{TESTED},09:00,0.66\n,,2026-05-29,,,,,,09:00,0.65"))
    assert record.values["hold_min"] == "1440"


def test_a_clock_with_no_colon_is_not_minutes():
    assert verdicts(f"{TEST},时间,压力\n{TESTED},0950,0.66\n,,,,,,,,1005,0.65") == ["refused"]


@pytest.mark.parametrize("group", ["工艺要求", "厂家推荐值", "下限", "Specification"])
def test_what_is_required_is_not_what_was_measured(group):
    head, row = joints({"冷却时间": None})
    [record] = checked([[*head, group], [*[""] * len(head), "冷却时间"], [*row, "20"]])
    assert record.verdict == "incomplete"


@pytest.mark.parametrize(("top", "under", "cell"), [("设计参数", "设计压实度", "98"), ("规定压实度", "", "≥98%")])
def test_a_design_figure_is_read_under_the_words_for_a_limit(top, under, cell):
    rows = f"{SOIL},湿密度,含水率,{top}\n,,,,,,,{under}\nY1,10,2026-05-12,上部回填,1.8,1.85,12,{cell}\n,,,,,1.85,12"
    assert verdicts(rows, IRRIGATION) == ["fail"]


def test_a_particular_between_rows_holds_from_there_on():
    rows = f"最大干密度：1.80\n{BARE}\n{sample('Y1')}\n最大干密度：1.95\n{sample('Y2')}"
    assert verdicts(rows, IRRIGATION) == ["pass", "fail"]


def test_a_line_under_one_table_is_not_a_particular_of_the_next():
    rows = f"{BARE}\n{sample('Y1')}\n最大干密度：1.80\n{BARE}\n{sample('Y2')}\n最大干密度：1.95"
    assert verdicts(rows, IRRIGATION) == ["pass", "fail"]


def test_particulars_that_disagree_are_named():
    rows = f"设计压实度：90,,,设计压实度：98\n{BARE},最大干密度\n{sample('Y1').replace('两侧', '上部回填')},1.85"
    [record] = checked(grid(rows), IRRIGATION)
    assert record.problems[0].message.en.startswith("row 1, column D: This differs")


def test_a_label_is_not_the_value_of_the_label_before_it():
    [record] = checked([["焊工", "", "焊机", "M1", "", "2026-05-12"], *joints({"焊工": None})])
    assert "welder" not in record.readings


@pytest.mark.parametrize(
    ("line", "above"),
    [("焊接记录（单位：cm）", True), ("压力单位：MPa，错边量单位：cm", True), ("注：表中尺寸单位均为cm。", False)],
)
def test_a_unit_in_a_title_or_a_note(line, above):
    rows = joints({})
    [record] = checked([[line], *rows] if above else [*rows, [line]])
    assert record.readings["misalignment_mm"] == 5
    assert record.readings["bead_mm"] == Decimal(2 if "错边量" in line else 20)


def test_rows_are_not_read_under_the_header_of_an_earlier_table():
    head = joints({})[0]
    swapped = {"编号": "序号", "冷却时间": "吸热时间", "吸热时间": "冷却时间"}
    rows = [*joints({}), [swapped.get(name, name) for name in head], joints({"编号": "2"})[1]]
    with pytest.raises(Unsettled, match="No column holds"):
        checked(rows)
    assert [record.verdict for record in checked(rows, columns={"序号": "no"})] == ["pass", "fail"]


def test_a_footnote_gives_no_reading():
    assert checked([*joints({"冷却时间": None}), ["注：冷却时间：20"]])[0].verdict == "incomplete"


def test_a_firm_is_no_unit():
    assert checked([["施工单位：H 公司"], *joints({})])[0].readings["cooling_min"] == 20
