"""Maps a table's columns to a kind's fields: by the user's word, by what is remembered, then by heading."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

from forms.scalars import quoted
from forms.sheets.grid import letters
from forms.sheets.headings import Match, stated_unit
from forms.sheets.options import IGNORE, Options, Question
from forms.sheets.targets import NUMERIC, UNDECIDED, Target, named_target
from forms.sheets.timed import is_plotted, read_timed_heading, split_time
from forms.sheets.words import narrow
from qa.rules.pack import Kind
from qa.text import Text, listed

Headings = Sequence[tuple[str, ...]]

NO_NUMBERS = Text("没有找到“编号”所在的列。", "No column holds the records' numbers.")
_FIGURE = re.compile(r"[-+]?[0-9]+([.,][0-9]+)? ?[A-Za-z%]{0,3}")
_UNHEADED = Text(
    "{column}有数字，但没有表头，可能是“{label}”的一部分。",
    "There are figures with no heading in {column}. They may belong to “{label}”.",
)
_DROP = re.compile("降|差|drop|loss", re.IGNORECASE)
_TIMED = Text("{column}的“{heading}”可能是稳压期间的读数。", "“{heading}” in {column} may be a reading of the hold.")
_MEAN_OR_MORE = Text(
    "{column}的“{heading}”没有序号，可能是又一个读数，也可能是平均值。",
    "“{heading}” in {column} is not numbered like the others. It may be one more reading, or their mean.",
)


@dataclass(eq=False)
class Column:
    position: int
    heading: str
    name: str  # what a mapping is remembered by: the heading, and which of its repeats this is
    target: Target
    chosen: str = ""  # the target as the user gave it, now or in an earlier import
    rank: int = 0
    doubt: str = ""
    by_clock: bool = False  # it times a curve's readings, perhaps by the time of day
    is_lowest: bool = False  # it gives a curve's lowest pressure, which has no time
    page_row: int = 0  # in a turned sheet, the row that it is on the page

    @property
    def letter(self) -> str:
        """What `--map` calls it."""
        return str(self.page_row or letters(self.position))

    @property
    def place(self) -> Text:
        words = Text("第 {name} 行", "row {name}") if self.page_row else Text("{name} 列", "column {name}")
        return words.format(name=self.letter)

    @property
    def field_name(self) -> str:
        """The record's own field that it fills, or fills a part of."""
        held = self.target.outer or self.target.field
        return held.name if held else ""


def heading_name(heading: str) -> str:
    """Unlike `key`, this keeps signs: (%) and (‰) head different columns."""
    return "".join(narrow(heading).casefold().split())[:200]


def match_columns(
    kind: Kind, headings: Headings, options: Options, table: int = 0, page_rows: Sequence[int] = ()
) -> list[Column]:
    """`table` counts the file's tables from 1. Without it, columns named by letter are left to their headings."""
    by_heading = {heading_name(heading): target for heading, target in options.columns.items()}
    columns: list[Column] = []
    repeats: dict[str, int] = defaultdict(int)
    for position, parts in enumerate(headings):
        heading = " ".join(" ".join(parts).split())
        name = heading_name(heading)
        repeats[name] += 1
        name += f"#{repeats[name]}" if name and repeats[name] > 1 else ""
        column = Column(position, heading, name, Target(), page_row=page_rows[position] if page_rows else 0)
        columns.append(column)
        said = (
            options.columns.get(f"{table}:{column.letter}"),
            options.columns.get(column.letter) if table else None,
            by_heading.get(name),
            options.remembered.get(kind.id, {}).get(name),
        )
        for chosen in filter(None, said):
            if target := named_target(kind, chosen):
                column.target, column.chosen = _as_headed(target, parts), chosen
                break
        else:
            match = read_timed_heading(kind, parts) or Match(Target())
            column.target, column.rank, column.doubt = match.target, match.rank, match.doubt
    return columns


def _as_headed(target: Target, parts: tuple[str, ...]) -> Target:
    """Choosing the field for 油压(bar) must not turn its bars into megapascals, nor lose the time of 10min."""
    if is_plotted(target) and (timed := split_time(parts)):
        target, parts = replace(target, item=None, minute=timed[0]), timed[1]
    return target if target.unit else target.in_unit(stated_unit(parts)) or target


def fit(columns: Sequence[Column]) -> int:
    return sum(column.target.field is not None for column in columns)


