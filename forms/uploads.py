"""Opens an uploaded picture or PDF at once, so that a bad one is refused now and not when the dossier is built."""

import io
from dataclasses import replace
from pathlib import PureWindowsPath
from typing import IO, TYPE_CHECKING

from qa.errors import Refusal
from qa.text import Text
from qa.workflow.attachments import Upload

if TYPE_CHECKING:
    from PIL.Image import Image

LARGEST_UPLOAD = 50 * 2**20
MOST_PIXELS = 64_000_000
MOST_PAGES = 2000
_PICTURES = {"JPEG": "image/jpeg", "PNG": "image/png", "WEBP": "image/webp", "HEIF": "image/heic"}
_NOT_A_PICTURE = Text(
    "文件已损坏，或不是可用的格式。图片请用 JPEG、PNG、WebP 或 HEIC。",
    "The file is damaged or of a sort that is not taken. Pictures must be JPEG, PNG, WebP or HEIC.",
)


def read_upload(name: str, source: IO[bytes], field: str = "file", pdf: bool = True) -> Upload:
    """The file's sort is taken from its content, never from its name."""
    content = source.read(LARGEST_UPLOAD + 1)
    if not content:
        raise Refusal.at(field, Text("文件为空，请重新选择。", "The file is empty. Choose it again."))
    if len(content) > LARGEST_UPLOAD:
        words = Text("文件超过 {most} MB，请压缩或拆分。", "The file is over {most} MB. Compress or split it.")
        raise Refusal.at(field, words.format(most=LARGEST_UPLOAD >> 20))
    is_pdf = pdf and b"%PDF-" in content[:1024]
    media_type = _checked_pdf(content, field) if is_pdf else _checked_picture(content, field)
    return Upload(tidy_name(name), media_type, content)


def read_photo(sha256: str, content: bytes) -> Upload:
    """A picture from a tablet, whose records name it by its SHA-256."""
    upload = read_upload("", io.BytesIO(content), pdf=False)
    if upload.sha256 != sha256:
        words = Text("文件内容与其 SHA-256 不符，请重新发送。", "The file does not match its SHA-256. Send it again.")
        raise Refusal.at("sha256", words)
    return replace(upload, name=f"{sha256[:12]}.{upload.media_type.removeprefix('image/')}")


def tidy_name(name: str) -> str:
    return "".join(filter(str.isprintable, PureWindowsPath(name).name))[-120:] or "file"


def upright_picture(source: IO[bytes], longest_side: int) -> "Image":
    """Turned as the camera was held, on white, and no larger than asked."""
    from PIL import Image, ImageOps

    picture = _opened(source)
    picture.draft("RGB", (longest_side, longest_side))
    picture.thumbnail((longest_side, longest_side))
    turned = ImageOps.exif_transpose(picture).convert("RGBA")
    return Image.alpha_composite(Image.new("RGBA", turned.size, "white"), turned).convert("RGB")


def _opened(source: IO[bytes]) -> "Image":
    from PIL import Image
    from pillow_heif import register_heif_opener

    register_heif_opener()
    return Image.open(source, formats=list(_PICTURES))


def _checked_picture(content: bytes, field: str) -> str:
    from PIL.Image import DecompressionBombError

    too_large = Text("图片超过 {most} 万像素，请缩小后重传。", "The picture is over {millions} megapixels. Shrink it.")
    try:
        picture = _opened(io.BytesIO(content))
        if picture.width * picture.height > MOST_PIXELS:
            raise DecompressionBombError
        picture.draft("RGB", (256, 256))
        picture.load()
    except DecompressionBombError:
        raise Refusal.at(field, too_large.format(most=MOST_PIXELS // 10**4, millions=MOST_PIXELS // 10**6)) from None
    except (OSError, ValueError, SyntaxError, EOFError, RuntimeError):
        raise Refusal.at(field, _NOT_A_PICTURE) from None
    return _PICTURES.get(picture.format or "", "image/jpeg")  # some cameras' JPEGs open as MPO


def _checked_pdf(content: bytes, field: str) -> str:
    import pikepdf

    encrypted = Text(
        "PDF 已加密。请去除密码或另存为未加密的 PDF。", "The PDF is encrypted. Save it again with no password."
    )
    damaged = Text("PDF 已损坏。请重新导出或扫描。", "The PDF is damaged. Export or scan it again.")
    try:
        with pikepdf.open(io.BytesIO(content), attempt_recovery=False) as document:
            if document.is_encrypted:
                raise Refusal.at(field, encrypted)
            if len(document.pages) > MOST_PAGES:
                words = Text("PDF 超过 {most} 页，请拆分。", "The PDF has over {most} pages. Split it.")
                raise Refusal.at(field, words.format(most=MOST_PAGES))
            if not document.pages:
                raise Refusal.at(field, damaged)
    except pikepdf.PasswordError:
        raise Refusal.at(field, encrypted) from None
    except (pikepdf.PdfError, ValueError, RuntimeError):
        raise Refusal.at(field, damaged) from None
    return "application/pdf"
