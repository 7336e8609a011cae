"""Reads a column's heading: the reading that it names, which item of a list, and in what unit.

A heading counts only when every word of it is understood. Likeness is never enough: 规定冷却时间 is not 冷却时间.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from forms.sheets.targets import NUMERIC, ROLES, Target, targets_of
from forms.sheets.units import find_unit, split_unit
from forms.sheets.words import is_limit, key, narrow, word_set
from qa.rules.pack import Field, Kind

_BRACKETS = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}]")
_COUNT = re.compile(r"[0-9]{1,3}|[一二三四五六七八九十]")
_LETTERED = re.compile(r"(?<![A-Za-z])[AB](?![A-Za-z])")  # determinations A and B
_LATIN_TAIL = re.compile(r"(?<=[\u4e00-\u9fff])[ /_]*([A-Za-zα-ωΔ][A-Za-zα-ω0-9 '/-]*)$")  # as in 吸热时间 t2
_SYMBOL_OR_WORD = re.compile(r"[A-Za-z][a-z]?[0-9]?|[α-ωΔ].*|[A-Za-z '-]{6,}")
_GUIDANCE = re.compile(r"[≥≤<>±=]+ ?[0-9.]+ ?(.*)|[0-9.]+ ?[-~±] ?[0-9.]+ ?(.*)")
_DESIGNED = re.compile("规定|要求|标准|规范")
_FILLERS = word_set(
    "实测 实际 测量 值 是否 有无 是 否 情况 结果 检查 检验 必填 选填 姓名 读数",
    "measured actual value result check optional name yn yesno",
)
_SECTIONS = word_set("断面 截面", "section crosssection")
_COUNTERS = _SECTIONS | word_set("第 次 个 组 号 点 测点 平行 试验", "no point sample test reading")
_ROLE_NAMES = {
    "verdict": "结论 结果 判定 评定 评价 判定结果 检验结果 检测结果 检查结果 试验结果 检验结论 检测结论 "
    "试验结论 质量评定 是否合格 result conclusion outcome passfail",
    "lot": "检验批编号 检验批号 lotno lotnumber",
    "kind": "记录类型",
}
_CALCULATED = tuple(f"{ROLES['calculated'](language)}:" for language in ("zh", "en"))
# Where two readings share a name, the lower rank takes it.
_OWN, _ALIAS, _LISTED, _WORKED_OUT, _SIDE_LIST, _STEM = range(6)


@dataclass(frozen=True)
class Match:
    target: Target
    rank: int = _OWN
    doubt: str = ""  # a part of the heading that may be a unit, but not one that this reading has


class _Vocabulary:
    def __init__(self, kind: Kind) -> None:
        self.names: dict[str, dict[Target, int]] = defaultdict(dict)
        self.lists: dict[str, Field] = {}
        self.series: list[Target] = []  # the lists of plain numbers
        for role, label in ROLES.items():
            self._add((role, label.zh, label.en, *_ROLE_NAMES.get(role, "").split()), Target(role=role), _WORKED_OUT)
        for value in kind.values.values():
            if value.label:
                self._add((value.name, value.label.zh, value.label.en), Target(role="calculated"), _WORKED_OUT)
        for target in targets_of(kind):
            self._add_field(target)
        self.words = {*self.names, *self.lists, *_FILLERS, *_COUNTERS}

    def _add_field(self, target: Target) -> None:
        field, outer = target.field, target.outer
        assert field
        rank = _OWN
        if outer and outer.fields:
            rank = _SIDE_LIST if outer.optional or outer.when else _LISTED
            names = (outer.name, outer.label.zh, outer.label.en, *outer.aliases)
            self.lists |= {key(form): outer for name in names for form in (name, name.removesuffix("s"))}
        labels = (field.label.zh, field.label.en)
        self._add((field.name, *labels), target, rank)
        self._add((*field.aliases, *(_BRACKETS.sub("", label) for label in labels)), target, max(rank, _ALIAS))
        if outer and outer.fields:  # 编号 under 压力表
            self._add((field.label.zh.removeprefix(outer.label.zh),), target, _SIDE_LIST)
        elif outer:
            self.series.append(target)
        stem, _, ending = field.name.rpartition("_")
        if field.unit and find_unit(ending):
            self._add((stem,), target, _STEM + rank)

    def _add(self, names: Sequence[str], target: Target, rank: int) -> None:
        for name in filter(None, map(key, names)):
            self.names[name].setdefault(target, rank)

    def cuts(self, text: str, most: int = 7) -> Iterator[tuple[str, ...]]:
        """Each way of cutting the text into known words and counts."""
        if not text:
            yield ()
        for end in range(len(text) if most else 0, 0, -1):
            word = text[:end]
            if word in self.words or (_COUNT.fullmatch(word) and not text[end : end + 1].isdigit()):
                yield from ((word, *rest) for rest in self.cuts(text[end:], most - 1))

    def meanings(self, text: str) -> list[Match]:
        """Best first. A whole name outranks any way of cutting it up."""
        found = [
            (len(words), match.rank, match)
            for words, _ in zip(self.cuts(text), range(50), strict=False)
            for match in self._meant(words)
        ]
        return [match for *_, match in sorted(found, key=lambda entry: entry[:2])]

    def _meant(self, words: tuple[str, ...]) -> Iterator[Match]:
        counts = {_count(word) for word in words if word not in self.words}
        if len(counts) == len(self.series) == len(words) - 1 == 1 and not _SECTIONS.isdisjoint(words):
            yield Match(replace(self.series[0], item=min(counts)), _STEM)
        lists = {self.lists[word] for word in words if word in self.lists}
        for target in {target: None for word in words for target in self.names.get(word, ())}:
            if target.field is None and len(words) > 1:
                continue
            ranks = [self.names[word][target] for word in words if target in self.names.get(word, ())]
            others = [word for word in words if word in self.words and target not in self.names.get(word, ())]
            if len(counts) > target.in_list or not all(self._may_join(word, target, bool(counts)) for word in others):
                continue
            yield Match(replace(target, item=next(iter(counts), None)), _ALIAS if target.outer in lists else min(ranks))

    def _may_join(self, word: str, target: Target, counted: bool) -> bool:
        if word in self.lists:
            return self.lists[word] is target.outer or (word in _COUNTERS and target.in_list)
        return word in _FILLERS or (word in _COUNTERS and counted)


def _count(word: str) -> int:
    return int(word) if word.isdecimal() else "一二三四五六七八九十".index(word) + 1


_vocabulary = lru_cache(maxsize=256)(_Vocabulary)


@lru_cache(maxsize=20_000)
def read_heading(kind: Kind, parts: tuple[str, ...]) -> Match | None:
    """`parts` are the heading's cells from the top down."""
    if not parts:
        return None
    if parts[-1].startswith(_CALCULATED):
        return Match(Target(role="calculated"))
    vocabulary, doubtful = _vocabulary(kind), None
    for name, unit, aside in _keyed_readings(parts):
        for match in vocabulary.meanings(name):
            field, target = match.target.field, match.target.in_unit(unit)
            if is_limit(aside) and not match.target.is_design_figure:
                return None
            # With no unit stated the aside may be one, and a figure in it may be a scale.
            may_scale = field and field.unit and aside and (not unit or any(map(str.isdigit, aside)))
            if target and not may_scale:
                return replace(match, target=target)
            if field and field.type in NUMERIC:
                doubtful = doubtful or replace(match, doubt=aside or unit)
    if doubtful is None and (designed := _design_figure(kind, parts)):
        return designed
    if doubtful is None and stated_unit(parts[:-1]) and not any(map(is_limit, parts[:-1])):
        return read_heading(kind, parts[1:])  # a group's unit does not bind a column of words beside its figures
    return doubtful


