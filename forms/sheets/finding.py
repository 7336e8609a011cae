"""Searches a file's sheets for tables, and tells each one's kind of record."""

from collections.abc import Mapping, Sequence
from functools import cache, partial

from forms.sheets.columns import NO_NUMBERS, Column, Headings, fit, heading_name, match_columns, settle_columns
from forms.sheets.curves import find_curve_columns
from forms.sheets.grid import Sheet
from forms.sheets.headers import Header, find_headers, likeliest_header
from forms.sheets.headings import likely_kinds, read_heading
from forms.sheets.options import Options, Question
from forms.sheets.statements import particulars_in
from forms.sheets.tables import Omission, Table, omitted_row, omitted_sheet
from forms.sheets.targets import Target
from forms.sheets.turned import LABEL_COLUMNS, Form, find_forms, has_rows_under, tidy_label
from forms.sheets.words import key
from qa.rules.pack import Kind
from qa.text import Text, listed

_NO_KIND = Text(
    "没有一列是已知的读数，无法确定记录类别。",
    "No heading names a known reading, so the kind of record cannot be told.",
)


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
            if omission := omitted_sheet(sheet, self.options.sheets):
                self.omissions.append(omission)
            else:
                wanted.append((sheet, find_headers(sheet, self._score, cache(self._heads_numbers))))
        forms = [self._forms(sheet, headers) for sheet, headers in wanted]
        if not any(forms) and not any(headers for _, headers in wanted):
            wanted = [(sheet, list(filter(None, [likeliest_header(sheet)]))) for sheet, _ in wanted]
        found = []
        for (sheet, headers), turned in zip(wanted, forms, strict=True):
            found += self._turned_tables(turned) if turned else self._tables(sheet, headers)
        any_readings = any(_has_readings(table.columns) for table in found)
        for table in found:
            if any_readings and not _has_readings(table.columns):  # a summary or a list of welders
                self._omit(table.sheet, table.header, table.rows, Text("没有读数列", "it has no column of readings"))
                continue
            self.tables.append(table)
            find_curve_columns(table.kind, table.columns)
            asked = settle_columns(table.columns, partial(_cells_of, table))
            table.is_one_record = _is_one_record(table)
            asked = [question for question in asked if not (table.is_one_record and question.words == NO_NUMBERS)]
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

    def _forms(self, sheet: Sheet, headers: list[Header]) -> list[Form]:
        """None unless the first columns name more fields than any header does that has records under it."""
        if any(has_rows_under(sheet, header, lambda cell: self._score([(cell,)]) > 0) for header in headers[:1]):
            return []
        top = (cell for _, cells in sorted(sheet.rows.items())[:80] for cell in cells[:LABEL_COLUMNS] if cell)
        labels = [(label,) for label in dict.fromkeys(map(tidy_label, top))]
        kind = max(self._likely(labels), key=lambda kind: fit(match_columns(kind, labels, self.options)))
        if fit(match_columns(kind, labels, self.options)) < 3:
            return []

        def meaning(heading: tuple[str, ...]) -> Target:
            return match_columns(kind, [heading], self.options)[0].target

        forms = find_forms(sheet, meaning)
        across = max((self._score(header.headings) for header in headers[:5]), default=0)
        return forms if forms and self._score(forms[0].headings) > max(across, 1) else []

    def _turned_tables(self, forms: list[Form]) -> list[Table]:
        tables = []
        for form in forms:
            sheet, why = form.sheet, Text("签字、说明或标题行", "a signature, note or title")
            header = Header((sheet.page_rows[0],), form.headings)
            tables += self._table(sheet, header, list(sheet.rows), [*form.shared, *form.lines])
            self.omissions += [omitted_row(sheet.page, row, why) for row in form.lines]
        return tables

    def _table(self, sheet: Sheet, header: Header, rows: list[int], above: list[int]) -> list[Table]:
        """Empty if it is omitted, or its kind has been asked about."""
        if not (kind := self._kind(sheet, header, rows, above[-10:])):
            return []
        # A row with no name is mapped by its number, which differs from form to form.
        unnamed = () if all(header.headings) else sheet.page_rows
        number = self._numbers.setdefault((kind.id, *unnamed, *header.headings), len(self._numbers) + 1)
        width = max((len(sheet.rows[row]) for row in rows), default=0)
        headings = [*header.headings, *[()] * (width - len(header.headings))]
        columns = match_columns(kind, headings, self.options, number, sheet.page_rows)
        others = frozenset(name for other in self.kinds for name in _names(other)) - _names(kind)
        return [Table(number, sheet, kind, columns, header.rows, rows, above, other_kinds=others)]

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
            tables += self._table(sheet, header, parts[index + 1][len(header.rows) :], parts[index])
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
        title = key(sheet.name + "".join(cell for row in above for cell in sheet.page.rows[row][:3]))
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
        self.omissions.append(omitted_row(sheet.page, header[0], words.format(count=len(rows), why=why)))


def _names(kind: Kind) -> set[str]:
    return {key(kind.id), key(kind.label.zh), key(kind.label.en)}


def _has_readings(columns: list[Column]) -> bool:
    fields = [column.target.field for column in columns]
    return any(field and field.type not in ("text", "time", "chainage") for field in fields)


def _is_one_record(table: Table) -> bool:
    """A form for one test has its number in a line above, and only that test's list in its rows."""
    if not table.runs_down or table.role("no") is not None or table.role("chainage") is not None:
        return False
    page = table.sheet.page
    lines = table.above[-30:] + ([] if table.sheet.turned_from else table.rows)
    numbers = [
        (each.row, each.cell)
        for row in lines
        for each in particulars_in(table.kind, row, page.rows[row])
        if each.target.path == "no"
    ]
    return len({cell for _, cell in numbers}) == 1 and numbers[0][0] in table.above


def _cells_of(table: Table, position: int) -> list[str]:
    """A sample; but under no heading, even one figure far down matters."""
    return table.cells_of(position, 50 if table.columns[position].heading else None)
