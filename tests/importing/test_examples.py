"""Each example, saved again in each form that people save in, gives the same readings."""

import json
import re
from decimal import Decimal
from functools import cache

import pytest

from forms.sheets.books import read_sheets
from tests.support.sheets import EXAMPLES, as_csv, as_ods, as_xls, as_xlsx, checked, read, typed

VERDICTS = {
    ("butt-fusion.csv", "heating"): ["pass", "pass", "fail", "fail", "incomplete"],
    ("electrofusion.csv", "heating"): ["pass", "fail", "fail"],
    ("pressure-test.csv", "heating"): ["pass", "fail"],
    ("deformation.csv", "irrigation"): ["pass", "advisory", "fail"],
    ("compaction.xlsx", "irrigation"): ["pass", "advisory", "fail"],
}
WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
OTHER_UNITS = {"MPa": ("bar", "10"), "min": ("s", "60"), "mm": ("m", "0.001"), "g/cm³": ("kg/m³", "1000")}


def each_cell(pattern, replacement):
    return lambda rows: [[re.sub(pattern, replacement, cell) for cell in row] for row in rows]


def dates(form):
    return each_cell(r"^(\d{4})-(\d\d)-(\d\d)", lambda m: form.format(*map(int, m.groups())))


def with_units(rows, in_cells):
    rows, units = [list(row) for row in rows], {}
    for row in rows:
        for position, cell in enumerate(row):
            if (stated := re.search(r"\((.*)\)$", cell)) and stated[1] in OTHER_UNITS:
                units[position] = OTHER_UNITS[stated[1]]
                row[position] = cell if in_cells else cell.replace(stated[0], f" [{units[position][0]}]")
            elif position in units and re.fullmatch(r"[0-9.]+", cell):
                unit, factor = units[position]
                row[position] = f"{Decimal(cell) * Decimal(factor)}{unit if in_cells else ''}"
    return rows


def blanks(sign):
    return lambda rows: [
        row if not any(map(str.isdecimal, "".join(row[:2]))) else [c or sign for c in row] for row in rows
    ]


decimal_commas = each_cell(r"^([K0-9+]+)\.([0-9]+%?)$", r"\1,\2")
FORMS = {
    "xlsx": lambda rows: as_xlsx(typed(rows)),
    "xlsx of text": as_xlsx,
    "xls": lambda rows: as_xls(typed(rows)),
    "ods": lambda rows: as_ods(typed(rows)),
    "several sheets": lambda rows: as_xlsx(
        [["封面"], ["工程名称", "示例工程"]], others={"数据": typed(rows), "空": []}
    ),
    "tsv": lambda rows: as_csv(rows, "\t"),
    "utf-8 with a mark": lambda rows: as_csv(rows, encoding="utf-8-sig"),
    "gb18030": lambda rows: as_csv(rows, encoding="gb18030"),
    "utf-16": lambda rows: as_csv(rows, "\t", "utf-16"),
    "semicolons and decimal commas": lambda rows: as_csv(decimal_commas(rows), ";"),
    "quoted decimal commas": decimal_commas,
    "titles": lambda rows: [["检验记录"], ["施工单位：示例公司", "", "", "编号：B-12"], [], *rows],
    "empty rows and a margin": lambda rows: [[], *(["", *row] for row in rows[:-1]), [""] * 5, ["", *rows[-1]]],
    "totals and signatures": lambda rows: [
        *rows,
        ["合计", "", "", "", "", "675"],
        ["记录人：张示例", "", "监理", "李示例"],
    ],
    "extra columns": lambda rows: [[*row, "天气" if "编号" in "".join(row[:1]) else ""] for row in rows],
    "full width": lambda rows: [[cell.translate(WIDE) for cell in row] for row in rows],
    "upper case headings": lambda rows: [[cell.upper() for cell in rows[0]], *rows[1:]],
    "padding": each_cell("(.+)", " \\1\N{NO-BREAK SPACE}"),
    "other units in headings": lambda rows: with_units(rows, in_cells=False),
    "other units in cells": lambda rows: with_units(rows, in_cells=True),
    "ticks": lambda rows: each_cell("^(否|no)$", "×")(each_cell("^(是|yes)$", "√")(rows)),
    "slashes": blanks("/"),
    "dashes": blanks("—"),
    "年月日": dates("{}年{}月{}日"),
    "dotted dates": dates("{}.{}.{}"),
    "compact dates": dates("{}{:02}{:02}"),
    "day first": dates("{2:02}/{1:02}/{0}"),
    "chainage in metres": each_cell(r"^K0\+0*(?=\d)", ""),
}


@cache
def example(name, section):
    content = (EXAMPLES / "sheets" / name).read_bytes()
    section = json.loads((EXAMPLES / "sections" / f"{section}.json").read_text(encoding="utf-8"))
    rows = read_sheets(content)[0].rows
    width = max(map(len, rows.values()))
    return section, [[*map(str, row), *[""] * (width - len(row))] for row in rows.values()], checked(content, section)


def test_every_example_sheet_is_listed():
    assert {path.name for path in (EXAMPLES / "sheets").iterdir()} == {name for name, _ in VERDICTS}


@pytest.mark.parametrize(("name", "section"), VERDICTS)
def test_verdicts(name, section):
    assert [record.verdict for record in example(name, section)[2]] == VERDICTS[name, section]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(("name", "section"), VERDICTS)
def test_saved_again(name, section, form):
    section, rows, clean = example(name, section)
    again = checked(FORMS[form](rows), section)
    assert [(r.verdict, r.readings, r.problems) for r in again] == [(r.verdict, r.readings, ()) for r in clean]


def test_headings_may_be_field_names():
    section, rows, clean = example("deformation.csv", "irrigation")
    names = [column.target.path for column in read(rows, section).tables[0].columns]
    assert names[-2:] == ["vertical_mm.2", "vertical_mm.3"]
    assert [r.readings for r in checked([names, *rows[1:]], section)] == [r.readings for r in clean]
