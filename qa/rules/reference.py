"""A pack's rules and obligations in words, for the reference page and the page of a project's limits."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from qa.rules.formula import Tree
from qa.rules.formula_words import Wording
from qa.rules.obligations.duties import LIMIT_PREFIX
from qa.rules.pack import BOUNDS, Document, Kind, Pack, Rule
from qa.rules.wording import BLANK, SIGNS, with_unit
from qa.text import Text, listed


@dataclass(frozen=True)
class Line:
    name: str  # by which a project's limit refers to it
    label: str
    clause: str
    level: str
    basis: str
    requirement: str
    when: str = ""
    item: str = "key"
    origin: str = ""
    note: str = ""
    todo: str = ""


@dataclass(frozen=True)
class Chapter:
    id: str
    title: str
    when: str
    lines: list[Line]
    working: list[tuple[str, str]]  # derived values, each with its formula


@dataclass(frozen=True)
class Table:
    title: str
    heads: list[str]
    rows: list[list[str]]


@lru_cache(maxsize=32)
def chapters(pack: Pack, language: str) -> list[Chapter]:
    scope = replace(_chapter(pack, pack.section, language), title=Text("适用范围", "Scope")(language))
    lines = [line for entry in pack.document["obligations"] for line in _obligation_lines(pack, entry, language)]
    lots = Chapter("lot", Text("检验批要求", "What a lot owes")(language), "", lines, [])
    return [scope, *(_chapter(pack, kind, language) for kind in pack.kinds.values()), lots]


def lines_by_name(pack: Pack, language: str) -> dict[str, Line]:
    return {line.name: line for chapter in chapters(pack, language) for line in reversed(chapter.lines)}


def tables(pack: Pack, language: str) -> Iterator[Table]:
    """A cell that holds a choice of the field with its column's name is shown by that choice's label."""
    fields = [field for kind in (pack.section, *pack.kinds.values()) for field in kind.fields.values()]
    choices = {(field.name, key): choice.label(language) for field in fields for key, choice in field.choices.items()}
    for name, table in pack.document["tables"].items():
        columns, labels = table["columns"], table.get("labels", {})
        heads = [labels[column][language] if column in labels else column for column in columns]
        cells = [[(column, row.get(column, BLANK)) for column in columns] for row in table["rows"]]
        rows = [[choices.get(cell, cell[1]) for cell in row] for row in cells]
        yield Table(table["label"][language] if "label" in table else name, heads, rows)


def _chapter(pack: Pack, kind: Kind, language: str) -> Chapter:
    words = Wording(pack, kind, language)
    lines = [_rule_line(words, rule) for rule in kind.rules.values()]
    when = words(kind.document["when"]) if "when" in kind.document else ""
    working = {value.label(language): words(value.document["formula"]) for value in kind.values.values() if value.label}
    while unexplained := [name for name in words.steps if name not in working]:
        working |= {name: words(words.steps[name]) for name in unexplained}
    return Chapter(kind.id, kind.label(language), when, lines, list(working.items()))


def _rule_line(words: Wording, rule: Rule) -> Line:
    language, document = words.language, rule.document
    limits: dict[str, Tree] = document["limits"]
    figures = {bound: words(limits[bound], 5) for bound in BOUNDS if bound in limits}
    if figures.keys() == {"min", "max"} and limits["min"][0] == limits["max"][0] == "num":
        parts = [with_unit(Text("{min}～{max}", "{min} to {max}").format(**figures)(language), rule.unit)]
    else:
        parts = [_bounded(bound, figure, limits[bound], rule.unit) for bound, figure in figures.items()]
    parts += [words.choice(document["value"], limits[bound]) for bound in ("is", "one_of") if bound in limits]
    requirement = Text("，且 ", " and ")(language).join(parts) or Text("应记录", "Must be recorded")(language)
    if limits and (measured := words(document["value"])) != rule.label(language):
        requirement = Text("{0}：{1}", "{0}: {1}")(language).format(measured, requirement)
    return Line(
        f"{words.kind.id}.{rule.id}",
        rule.label(language),
        rule.clause,
        rule.level if limits else "needed",
        rule.basis,
        requirement,
        when=words(document["when"]) if "when" in document else "",
        item=rule.item,
        origin=rule.origin or "",
        note=document.get("note", {}).get(language, ""),
        todo=rule.todo(language),
    )


def _bounded(bound: str, figure: str, tree: Tree, unit: str) -> str:
    plain = (tree[1] if tree[0] == "neg" else tree)[0] == "num"
    return f"{SIGNS[bound]} {with_unit(figure, unit) if plain or not unit else f'{figure} ({unit})'}"


_OWED = {
    "nonconformance": Text(
        "每条不合格或待补的记录，都应由同类的合格返工或复测记录关闭。",
        "Each failed or incomplete record is closed by a rework or retest of the same sort that passes.",
    ),
    "stray_rework": Text(
        "返工记录应指向本管段内一条较早的同类记录。",
        "A rework names an earlier record of the same sort in the section.",
    ),
    "duplicate_no": Text("每个编号只用一次。", "Each number is used once."),
    "outside_lot": Text("记录的桩号应在检验批范围内。", "Each record's chainage lies inside its lot."),
    "general_items": Text(
        "每个一般项目至少 {figure}% 的点在允许偏差内，其余不超过允许偏差的 1.5 倍。",
        "At least {figure} % of each general item's points are inside tolerance, and none beyond 1.5 times it.",
    ),
    "lot": Text("不少于检验批焊口数的 {figure}%。", "At least {figure} % of the lot's joints."),
    "welder": Text("不少于每名焊工焊口数的 {figure}%。", "At least {figure} % of each welder's joints."),
    "zones": Text("每个部位的每一层，每 {figure} m 至少一处。", "One in each {figure} m, in each layer of each zone."),
    "marks": Text(
        "距起点 {first} m 处、此后每 {figure} m 及终点，前后 {within} m 内各一处。",
        "Within {within} m of {first} m from the start, of every {figure} m after that, and of the end.",
    ),
    "allowance": Text("不超过检验批点数的 {figure}%。", "At most {figure} % of the lot's points."),
    "test": Text(
        "试验检验批内应有此项记录；出具正式竣工资料前，合格记录应覆盖整个管段。",
        "Each testing lot has it. Those that passed cover the whole section before the dossier is final.",
    ),
    "welders": Text(
        "焊工在台账中，施焊当日持有该方法的有效证书。", "Registered, and certified for the process on the day."
    ),
    "calibration": Text("在台账中，使用当日校准有效。", "Registered, and in calibration on the day."),
}
_INTERVALS = {
    "welders": Text("中断焊接应不足 {figure} 个月。", " No break in welding of {figure} months or more."),
    "calibration": Text("校准周期不宜超过 {figure} 个月。", " Calibrations should be at most {figure} months apart."),
}
_FROM_LENGTH = Text("长度不足 {length} m 时不要求。", " Not owed under {length} m.")
_ESCALATION = Text(
    "每有一个不合格，加抽该焊工两个焊口；仍有不合格时，检验其在{reach}的全部焊口。",
    "Two more of that welder's joints for each failure. If one fails again, all of them in {reach}.",
)
_REACH = {"lot": Text("本检验批", "the lot"), "section": Text("整个管段", "the section")}


def _obligation_lines(pack: Pack, entry: Document, language: str) -> Iterator[Line]:
    words = Wording(pack, pack.section, language)
    line = _heading(entry, LIMIT_PREFIX + entry["id"], language)
    line = replace(line, when=words(entry["when"]) if "when" in entry else "")
    if entry["type"] == "order":
        yield from _order_lines(entry, line, language)
        return
    parts = [_OWED[entry.get("per") or entry["type"]]]
    parts += [_INTERVALS[entry["type"]]] if entry["type"] in _INTERVALS and "figure" in entry else []
    parts += [_FROM_LENGTH] if "from_length_m" in entry else []
    figures = {
        "figure": words(entry["figure"], 9) if "figure" in entry else "",
        "first": listed(entry.get("first_m", [])),
        "within": entry.get("within_m"),
        "length": entry.get("from_length_m"),
    }
    yield replace(line, requirement="".join(part.format(**figures)(language) for part in parts))
    if escalation := entry.get("escalation"):
        requirement = _ESCALATION.format(reach=_REACH[escalation["reach"]])(language)
        yield replace(_heading(escalation, "", language), requirement=requirement, when=line.when)


def _order_lines(entry: Document, line: Line, language: str) -> Iterator[Line]:
    labels = {step["id"]: Text(**step["label"]) for step in entry["steps"]}
    for step in entry["steps"]:
        if "wait_h" in step:
            wait = Text("{label}（满 {hours} h）", "{label} (by {hours} h)")
            labels[step["id"]] = wait.format(label=labels[step["id"]], hours=step["wait_h"])
        if step["after"]:
            requirement = Text(
                "同一段上，{step}应在{before}之后。", "On one stretch, {step} comes after: {before}."
            ).format(step=Text(**step["label"]), before=listed([labels[name] for name in step["after"]]))
            yield replace(line, clause=step.get("clause", line.clause), requirement=requirement(language))


def _heading(entry: Document, name: str, language: str) -> Line:
    level = "should" if entry["basis"] == "caution" else "shall"
    note = entry.get("note", {}).get(language, "")
    label = entry["label"][language]
    return Line(name, label, entry["clause"], level, entry["basis"], "", origin=entry.get("origin", ""), note=note)