def settle_columns(columns: list[Column], cells_of: Callable[[int], list[str]]) -> list[Question]:
    """Gives each reading one column, and returns what only the user can decide. `cells_of` samples a column."""
    sure = {(column.target.path, column.target.minute) for column in columns if not column.doubt}
    questions = []
    for column in columns:
        if column.doubt:
            is_spare = (column.target.path, column.target.minute) in sure
            questions += [] if is_spare else [_which_unit(column)]
            column.target = Target() if is_spare else UNDECIDED
    questions += [*_unheaded(columns, cells_of), *_untimed(columns), *_number_lists(columns)]
    rivals = defaultdict(list)
    for column in columns:
        if column.target.field:
            rivals[column.target.path, column.target.minute].append(column)
    for group in rivals.values():
        if len(group) > 1 and len(left := _strongest(group, cells_of)) > 1:
            questions.append(which_column(left))
    if ("no", None) not in rivals:
        questions.append(Question("map", NO_NUMBERS, f"{columns[0].letter if columns else 'A'}=no"))
    return questions


def _unheaded(columns: list[Column], cells_of: Callable[[int], list[str]]) -> Iterator[Question]:
    """CSV keeps a merged heading in its first column only, and the worst reading may be in the next."""
    before = Target()
    for column in columns:
        if column.heading or column.chosen:
            before = column.target if column.heading else before
        elif before.field and before.field.type in NUMERIC:
            if any(_FIGURE.fullmatch(narrow(cell)) for cell in cells_of(column.position)):
                column.target = UNDECIDED
                answer = replace(before, item=None).path if before.in_list else IGNORE
                words = _UNHEADED.format(column=column.place, label=before.field.label)
                yield Question("map", words, f"{column.letter}={answer}")
            else:
                before = Target()


def _untimed(columns: list[Column]) -> Iterator[Question]:
    """Among the readings of a hold, one whose heading is only half understood could be the lowest."""
    timed = next((column.target for column in columns if column.target.minute is not None), None)
    for column in columns:
        is_unread = column.target.path == IGNORE and not column.chosen and not _DROP.search(column.heading)
        if timed and is_unread and split_time((column.heading,)):
            column.target = UNDECIDED
            words = _TIMED.format(column=column.place, heading=quoted(column.heading))
            yield Question("map", words, f"{column.letter}={timed.path}")


def _number_lists(columns: list[Column]) -> Iterator[Question]:
    """湿密度, 含水率, 湿密度, 含水率 are two determinations, and so are 湿密度 and 湿密度2."""
    lists = defaultdict(list)
    for column in columns:
        if column.target.in_list and column.target.minute is None:
            lists[column.target.outer].append(column)
    for group in lists.values():
        parts = [column.target.field for column in group]
        if len(set(parts)) == len(parts) and all(column.target.item is None for column in group):
            continue
        numbered = {(column.target.field, column.target.item) for column in group}
        taken = set(numbered)
        for column in (column for column in group if column.target.item is None):
            if (column.target.field, 1) in numbered and not column.chosen:
                column.target = UNDECIDED
                words = _MEAN_OR_MORE.format(column=column.place, heading=quoted(column.heading))
                yield Question("map", words, f"{column.letter}={IGNORE}")
                continue
            item = next(item for item in count(1) if (column.target.field, item) not in taken)
            column.target = replace(column.target, item=item)
            taken.add((column.target.field, item))


def _strongest(group: list[Column], cells_of: Callable[[int], list[str]]) -> list[Column]:
    """Drops the weaker of several columns for one reading, where no verdict can turn on the choice."""
    field = group[0].target.field
    assert field
    kept = [column for column in group if column.chosen] or group
    if field.type == "time":  # a date and a time of day; rows are checked for two of either
        return []
    if field.name == "no":  # beside a joint's number, "No." only counts the rows
        kept = [column for column in kept if not _counts(cells_of(column.position))] or kept
    if field.type == "text":
        kept = [column for column in kept if column.rank == min(column.rank for column in kept)]
    for column in group:
        if column not in kept:
            column.target = Target()
    return kept


def _counts(cells: list[str]) -> bool:
    return cells[:1] == ["1"] and sum(bool(re.fullmatch("[1-9][0-9]*", cell)) for cell in cells) * 2 > len(cells)


def which_column(rivals: Sequence[Column]) -> Question:
    words = Text(
        "{columns} 列都对应“{label}”，只能读取其中一列。", "Columns {columns} all give “{label}”. Only one can."
    )
    if rivals[0].page_row:
        words = Text(
            "第 {columns} 行都对应“{label}”，只能读取其中一行。", "Rows {columns} all give “{label}”. Only one can."
        )
    columns = listed([f"{column.letter} ({quoted(column.heading)})" for column in rivals])
    return Question("map", words.format(columns=columns, label=rivals[0].target.label), f"{rivals[-1].letter}=ignore")


def _which_unit(column: Column) -> Question:
    words = Text(
        "{column}“{heading}”中的“{doubt}”不是“{label}”可用的单位。",
        "In {column}, “{heading}”, “{doubt}” is not a unit that “{label}” can have.",
    ).format(column=column.place, heading=quoted(column.heading), doubt=quoted(column.doubt), label=column.target.label)
    unit = column.target.kept_in
    return Question("map", words, f"{column.letter}={column.target.path}" + (f":{unit}" if unit else ""))
