"""Measures and encodes text for one document, and never lets a character vanish or turn into a box."""

import hashlib
import logging
import re
import struct
import unicodedata
from functools import cache
from itertools import groupby
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFError, TTFont
from reportlab.pdfgen.canvas import Canvas

_BUILT_IN = Path(__file__).resolve().parent.parent / "fonts" / "NotoSansSC-Regular.ttf"
_OPENING, _CLOSING = "（《“‘【〔", "，。、；：！？）》”’】〕…"
# What stays on one line: a Latin word or number, or one other character, with the punctuation that clings to it.
_UNBROKEN = re.compile(rf"[{_OPENING}]*(?:[≥≤<>] )?(?:[!-~\u00a1-\u03ff～]+|\S)[{_CLOSING},.;:)]* *|\s+")

_JOINT = re.compile(r"(?<=[～/_-])")  # where a word too long for any line is best broken


@cache
def _font(path: Path) -> TTFont:
    font = TTFont(f"pipeqa-{hashlib.sha256(bytes(path)).hexdigest()[:8]}", str(path), asciiReadable=True)
    pdfmetrics.registerFont(font)
    return font


def _fallbacks(folder: Path) -> list[TTFont]:
    fonts = []
    for path in sorted(folder.glob("*.[tT][tT][fFcC]")):
        try:
            fonts.append(_font(path))
        except (TTFError, OSError, struct.error, KeyError, IndexError, ValueError) as error:
            logging.getLogger(__name__).warning("%s is not a TrueType font that can be embedded: %s", path, error)
    return fonts


class Typeface:
    """The built-in font, then any in `fallback_folder`. It owns the canvas, whose fonts hold just what was used."""

    def __init__(self, fallback_folder: Path) -> None:
        self._fonts = [_font(_BUILT_IN), *_fallbacks(fallback_folder)]
        self.canvas = Canvas("", initialFontName=self._fonts[0].fontName, pageCompression=0)  # type: ignore[arg-type]
        self._missing: set[str] = set()
        self._document = self.canvas._doc  # type: ignore[attr-defined]
        self._font_of: dict[str, TTFont] = {}
        self._widths: dict[str, float] = {}
        self._measured: dict[str, tuple[float, str]] = {}
        self._balanced: dict[tuple[str, int], list[str]] = {}
        self._ascii = self._fonts[0].getSubsetInternalName(0, self._document)
        self._learn("".join(map(chr, range(32, 127))))

    def _learn(self, text: str) -> None:
        for character in set(text).difference(self._widths):
            font = next((font for font in self._fonts if font.face.charToGlyph.get(ord(character))), None)
            if font and unicodedata.category(character) not in ("Cc", "Cf", "Cs", "Zl", "Zp"):
                self._font_of[character], self._widths[character] = font, font.stringWidth(character, 1)

    def printable(self, text: str) -> str:
        """One line, with the code of each character that no font has in its place."""
        if (text.isascii() and text.isprintable()) or self._widths.keys() >= set(text):
            return text
        self._learn(text)
        return "".join(character if character in self._widths else self._stand_in(character) for character in text)

    def _stand_in(self, character: str) -> str:
        if character.isspace():
            return " "
        self._missing.add(character)
        return f"[U+{ord(character):04X}]"

    def missing_codes(self) -> str:
        """Of the characters so far that no font had."""
        return " ".join(f"U+{ord(character):04X}" for character in sorted(self._missing))

    def width(self, text: str) -> float:
        """At a size of one point."""
        try:
            return sum(map(self._widths.__getitem__, text))
        except KeyError:
            return sum(map(self._widths.__getitem__, self.printable(text)))

    def shown(self, text: str) -> str:
        """The PDF operators that show it at a size of one point. As hexadecimal, no text can be taken for markup."""
        if text.isascii() and text.isprintable():
            return f"{self._ascii} 1 Tf<{text.encode().hex()}>Tj "
        return "".join(
            f"{font.getSubsetInternalName(subset, self._document)} 1 Tf<{codes.hex()}>Tj "
            for font, run in groupby(self.printable(text), self._font_of.__getitem__)
            for subset, codes in font.splitString("".join(run), self._document)
        )

    def measured(self, text: str) -> tuple[float, str]:
        """`width` and `shown`, remembered, since tables say the same few things again and again."""
        if (known := self._measured.get(text)) is None:
            known = self._measured[text] = self.width(text), self.shown(text)
        return known

    def longest_word(self, text: str) -> float:
        return max((self.width(word.rstrip()) for word in _UNBROKEN.findall(text)), default=0)

    def wrap(self, text: str, room: float) -> list[str]:
        """Lines no wider than `room`, which is in multiples of the size."""
        lines = []
        for paragraph in map(self.printable, text.splitlines() or [""]):
            lines += [paragraph] if self.width(paragraph) <= room else self._broken(paragraph, room)
        return lines

    def _broken(self, paragraph: str, room: float) -> list[str]:
        lines, line, used = [], "", 0.0
        for word in _UNBROKEN.findall(paragraph):
            for piece in self._pieces(word, room):
                if line and used + self.width(piece.rstrip()) > room:
                    lines.append(line.rstrip())
                    line, used = "", 0.0
                line, used = line + piece, used + self.width(piece)
        return [*lines, line.rstrip()]

    def _pieces(self, word: str, room: float) -> list[str]:
        if self.width(word.rstrip()) <= room:
            return [word]
        if "～" in word[:-1]:
            first, mark, rest = word.partition("～")
            return self._pieces(first + mark, room) + self._pieces(rest, room)
        return [
            piece for part in _JOINT.split(word) for piece in ([part] if self.width(part.rstrip()) <= room else part)
        ]

    def balanced(self, text: str, room: float) -> list[str]:
        """Like `wrap`, with lines of about one length, so that no character is left alone on the last."""
        if (key := (text, int(room * 4))) not in self._balanced:
            self._balanced[key] = self._evenly(text, key[1] / 4)
        return self._balanced[key]

    def _evenly(self, text: str, room: float) -> list[str]:
        lines = []
        for paragraph in text.splitlines() or [""]:
            wrapped = self.wrap(paragraph, room)
            if 1 < len(wrapped) < 5:
                least = max(self.width(paragraph) / len(wrapped), self.longest_word(paragraph))
                tried = (self.wrap(paragraph, least + step / 2) for step in range(int(2 * (room - least))))
                wrapped = next((even for even in tried if len(even) == len(wrapped)), wrapped)
            lines += wrapped
        return lines

    def shortened(self, text: str, room: float) -> str:
        """For a running head, whose words stand in full elsewhere."""
        line = self.printable(text)
        return line if self.width(line) <= room else self.wrap(line, room - 1)[0] + "…"
