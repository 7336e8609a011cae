"""Pictures as a camera makes them."""

import io

import qrcode
import zxingcpp
from PIL import ExifTags, Image, ImageOps
from pillow_heif import register_heif_opener


def encoded(picture, sort="JPEG", **options):
    register_heif_opener()
    content = io.BytesIO()
    picture.convert("RGB").save(content, sort, **options)
    return content.getvalue()


def photo(shade=0, size=(64, 48), sort="JPEG", taken=None, on_its_side=False):
    """Its left half is red, as the sensor saw it."""
    picture, exif = Image.new("RGB", size, (0, shade, 255)), Image.Exif()
    picture.paste((255, shade, 0), (0, 0, size[0] // 2, size[1]))
    if on_its_side:
        exif[ExifTags.Base.Orientation] = 6
    if taken:
        exif.get_ifd(ExifTags.IFD.Exif)[ExifTags.Base.DateTimeOriginal] = taken
    return encoded(picture, sort, exif=exif.tobytes())


def qr_code(text):
    return encoded(qrcode.make(text).get_image().resize((480, 480)))


def interleaved_2_of_5(digits):
    bars = memoryview(zxingcpp.create_barcode(digits, zxingcpp.BarcodeFormat.ITF).to_image(scale=3))
    return encoded(ImageOps.expand(Image.frombytes("L", bars.shape[::-1], bars.tobytes()), 40, 255), "PNG")


def as_file(content, name="photo.jpg"):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}
