"""One cell as the reading that its column stands for."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

from forms.scalars import Unreadable, quoted, read_chainage
from forms.sheets.dates import read_moment
from forms.sheets.grid import UNCALCULATED, Broken, Stored
from forms.sheets.numbers import read_quantity
from forms.sheets.options import Ambiguous
from forms.sheets.targets import Target
from forms.sheets.units import find_unit
from forms.sheets.words import ERRORS, ROUNDED, WIDE, key, narrow, word_set
from qa.rules.decimals import spelled
from qa.rules.pack import Field, Kind
from qa.text import Text, listed

_TICKS = dict.fromkeys("√✓✔☑✅∨vV", True) | dict.fromkeys("×✗✘✕✖☒❌╳xX", False)
_FACTS = {
    **dict.fromkeys(word_set("是 有 对 已 真", "y yes true t 1"), True),
    **dict.fromkeys(word_set("否 无 没有 未 不 假", "n no none false f 0"), False),
}
_OUTCOMES = {
    **dict.fromkeys(word_set("合格 符合 符合要求 通过 正常 良好", "pass passed ok good"), True),
    **dict.fromkeys(word_set("不合格 不符合 不符合要求 未通过 不通过 异常", "fail failed ng nok notok"), False),
}
_NO_ANSWER = re.compile("[□☐○?？≠]")  # a box that was not ticked, or a doubt
_SOME_OR_NONE = word_set("有 无 没有", "none")
_BETWEEN_ITEMS = re.compile(r"(?<=[0-9%m])\s*(?:[/／;；、|\n]|[,，] |(?<=[0-9]{3}) )\s*(?=\d)")
_NEGATION = re.compile("不|无|未|没有")
_UNDER_ONE = re.compile(r"0?[.,][0-9]+")
_STRETCH = re.compile(r"(.*\+.*?) ?(?:[-~—至]+|to) ?[A-Za-z]*[0-9]+\+[0-9.]+")
_ROUNDED = Text(
    "{place}的“{value}”已被表格软件舍入，原来的数字已丢失。",
    "The code “{value}” at {place} was rounded by a spreadsheet, and its last digits are lost.",
)
_TICKED_DEFECT = Text(
    "{place}的“{value}”可能表示有此缺陷，也可能表示检查合格。",
    "“{value}” at {place} may say whether the defect was found, or whether the check passed.",
)
_FRACTION = Text(
    "{place}的“{value}”可能是百分数，也可能是小数。", "“{value}” at {place} may be a percentage, or a fraction."
)


@dataclass(frozen=True)
class Habits:
    """How one file writes things: the user's answers, and what its own cells prove."""

    answers: Mapping[str, str]
    marks: frozenset[str] = frozenset()
    order: str | None = None
    exported: bool = False  # by this product, so its figures mean what their headings say


def cell_reader(kind: Kind, target: Target, habits: Habits, cells: Sequence[str]) -> Callable[[str], Any]:
    """`cells` are the column's. The reader gives JSON, or for a time a date and a time of day; None is a blank."""
    field = target.field
    assert field
    read: Callable[[str], Any]
    if field.type == "text":
        read = partial(_text, field, habits)
    elif field.type == "bool":
        defect = _is_defect(kind, field)
        ticks = [_TICKS[sign] for sign in map(_sign, cells) if sign in _TICKS]
        # Most work is sound, so a defect that is mostly ticked suggests that a tick means "checked".
        doubted = defect and sum(ticks) * 2 > len(ticks)
        read = partial(_truth, field, defect, habits.answers.get("ticks") or ("" if doubted else "yes"))
    elif field.type == "choice":
        read = partial(_choice, field)
    elif field.type == "time":
        read = partial(read_moment, order=habits.order)
    elif field.type == "chainage":
        read = partial(_chainage, target, habits, "length_m" in kind.fields)
    else:
        may_be_fractions = field.unit == "%" and field.high >= 100 and not habits.exported
        read = partial(_fraction if may_be_fractions and _has_fractions(cells) else _number, target, habits)

    @lru_cache(maxsize=2048, typed=True)
    def reader(cell: str) -> Any:
        if isinstance(cell, Broken) or cell in ERRORS:
            raise _broken(cell)
        return read(cell)

    return reader


def split_items(cell: str) -> list[str]:
    """985/986 is two readings. A unit after the last is that of each."""
    if ":" in cell or not _BETWEEN_ITEMS.search(cell):
        return [cell]
    pieces = _BETWEEN_ITEMS.split(cell.strip("[]"))
    unit = pieces[-1].lstrip("0123456789., ")
    return [piece + unit if find_unit(unit) and piece[-1:].isdigit() else piece for piece in pieces[:-1]] + pieces[-1:]


def written_verdict(cell: str) -> bool | None:
    return _TICKS.get(cell, _OUTCOMES.get(key(cell), _FACTS.get(key(cell))))


def _broken(cell: str) -> Unreadable:
    if cell == UNCALCULATED:
        words = Text(
            "公式尚未计算。请在表格软件中打开并重新保存。",
            "This formula was never calculated. Open the file and save it.",
        )
        return Unreadable(words)
    words = Text("单元格是错误值 {value}，请改正公式。", "The cell holds the error {value}. Correct its formula.")
    return Unreadable(words.format(value=quoted(cell)))


