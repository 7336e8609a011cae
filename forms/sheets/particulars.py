"""Gives a table's records what the lines around them state, for fields that have no column."""

import re
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from forms.sheets.statements import Particular, particulars_in, units_in
from forms.sheets.tables import Table
from forms.sheets.units import lone_unit
from forms.sheets.words import is_blank, key, narrow

_OF_THE_SHEET = ("no", "reworks", "notes", "chainage")  # these describe a table, and none of its rows
_SIGNING = re.compile("审核|复核|校核|批准|监理|签|checked|approved|signed|signature", re.IGNORECASE)
_FOOTNOTE = re.compile(r"注|说明|备注|notes?\b|[0-9][.、)]", re.IGNORECASE)


def stated(table: Table, rows: Iterable[int]) -> list[Particular]:
    mapped = {column.target.field for column in table.columns}
    spare = ("notes",) if table.is_one_record else _OF_THE_SHEET
    found = (each for row in rows for each in particulars_in(table.kind, row, table.sheet.page.rows[row]))
    return [each for each in found if each.target.field not in mapped and each.target.path not in spare]


def read_particulars(table: Table, rows: list[int]) -> list[Particular]:
    """Those of `rows` that agree. A stated unit goes to the columns that state none."""
    give_units(table, rows)
    return [said[0] for said in _by_field(stated(table, rows)).values() if _agree(said)]


def states_anything(table: Table) -> bool:
    """Whether the lines just above its header may give particulars or units."""
    units = [column.target.unit for column in table.columns]
    trial = replace(table, columns=[replace(column) for column in table.columns])
    return bool(read_particulars(trial, table.above[-12:])) or units != [column.target.unit for column in trial.columns]


def give_units(table: Table, rows: Iterable[int]) -> None:
    said = [each for row in rows for each in units_in(table.sheet.page.rows[row])]
    for subject, unit in sorted(said, key=lambda each: not each[0]):
        named = [column for column in table.columns if subject and key(subject) in key(column.heading)]
        for column in named or table.columns:
            if not column.target.unit and column.target.field and column.target.field.unit:
                column.target = column.target.in_unit(unit) or column.target


def take_row_of_units(table: Table) -> None:
    """One that limits or formulas have parted from the header."""
    for row in table.rows[:3]:
        units = {
            column: cell
            for column, cell in zip(table.columns, table.sheet.rows[row], strict=False)
            if not is_blank(cell)
        }
        targets = {column: column.target.in_unit(lone_unit(cell) or "") for column, cell in units.items()}
        if len(units) > 1 and None not in map(lone_unit, units.values()) and None not in targets.values():
            for column, target in targets.items():
                column.target = target if target and not column.chosen else column.target
            table.rows.remove(row)


def footnotes(table: Table, is_last: bool) -> list[int]:
    """The closing lines that surely speak of this table, and not of one that follows it."""
    closing = {row: list(filter(None, table.sheet.rows[row])) for row in table.rows[-12:]}
    return [row for row, used in closing.items() if len(used) < 3 and (is_last or _FOOTNOTE.match(narrow(used[0])))]


class Particulars:
    """Those of one table. `starts` are its records' rows, and `lines` its other rows and those above it."""

    def __init__(self, table: Table, starts: Sequence[int], lines: Iterable[int]) -> None:
        self.starts, self.is_a_form = starts, table.is_one_record or bool(table.sheet.turned_from)
        self.footed: set[str] = set()  # the fields that this sheet states under the rows that they speak of
        self._groups: dict[str, dict[int, list[Particular]]] = defaultdict(lambda: defaultdict(list))
        last = max(table.sheet.page_rows or starts, default=0)
        for each in stated(table, lines):
            signed = each.row > table.header[0] and _SIGNING.search("".join(table.sheet.page.rows[each.row]))
            if not (_is_words(each) and (signed or (self.is_a_form and each.row > last))):
                self._groups[each.target.path][0 if self.is_a_form else bisect(starts, each.row)].append(each)

    def fields_after(self, records: int) -> set[str]:
        """Those stated after so many records."""
        return {path for path, groups in self._groups.items() if records in groups}

    def of(self, index: int) -> list[Particular]:
        """For one record. Figures that disagree are all given, and so refuse it."""
        found = []
        for path, groups in self._groups.items():
            gaps = list(groups)
            nearest = bisect(gaps, index) - (path not in self.footed)
            said = groups[gaps[nearest]] if 0 <= nearest < len(gaps) else []
            if said and (path not in self.footed or _may_be_footed(said[0])):
                found += said if _agree(said) or not _is_words(said[0]) else []
        return found


def settle_footers(on_sheet: Sequence[Particulars]) -> None:
    """A field that closes the sheet, and does not open it, is stated under its rows throughout."""
    first, last = on_sheet[0], on_sheet[-1]
    footed = last.fields_after(len(last.starts)) - first.fields_after(0)
    for each in on_sheet:
        each.footed = set() if each.is_a_form else footed


def _by_field(found: Iterable[Particular]) -> dict[str, list[Particular]]:
    fields = defaultdict(list)
    for each in found:
        fields[each.target.path].append(each)
    return fields


def _agree(said: list[Particular]) -> bool:
    return len({each.cell for each in said}) == 1


def _may_be_footed(particular: Particular) -> bool:
    """Only what many records share. 冷却时间：20 under a table is more likely a requirement than a reading."""
    field = particular.target.field
    return field is not None and bool(field.document.get("carry")) and not _is_words(particular)


def _is_words(particular: Particular) -> bool:
    """A name or a date, which under a table is a signature's."""
    return particular.target.field is not None and particular.target.field.type in ("text", "time")
