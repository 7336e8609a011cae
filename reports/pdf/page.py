"""A page as a list of drawing operators, so that pages can be laid out in any order and numbered afterwards."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from reports.pdf.typeface import Typeface

Align = Literal["left", "centre", "right"]
Point = tuple[float, float]

PORTRAIT = (595.28, 841.89)
LANDSCAPE = (841.89, 595.28)
SHIFT = {"left": 0.0, "centre": 0.5, "right": 1.0}
_SHADE = 0.92


@dataclass(frozen=True)
class Box:
    """`y` is the lower edge: PDF measures up from the foot of the page."""

    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def top(self) -> float:
        return self.y + self.height

    def inset(self, by: float) -> "Box":
        return Box(self.x + by, self.y + by, self.width - 2 * by, self.height - 2 * by)

    def fitted(self, width: float, height: float) -> "Box":
        """The largest box of that shape in the middle of this one."""
        scale = min(self.width / width, self.height / height)
        width, height = width * scale, height * scale
        return Box(self.x + (self.width - width) / 2, self.y + (self.height - height) / 2, width, height)


@dataclass(frozen=True)
class Insert:
    """A picture, or a page of a PDF, to be fitted into a box when the file is written."""

    path: Path
    box: Box
    page: int | None = None
    pixels: int = 1000  # a picture's longest side


def emboldened(operators: str, size: float) -> str:
    """Outlining the glyphs spares shipping a second 10 MB font."""
    return f"2 Tr {size / 32:.2f} w {operators}0 Tr "


class Page:
    def __init__(self, face: Typeface, size: Point = PORTRAIT) -> None:
        self.face = face
        self.width, self.height = size
        self.operators: list[str] = []
        self.shaded: list[Box] = []
        self.inserts: list[Insert] = []
        self.links: list[tuple[Box, Page]] = []
        self.watermark = ""

    @property
    def body(self) -> Box:
        """Inside the margins. The binding edge is the left of an upright page and the top of a turned one."""
        if self.width > self.height:
            return Box(30, 44, self.width - 60, self.height - 44 - 66)
        return Box(64, 54, self.width - 64 - 42, self.height - 54 - 60)

    def content(self) -> bytes:
        """Shading goes under everything, so that it never covers part of a rule."""
        ground = "".join(f"{box.x:.1f} {box.y:.1f} {box.width:.1f} {box.height:.1f} re f " for box in self.shaded)
        return "\n".join([f"q {_SHADE} g {ground}Q", *self.operators, ""]).encode("ascii")

    def text(
        self, x: float, y: float, text: str, size: float = 9, align: Align = "left", bold: bool = False, grey: float = 0
    ) -> None:
        x -= SHIFT[align] * self.face.width(text) * size
        shown = f"{size:g} 0 0 {size:g} {x:.2f} {y:.2f} Tm{self.face.shown(text)}"
        self.operators.append(f"q {grey:g} g BT {emboldened(shown, size) if bold else shown}ET Q")

    def line(self, points: Sequence[Point], weight: float = 0.5, grey: float = 0, dash: str = "") -> None:
        self.operators.append(f"q {weight:g} w {grey:g} G 1 j [{dash}] 0 d {_path(points)} S Q")

    def shape(self, points: Sequence[Point], fill: float | None, weight: float = 0.5) -> None:
        """`fill` is a grey from 0, black, to 1. A weight of 0 leaves the outline out."""
        paint = "s" if fill is None else "b" if weight else "f"
        self.operators.append(f"q {weight:g} w {fill or 0:g} g {_path(points)} {paint} Q")

    def rectangle(self, box: Box, fill: float | None = None, weight: float = 0.5) -> None:
        self.shape([(box.x, box.y), (box.right, box.y), (box.right, box.top), (box.x, box.top)], fill, weight)

    def qr_code(self, box: Box, content: str) -> None:
        """The box includes the blank border that scanners need."""
        import qrcode

        # Choosing the best of the eight masks takes six times as long, and any mask is valid.
        code = qrcode.QRCode(error_correction=qrcode.ERROR_CORRECT_M, border=4, mask_pattern=2)
        code.add_data(content.encode(), optimize=0)
        matrix = code.get_matrix()
        module = box.width / len(matrix)
        dark = "".join(f"{x} {y} 1 1 re " for y, row in enumerate(matrix) for x, filled in enumerate(row) if filled)
        self.operators.append(f"q 0 g {module:.4f} 0 0 {-module:.4f} {box.x:.2f} {box.top:.2f} cm {dark}f Q")


def _path(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.2f} {y:.2f} {'l' if index else 'm'}" for index, (x, y) in enumerate(points))
