"""Files from outside: read within a size limit, and decoded however Windows or a spreadsheet saved them."""

import codecs
import json
import re
from collections import Counter
from pathlib import Path
from typing import IO, Any

from forms.scalars import quoted
from qa import exact_json
from qa.errors import Refusal
from qa.text import Text

LARGEST_FILE = 50 * 2**20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")
_WIDE_CHARACTER = re.compile(rb"[\x80-\xff](?:[\x80-\xff]|[0-9][\x81-\xfe][0-9])")
_BEYOND_UNIT_SIGNS = re.compile(rb"[^\x00-\x7f\xa0\xb0-\xb3\xb5\xd7\x96\x97]")  # ° ± ² ³ µ × and dashes


class UnknownEncoding(Refusal):
    """The bytes are text, but do not say in which code page."""


def read_path(path: Path) -> bytes:
    try:
        with path.open("rb") as source:
            return read_stream(source)
    except FileNotFoundError:
        raise Refusal(Text("找不到该文件，请核对路径。", "There is no such file. Check the path.")) from None
    except OSError as error:
        if path.is_dir():
            raise Refusal(Text("这是文件夹，请指定其中的文件。", "This is a folder. Name the files in it.")) from None
        words = Text(
            "无法打开文件（{cause}）。请检查权限，并关闭正在使用它的程序。",
            "The file cannot be opened ({cause}). Check its permissions, and close any program that is using it.",
        )
        raise Refusal(words.format(cause=error.strerror)) from None


def read_stream(source: IO[bytes]) -> bytes:
    content = source.read(LARGEST_FILE + 1)
    if len(content) > LARGEST_FILE:
        words = Text("文件超过 {most} MB，请拆分。", "The file is over {most} MB. Split it.")
        raise Refusal(words.format(most=LARGEST_FILE >> 20))
    if not content.strip():
        raise Refusal(Text("文件为空，请核对是否已保存。", "The file is empty. Check that it was saved."))
    return content


def decode(content: bytes, encoding: str | None = None) -> str:
    """A byte-order mark outranks `encoding`, which outranks what the bytes suggest."""
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    name = marked or encoding or _likely_encoding(content)
    try:
        text = content.decode(name)
    except LookupError:
        words = Text(
            "没有“{name}”这种编码，可用 utf-8、gb18030 等。", "There is no encoding “{name}”. Try utf-8 or gb18030."
        )
        raise UnknownEncoding(words.format(name=quoted(name))) from None
    except UnicodeError as error:
        words = Text(
            "第 {line} 行不是 {name} 编码的文本。请另存为 UTF-8，或用 --encoding 指定编码。",
            "Line {line} is not {name} text. Save the file as UTF-8, or name its encoding with --encoding.",
        )
        line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise (Refusal if marked else UnknownEncoding)(words.format(line=line, name=name.upper())) from None
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")  # a logger that lost power pads its last block
    if _BINARY.search(text):
        raise Refusal(_NOT_TEXT)
    return text


_NOT_TEXT = Text(
    "文件已损坏，或不是可读取的格式。可读取 JSON、xlsx、xls、ods、CSV 和 TSV。",
    "The file is damaged, or of a sort that is not read. JSON, xlsx, xls, ods, CSV and TSV are.",
)


def _likely_encoding(content: bytes) -> str:
    start = content[:4096]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 16 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    if _BINARY.search(start.rstrip(b"\x00\x1a").decode("latin-1")):
        raise Refusal(_NOT_TEXT)
    try:
        content.decode("utf-8")
    except UnicodeDecodeError as error:
        # UTF-8 that breaks after many good characters is damaged, and would be gibberish as anything else.
        if error.start - len(content[: error.start].decode("utf-8")) > 20:
            return "utf-8"
        if not _WIDE_CHARACTER.search(content) and not _BEYOND_UNIT_SIGNS.search(content):
            return "cp1252"
        _refuse_other_code_pages(content)
        return "gb18030" if _WIDE_CHARACTER.search(content) else "utf-8"
    return "utf-8"


def _refuse_other_code_pages(content: bytes) -> None:
    from forms.sheets.codepages import likelier_than_gbk

    if other := likelier_than_gbk(content):
        words = Text(
            "文件不像 UTF-8 或 GBK 编码，可能是 {name}。请另存为 UTF-8，或用 --encoding 指定编码。",
            "The file does not look like UTF-8 or GBK, and may be {name}. Save it as UTF-8, "
            "or name its encoding with --encoding.",
        )
        raise UnknownEncoding(words.format(name=other))


def read_json(content: bytes, encoding: str | None = None) -> Any:
    text = decode(content, encoding)
    document = exact_json.loads(text)
    json.loads(text, object_pairs_hook=_refuse_repeats, parse_float=len, parse_int=len)
    return document


def _refuse_repeats(pairs: list[tuple[str, Any]]) -> None:
    """JSON readers keep the last of two values, which could be the one that passes."""
    named = dict(pairs)
    if len(named) < len(pairs):
        key = Counter(key for key, _ in pairs).most_common(1)[0][0]
        place = Text("记录 {no} 中", " in record {no}").format(no=quoted(named["no"])) if named.get("no") else ""
        words = Text("{place}“{key}”出现了两次，请只保留一个。", "“{key}” is given twice{place}. Keep one.")
        raise Refusal(words.format(key=quoted(key), place=place))


def is_json(content: bytes) -> bool:
    """By its first sign, in any encoding."""
    return content[:400].lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n").startswith(b"{")
