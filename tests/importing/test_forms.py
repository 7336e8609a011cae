"""Forms as laboratories and crews draw them up: running across the page, timed by their headings, or for one test."""

import pytest

from forms.sheets.options import Unsettled
from qa.rules.decimals import plain
from tests.support.sheets import as_xlsx, checked, grid, joints, read, typed
from tests.support.site import IRRIGATION

RING_KNIFE = """压实度试验记录（环刀法）
工程名称,示例灌区工程,,施工单位,示例公司
取样日期,2026年5月12日,,最大干密度(g/cm³),1.80
试样编号,Y1,,Y2,
取样桩号,K0+010,,K0+030,
取样部位,管道两侧,,管道两侧,
环刀号,101,102,103,104
环刀容积(cm³),200,200,200,200
环刀质量(g),180,180,180,180
环刀+湿土质量(g),570,572,530,532
含水率(%),12,12.2,12,12.2
平均干密度(g/cm³),1.74,,1.57,
结论,合格,,合格,
试验：张示例,,审核：李示例,,日期：2026年5月20日"""
WEIGHTS = "湿密度,1.95,1.96,1.75,1.76\n含水率,12,12.2,12,12.2"
SPOTS = "编号,Y1,,Y2,\n桩号,10,,30,\n日期,2026-05-12,,2026-05-12,\n部位,两侧,,两侧,"
TURNED = {
    "ring knife": RING_KNIFE,
    "sand cone, with counts and units": """灌砂法压实度检测记录
        检测日期：2026.5.12,,,最大干密度：1.80
        序号,试验项目,单位,试验结果
        1,测点编号,/,Y1,Y1,Y2,Y2
        2,桩号,/,K0+010,K0+010,K0+030,K0+030
        3,部位,/,两侧,两侧,两侧,两侧
        4,灌砂前筒+砂质量,g,8000,8000,8000,8000
        5,试坑耗砂质量,g,2900,2900,2900,2900
        6,量砂密度,g/cm3,1.45,1.45,1.45,1.45
        7,试坑湿土质量,kg,3.9,3.92,3.5,3.52
        8,含水率,%,12,12.2,12,12.2
        9,压实度,%,96.9,,87,""",
    "groups of lines": """测点桩号,,K0+010,,K0+030,
        编号,,Y1,,Y2,
        日期,,2026-05-12,,2026-05-12,
        部位,,两侧,,两侧,
        密度,(1)湿密度,1.95,1.96,1.75,1.76
        含水率测定,盒号,11,12,13,14
        ,(2)含水率,12,12.2,12,12.2
        最大干密度,1.80,最优含水率,12.5""",
    "a column of means": """编号,Y1,,,Y2,,
        桩号,10,,,30,,
        日期,2026-05-12,,,2026-05-12,,
        部位,两侧,,,两侧,,
        最大干密度,1.8,,,1.8,,
        试验次数,1,2,平均,1,2,平均
        湿密度,1.95,1.96,1.955,1.75,1.76,1.755
        含水率,12,12.2,12.1,12,12.2,12.1""",
    "determinations down the page": """编号,,Y1,Y2
        桩号,,10,30
        日期,,2026-05-12,2026-05-12
        部位,,两侧,两侧
        最大干密度,,1.8,1.8
        湿密度,1,1.95,1.75
        湿密度,2,1.96,1.76
        含水率,1,12,12
        含水率,2,12.2,12.2""",
    "a form for each sample": """环刀法记录
        最大干密度,1.8
        编号,Y1,桩号,K0+010
        日期,2026-05-12,部位,两侧
        湿密度,1.95,1.96
        含水率,12,12.2
        环刀法记录
        最大干密度,2.0
        编号,Y2,桩号,K0+030
        日期,2026-05-12,部位,两侧
        湿密度,1.95,1.96
        含水率,12,12.2""",
    "continued below": """最大干密度：1.8,日期：2026-05-12,部位：两侧
        编号,Y1,
        桩号,10,
        湿密度,1.95,1.96
        含水率,12,12.2
        编号,Y2,
        桩号,30,
        湿密度,1.75,1.76
        含水率,12,12.2""",
    "formulas, limits and units": """试验项目,计算式,规定值,单位,结果
        编号,,,,Y1,Y1,Y2,Y2
        桩号,,,,10,10,30,30
        日期,,,,2026/5/12,2026/5/12,2026/5/12,2026/5/12
        部位,,,,两侧,两侧,两侧,两侧
        湿密度,m/V,,kg/m³,1950,1960,1750,1760
        含水率,(m1-m2)/m2,,%,12,12,12,12
        最大干密度,,,g/cm³,1.8,1.8,1.8,1.8
        压实度,,≥95,%,97,97,87,87""",
    "in English": """Sample no,Y1,Y2
        Chainage,10,30
        Date,12 May 2026,12 May 2026
        Zone,Beside the pipe,Beside the pipe
        MDD (kg/m3),1800,1800
        Wet density A,1.95,1.75
        Moisture A,12%,12%
        Wet density B,1.96,1.76
        Moisture B,12.2%,12.2%""",
}


