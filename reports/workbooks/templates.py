"""A blank sheet for one kind of record, with its units, drop-downs and hints."""

from collections.abc import Sequence
from typing import IO, Any

from forms.sheets.targets import NUMERIC
from qa.rules.decimals import spelled
from qa.rules.pack import Field, Kind
from qa.rules.wording import show_reading, with_unit
from qa.text import Text, listed
from reports.workbooks.cells import Book
from reports.workbooks.layout import Column, columns_of

_ROWS = 5000  # that carry the drop-downs; more may be filled in
_ITEMS = {"rows": 2, "numbers": 4}
_LONGEST_PROMPT = 255  # Excel's limit
_GUIDE = (
    Text(
        "每行一条记录。没有测的项目请留空，不要填 0。",
        "One record to a row. Leave what was not measured blank, never 0.",
    ),
    Text(
        "单位见表头；也可在单元格内写明其他单位，如 13 bar。",
        "Units are in the headings. A cell may give another, as 13 bar.",
    ),
    Text("带序号的列不够用时，可复制并接着编号。", "Where numbered columns run out, copy them and go on numbering."),
    Text(
        "稳压读数等连续读数每次一行，写在该记录之下，编号留空。",
        "A curve's readings take a row each under their record, with no number.",
    ),
)


def write_template(kind: Kind, out: IO[bytes], language: str) -> None:
    lengths = {name: _ITEMS.get(field.type, 0) for name, field in kind.fields.items()}
    columns = [
        column for column in columns_of(kind, lengths, language) if (column.outer or column.field).name != "position"
    ]
    write_blank(kind.label, columns, _GUIDE, out, language)


def write_blank(title: Text, columns: Sequence[Column], notes: Sequence[Text], out: IO[bytes], language: str) -> None:
    book = Book(out)
    sheet = book.add_sheet(title(language), [c.heading for c in columns], [c.field for c in columns])
    guide = book.workbook.add_worksheet(Text("填写说明", "How to fill it in")(language))
    choices = book.workbook.add_worksheet("choices")  # a list written into a drop-down can hold no comma
    choices.hide()
    guide.set_column(0, 0, 110)
    for row, words in enumerate(notes):
        guide.write_string(row, 0, words(language))
    used = 0
    for position, column in enumerate(columns):
        check = _check(column.field, language)
        if options := _options(column.field, language):
            for row, option in enumerate(options, start=used):
                choices.write_string(row, 0, option)
            check |= {"validate": "list", "source": f"=choices!$A${used + 1}:$A${used + len(options)}"}
            used += len(options)
        sheet.data_validation(1, position, _ROWS, position, check)
    book.close()


def _options(field: Field, language: str) -> list[str]:
    return [
        show_reading(field, value, language) for value in ((True, False) if field.type == "bool" else field.choices)
    ]


def _check(field: Field, language: str) -> dict[str, Any]:
    prompts = [field.hint] if field.hint else []
    prompts += [Text("选填", "Optional")] if field.optional else []
    prompts += {"time": [Text("2026-05-12 09:30", "2026-05-12 09:30")], "chainage": [Text("K1+234.5", "K1+234.5")]}.get(
        field.type, []
    )
    check: dict[str, Any] = {"validate": "any", "input_message": listed(prompts)(language)[:_LONGEST_PROMPT]}
    if field.type in NUMERIC:
        words = Text("应为 {low}～{high} 的数字，请核对。", "This should be a number from {low} to {high}. Check it.")
        check |= {
            "validate": "decimal",
            "criteria": "between",
            "minimum": float(field.low),
            "maximum": float(field.high),
            "error_type": "warning",  # the cell may carry a unit of its own
            "error_message": words.format(low=spelled(field.low), high=with_unit(spelled(field.high), field.unit))(
                language
            ),
        }
    return check
