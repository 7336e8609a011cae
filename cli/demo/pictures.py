"""Stand-ins for photos, certificates and signatures, each plainly marked as a sample."""

import io
import math
from functools import cache
from importlib.resources import files

from PIL import Image, ImageDraw, ImageFont

from qa.workflow.attachments import Upload

_MARK = "示例 SAMPLE"


def photo(no: str, chainage: str) -> Upload:
    """A pipe in its trench, with the site board that such photos show."""
    picture = Image.new("RGB", (800, 600), "#b9d3e6")
    draw = ImageDraw.Draw(picture)
    for top, soil in ((90, "#8a6f4d"), (200, "#75593b"), (440, "#c9b48a")):
        draw.rectangle((0, top, 800, 600), fill=soil)
    for line in range(200):
        shade = 22 + int(70 * math.exp(-(((line - 60) / 38) ** 2)))
        draw.line((0, 270 + line, 800, 270 + line), fill=(shade, shade, shade + 6))
    for left in (476, 500):
        draw.rounded_rectangle((left, 260, left + 24, 480), 12, fill="#34363b", outline="#111")
    draw.rectangle((30, 420, 330, 570), fill="white", outline="#333", width=3)
    draw.multiline_text((50, 430), f"{_MARK}\n{no}\n{chainage}", font=_font(32), fill="#111", spacing=8)
    return _saved(picture, f"{no}.jpg", "JPEG", "image/jpeg")


def paper(title: str, subject: str) -> Upload:
    """A scanned page."""
    page = Image.new("L", (827, 1169), "white")
    draw = ImageDraw.Draw(page)
    draw.rectangle((50, 50, 777, 1119), outline="#444", width=2)
    lines = [title[start : start + 18] for start in range(0, len(title), 18)]
    draw.multiline_text((413, 190), "\n".join(lines), font=_font(34), anchor="mm", align="center", spacing=12)
    draw.text((413, 290), subject, font=_font(22), anchor="mm")
    draw.text((413, 580), _MARK, font=_font(84), fill="#999", anchor="mm")
    notice = "此页代替实际工程中的扫描件。\nThis page stands in for a real project's scan."
    draw.multiline_text((413, 720), notice, font=_font(22), anchor="mm", align="center", spacing=10)
    return _saved(page, f"{title}.png", "PNG", "image/png")


def signature(name: str) -> Upload:
    strokes = Image.new("L", (420, 150), "white")
    ImageDraw.Draw(strokes).text((210, 75), name, font=_font(84), anchor="mm")
    slanted = strokes.transform(strokes.size, Image.Transform.AFFINE, (1, 0.3, -22, 0.05, 1, -10), fillcolor="white")
    return _saved(slanted, "signature.png", "PNG", "image/png")


@cache
def _font(size: int) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(str(files("reports") / "fonts" / "NotoSansSC-Regular.ttf"), size)


def _saved(picture: Image.Image, name: str, form: str, media_type: str) -> Upload:
    content = io.BytesIO()
    picture.save(content, form)
    return Upload(name, media_type, content.getvalue())
