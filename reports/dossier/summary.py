"""The one page that a busy reader looks at: pass rates, and the strip chart."""

from collections import Counter

from models.projects import Lot, Section
from qa.text import Text, say
from qa.workflow.nonconformances import Case
from qa.workflow.strip import STRIP_STATES, Lane, Mark, Run, lanes, runs
from reports.dossier.gathered import Gathered
from reports.dossier.items import rate
from reports.dossier.paper import Paper, Part
from reports.dossier.profiles import stake
from reports.pdf.chart import marker, ticks
from reports.pdf.flow import Flow
from reports.pdf.page import Box, Page
from reports.pdf.table import SMALL, Cell, Row, Table

_CELLS = 240
_NAMES = 92  # the width beside the strips
_LANE, _THINNEST_LANE, _AROUND_LANES, _LEGEND = 24, 12, 36, 24
_GREYS = {"accepted": 0.88, "passed": 0.6, "reworked": 0.4, "incomplete": 0.2, "failed": 0}
_SHAPES = {"reworked": "square", "incomplete": "triangle", "failed": "cross"}


def summary(paper: Paper, no: str, sections: list[Section], gathered: Gathered, cases: list[Case]) -> Part:
    t, total = paper.t, gathered.total()
    title = t("工程质量汇总", "Quality summary")
    flow = paper.flow(title)
    figures = {
        t("已验收检验批", "Lots accepted"): f"{total['accepted']} / {total['lots']}",
        t("检验记录", "Records"): str(total["records"]),
        t("一次合格率", "Passed first time"): rate(total["first_passed"], total["first"]),
        t("已关闭不合格项", "Failures closed"): f"{sum(case.status != 'open' for case in cases)} / {len(cases)}",
        t("需说明事项", "Advisories"): str(len(gathered.advised)),
    }
    box = flow.take(52)
    for index, (name, figure) in enumerate(figures.items()):
        tile = Box(box.x + index * box.width / len(figures), box.y, box.width / len(figures), box.height)
        size = min(16, (tile.width - 8) / paper.face.width(figure))
        flow.page.rectangle(tile)
        flow.page.text(tile.x + tile.width / 2, tile.y + 25, figure, size, "centre", bold=True)
        flow.page.text(tile.x + tile.width / 2, tile.y + 9, name, 8, "centre")
    _rates(paper, flow, gathered)
    _strip_chart(paper, flow, sections)
    return paper.part(no, title, flow)


def _rates(paper: Paper, flow: Flow, gathered: Gathered) -> None:
    t = paper.t

    def row(name: str, counts: Counter[str]) -> list[str]:
        figures = [counts[key] for key in ("records", "pass", "advisory", "replaced")] + [
            counts["fail"] + counts["incomplete"]
        ]
        good = rate(counts["pass"] + counts["advisory"], counts["records"] - counts["replaced"])
        return [
            name,
            f"{counts['accepted']} / {counts['lots']}",
            *map(str, figures),
            rate(counts["first_passed"], counts["first"]),
            good,
        ]

    head = [
        *(t("分项工程", "Work"), t("已验收检验批", "Lots accepted"), t("记录", "Records"), t("合格", "Pass")),
        *(t("需说明", "Advisory"), t("已返工", "Reworked"), t("不合格或待补", "Failed or incomplete")),
        *(t("一次合格率", "Passed first time"), t("现合格率", "Passing now")),
    ]
    rows: list[Row] = [row(say(work, paper.language), counts) for work, counts in gathered.counts.items()]
    rows.append([Cell(text, bold=True) for text in row(t("合计", "All"), gathered.total())])
    flow.heading(t("合格率", "Pass rates"))
    Table(flow, (100, 56, 42, 42, 44, 46, 56, 52, 48), [head], "l" + "c" * 8, SMALL).draw(rows)
    flow.note(
        t(
            "一次合格率：不含返工和待补的记录中，从未判为不合格者的比例。现合格率：未被返工替代的记录中，合格及需说明者的比例。",
            "Passed first time: of complete records that are not reworks, those that never failed. "
            "Passing now: of records that no rework has replaced, those that pass or are advisory.",
        )
    )


