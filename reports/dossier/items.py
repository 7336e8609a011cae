"""Findings gathered by rule, and their limits, clauses and verdicts in words."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from decimal import ROUND_DOWN, Decimal
from functools import cached_property
from itertools import groupby
from operator import itemgetter
from typing import Any

from qa.rules.judge import Finding
from qa.rules.pack import BOUNDS, Field, Kind, Pack, Rule
from qa.rules.reference import Line, lines_by_name
from qa.rules.wording import BLANK, VERDICT_LABELS, explain, show_reading
from qa.text import Text
from reports.dossier.entries import Entry
from reports.pdf.table import Cell

# Signs and weight, never colour, tell them apart: the dossier is photocopied.
VERDICT_SIGNS = {"pass": "", "advisory": "△ ", "incomplete": "? ", "fail": "× "}
LEGEND = Text(
    "× 不合格；△ 未达“宜”的要求，需说明；? 待补；※ 限值取自间接来源，未经项目确认；"
    "◇ 项目文件规定或确认；† 软件提示，非标准要求。",
    "× fails; △ misses a recommendation, and needs a reason; ? incomplete; "
    "※ figure from a secondary source that the project has not confirmed; ◇ set or confirmed by a project document; "
    "† the software's own caution, not the standard's.",
)
_SHOULD = Text("宜 {required}", "should be {required}")
_PREFERRED = Text("{required}（宜）", "{required} (advised)")
_MARKS = {"project": "◇", "secondary": "※", "caution": "†"}
_MOST_LIMITS_NAMED = 3


@dataclass
class Item:
    """One rule as it was applied to some records."""

    pack: Pack
    kind: Kind
    rule: Rule
    standing: list[Finding] = field(default_factory=list)
    replaced: list[Finding] = field(default_factory=list)  # of records that a rework has taken the place of
    option: str | None = None  # of the kind's sorting field, where this is the rule's share of one option only

    def name(self, language: str) -> str:
        if self.option is None:
            return self.rule.label(language)
        option = show_reading(sorting_field(self.kind), self.option, language)
        return Text("{rule}（{option}）", "{rule} ({option})").format(rule=self.rule.label, option=option)(language)

    @cached_property
    def variants(self) -> list[Finding]:
        """One finding for each limit that was applied."""
        firsts = (next(alike) for _, alike in groupby(self.standing + self.replaced, itemgetter("limit", "basis")))
        return list({limit_key(finding): finding for finding in firsts}.values())

    def line(self, language: str) -> Line:
        return lines_by_name(self.pack, language)[f"{self.kind.id}.{self.rule.id}"]

    def required(self, finding: Finding, language: str) -> str:
        words = explain(self.pack, self.kind, {**finding, "measured": None, "status": "pass"}, language)["required"]
        if self.rule.level != "should" or not finding["limit"]:
            return str(words)
        return (_SHOULD if finding["limit"].keys() & set(BOUNDS) else _PREFERRED).format(required=words)(language)

    def requirement(self, language: str) -> str:
        """The figures, or the formula where they differ from record to record."""
        figures = sorted({self.required(finding, language) for finding in self.variants} - {BLANK})
        return "\n".join(figures) if 0 < len(figures) <= _MOST_LIMITS_NAMED else self.line(language).requirement

    def clause(self) -> str:
        return " ".join(dict.fromkeys(map(marked_clause, self.variants)))

    def observed(self, language: str) -> str:
        """The range of what was measured."""
        distinct = {str(found["measured"]): found for found in self.standing if found["measured"] is not None}
        if not distinct:
            return BLANK
        ends = list(distinct.values())
        if self.rule.limits.keys() & set(BOUNDS) or self.rule.unit:
            ends = [extreme(ends, key=_size) for extreme in (min, max)]
        shown = list(dict.fromkeys(explain(self.pack, self.kind, found, language)["shown"] for found in ends[:5]))
        if len(shown) == 2 and self.rule.limits.keys() & set(BOUNDS):
            least = shown[0].removesuffix(f" {self.rule.unit}")
            return Text("{least}～{most}", "{least} to {most}").format(least=least, most=shown[1])(language)
        return " / ".join(sorted(shown)) if len(shown) < 5 else Text("见记录", "see the records")(language)


def _size(finding: Finding) -> Decimal:
    try:
        return Decimal(str(finding["measured"]))
    except ArithmeticError:
        return Decimal(0)


def limit_key(finding: Finding) -> str:
    return f"{finding['rule']}{finding['limit']}{finding['basis']}{finding.get('source')}"


def items_of(entries: Iterable[Entry], replaced: Collection[str] = ()) -> list[Item]:
    """In the order of the pack."""
    by_kind: dict[str, dict[str, Item]] = {}
    for entry in entries:
        items, gone = by_kind.setdefault(entry.kind, {}), entry.id in replaced
        for finding in entry.findings:
            if (item := items.get(rule := finding["rule"])) is None:
                item = items[rule] = Item(entry.pack, entry.definition, entry.definition.rules[rule])
            (item.replaced if gone else item.standing).append(finding)
    return sorted((item for items in by_kind.values() for item in items.values()), key=pack_order)


def sorting_field(kind: Kind) -> Field | None:
    """The first choice among its columns that no rule judges, such as the zone or the sort of test."""
    judged = {
        rule.subject for rule in kind.rules.values() if rule.limits and rule.document["value"] == ["name", rule.subject]
    }
    return next(
        (f for f in kind.fields.values() if f.choices and "column" in f.document and f.name not in judged), None
    )


def told_apart(items: list[Item], entries: list[Entry], replaced: Collection[str]) -> list[Item]:
    """A rule whose limit varies, or whose name another shares, becomes an item for each zone or sort of test."""
    names = Counter((item.kind.id, item.rule.label) for item in items)
    unclear = {(i.kind.id, i.rule.id) for i in items if names[i.kind.id, i.rule.label] > 1 or len(i.variants) > 1}
    split: list[Item] = []
    for kind in {item.kind.id: item.kind for item in items if (item.kind.id, item.rule.id) in unclear}.values():
        if sort := sorting_field(kind):
            alike = [(entry.readings.get(sort.name, sort.default), entry) for entry in entries if entry.kind == kind.id]
            for option in dict.fromkeys(option for option, _ in alike):
                own = items_of((entry for given, entry in alike if given == option), replaced)
                split += [replace(item, option=option) for item in own if (kind.id, item.rule.id) in unclear]
    gone = {(item.kind.id, item.rule.id) for item in split}
    return sorted([*(item for item in items if (item.kind.id, item.rule.id) not in gone), *split], key=pack_order)


def pack_order(item: Item) -> tuple[int, int]:
    return list(item.pack.kinds).index(item.kind.id), list(item.kind.rules).index(item.rule.id)


def marked_clause(finding: Mapping[str, Any]) -> str:
    """Takes an obligation's `clause`, `basis` and `source` as well."""
    by_project = finding["basis"] == "project" or (finding["basis"] != "text" and finding.get("source"))
    return str(finding["clause"]) + _MARKS.get("project" if by_project else finding["basis"], "")


def misses(entry: Entry, language: str) -> list[str]:
    return missed(entry.pack, entry.definition, entry.findings, language)


def missed(pack: Pack, kind: Kind, findings: list[Finding], language: str) -> list[str]:
    """Each finding that is no pass, as a sentence."""
    words = Text(
        "{sign}{label}：{shown}，要求 {required}（{mark}）", "{sign}{label}: {shown}, required {required} ({mark})"
    )
    return [
        words.format(
            sign=VERDICT_SIGNS[finding["status"]],
            mark=marked_clause(finding),
            **explain(pack, kind, finding, language),
        )(language)
        for finding in findings
        if finding["status"] != "pass"
    ]


def verdict_cell(status: str, language: str) -> Cell:
    return Cell(VERDICT_SIGNS[status] + VERDICT_LABELS[status](language), align="centre", bold=status != "pass")


def rate(passed: int, total: int) -> str:
    """Rounded down, so that one failure in ten thousand never prints as 100 %."""
    if passed == total:
        return "100%" if total else BLANK
    return f"{(Decimal(100 * passed) / total).quantize(Decimal('0.1'), ROUND_DOWN)}%"
