"""A field with the hint `curve`, drawn against the level and the duration that its rules require."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from qa.rules.curves import thin
from qa.rules.judge import Finding
from qa.rules.pack import Field, Kind
from qa.rules.wording import explain
from reports.dossier.entries import Entry
from reports.dossier.items import marked_clause
from reports.dossier.paper import Paper
from reports.pdf.chart import Chart, legend, marker, padded
from reports.pdf.flow import Flow

_MOST_DRAWN, _MOST_MARKED = 600, 40


def draw_curve(paper: Paper, flow: Flow, entry: Entry, curve: Field, rows: list[dict[str, Any]], height: float) -> None:
    across, up = (curve.fields[name] for name in curve.document["curve"])
    points = [(float(row[across.name]), float(row[up.name])) for row in rows]
    points = thin(points, _MOST_DRAWN, lambda point: point[1])
    start = min(x for x, _ in points)
    levels, holds = (list(_required(entry, curve, axis.unit)) for axis in (up, across))
    heights = [y for _, y in points] + [float(finding["limit"]["min"]) for finding in levels]
    end = max([x for x, _ in points] + [start + float(finding["limit"]["min"]) for finding in holds])
    keys = [("line", paper.t("实测", "Measured"))]
    for dash, findings in (("5 2", levels), ("1 2", holds)):
        for finding in findings:
            words = explain(entry.pack, entry.definition, finding, paper.language)
            keys.append((f"line{dash}", f"{words['label']} {words['required']} ({marked_clause(finding)})"))

    box = flow.take(height)
    reach = (start, start + ((end - start) or 1) * 1.04)
    chart = Chart(flow.page, box, reach, padded(heights, max(heights) / 8 or 1))
    chart.axes(f"{across.label(paper.language)} ({across.unit})", f"{up.label(paper.language)} ({up.unit})")
    for finding in levels:
        chart.level(float(finding["limit"]["min"]), "5 2")
    for finding in holds:
        chart.upright(start + float(finding["limit"]["min"]), "1 2")
    drawn = [chart.at(*point) for point in points]
    flow.page.line(drawn, 1.1)
    for point in drawn if len(drawn) <= _MOST_MARKED else ():
        marker(flow.page, point, "dot")
    legend(flow, keys)
    flow.space(3)


def curve_rows(entry: Entry, curve: Field) -> list[dict[str, Any]]:
    """Those that can be drawn."""
    return [row for row in entry.readings.get(curve.name, ()) if row.keys() >= set(curve.document["curve"])]


def height_of(curve: Field, row: dict[str, Any]) -> Decimal:
    return Decimal(row.get(curve.document["curve"][1], 0))


def _required(entry: Entry, curve: Field, unit: str) -> Iterator[Finding]:
    """The least figures, in the unit of one axis, of whatever is worked out from this curve."""
    for finding in entry.findings:
        rule = entry.definition.rules[finding["rule"]]
        if (
            rule.unit == unit
            and "min" in finding["limit"]
            and _reads(entry.definition, rule.document["value"], curve.name)
        ):
            yield finding


def _reads(kind: Kind, tree: Any, name: str) -> bool:
    if not isinstance(tree, list) or not tree:
        return False
    if tree[0] == "name":
        return tree[1] == name or (
            tree[1] in kind.values and _reads(kind, kind.values[tree[1]].document["formula"], name)
        )
    return any(_reads(kind, branch, name) for branch in tree)
