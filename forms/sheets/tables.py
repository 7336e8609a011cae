"""The tables in a file: each one's kind of record, its columns and its rows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, partial

from forms.scalars import quoted
from forms.sheets.columns import Column, Headings, fit, heading_name, match_columns, settle_columns
from forms.sheets.curves import find_curve_columns
from forms.sheets.grid import Sheet, place
from forms.sheets.headers import Header, find_headers, likeliest_header
from forms.sheets.headings import likely_kinds, read_heading
from forms.sheets.options import Options, Question
from forms.sheets.words import is_blank, key
from qa.rules.pack import Kind
from qa.text import Text, listed

_NO_KIND = Text(
    "没有一列是已知的读数，无法确定记录类别。只能导入记录，不能导入其他清单。",
    "No heading names a known reading, so the kind of record cannot be told. Only records import, not other lists.",
)


@dataclass
class Table:
    number: int  # from 1. Tables with the same headings share it, and so one mapping
    sheet: Sheet
    kind: Kind
    columns: list[Column]
    header: tuple[int, ...]
    rows: list[int]
    above: list[int]  # the rows that stand before it, back to the previous header
    particulars: dict[str, str] = field(default_factory=dict)  # by field: what a line above says for every row

    @cached_property
    def runs_down(self) -> bool:
        """Whether a record may take several rows."""
        return any(column.target.in_list and column.target.item is None for column in self.columns)

    @cached_property
    def field_names(self) -> list[str]:
        """Those of the kind's fields that it can fill."""
        return list(filter(None, dict.fromkeys([*(column.field_name for column in self.columns), *self.particulars])))

    def cells_of(self, position: int, most: int | None = None) -> list[str]:
        """Those that are not blank."""
        rows = map(self.sheet.rows.__getitem__, self.rows[:most])
        return [cells[position] for cells in rows if position < len(cells) and not is_blank(cells[position])]

    @property
    def used_columns(self) -> list[Column]:
        return [column for column in self.columns if column.heading or self.cells_of(column.position)]

    def role(self, role: str) -> int | None:
        return next((column.position for column in self.columns if column.target.path == role), None)


@dataclass(frozen=True)
class Omission:
    """A row, or with no row a sheet, that was taken for no record."""

    sheet: str
    row: int | None
    why: Text
    text: str = ""

    @property
    def place(self) -> Text:
        if self.row:
            return place(self.sheet, self.row)
        return Text("工作表“{name}”", "sheet “{name}”").format(name=self.sheet)