@pytest.mark.parametrize("margin", [0, 2])
@pytest.mark.parametrize("form", TURNED)
def test_a_form_that_runs_across(form, margin):
    found = checked([[""] * margin + row for row in grid(TURNED[form])], IRRIGATION)
    assert [(r.no, r.verdict, len(r.readings["samples"])) for r in found] == [("Y1", "pass", 2), ("Y2", "fail", 2)]
    assert {record.readings["at"][:10] for record in found} == {"2026-05-12"}


def test_merges_run_across_too():
    rows = typed(grid(f"{SPOTS}\n最大干密度,1.8\n{WEIGHTS}"))
    merges = [*((row, column, row, column + 1) for row in range(4) for column in (1, 3)), (4, 1, 4, 4)]
    assert [record.verdict for record in checked(as_xlsx(rows, merges), IRRIGATION)] == ["pass", "fail"]


def test_a_value_that_is_written_once_is_asked_about():
    rows = grid(f"{SPOTS}\n最大干密度,1.8\n{WEIGHTS}")
    with pytest.raises(Unsettled, match=r"“1.8” at row 5, column B .*--once all"):
        checked(rows, IRRIGATION)
    for answer, second in (("all", "fail"), ("first", "incomplete")):
        assert [r.verdict for r in checked(rows, IRRIGATION, answers={"once": answer})] == ["pass", second]


def test_places_are_those_of_the_page():
    good, bad = checked(grid(RING_KNIFE.replace("530,532", "530,坏")), IRRIGATION)
    assert good.place.en == "row 4, column B"
    assert [record.row for record in read(grid(RING_KNIFE), IRRIGATION).records] == [4, 4]
    assert bad.problems[0].message.en.startswith("row 10, column E: ")
    assert checked(grid(RING_KNIFE), IRRIGATION)[1].claimed == "合格"
    assert [omission.row for omission in read(grid(RING_KNIFE), IRRIGATION).omissions] == [1, 2, 3, 14]


def test_a_row_is_mapped_by_its_number_or_its_name():
    rows = grid(RING_KNIFE.replace("试样编号", "坑位"))
    with pytest.raises(Unsettled, match="No column holds"):
        checked(rows, IRRIGATION)
    for name in ("4", "坑位"):
        assert [record.verdict for record in checked(rows, IRRIGATION, columns={name: "no"})] == ["pass", "fail"]


def test_any_kind_may_run_across():
    rows = list(map(list, zip(*joints({}, {"冷却时间": "5"}, {}), strict=True)))
    assert [record.verdict for record in checked(rows)] == ["pass", "fail", "pass"]


