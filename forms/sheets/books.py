"""Opens a spreadsheet by its content, never by its name."""

import zlib
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from forms.sheets.delimited import read_delimited
from forms.sheets.grid import DAMAGED, Book, Sheet
from forms.sheets.ods import read_ods
from forms.sheets.packages import open_package
from forms.sheets.xlsx import read_xlsx
from forms.textfiles import decode
from qa.errors import Refusal
from qa.text import Text

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_ODS = "application/vnd.oasis.opendocument.spreadsheet"
_XLS = "application/vnd.ms-excel"

_OTHER_SORT = Text(
    "这不是 xlsx、xls、ods 或 CSV 表格。请在 Excel 或 WPS 中打开并另存为 xlsx。",
    "This is not an xlsx, xls, ods or CSV table. Open it in Excel or WPS and save it as xlsx.",
)


def media_type(content: bytes) -> str:
    if content.startswith(b"PK\x03\x04"):
        return _ODS if _ODS.encode() in content[:200] else XLSX
    return _XLS if content.startswith(b"\xd0\xcf\x11\xe0") else "text/csv"


def read_sheets(content: bytes, encoding: str | None = None) -> list[Sheet]:
    """Those that hold anything."""
    book, sort = Book(), media_type(content)
    if sort == _XLS:
        from forms.sheets.xls import read_xls

        read_xls(content, book)
    elif sort in (XLSX, _ODS):
        _read_package(content, book)
    else:
        # Many web systems hand out an HTML page under the name of a workbook.
        if content.startswith(b"%PDF") or (text := decode(content, encoding)).lstrip().startswith("<"):
            raise Refusal(_OTHER_SORT)
        read_delimited(text, book)
    if not any(sheet.rows for sheet in book.sheets):
        raise Refusal(Text("表格中没有内容，请核对是否已保存。", "The table is empty. Check that it was saved."))
    return [sheet for sheet in book.sheets if sheet.rows]


def _read_package(content: bytes, book: Book) -> None:
    try:
        with open_package(content) as package:
            names = {name.lower().replace("\\", "/") for name in package.namelist()}
            if "xl/workbook.xml" in names:
                read_xlsx(package, book)
            elif "content.xml" in names:
                read_ods(package, book)
            else:
                raise Refusal(_OTHER_SORT)
    except (BadZipFile, ExpatError, zlib.error, EOFError, LookupError, ValueError, ArithmeticError, RuntimeError):
        raise Refusal(DAMAGED) from None