class TableFinder:
    """`lots` gives the kinds that each lot's section has, for a table that names its lots."""

    def __init__(self, kinds: Sequence[Kind], options: Options, lots: Mapping[str, Sequence[Kind]]) -> None:
        self.kinds, self.options, self.lots = kinds, options, lots
        self.tables: list[Table] = []
        self.omissions: list[Omission] = []
        self.questions: list[Question] = []
        self._numbers: dict[object, int] = {}

    def search(self, sheets: Sequence[Sheet]) -> None:
        wanted = []
        for sheet in sheets:
            if sheet.name in self.options.sheets or not (self.options.sheets or sheet.hidden):
                wanted.append((sheet, find_headers(sheet, self._score, cache(self._heads_numbers))))
            else:
                why = Text("未选用", "not chosen") if self.options.sheets else Text("已隐藏", "hidden")
                self.omissions.append(Omission(sheet.name, None, why))
        if not any(headers for _, headers in wanted):
            wanted = [(sheet, list(filter(None, [likeliest_header(sheet)]))) for sheet, _ in wanted]
        found = [table for sheet, headers in wanted for table in self._tables(sheet, headers)]
        any_readings = any(_has_readings(table.columns) for table in found)
        for table in found:
            if any_readings and not _has_readings(table.columns):  # a summary or a list of welders
                self._omit(table.sheet, table.header, table.rows, Text("没有读数列", "it has no column of readings"))
                continue
            self.tables.append(table)
            find_curve_columns(table.kind, table.columns)
            asked = settle_columns(table.columns, partial(table.cells_of, most=50))
            if not (any_readings or self.options.kind or len(self.kinds) == 1):
                asked = [Question("kind", _NO_KIND, "KIND")]
            self.questions += [question for question in asked if question not in self.questions]

    def _score(self, headings: Headings) -> int:
        return max(fit(match_columns(kind, headings, self.options)) for kind in self._likely(headings))

    def _heads_numbers(self, cell: str) -> bool:
        if any(mapping.get(heading_name(cell)) == "no" for mapping in self.options.remembered.values()):
            return True
        match = read_heading(self.kinds[0], (cell,)) if cell else None  # every kind has the same names for it
        return match is not None and match.target.path == "no"

    def _likely(self, headings: Headings) -> list[Kind]:
        """Any kind may fit once the user has mapped columns to it."""
        named = {self.options.kind, *self.options.remembered}
        likely = self.kinds if self.options.columns else likely_kinds(self.kinds, headings)
        return [kind for kind in self.kinds if kind in likely or kind.id in named]

    def _tables(self, sheet: Sheet, headers: list[Header]) -> list[Table]:
        if not headers:
            self.omissions.append(Omission(sheet.name, None, Text("没有找到表头", "no header was found")))
        parts: list[list[int]] = [[]]
        starts = {header.rows[0] for header in headers}
        for number in sorted(sheet.rows):
            if number in starts:
                parts.append([])
            parts[-1].append(number)
        tables = []
        for index, header in enumerate(headers):
            rows, above = parts[index + 1][len(header.rows) :], parts[index]
            if kind := self._kind(sheet, header, rows, above[-10:]):
                number = self._numbers.setdefault((kind.id, *header.headings), len(self._numbers) + 1)
                width = max((len(sheet.rows[row]) for row in rows), default=0)
                headings = [*header.headings, *[()] * (width - len(header.headings))]
                columns = match_columns(kind, headings, self.options, number)
                tables.append(Table(number, sheet, kind, columns, header.rows, rows, above))
        title = Text("在表头之上", "above the header")
        self.omissions += [omitted_row(sheet, row, title) for row in parts[0] if headers]
        return tables

    def _kind(self, sheet: Sheet, header: Header, rows: list[int], above: list[int]) -> Kind | None:
        matched = {kind: match_columns(kind, header.headings, self.options) for kind in self._likely(header.headings)}
        first = sheet.rows[rows[0]] if rows else []
        said = {
            column.target.path: first[column.position].removeprefix("'")
            for column in max(matched.values(), key=fit)
            if column.position < len(first)
        }
        kinds = [kind for kind in self.lots.get(said.get("lot", ""), ()) if kind in matched] or list(matched)
        stated = [kind for kind in kinds if key(said.get("kind", "")) in _names(kind)]
        most = max(fit(matched[kind]) for kind in stated or kinds)
        best = [kind for kind in stated or kinds if fit(matched[kind]) == most]
        if self.options.kind:
            asked = [kind for kind in stated or kinds if kind.id == self.options.kind]
            asked_fit = max((fit(matched[kind]) for kind in asked), default=-2)
            if asked_fit < most - 1:
                words = Text("属于“{label}”（{id}）", "it is of the kind “{label}” ({id})")
                self._omit(sheet, header.rows, rows, words.format(label=best[0].label, id=best[0].id))
                return None
            best = [kind for kind in asked if fit(matched[kind]) == asked_fit]
        title = key(sheet.name + "".join(cell for row in above for cell in sheet.rows[row][:3]))
        best = [kind for kind in best if any(name in title for name in _names(kind))] or best
        if len(best) > 1 and _has_readings(matched[best[0]]):
            self._ask_kind(best)
            return None
        return best[0]

    def _ask_kind(self, kinds: list[Kind]) -> None:
        names = list(dict.fromkeys(kind.id for kind in kinds))
        if len(names) == 1:
            words = Text("本项目有多个标准包含这类记录。", "More than one of the project's standards has such records.")
            question = Question("section", words, "NAME")
        else:
            words = Text("无法从表头确定记录类别，可能是：{names}。", "The headings fit more than one kind: {names}.")
            question = Question("kind", words.format(names=listed(names)), names[0])
        self.questions += [] if question in self.questions else [question]

    def _omit(self, sheet: Sheet, header: tuple[int, ...], rows: list[int], why: Text) -> None:
        words = Text("此表头及其下 {count} 行：{why}", "this header and the rows under it ({count}): {why}")
        self.omissions.append(omitted_row(sheet, header[0], words.format(count=len(rows), why=why)))


def omitted_row(sheet: Sheet, row: int, why: Text) -> Omission:
    return Omission(sheet.name, row, why, quoted(" ".join(" ".join(sheet.rows[row][:20]).split())))


def _names(kind: Kind) -> set[str]:
    return {key(kind.id), key(kind.label.zh), key(kind.label.en)}


def _has_readings(columns: list[Column]) -> bool:
    fields = [column.target.field for column in columns]
    return any(field and field.type not in ("text", "time", "chainage") for field in fields)
