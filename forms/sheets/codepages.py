"""Nearly any code page's bytes are valid GBK too. This weighs GBK against the others by the characters they give.

It only ever leads to a question. The chances are rough, and GBK has a long lead, so that a rare name raises none.
"""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Callable
from itertools import islice

_WORD = re.compile(rb"(?:[\x80-\xff](?:[0-9][\x81-\xfe][0-9]|[\x40-\x7e\x80-\xff])?){1,40}")
_MOST_WORDS = 200
_LEAD = math.log(1e5)  # how many times likelier than GBK another reading must be
_ALIEN = 1e-8
_CYRILLIC_WORD = re.compile("(?:[№°]|[А-ЯЁ]?[а-яё]+|[А-ЯЁ]{2,3})[^A-Za-zА-яЁё]?")
_LATIN_WORD = re.compile(r"(?:[°-³µÀ-ÖØ-Ü]|[ß-ü]{1,2})(?:[@-~](?:[²³ß-ü]{1,2}[@-~]?)*)?")

# Hangul and GBK's commonest characters share their bytes, so only the everyday syllables tell them apart.
_EVERYDAY_HANGUL = frozenset(
    "가각간감값강같개거건검것게격결경계고곡공과관광교구국권규균그근글금급기길김깊나날남내냉너년노높누는능니"
    "다단달담당대더데도독동되된될두드들등디라락랑래량러레력련렬령로록료류률를름리림립마만말매면명모목못무문"
    "물미민밀및바박반받발방배버번범법변별병보복본부분불브비사산상새생서석선설성세소속손송수순스습승시식신실"
    "심십아안않알압야약양어언업없에여역연열영예오온완외요용우운원월위유윤율융으은을음의이인일임입있자작장재"
    "저적전절점접정제조종주준중증지직진질짐짜차착참찾책처철체초총최추축출충측층치코크키타태터테토통트티파판"
    "패평포표품프피필하한할함합항해행허험현형호홍화확환황회효후희"
)


def likelier_than_gbk(content: bytes) -> str | None:
    """The code page in which the text is plainly more natural, if there is one."""
    found = (match[0] for match in islice(_WORD.finditer(content), 20_000))
    words = list(dict.fromkeys(found))[:_MOST_WORDS]
    score, best = max((_naturalness(words, name, chance), name) for name, chance in _RIVALS.items())
    return best if score > _naturalness(words, "gb18030", _simplified) + _LEAD else None


def _naturalness(words: list[bytes], encoding: str, chance: Callable[[str], float]) -> float:
    """Words that begin alike, as a name does on every row, count for less each time."""
    total, seen, shape = 0.0, Counter[bytes](), _SHAPES.get(chance)
    for word in words:
        seen[word[:2]] += 1
        letters = word.decode(encoding, "replace")
        if shape and not shape.fullmatch(letters):
            chances = [1e-3] * len(letters)
        else:
            chances = [0.02 if letter.isascii() else chance(letter) for letter in letters]
        total += sum(map(math.log, chances)) / seen[word[:2]] ** 2
    return total


def _code(letter: str, encoding: str) -> int:
    return int.from_bytes(letter.encode(encoding, "ignore"), "big")


def _simplified(letter: str) -> float:
    code = _code(letter, "gb2312")
    if 0xB0A1 <= code <= 0xD7F9:  # the first level, which holds the everyday characters
        return 2.4e-4
    if code and (code >> 8) in (0xA1, 0xA2, 0xA3, 0xA6, 0xA7):  # signs, Greek and Cyrillic
        return 1e-4
    if code >= 0xD8A1 or 0xA440 <= _code(letter, "cp950") <= 0xC67E:  # the second level, and traditional forms
        return 3e-5
    is_known = unicodedata.name(letter, "").startswith("CJK") or (letter.isprintable() and not letter.isalpha())
    return 5e-6 if is_known else 1e-7


def _traditional(letter: str) -> float:
    code = _code(letter, "cp950")
    if 0xA440 <= code <= 0xC67E:  # in order of strokes, and those with fewer are the commoner
        return 3e-4 if code < 0xB640 else 8e-5
    return 1e-4 if 0xA140 <= code <= 0xA3BF else 1e-6 if code else _ALIEN


def _japanese(letter: str) -> float:
    if "ぁ" <= letter <= "ー":
        return 2e-3
    code = _code(letter, "cp932")
    return 2e-4 if 0x889F <= code <= 0x9872 else 1e-4 if 0x8140 <= code <= 0x829A else 1e-6 if code else _ALIEN


def _korean(letter: str) -> float:
    if letter in _EVERYDAY_HANGUL:
        return 3e-3
    code = _code(letter, "cp949")
    return 4e-5 if 0xB0A1 <= code <= 0xC8FE else 1e-4 if 0xA1A1 <= code <= 0xA7EF else _ALIEN


def _cyrillic(letter: str) -> float:
    return 0.025 if "а" <= letter <= "я" else 0.003 if "А" <= letter <= "Я" or letter in "№ё°" else 1e-4


def _western(letter: str) -> float:
    return 0.015 if "ß" <= letter <= "ü" else 1e-3


_RIVALS = {
    "big5": _traditional,
    "cp932": _japanese,
    "euc-jp": _japanese,
    "cp949": _korean,
    "cp1251": _cyrillic,
    "koi8-r": _cyrillic,
    "cp866": _cyrillic,
    "cp1252": _western,
}
_SHAPES: dict[Callable[[str], float], re.Pattern[str]] = {_cyrillic: _CYRILLIC_WORD, _western: _LATIN_WORD}
