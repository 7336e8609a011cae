from decimal import Decimal

import pytest

from forms.sheets.options import Unsettled
from tests.support.sheets import EXAMPLES, Formatted, as_csv, as_xlsx, checked, grid, joints
from tests.support.site import IRRIGATION

FITTINGS = grid((EXAMPLES / "sheets" / "electrofusion.csv").read_text(encoding="utf-8-sig"))


def fittings(heading, *cells):
    position = FITTINGS[0].index(heading)
    return [FITTINGS[0], *([*FITTINGS[1][:position], cell, *FITTINGS[1][position + 1 :]] for cell in cells)]


@pytest.mark.parametrize(
    ("heading", "cell", "name", "value"),
    [
        ("焊接压力", "188.5 psi", "gauge_mpa", Decimal("1.29966175")),
        ("焊接压力", "1300kPa", "gauge_mpa", Decimal("1.3")),
        ("冷却时间", "0.5h", "cooling_min", 30),
        ("吸热时间", "2分30秒", "soak_s", 150),
        ("吸热时间", "0:02:30", "soak_s", 150),
        ("环境温度", "－３．５℃", "ambient_c", Decimal("-3.5")),
        ("环境温度", "零下3度", "ambient_c", -3),
        ("活塞面积", "1,000.0", "piston_mm2", 1000),
        ("活塞面积", "1 000", "piston_mm2", 1000),
        ("错边量", "0,500", "misalignment_mm", Decimal("0.5")),
        ("桩号", "ｋ１＋２３４．５", "chainage", Decimal("1234.5")),
        ("桩号", "1234.5m", "chainage", Decimal("1234.5")),
        ("日期", "2026年5月12日 下午2点30分", "at", "2026-05-12T14:30:00+08:00"),
        ("日期", "46154", "at", "2026-05-12T00:00:00+08:00"),
        ("日期", "12-May-2026", "at", "2026-05-12T00:00:00+08:00"),
        ("日期", "2026-05-12T01:30:00Z", "at", "2026-05-12T01:30:00+00:00"),
        ("日期", "2026-05-12T00:00:00Z", "at", "2026-05-12T00:00:00+00:00"),
        ("日期", "05/05/2026", "at", "2026-05-05T00:00:00+08:00"),
        ("翻边对称", "不合格", "bead_symmetric", False),
        ("翻边对称", "不对称", "bead_symmetric", False),
        ("翻边切除", "×", "bead_removal", "fail"),
        ("风力", "3级", "wind_force", 3),
        ("编号", '="007"', "no", "007"),
    ],
)
def test_a_cell_is_read(heading, cell, name, value):
    assert checked(joints({heading: cell}))[0].readings[name] == value


@pytest.mark.parametrize(
    ("heading", "cell", "column"),
    [
        ("吸热时间", "正常", "H"), ("吸热时间", "150mm", "H"), ("吸热时间", ">150", "H"), ("吸热时间", "140-160", "H"),
        ("加热板温度", "2250", "F"), ("日期", "2026-02-30", "C"), ("日期", "09:30", "C"), ("日期", "5月12日", "C"),
        ("桩号", "K0+1200", "B"), ("翻边不低于管面", "低于", "Q"), ("翻边对称", "0.1", "P"), ("编号", "", "A"),
        ("焊工", "#N/A", "D"),
    ],
)  # fmt: skip
def test_a_bad_cell_refuses_its_row_and_is_named(heading, cell, column):
    good, bad = checked(joints({}, {heading: cell}))
    assert (good.verdict, bad.verdict) == ("pass", "refused")
    assert [problem.message.en.split(":")[0] for problem in bad.problems] == [f"row 3, column {column}"]


@pytest.mark.parametrize(
    ("heading", "cell", "option", "answer", "name", "value"),
    [
        ("日期", "03/04/2026", "dates", "dmy", "at", "2026-04-03T00:00:00+08:00"),
        ("日期", "03/04/2026", "dates", "mdy", "at", "2026-03-04T00:00:00+08:00"),
        ("活塞面积", "1,234", "decimal", "point", "piston_mm2", 1234),
        ("焊接压力", "1,234", "decimal", "comma", "gauge_mpa", Decimal("1.234")),
        ("吸热时间", "2:30", "clock", "minutes", "soak_s", 150),
    ],
)
def test_an_ambiguous_cell_stops_until_it_is_settled(heading, cell, option, answer, name, value):
    with pytest.raises(Unsettled, match=f"{cell}.* row 2, column .*--{option} {answer}"):
        checked(joints({heading: cell}))
    assert checked(joints({heading: cell}), answers={option: answer})[0].readings[name] == value


def test_other_dates_of_the_file_settle_the_order():
    assert checked(joints({"日期": "03/04/2026"}, {"日期": "13/04/2026"}))[0].readings["at"].startswith("2026-04-03")
    with pytest.raises(Unsettled):
        checked(joints({"日期": "03/04/2026"}, {"日期": "13/04/2026"}, {"日期": "04/14/2026"}))


@pytest.mark.parametrize("save", [as_csv, as_xlsx])
def test_a_rounded_barcode_is_asked_about(save):
    content = save(fittings("Barcode", 9.50102310633403e23))
    with pytest.raises(Unsettled, match=r"rounded.*--rounded blank"):
        checked(content)
    assert "fitting_code" not in checked(content, answers={"rounded": "blank"})[0].readings


def test_under_a_defect_a_pass_means_that_there_was_none():
    found = checked(fittings("Wire squeezed out", "合格", "不合格", "无", "×"))
    assert [record.readings["wire_extruded"] for record in found] == [False, True, False, False]


def test_a_defect_that_is_mostly_ticked_is_asked_about():
    rows = fittings("Wire squeezed out", "√", "√", "×")
    with pytest.raises(Unsettled, match="--ticks good"):
        checked(rows)
    assert [record.verdict for record in checked(rows, answers={"ticks": "good"})] == ["pass", "pass", "fail"]


def test_moisture_as_a_bare_fraction_is_asked_about():
    rows = grid("编号,桩号,日期,部位,最大干密度,湿密度,含水率\nY1,10,2026-05-12,两侧,1.8,1.78,0.12\n,,,,,1.79,0.121")
    with pytest.raises(Unsettled, match="--percent fraction"):
        checked(rows, IRRIGATION)
    assert checked(rows, IRRIGATION, answers={"percent": "fraction"})[0].verdict == "fail"


def test_a_cell_is_read_as_its_format_shows_it():
    changes = {"编号": Formatted(7, '"RJ-"000'), "焊接压力": Formatted(13, '0.0" bar"'), "错边量": 0.1 + 0.2}
    [record] = checked(as_xlsx(joints(changes)))
    assert [record.readings[name] for name in ("no", "gauge_mpa", "misalignment_mm")] == [
        "RJ-007",
        *map(Decimal, ("1.3", "0.3")),
    ]


def test_a_formula_that_was_never_calculated_is_no_blank():
    import io

    import openpyxl

    book, out = openpyxl.Workbook(), io.BytesIO()
    for row in joints({"翻边切除": "=A1"}, {"翻边切除": "#DIV/0!"}):
        book.active.append(row)
    book.save(out)
    never, broken = checked(out.getvalue())
    assert "never calculated" in never.problems[0].message.en
    assert "#DIV/0!" in broken.problems[0].message.en


def test_a_verdict_in_the_file_is_compared_and_never_trusted():
    found = checked(joints({"结论": "合格", "冷却时间": "5"}, {"结论": "合格"}, {"结论": "×"}))
    assert [(record.verdict, record.claimed) for record in found] == [("fail", "合格"), ("pass", ""), ("pass", "×")]
