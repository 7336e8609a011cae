"""Reads the binary workbooks of Excel 97-2003, and WPS's .et."""

import io
from typing import Any

import xlrd

from forms.sheets import formats
from forms.sheets.grid import DAMAGED, ENCRYPTED, Book, Broken, Merge
from qa.errors import Refusal


def read_xls(content: bytes, book: Book) -> None:
    if "EncryptedPackage".encode("utf-16-le") in content:  # an xlsx with a password is wrapped in this format
        raise Refusal(ENCRYPTED)
    try:
        _read(content, book)
    except Refusal:
        raise
    except Exception as error:  # on a damaged file xlrd fails in any way at all
        raise Refusal(ENCRYPTED if "encrypted" in str(error) else DAMAGED) from None


def _read(content: bytes, book: Book) -> None:
    workbook = xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
    )
    epoch = formats.EPOCH_1904 if workbook.datemode else formats.EPOCH_1900
    codes = {key: known.format_str for key, known in workbook.format_map.items() if known.format_str}
    codes = codes | formats.BUILT_IN
    spellers = [formats.speller(codes.get(style.format_key, ""), epoch) for style in workbook.xf_list]
    for position in range(workbook.nsheets):
        sheet = workbook.sheet_by_index(position)
        book.add_sheet(sheet.name, sheet.visibility != 0)
        for row in range(sheet.nrows):
            hidden = row in sheet.rowinfo_map and bool(sheet.rowinfo_map[row].hidden)
            book.add_row(row + 1, [_value(cell, spellers) for cell in sheet.row(row)], hidden)
        for top, bottom, left, right in sheet.merged_cells:
            book.add_merge(Merge(top + 1, left, bottom, right - 1))
        workbook.unload_sheet(position)


def _value(cell: Any, spellers: list[formats.Speller]) -> str:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return spellers[cell.xf_index](cell.value)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if cell.value else "FALSE"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return Broken(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    return str(cell.value).strip()
