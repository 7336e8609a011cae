import pytest

from forms.records import read_section
from forms.sheets.headings import read_heading
from forms.sheets.targets import targets_of
from qa.rules.catalogue import usable_packs
from tests.support.site import HEATING, IRRIGATION

KINDS = read_section(IRRIGATION).kinds | read_section(HEATING).kinds
UNDERSTOOD = {
    "butt_fusion": {
        "焊缝编号": "no", "焊 口 编 号": "no", "JOINT NO.": "no", "Ｎｏ": "no", "*编号": "no", "焊工姓名": "welder",
        "焊工 Welder": "welder", "焊工(Welder)": "welder", "日期(年/月/日)": "at", "桩号(m)": "chainage m",
        "桩号(km)": "chainage km", "焊接压力 [bar]": "gauge_mpa bar", "焊接压力/kPa": "gauge_mpa kPa",
        "焊接压力（ＭＰａ）": "gauge_mpa MPa", "Gauge pressure, psi": "gauge_mpa psi", "gauge_bar": "gauge_mpa bar",
        "gauge_mpa (kPa)": "gauge_mpa kPa", "gauge_mpa": "gauge_mpa", "Plate C": "plate_c",
        "cooling_s": "cooling_min s", "冷却时间min": "cooling_min min", "冷却时间(小时)": "cooling_min h",
        "冷却时间 h": "cooling_min h", "冷却时间\n(分钟)": "cooling_min min",
        "Cooling time in seconds": "cooling_min s", "吸热时间t2(s)": "soak_s s", "卷边高度h": "bead_mm",
        "卷边高度 h (mm)": "bead_mm mm", "吸热时间(≥146s)": "soak_s s", "加热板温度℃": "plate_c °C",
        "加热板温度(度)": "plate_c °C", "Plate temp (°F)": "plate_c °F", "活塞面积(cm2)": "piston_mm2 cm²",
        "活塞面积mm²": "piston_mm2 mm²", "翻边是否对称": "bead_symmetric", "翻边对称(√/×)": "bead_symmetric",
        "Bead symmetric?": "bead_symmetric", "风力(级)": "wind_force", "焊接参数|吸热时间|s": "soak_s s",
        "吸热时间(s)|实测": "soak_s s", "时间(min)|吸热": "soak_s min", "压力 (bar)|拖动": "drag_mpa bar",
        "冷却时间(s) Cooling time (s)": "cooling_min s", "界面压力(MPa)": "calculated", "结论": "verdict",
        "检验批": "lot",
        "时间(s)|焊工": "welder",
    },
    "electrofusion": {
        "电压(V)|设定": "voltage_set_v V", "电压(V)|实际": "voltage_v V", "时间(s)|实际": "time_s s",
        "time_s": "time_s", "冷却时间|规定": "cooling_set_min", "冷却时间(min)|实际": "cooling_min min", "时间": "at",
        "规定值|冷却时间": "cooling_set_min", "电压|设定值": "voltage_set_v", "电压|实测值": "voltage_v",
        "冷却时间(规定)": "cooling_set_min",
    },
    "compaction": {
        "含水率(%)": "samples.moisture_pct %", "含水率1(%)": "samples.1.moisture_pct %",
        "含水率%": "samples.moisture_pct %", "含水率(%)2": "samples.2.moisture_pct %",
        "试样2|湿密度(kg/m3)": "samples.2.wet_density kg/m³", "第二次|含水量": "samples.2.moisture_pct",
        "湿密度①": "samples.1.wet_density", "湿密度(2)": "samples.2.wet_density",
        "湿密度(g/cm³)|1": "samples.1.wet_density g/cm³", "Sample 2 wet density": "samples.2.wet_density",
        "samples.0.moisture_pct": "samples.0.moisture_pct", "samples[1].dry_density": "samples.1.dry_density",
        "ring_cm3_2": "samples.2.ring_cm3", "ring_cm3": "samples.ring_cm3",
        "moisture_pct_1": "samples.1.moisture_pct", "含水率w(%)": "samples.moisture_pct %",
        "最大干密度ρdmax": "max_dry_density", "平均干密度": "calculated", "试样|编号": "no",
        "环刀+湿土质量(g)": "samples.ring_and_soil_g g",
    },
    "deformation": {
        "竖向内径(mm)|断面2": "vertical_mm.2 mm", "Dv1": "vertical_mm.1", "vertical_mm_3": "vertical_mm.3",
        "Vertical diameter 2 (m)": "vertical_mm.2 m", "断面1": "vertical_mm.1", "竖向内径": "vertical_mm",
    },
    "pressure_test": {
        "压力(kPa)": "readings.pressure_mpa kPa", "压力表1|编号": "gauges.1.no",
        "second_hold.minute": "second_hold.minute", "有无渗漏": "leak", "稳压时间(min)": "calculated",
    },
}  # fmt: skip


@pytest.mark.parametrize(
    ("kind", "heading", "meant"), [(kind, *pair) for kind, pairs in UNDERSTOOD.items() for pair in pairs.items()]
)
def test_a_heading_is_understood(kind, heading, meant):
    match = read_heading(KINDS[kind], tuple(heading.split("|")))
    assert (f"{match.target.path} {match.target.unit}".strip(), match.doubt) == (meant, "")


@pytest.mark.parametrize(
    "heading",
    [
        "序号",
        "天气",
        "规定冷却时间",
        "规定值|吸热时间",
        "吸热时间|规定",
        "吸热时间(规定)",
        "翻边不对称",
        "Required soak time",
        "最大错边量允许值",
    ],
)
def test_a_likeness_or_a_limit_is_no_reading(heading):
    assert read_heading(KINDS["butt_fusion"], tuple(heading.split("|"))) is None


@pytest.mark.parametrize(
    "heading",
    ["冷却时间(刻)", "冷却时间(MPa)", "焊接压力(0.1MPa)", "焊接压力/atm", "焊接压力 atm", "冷却时间(刻)|实测"],
)
def test_a_strange_unit_is_never_passed_over(heading):
    assert read_heading(KINDS["butt_fusion"], tuple(heading.split("|"))).doubt


def test_every_field_of_every_pack_is_known_by_its_name_and_labels():
    for kind in (kind for pack in usable_packs() for kind in pack.kinds.values()):
        for target in targets_of(kind):
            for name in (target.path, target.label.zh, target.label.en):
                assert read_heading(kind, (name,)).target == target, (kind.id, name)
    assert read_heading(KINDS["pressure_test"], ("minute",)).target.path == "readings.minute"