def _text(field: Field, habits: Habits, cell: str) -> str | None:
    if cell.startswith("'"):
        return cell[1:]
    if field.document.get("multiline"):
        return str(cell)
    if ROUNDED.fullmatch(cell) and ("+" in cell or field.document.get("scan")):
        if "rounded" not in habits.answers:
            raise Ambiguous("rounded", _ROUNDED)
        return str(cell) if habits.answers["rounded"] == "keep" else None
    if field.name == "reworks" and cell in ("无", "否"):
        return None
    return str(cell) if cell.isascii() else WIDE.sub(lambda wide: narrow(wide[0]), cell).strip("\u200b\ufeff")


def _is_defect(kind: Kind, field: Field) -> bool:
    """Whether some rule wants it false."""
    written = (rule.document.get("written", {}) for rule in kind.rules.values())
    return any(rule.get("value") == field.name and str(rule.get("is")).lower() == "false" for rule in written)


def _sign(cell: str) -> str:
    return narrow(cell).rstrip("\ufe0f")


def _word(cell: str) -> str:
    return "" if _NO_ANSWER.search(cell) else key(cell)


def _truth(field: Field, defect: bool, ticks: str, cell: str) -> bool:
    sign, word = _sign(cell), _word(cell)
    if "无" in field.label.zh and word in _SOME_OR_NONE:  # 有 under 沟内无积水 speaks of the water
        word = ""
    if sign in _TICKS:
        if not ticks:
            raise Ambiguous("ticks", _TICKED_DEFECT)
        return _TICKS[sign] != (defect and ticks == "good")
    if word in _OUTCOMES:
        return _OUTCOMES[word] != defect
    if word in _FACTS and (word == sign or not word.isdigit()):
        return _FACTS[word]
    # 对称 and 不对称 under 翻边对称, or 无渗漏 under 渗漏.
    denied = _NEGATION.match(word)
    said = word[denied.end() :] if denied else word.removeprefix("有").removeprefix("已")
    if len(said) > 1 and field.label.zh.endswith(said) and not _NEGATION.search(field.label.zh):
        return not denied
    words = Text("无法理解“{value}”，请填“是”或“否”。", "“{value}” is not understood. Enter yes or no.")
    raise Unreadable(words.format(value=quoted(cell)))


def _choice(field: Field, cell: str) -> str:
    names = {
        value: (value, choice.label.zh, choice.label.en, *choice.aliases) for value, choice in field.choices.items()
    }
    for tidy in (str, _word):
        found = [value for value, known in names.items() if tidy(cell) and tidy(cell.lstrip("'")) in map(tidy, known)]
        if len(found) == 1:
            return found[0]
    if names.keys() == {"pass", "fail"} and (passed := _TICKS.get(_sign(cell), _OUTCOMES.get(_word(cell)))) is not None:
        return "pass" if passed else "fail"
    words = Text("“{value}”不是可选项，请选用：{choices}。", "“{value}” is not a choice here. Use one of: {choices}.")
    labels = [choice.label for choice in field.choices.values()]
    raise Unreadable(words.format(value=quoted(cell), choices=listed(labels)))


def _chainage(target: Target, habits: Habits, has_length: bool, cell: str) -> str:
    text = narrow(cell).removeprefix("'")
    if "+" not in text[1:] or isinstance(cell, Stored):
        try:
            return _number(target, habits, cell)
        except Unreadable:
            pass
    elif has_length and len(text) < 60 and (stretch := _STRETCH.fullmatch(text)):
        text = stretch[1]
    return spelled(read_chainage(text.replace(",", ".").rstrip("m米")))


def _number(target: Target, habits: Habits, cell: str) -> str:
    if target.is_design_figure and target.kept_in == "%" and narrow(cell).startswith(("≥", ">=", "⩾", "≧")):
        cell = narrow(cell).lstrip("≥>=⩾≧")
    return spelled(read_quantity(cell, target.unit, target.kept_in, habits.answers, habits.marks))


def _has_fractions(cells: Sequence[str]) -> bool:
    """Whether its bare figures are all under 1, or some are, and would be like the rest if they were fractions."""
    figures = [narrow(piece) for cell in cells for piece in split_items(cell) if re.search(r"[1-9１-９]", piece)]
    small = [float(figure.replace(",", ".")) for figure in figures if _UNDER_ONE.fullmatch(figure)]
    others = [
        float(start[0].replace(",", "."))
        for figure in figures
        if not _UNDER_ONE.fullmatch(figure) and (start := re.match(r"[0-9]+([.,][0-9]+)?", figure))
    ]
    if not small or all(figure == 1 for figure in others):
        return bool(small)
    return min(others) >= 3 and any(min(others) / 2 <= 100 * figure <= max(others) * 2 for figure in small)


def _fraction(target: Target, habits: Habits, cell: str) -> str:
    if not _UNDER_ONE.fullmatch(narrow(cell)) and narrow(cell) != "1":
        return _number(target, habits, cell)
    if "percent" not in habits.answers:
        raise Ambiguous("percent", _FRACTION)
    number = read_quantity(cell, target.unit, "%", habits.answers, habits.marks)
    return spelled(number * 100 if habits.answers["percent"] == "fraction" else number)
