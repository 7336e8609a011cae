"""Puts pictures and the pages of uploaded PDFs onto finished pages."""

import io
from contextlib import ExitStack
from pathlib import Path

import pikepdf
from pikepdf import Array, Dictionary, Name, Object, Pdf, Rectangle, Stream
from PIL import ExifTags, Image

from forms.uploads import upright_picture
from reports.pdf.page import Insert, Point

# All that a drawing can carry besides its looks: actions, attached files, notes and private data.
_NOT_LOOKS = ("/A", "/AA", "/AF", "/EF", "/JS", "/Annots", "/Metadata", "/PieceInfo", "/Ref", "/OPI", "/Parent", "/P")
_JPEG_QUALITY = 72
_MOST_BYTES_A_PIXEL = 0.22


def page_sizes(path: Path) -> list[Point]:
    """As each page is seen: cropped, turned and scaled."""
    sizes = []
    with pikepdf.open(path) as source:
        for page in source.pages:
            box, unit = Rectangle(page.cropbox), float(page.obj.get("/UserUnit", 1))
            size = (max(abs(box.width) * unit, 1), max(abs(box.height) * unit, 1))
            sizes.append(size[::-1] if int(page.obj.get("/Rotate", 0)) % 180 else size)
    return sizes


def picture_size(path: Path) -> Point:
    """Its shape when it is upright."""
    with path.open("rb") as source:
        return upright_picture(source, 200).size


def _as_jpeg(path: Path, pixels: int) -> tuple[bytes, tuple[int, int]]:
    most_bytes = _MOST_BYTES_A_PIXEL * 0.75 * pixels**2
    if path.stat().st_size <= most_bytes and (content := path.read_bytes()).startswith(b"\xff\xd8"):
        small = Image.open(io.BytesIO(content))
        if (small.format, small.mode, small.getexif().get(ExifTags.Base.Orientation, 1)) == ("JPEG", "RGB", 1):
            return content, small.size
    with path.open("rb") as source:
        picture = upright_picture(source, pixels)
    # Gravel and foliage compress badly. They lose some quality, so that the file's size has a bound.
    for quality in (_JPEG_QUALITY, 55, 40, 25):
        picture.save(encoded := io.BytesIO(), "JPEG", quality=quality, optimize=True)
        if encoded.tell() <= most_bytes:
            break
    return encoded.getvalue(), picture.size


class Inserter:
    """`held` keeps the uploaded PDFs open, for their content is read only when the whole is saved."""

    def __init__(self, pdf: Pdf, held: ExitStack) -> None:
        self._pdf, self._held = pdf, held
        self._sources: dict[Path, Pdf] = {}
        self._pictures: dict[tuple[Path, int], Object] = {}
        self._cleaned: set[tuple[int, int]] = set()

    def place(self, page: pikepdf.Page, insert: Insert, name: Name) -> bytes:
        """Returns the operators that draw it."""
        box = insert.box
        if insert.page is None:
            picture = self._picture(insert.path, insert.pixels)
            page.add_resource(picture, Name.XObject, name)
            box = box.fitted(int(picture.Width), int(picture.Height))
            return f"q {box.width:.2f} 0 0 {box.height:.2f} {box.x:.2f} {box.y:.2f} cm {name} Do Q\n".encode()
        drawing = self._drawing(insert.path, insert.page)
        page.add_resource(drawing, Name.XObject, name)
        place = Rectangle(box.x, box.y, box.right, box.top)
        return page.calc_form_xobject_placement(drawing, name, place, allow_shrink=True, allow_expand=True)

    def _picture(self, path: Path, pixels: int) -> Object:
        if (path, pixels) not in self._pictures:
            jpeg, (width, height) = _as_jpeg(path, pixels)
            self._pictures[path, pixels] = self._pdf.make_stream(
                jpeg,
                Type=Name.XObject,
                Subtype=Name.Image,
                Width=width,
                Height=height,
                ColorSpace=Name.DeviceRGB,
                BitsPerComponent=8,
                Filter=Name.DCTDecode,
            )
        return self._pictures[path, pixels]

    def _drawing(self, path: Path, number: int) -> Object:
        """The page as a mere drawing. A seal or a filled-in field keeps its looks and loses its function."""
        if path not in self._sources:
            self._sources[path] = source = self._held.enter_context(pikepdf.open(path))
            source.generate_appearance_streams()
            source.flatten_annotations("all")
        page = self._sources[path].pages[number]
        page.obj.TrimBox = page.cropbox  # the drawing is cut to the trim box, which may leave out what a reader sees
        drawing = page.as_form_xobject()
        self._cleaned.clear()
        self._clean(drawing)
        return self._pdf.copy_foreign(drawing)

    def _clean(self, drawing: Object) -> None:
        waiting = [drawing]
        while waiting:
            found = waiting.pop()
            if not isinstance(found, Array | Dictionary | Stream) or found.objgen in self._cleaned:
                continue
            if found.is_indirect:
                self._cleaned.add(found.objgen)
            if isinstance(found, Array):
                waiting += list(found)
                continue
            # Elsewhere a key such as /A is only the name of a font or a picture.
            if isinstance(found, Stream) or "/Type" in found:
                for key in found.keys() & set(_NOT_LOOKS):
                    del found[key]
            waiting += [found[key] for key in found.keys()]  # noqa: SIM118