TEST, TESTED, GAP = "编号,桩号,日期,试验类别,介质,长度,气温,渗漏", "S1,0,2026-05-28,严密性,水,200,18,无", "," * 7
HOLDS = {
    "minutes": f"{TEST},0min,10′,30分钟\n{TESTED},0.66,0.6,0.65",
    "with units": f"{TEST},0min(bar),压力(10min)/kPa,0.5h后压力\n{TESTED},6.6,600,0.65",
    "under a title": f"{TEST},稳压期间压力表读数(bar),,\n{GAP},0min,10min,30min\n{TESTED},6.6,6,6.5",
    "bare, under their unit": f"{TEST},稳压时间(min),,,\n{GAP},0,10,30,120\n{TESTED},0.66,0.6,0.65,/",
    "under a plain title": f"{GAP},Values,,\n{TEST},0min,10min,30min\n{TESTED},0.66,0.6,0.65",
    "out of order": f"{TEST},30min,0min,10min\n{TESTED},0.65,0.66,0.6",
    "after a first pressure": f"{TEST},初始压力,第10分钟,第30分钟\n{TESTED},0.66,0.6,0.65",
    "before a last pressure": f"{TEST},0min,10min,终止压力,稳压时间\n{TESTED},0.66,0.6,0.65,30",
    "beside drops": f"{TEST},0min,10min,30min,30分钟压力降\n{TESTED},0.66,0.6,0.65,0.01",
    "down the page": "\n".join(
        map(",".join, zip(*grid(f"{TEST},0min,10min,30min\n{TESTED},0.66,0.6,0.65"), strict=True))
    ),
    "a form for one test": """管道压力试验记录
        试验编号,SY-1,桩号,K0+000~K0+200
        试验日期：2026-05-28,试验类别：严密性,介质：水
        试验长度(m),200,气温,18
        时间,压力(MPa)
        09:00,0.66
        09:10,0.6
        09:30,0.65
        渗漏情况：无
        记录：张示例,日期：2026-06-01""",
}


@pytest.mark.parametrize("form", HOLDS)
def test_a_hold(form):
    [record] = checked(grid(HOLDS[form]))
    points = [(float(each["minute"]), float(each["pressure_mpa"])) for each in record.readings["readings"]]
    assert (record.verdict, points) == ("fail", [(0, 0.66), (10, 0.6), (30, 0.65)])
    assert (record.readings["leak"], record.readings["at"][:10]) == (False, "2026-05-28")


def test_a_chosen_unit_keeps_the_minute_of_its_heading():
    rows = grid(f"{TEST},0min,30min\n{TESTED},6.6,6.5")
    [record] = checked(rows, columns=dict.fromkeys("IJ", "readings.pressure_mpa:bar"))
    assert plain(record.readings["readings"])[1] == {"minute": "30", "pressure_mpa": "0.65"}


def test_a_last_pressure_with_no_time_is_judged_and_lengthens_nothing():
    [record] = checked(grid(f"{TEST},0min,30min,终止压力\n{TESTED},0.66,0.66,0.5"))
    assert (record.values["hold_min"], record.values["drop_mpa"]) == ("30", "0.16")


@pytest.mark.parametrize(("lowest", "verdict"), [("0.65", "pass"), ("0.5", "fail")])
def test_a_lowest_pressure_is_judged(lowest, verdict):
    [record] = checked(grid(f"{TEST},起始压力,最低压力,终止压力,稳压时间\n{TESTED},0.66,{lowest},0.65,30"))
    assert record.verdict == verdict


def test_a_timed_heading_that_is_half_understood_is_asked_about():
    rows = grid(f"{TEST},0min,10min(补压前),30min\n{TESTED},0.66,0.5,0.66")
    with pytest.raises(Unsettled, match=r"--map J=readings.pressure_mpa"):
        checked(rows)
    assert checked(rows, columns={"J": "readings.pressure_mpa"})[0].verdict == "fail"


def test_a_remark_in_a_row_of_readings_does_not_drop_the_row():
    first, second = checked(grid(RING_KNIFE.replace("530,532", "530,注：作废")), IRRIGATION)
    assert (first.verdict, second.verdict) == ("pass", "refused")


def test_two_tests_are_never_read_as_one():
    with pytest.raises(Unsettled, match="No column holds"):
        checked(grid(HOLDS["a form for one test"] + "\n" + HOLDS["a form for one test"].replace("SY-1", "SY-2")))
