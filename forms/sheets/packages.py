"""The zipped XML that xlsx and ods files are made of, parsed as a stream so that memory stays bounded."""

import io
from collections.abc import Callable
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from forms.sheets.grid import DAMAGED, ENCRYPTED, LARGEST_UNPACKED, over_limit
from qa.errors import Refusal
from qa.text import Text

Attributes = dict[str, str]

_MOST_PARTS = 10_000
_LONGEST_TAG = 2**20
_DEEPEST = 10_000


def open_package(content: bytes) -> ZipFile:
    if content.count(b"PK\x01\x02") > _MOST_PARTS:
        raise over_limit(_MOST_PARTS, Text("个内部文件", "inner files"))
    package = ZipFile(io.BytesIO(content))
    parts = package.infolist()
    # zipfile stops at the size that a part declares, so a false one cannot get past this.
    if sum(part.file_size for part in parts) > LARGEST_UNPACKED:
        raise over_limit(LARGEST_UNPACKED >> 20, Text("MB（解压后）", "MB when unpacked"))
    if any(part.flag_bits & 1 for part in parts):
        raise Refusal(ENCRYPTED)
    if any(part.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for part in parts):
        raise Refusal(DAMAGED)
    return package


def parse(
    package: ZipFile,
    part: str,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    parser.StartDoctypeDeclHandler = _refuse_doctype
    fed = depth = 0
    with package.open(part) as source:
        while block := source.read(1 << 18):
            parser.Parse(block)
            fed += len(block)
            depth += block.count(b"<") - 2 * block.count(b"</") - block.count(b"/>")
            if fed - parser.CurrentByteIndex > _LONGEST_TAG or depth > _DEEPEST:
                raise Refusal(DAMAGED)
    parser.Parse(b"", True)


def elements(package: ZipFile, part: str, wanted: tuple[str, ...]) -> list[tuple[str, Attributes]]:
    """The wanted elements of a small part, in order and without namespace prefixes."""
    found: list[tuple[str, Attributes]] = []

    def start(tag: str, attributes: Attributes) -> None:
        if (name := tag.rpartition(":")[2]) in wanted:
            found.append((name, {key.rpartition(":")[2]: value for key, value in attributes.items()}))
            if len(found) > 200_000:
                raise Refusal(DAMAGED)

    parse(package, part, start)
    return found


def _refuse_doctype(*_: object) -> None:
    """No spreadsheet has one, and its entities could expand without end."""
    raise Refusal(DAMAGED)
