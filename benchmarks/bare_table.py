"""The dossier's two baselines: `python -m benchmarks.bare_table paragraphs|canvas DATABASE FILE`.

Each reads the joints from SQLite and prints them as one ruled table of 12 columns, and nothing else.
"""

import json
import sqlite3
import sys
from contextlib import closing
from pathlib import Path

from reportlab.lib.pagesizes import A4, landscape
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import LongTable, Paragraph, SimpleDocTemplate

_FONT = Path(__file__).resolve().parents[1] / "reports" / "fonts" / "NotoSansSC-Regular.ttf"
_NAMES = ("no", "chainage", "at", "welder", "machine", "plate_c", "bead_mm", "soak_s", "changeover_s", "ramp_s")
_HEAD = ["编号", "桩号", "日期", "焊工", "焊机", "温度", "卷边", "吸热", "切换", "增压", "冷却", "评定"]
_JOINTS = """select readings, records.verdict from records join revisions on record_id = id and number = revision
    where kind in ('butt_fusion', 'electrofusion') order by chainage"""
_PAGE, _MARGIN, _ROW = landscape(A4), 40, 15


def _rows(database: str) -> list[list[str]]:
    with closing(sqlite3.connect(database)) as connection:
        joints = [(json.loads(readings), verdict) for readings, verdict in connection.execute(_JOINTS)]
    return [
        [
            *(readings.get(name, "—")[:10] for name in (*_NAMES, "cooling_min")),
            "不合格" if verdict == "fail" else "合格",
        ]
        for readings, verdict in joints
    ]


def _paragraphs(rows: list[list[str]], path: str) -> None:
    style = ParagraphStyle("cell", fontName="Noto", fontSize=7.5, leading=9, alignment=1)
    cells = [[Paragraph(text, style) for text in row] for row in (_HEAD, *rows)]
    table = LongTable(cells, repeatRows=1, style=[("GRID", (0, 0), (-1, -1), 0.4, "black")])
    SimpleDocTemplate(path, pagesize=_PAGE, leftMargin=_MARGIN, rightMargin=_MARGIN).build([table])


def _canvas(rows: list[list[str]], path: str) -> None:
    canvas, width = Canvas(path, pagesize=_PAGE), (_PAGE[0] - 2 * _MARGIN) / len(_HEAD)
    top, on_a_page = _PAGE[1] - _MARGIN, int((_PAGE[1] - 2 * _MARGIN) / _ROW) - 1
    for start in range(0, len(rows), on_a_page):
        page = [_HEAD, *rows[start : start + on_a_page]]
        canvas.setFont("Noto", 7.5)
        for line, row in enumerate(page):
            for column, text in enumerate(row):
                canvas.drawString(_MARGIN + column * width + 3, top - line * _ROW - 10, text)
        across = [_MARGIN + column * width for column in range(len(_HEAD) + 1)]
        canvas.grid(across, [top - line * _ROW for line in range(len(page) + 1)])
        canvas.showPage()
    canvas.save()


if __name__ == "__main__":
    pdfmetrics.registerFont(TTFont("Noto", str(_FONT)))
    {"paragraphs": _paragraphs, "canvas": _canvas}[sys.argv[1]](_rows(sys.argv[2]), sys.argv[3])
