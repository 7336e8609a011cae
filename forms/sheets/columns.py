"""Maps a table's columns to a kind's fields: by the user's word, by what is remembered, then by heading."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from forms.scalars import quoted
from forms.sheets.grid import letters
from forms.sheets.headings import Match, read_heading, stated_unit
from forms.sheets.options import Options, Question
from forms.sheets.targets import Target, named_target
from forms.sheets.words import narrow
from qa.rules.pack import Kind
from qa.text import Text, listed

Headings = Sequence[tuple[str, ...]]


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

    @property
    def letter(self) -> str:
        return letters(self.position)

    @property
    def field_name(self) -> str:
        """The record's own field that it fills, or fills a part of."""
        held = self.target.outer or self.target.field
        return held.name if held else ""


def heading_name(heading: str) -> str:
    """Unlike `key`, this keeps signs: (%) and (‰) head different columns."""
    return "".join(narrow(heading).casefold().split())[:200]


def match_columns(kind: Kind, headings: Headings, options: Options, table: int = 0) -> list[Column]:
    """`table` counts the file's tables from 1. Without it, columns named by letter are left to their headings."""
    by_heading = {heading_name(heading): target for heading, target in options.columns.items()}
    columns: list[Column] = []
    repeats: dict[str, int] = defaultdict(int)
    for position, parts in enumerate(headings):
        heading = " ".join(" ".join(parts).split())
        name = heading_name(heading)
        repeats[name] += 1
        name += f"#{repeats[name]}" if name and repeats[name] > 1 else ""
        said = (
            options.columns.get(f"{table}:{letters(position)}"),
            options.columns.get(letters(position)) if table else None,
            by_heading.get(name),
            options.remembered.get(kind.id, {}).get(name),
        )
        for chosen in filter(None, said):
            if target := named_target(kind, chosen):
                columns.append(Column(position, heading, name, _with_stated_unit(target, parts), chosen))
                break
        else:
            match = read_heading(kind, parts) or Match(Target())
            columns.append(Column(position, heading, name, match.target, "", match.rank, match.doubt))
    return columns


def _with_stated_unit(target: Target, parts: tuple[str, ...]) -> Target:
    """Choosing the field for 油压(bar) must not turn its bars into megapascals."""
    return target if target.unit else target.in_unit(stated_unit(parts)) or target


def fit(columns: Sequence[Column]) -> int:
    return sum(column.target.field is not None for column in columns)


def settle_columns(columns: list[Column], cells_of: Callable[[int], list[str]]) -> list[Question]:
    """Gives each reading one column, and returns what only the user can decide. `cells_of` samples a column."""
    sure = {column.target.path for column in columns if not column.doubt}
    questions = []
    for column in columns:
        if column.doubt:
            if column.target.path not in sure:
                questions.append(_which_unit(column))
            column.target = Target()
    _number_lists(columns)
    rivals = defaultdict(list)
    for column in columns:
        if column.target.field:
            rivals[column.target.path].append(column)
    for group in rivals.values():
        if len(group) > 1 and len(left := _strongest(group, cells_of)) > 1:
            questions.append(which_column(left))
    if "no" not in rivals:
        words = Text("没有找到“编号”所在的列。", "No column holds the records' numbers.")
        questions.append(Question("map", words, "A=no"))
    return questions


def _number_lists(columns: list[Column]) -> None:
    """湿密度, 含水率, 湿密度, 含水率 are two determinations, and so are 湿密度 and 湿密度2."""
    lists = defaultdict(list)
    for column in columns:
        if column.target.in_list:
            lists[column.target.outer].append(column)
    for group in lists.values():
        parts = [column.target.field for column in group]
        if len(set(parts)) == len(parts) and all(column.target.item is None for column in group):
            continue
        taken = {(column.target.field, column.target.item) for column in group}
        for column in group:
            if column.target.item is None:
                item = next(item for item in range(1, 1000) if (column.target.field, item) not in taken)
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
    columns = listed([f"{column.letter} ({quoted(column.heading)})" for column in rivals])
    return Question("map", words.format(columns=columns, label=rivals[0].target.label), f"{rivals[-1].letter}=ignore")


def _which_unit(column: Column) -> Question:
    words = Text(
        "{letter} 列“{heading}”中的“{doubt}”不是“{label}”可用的单位。",
        "In column {letter}, “{heading}”, “{doubt}” is not a unit that “{label}” can have.",
    ).format(
        letter=column.letter, heading=quoted(column.heading), doubt=quoted(column.doubt), label=column.target.label
    )
    unit = column.target.kept_in
    return Question("map", words, f"{column.letter}={column.target.path}" + (f":{unit}" if unit else ""))
