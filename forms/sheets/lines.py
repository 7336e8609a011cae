"""Tells a table's rows of readings from its totals, signatures and notes."""

import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

from forms.sheets.tables import Table
from forms.sheets.words import DITTO, is_blank, is_limit, key, narrow
from qa.text import Text

_SUMMED = r"合计|总计|小计|共计|累计|平均值?|均值|(grand|sub)?totals?|sum|average|avg|mean"
_SUM = re.compile(_SUMMED)
_TOTAL = re.compile(
    rf"(本页)?({_SUMMED}|汇总|统计|共|最大值?|最小值?|标准差|合格率|合格数|不合格数|max(imum)?|min(imum)?|count)"
    r"([0-9]+([\u4e00-\u9fff].*|rows|records|joints|items))?|(合计|总计|total)[0-9]+"
)
_SIGNED = re.compile(
    r"(记录|填表|制表|审核|复核|校核|审批|批准|检测|试验|检验|检查|质检|施工|监理|建设|负责|技术|项目|专业|见证|签字|签名"
    r"|日期|备注|说明|注|结论|以下空白|第[0-9]+页)[^0-9]{0,8}"
    r"|(recorded|checked|approved|prepared|signed|reviewed|tested|inspected)(by)?|signature|inspector|supervisor"
    r"|date|notes?|remarks?|page[0-9]+(of[0-9]+)?"
)
_GUIDE = re.compile(r"计算式|计算公式|公式|算式|符号|formula|symbol")
_NUMBER_LIKE = re.compile(r"(?![0-9]{4}[-/.][0-9]{1,2}[-/.])(?=.*[0-9])[A-Za-z0-9#/.+_-]{1,40}")

A_TOTAL = Text("合计或统计行", "a total")
_LIMITS = Text("规定值或算式，不是读数", "limits or formulas, and no readings")
_A_NOTE = Text("签字、说明或标题行", "a signature, note or title")
_NO_READINGS = Text("没有编号和读数", "no number and no readings")


def filled_rows(table: Table) -> Iterator[tuple[int, list[str], list[str]]]:
    """Each row's number, its cells as written, and its cells with merges and ditto marks filled in."""
    rows, width = table.sheet.rows, len(table.columns)
    covered: dict[int, list[tuple[int, str]]] = {}
    for top, left, bottom, _ in table.sheet.merges:
        if table.rows and table.rows[0] <= top <= table.rows[-1] and left < len(rows.get(top, ())):
            for number in range(top + 1, min(bottom, table.rows[-1], top + len(table.rows)) + 1):
                covered.setdefault(number, []).append((left, rows[top][left]))
    recent: deque[list[str]] = deque(maxlen=6)
    for number in table.rows:
        written = rows[number]
        cells = written + [""] * (width - len(written))
        for position, cell in covered.get(number, ()):
            cells[position] = cell
        if not DITTO.isdisjoint(cells):
            previous = next((row for row in recent if not _is_total(row)), [""] * width)
            cells = [above or cell if cell in DITTO else cell for cell, above in zip(cells, previous, strict=True)]
        yield number, written, cells
        recent.appendleft(cells)


def _is_total(cells: Sequence[str]) -> bool:
    return _TOTAL.fullmatch(key(next(filter(None, cells), ""))) is not None


def is_mean(table: Table, written: Sequence[str]) -> bool:
    """Whether a further row of a record says, in a column that is not read, that it sums up the others."""
    return any(_SUM.fullmatch(key(written[position])) for position in table.unread if position < len(written))


@lru_cache(maxsize=1024)
def is_guidance(label: str) -> bool:
    return is_limit(label) or _GUIDE.fullmatch(key(label)) is not None


def is_signed(label: str) -> bool:
    return _SIGNED.fullmatch(key(label)) is not None


def why_no_record(table: Table, written: Sequence[str], number: str, readable: Callable[[], int]) -> Text | None:
    """`readable` counts the row's cells that hold a good reading. In doubt a row is a record, and so gets a verdict."""
    used = [cell for cell in written if not is_blank(cell)]
    if not used:
        return _NO_READINGS
    is_numbered = _NUMBER_LIKE.fullmatch(narrow(number)) is not None
    if _TOTAL.fullmatch(key(number)):
        return A_TOTAL
    if _TOTAL.fullmatch(key(used[0])):
        is_a_name = table.columns[written.index(used[0])].target.field is not None  # Max may be a welder
        if not (is_a_name and is_numbered and not number.isdecimal()):
            return A_TOTAL
    if is_numbered and number in used[:2] and not is_signed(used[0]):
        return None
    if is_guidance(number or used[0]):
        return _LIMITS
    label = narrow(used[0]).partition(":")
    if (is_signed(label[0]) or (label[1] and not label[0][-1:].isdigit())) and readable() < 3:
        return _A_NOTE
    mapped = [c for c in table.columns if c.target.field and c.position < len(written)]
    filled = [column for column in mapped if not is_blank(written[column.position])]
    if not filled:
        return _NO_READINGS
    if not number and table.runs_down and all(c.target.in_list or c.target.path == "notes" for c in filled):
        return None
    numbered = any(map(str.isdigit, number)) and len(used) > 1
    few = len(filled) <= 4 and len(filled) * 2 <= sum(column.target.field is not None for column in table.columns)
    return _A_NOTE if few and not numbered and not readable() else None
