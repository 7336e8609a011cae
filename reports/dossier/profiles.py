"""Values with the hint `profile`, charted along the line against their limits: deformation, compaction."""

from dataclasses import dataclass, field
from decimal import Decimal

from models.projects import Section
from qa.rules.chainage import format_chainage
from qa.rules.pack import BOUNDS, Value
from qa.rules.wording import LEVEL_LABELS, SIGNS, VERDICT_LABELS, show_number, with_unit
from qa.text import say
from reports.dossier.columns import judged_name
from reports.dossier.entries import Entry
from reports.dossier.items import marked_clause, sorting_field
from reports.dossier.paper import Paper, Part
from reports.dossier.printed_lot import PrintedLot
from reports.pdf.chart import Chart, legend, marker, padded
from reports.pdf.flow import Flow

_TALL, _LOW = 250, 124
_MOST_LINES = 6  # beyond which limits differ too much to be drawn as lines
_SHAPES = {"pass": "dot", "advisory": "triangle", "incomplete": "triangle", "fail": "cross", "replaced": "square"}


@dataclass
class _Series:
    value: Value
    points: list[tuple[float, float, str]] = field(default_factory=list)
    limits: dict[tuple[Decimal, str, str], str] = field(default_factory=dict)  # clauses, by figure, bound and level


class Profiles:
    def __init__(self, paper: Paper) -> None:
        self._paper = paper
        self._sections: dict[int, Section] = {}
        # By section and value; then by the option of the kind's first choice column, such as the zone.
        self._charts: dict[tuple[int, str], dict[tuple[int, str], _Series]] = {}

    def add(self, printed: PrintedLot) -> None:
        self._sections[printed.section.id] = printed.section
        for kind in dict.fromkeys(entry.definition for entry in printed.entries):
            sort = sorting_field(kind)
            for value in (value for value in kind.values.values() if "profile" in value.document and value.label):
                for entry in printed.entries:
                    if entry.definition is kind and entry.chainage is not None and value.name in entry.values:
                        option = entry.readings.get(sort.name) if sort else None
                        key = (
                            (list(sort.choices).index(option), self._paper.reading(sort, option))
                            if sort and option
                            else (-1, "")
                        )
                        chart = self._charts.setdefault((printed.section.id, f"{kind.id}.{value.name}"), {})
                        _plot(chart.setdefault(key, _Series(value)), entry, entry.id in printed.replaced)

    def parts(self) -> list[Part]:
        paper, parts = self._paper, []
        for number, ((section_id, _), chart) in enumerate(self._charts.items(), 1):
            section, value = self._sections[section_id], next(iter(chart.values())).value
            title = paper.t("{value}沿线分布图", "{value} along the line", value=value.label)
            flow = paper.flow(title)
            flow.paragraph(f"{section.name} · {paper.span(section.start, section.end)}", 8, "centre")
            for (_, option), series in sorted(chart.items()):
                self._draw(flow, section, option, series, _TALL if len(chart) < 3 else _LOW)
            group = paper.t("沿线分布图", "Charts along the line")
            parts.append(paper.part(f"FB-{number:02d}", f"{title} · {section.name}", flow, group))
        return parts

    def _draw(self, flow: Flow, section: Section, option: str, series: _Series, height: float) -> None:
        paper, value = self._paper, series.value
        places, figures, states = zip(*series.points, strict=True)
        limits = sorted(series.limits.items()) if len(series.limits) <= _MOST_LINES else []
        names = {key: words(paper.language) for key, words in VERDICT_LABELS.items()}
        names["replaced"] = paper.t("已返工或复测的原测点", "Since reworked or retested")
        keys = [
            (shape, f"{names[state]} ({states.count(state)})") for state, shape in _SHAPES.items() if state in states
        ]
        for (figure, bound, level), clause in limits:
            required = with_unit(f"{SIGNS[bound]} {show_number(figure)}", value.unit)
            keys.append((f"line{_dash(level)}", f"{LEVEL_LABELS[level](paper.language)} {required} ({clause})"))
        count = paper.t("{count} 点", "{count} points", count=len(states))
        flow.heading(" · ".join(filter(None, (option, count))), height + 22)
        box = flow.take(height)
        start, end = min(float(section.start), *places), max(float(section.end), *places)
        spare = (end - start) * 0.012
        up = padded([*figures, *(float(figure) for (figure, _, _), _ in limits)], 1)
        chart = Chart(flow.page, box, (start - spare, end + spare), up)
        chart.axes(
            paper.t("桩号", "Chainage"),
            f"{say(value.label, paper.language)} ({value.unit})",
            stake,
        )
        for (figure, _, level), _ in limits:
            chart.level(float(figure), _dash(level))
        for state, shape in _SHAPES.items():  # the worst last, on top
            for x, y, _ in (point for point in series.points if point[2] == state):
                marker(flow.page, chart.at(x, y), shape)
        legend(flow, keys)


def stake(metres: float) -> str:
    return format_chainage(f"{metres:.3f}") if metres >= 0 else ""


def _dash(level: str) -> str:
    return "4 2" if level == "should" else ""


def _plot(series: _Series, entry: Entry, replaced: bool) -> None:
    name, kind = series.value.name, entry.definition
    series.points.append(
        (float(entry.chainage or 0), float(entry.values[name]), "replaced" if replaced else entry.verdict)
    )
    for finding in entry.findings:
        rule = kind.rules[finding["rule"]]
        if rule.basis != "caution" and judged_name(kind, rule) == name:
            for bound in finding["limit"].keys() & set(BOUNDS):
                series.limits[Decimal(finding["limit"][bound]), bound, rule.level] = marked_clause(finding)
