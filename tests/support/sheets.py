"""Writes rows of cells in each file format, and reads a file as `pipeqa check` does."""

import csv
import io
import re
import zipfile
from datetime import datetime
from pathlib import Path
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

import xlsxwriter
import xlwt

from forms.records import read_section
from forms.sheets.options import Options
from forms.sheets.reading import check_row, read_spreadsheet
from tests.support.site import HEATING

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
JOINT = {
    "编号": "J1", "桩号": "K0+010", "日期": "2026-05-12", "焊工": "W1", "焊机": "M1", "加热板温度": "225",
    "卷边高度": "2", "吸热时间": "150", "切换时间": "6", "增压时间": "7", "冷却时间": "20", "焊接压力": "1.3",
    "拖动压力": "0.3", "活塞面积": "1000", "错边量": "0.5", "翻边对称": "是", "翻边不低于管面": "是", "环境温度": "18",
}  # fmt: skip


class Formatted(NamedTuple):
    value: float
    format: str


def joints(*changes):
    """A header, and a passing butt fusion for each change. A change to None drops that column."""
    rows = [JOINT | {"编号": f"J{count}"} | change for count, change in enumerate(changes, start=1)]
    headings = [name for name in {name: 0 for row in rows for name in row} if rows[0].get(name, "") is not None]
    return [headings, *([row.get(name) or "" for name in headings] for row in rows)]


def grid(text):
    return [line.strip().split(",") for line in text.strip().splitlines()]


def typed(rows):
    """As a spreadsheet holds what is typed into it."""

    def cell(text):
        if re.fullmatch(r"(0|[1-9][0-9]{0,9})(\.[0-9]+)?", text):
            return float(text)
        if re.fullmatch(r"0[0-9]+", text):
            return Formatted(int(text), "0" * len(text))
        if re.fullmatch(r"[0-9.]+%", text):
            return Formatted(float(text[:-1]) / 100, "0.0%")
        if re.fullmatch(r"\d{4}-\d\d-\d\d( \d\d:\d\d)?", text):
            days = (datetime.fromisoformat(text) - datetime(1899, 12, 30)).total_seconds() / 86400
            return Formatted(days, "yyyy/m/d h:mm")
        return text

    return [[cell(text) for text in row] for row in rows]


def as_csv(rows, separator=",", encoding="utf-8"):
    out = io.StringIO()
    csv.writer(out, delimiter=separator).writerows(rows)
    return out.getvalue().encode(encoding)


def as_xlsx(rows, merges=(), others=None):
    """A merge is (top, left, bottom, right), from 0. `others` are further sheets, by name."""
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        for name, cells in {"记录": rows, **(others or {})}.items():
            sheet = book.add_worksheet(name)
            for merge in merges if cells is rows else ():
                sheet.merge_range(*merge, "")
            for row, column, cell in _cells(cells):
                style = book.add_format({"num_format": cell.format}) if isinstance(cell, Formatted) else None
                sheet.write(row, column, cell.value if style else cell, style)
    return out.getvalue()


def as_xls(rows):
    book, out = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("记录")
    for row, column, cell in _cells(rows):
        value, code = cell if isinstance(cell, Formatted) else (cell, "General")
        sheet.write(row, column, value, xlwt.easyxf(num_format_str=code))
    book.save(out)
    return out.getvalue()


def as_ods(rows):
    body = "".join(f"<table:table-row>{''.join(map(_ods_cell, row))}</table:table-row>" for row in rows)
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as package:
        package.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        package.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="记录">'
            f"{body}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    return out.getvalue()


def _ods_cell(cell):
    value, code = cell if isinstance(cell, Formatted) else (cell, "")
    shown, sort, key = str(value).zfill(len(code)), "percentage" if "%" in code else "float", "value"
    if "y" in code:
        stamp = datetime(1899, 12, 30) + (datetime(1, 1, 1, 0, 1) - datetime.min) * round(value * 1440)
        value, sort, key = stamp.isoformat(), "date", "date-value"
    elif isinstance(value, str):
        sort, key = "string", "string-value"
    attributes = f'office:value-type="{sort}" office:{key}={quoteattr(str(value))}'
    return f"<table:table-cell {attributes}><text:p>{escape(shown)}</text:p></table:table-cell>"


def _cells(rows):
    return ((row, column, cell) for row, cells in enumerate(rows) for column, cell in enumerate(cells) if cell != "")


def read(content, section=HEATING, **options):
    content = content if isinstance(content, bytes) else as_csv(content)
    return read_spreadsheet(content, list(read_section(section).kinds.values()), Options(**options))


def checked(content, section=HEATING, **options):
    reading = read(content, section, **options)
    reading.require_records()
    specification = read_section(section)
    return [check_row(specification, record) for record in reading.records]