def _design_figure(kind: Kind, parts: tuple[str, ...]) -> Match | None:
    """规定压实度 is 设计压实度, which may also stand under 设计参数. Unread, it would yield to a laxer default."""
    reworded = tuple(_DESIGNED.sub("设计", part) for part in parts)
    for other in (reworded, parts[1:] if is_limit(parts[0]) else parts):
        if other != parts and (match := read_heading(kind, other)) and match.target.is_design_figure:
            return match
    return None


def likely_kinds(kinds: Sequence[Kind], headings: Sequence[tuple[str, ...]]) -> list[Kind]:
    """A quick sifting by whole names, which spares most kinds the full reading of a header."""
    names = {name for parts in headings for name, _, _ in _keyed_readings(parts)}
    hits = {kind: len(_vocabulary(kind).words & names) for kind in kinds}
    most = max(hits.values(), default=0)
    return [kind for kind in kinds if hits[kind] >= 0.7 * most]


@lru_cache(maxsize=4096)
def _keyed_readings(parts: tuple[str, ...]) -> list[tuple[str, str, str]]:
    if any(len(part) > 150 for part in parts):
        return []
    return list(dict.fromkeys((key(name), unit, aside) for name, unit, aside in _readings(tuple(map(narrow, parts)))))


def _readings(parts: tuple[str, ...]) -> Iterator[tuple[str, str, str]]:
    """Ways to take a heading as a name, a unit and an unexplained aside, from the most literal on."""
    unit, whole = stated_unit(parts), " ".join(parts)
    names = [name for name, _ in map(without_unit, parts) if name and key(name) not in ("单位", "unit", "units")]
    if not re.search("[%‰°]", whole) and not any(map(find_unit, (*parts, *_BRACKETS.findall(whole)))):
        yield whole, "", ""  # a name may end in a unit, as `gauge_mpa` does
    for start in range(len(names)):
        rest = names[start:]
        for name in dict.fromkeys((" ".join(rest), " ".join(reversed(rest)))):
            yield name, unit, ""
            yield re.sub("是否|有无|值", "", name).replace("实测", "实际"), unit, ""
            yield _LETTERED.sub(lambda letter: str(ord(letter[0]) - 64), name), unit, ""
            if aside := _BRACKETS.search(name):
                yield aside[1] + _BRACKETS.sub("", name), unit, ""
                yield _BRACKETS.sub("", name), unit, aside[1]
            elif tail := _LATIN_TAIL.search(name):
                bare = name[: tail.start()]
                if not unit and (own := find_unit(tail[1])):
                    yield bare, own, ""
                yield bare, unit, "" if _SYMBOL_OR_WORD.fullmatch(tail[1]) and not is_limit(tail[1]) else tail[1]
        # A group's title, such as 焊接参数, may be passed over; but under 规定值 stand limits, not readings.
        if is_limit(names[start]):
            return
    if parts and find_unit(parts[-1]):
        yield whole, "", ""  # or be one, as `minute` is


def without_unit(part: str) -> tuple[str, str]:
    units = []

    def taken(bracket: re.Match[str]) -> str:
        inner = re.sub(r"^(单位|unit|in )[: ]*", "", bracket[1].strip(), flags=re.IGNORECASE)
        if guidance := _GUIDANCE.fullmatch(inner):
            inner = guidance[1] or guidance[2] or ""
        if unit := find_unit(inner):
            units.append(unit)
        return " " if unit or not inner else bracket[0]

    name = _BRACKETS.sub(taken, part).strip(" *")
    return (name, units[-1]) if units else split_unit(name)


def stated_unit(parts: Sequence[str]) -> str:
    """The lowest cell of a heading that gives one decides."""
    return next(filter(None, (without_unit(narrow(part))[1] for part in reversed(parts))), "")