def _strip_chart(paper: Paper, flow: Flow, sections: list[Section]) -> None:
    """With many sections the lanes grow thinner, and then each section's become one, so that it stays on the page."""
    strips = [(section, lanes(paper.session, section)) for section in sections]
    flow.heading(paper.t("沿线质量状态", "Along the line"))
    room = flow.room - _LEGEND - 1
    height = min(_LANE, (room - _AROUND_LANES * len(sections)) / max(1, sum(len(own) for _, own in strips)))
    for section, own in strips:
        if height >= _THINNEST_LANE:
            _section(paper, flow, section, own, height)
        else:
            _section_in_one_lane(paper, flow, section, own, max(_THINNEST_LANE, min(_LANE, room / len(sections))))
    box, x = flow.take(_LEGEND), flow.body.x + 20
    for state, words in {**STRIP_STATES, "accepted": Text("检验批已验收", "Lot accepted")}.items():
        _run(flow.page, Box(x, box.y + 3, 16, 8), state)
        flow.page.rectangle(Box(x, box.y + 3, 16, 8), weight=0.4)
        flow.page.text(x + 20, box.y + 4.5, words(paper.language), 7)
        x += 32 + 7 * paper.face.width(words(paper.language))


def _section(paper: Paper, flow: Flow, section: Section, own: list[Lane], height: float) -> None:
    box = flow.take(_AROUND_LANES + height * len(own))
    page, span = flow.page, paper.span(section.start, section.end)
    page.text(box.x, box.top - 16, f"{paper.face.shortened(section.name, 40)} · {span}", 8)
    for index, strip in enumerate(own, 1):
        lane = Box(box.x + _NAMES, box.top - 21 - index * height, box.width - _NAMES - 14, height - 8)
        _lane(page, lane, section, strip.label(paper.language), strip.lots, strip.marks)
    for figure in ticks(float(section.start), float(section.end), 8) if own else ():
        x = _place(lane, section, figure)
        page.line([(x, box.y + 15), (x, box.y + 12)], 0.4)
        page.text(x, box.y + 5, stake(figure), 6.5, "centre")


def _section_in_one_lane(paper: Paper, flow: Flow, section: Section, own: list[Lane], height: float) -> None:
    box = flow.take(height)
    lane = Box(box.x + _NAMES, box.y, box.width - 2 * _NAMES, height - 8)
    lots = [lot for strip in own for lot in strip.lots]
    shaded = lots if all(lot.state == "accepted" for lot in lots) else []
    name = paper.face.shortened(section.name, 14)
    _lane(flow.page, lane, section, name, shaded, [mark for strip in own for mark in strip.marks])
    flow.page.text(lane.right + 5, lane.y + lane.height / 2 - 2.3, paper.span(section.start, section.end), 6.5)


def _lane(page: Page, lane: Box, section: Section, name: str, lots: list[Lot], marks: list[Mark]) -> None:
    page.text(lane.x - 5, lane.y + lane.height / 2 - 2.5, name, min(7, (_NAMES - 5) / page.face.width(name)), "right")
    found = sorted(runs(marks, section.start, section.end, _CELLS), key=lambda run: list(STRIP_STATES).index(run.state))
    for run in [*(Run("accepted", lot.start, lot.end) for lot in lots if lot.state == "accepted"), *found]:
        left, right = (_place(lane, section, float(metres)) for metres in (run.start, run.end))
        _run(page, Box(left, lane.y, right - left, lane.height), run.state)
    page.rectangle(lane, weight=0.4)


def _place(lane: Box, section: Section, metres: float) -> float:
    return lane.x + (metres - float(section.start)) / float(section.end - section.start) * lane.width


def _run(page: Page, box: Box, state: str) -> None:
    if state in _GREYS:
        page.rectangle(box, _GREYS[state], 0)
    if state in _SHAPES:
        marker(page, (box.x + box.width / 2, box.top + 3.4), _SHAPES[state])
