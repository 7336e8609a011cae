"""The words and signs that sheets use whatever their record kind."""

import re
import unicodedata
from functools import lru_cache

from qa.text import Text

VERDICT = Text("评定结果", "Verdict")
LOT = Text("检验批", "Lot")
KIND = Text("记录类别", "Record kind")
CALCULATED = Text("计算值", "Calculated")

DITTO = frozenset(("同上", "〃", "″", '"', "ditto", "Ditto"))
ROUNDED = re.compile(r"[0-9]([.,][0-9]+)?[eE]\+[0-9]{2}|[0-9]{15}0{5,}")  # what Excel leaves of a long code
ERRORS = frozenset(("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"))  # as CSV keeps them
WIDE = re.compile("[０-９Ａ-Ｚａ-ｚ－＋＃／．＿]+")

_LIMITS = re.compile(
    r"(工艺|厂家|技术|质量)?(规定|设计|要求|标准|允许|理论|规范|设定|平均|计算|推荐|参考|额定|上限|下限|限值)+(值|参数|偏差|范围)?"
    r"|(required|requirement|design|specified|specification|spec|standard|nominal|recommended|allowed|limit|target|set"
    r"|mean|average|calculated)s?(values?)?"
)
_NOT_IN_A_KEY = re.compile(r"[\W_]+")
_BLANK = re.compile(r"[-/\\_‐‑‒–—―−─－／＼\s]*|n/?a|n\.a\.|null|none given|未测|未检|未填|不适用", re.IGNORECASE)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"))
_SIGNS = str.maketrans(
    {"\N{MINUS SIGN}": "-", "–": "-", "。": ".", "’": "'", "【": "[", "】": "]", "〔": "[", "〕": "]"}
)


def is_blank(cell: str) -> bool:
    return not cell or (not cell[0].isdigit() and _BLANK.fullmatch(cell) is not None)


def narrow(text: str) -> str:
    """Full-width letters, digits and signs as their ASCII twins."""
    if text.isascii():
        return text.strip()
    return unicodedata.normalize("NFKC", text).translate(_INVISIBLE).translate(_SIGNS).strip()


def word_set(zh: str, en: str) -> frozenset[str]:
    return frozenset(f"{zh} {en}".split())


@lru_cache(maxsize=8192)
def key(text: str) -> str:
    """A name without its case, width, spaces or punctuation."""
    return _NOT_IN_A_KEY.sub("", narrow(text).casefold())


def is_limit(words: str) -> bool:
    """Whether the words, such as 规定值, stand over figures that nobody measured."""
    return _LIMITS.fullmatch(key(words)) is not None


def guarded(text: str, for_csv: bool) -> str:
    """An apostrophe keeps text from being tidied on import or, in CSV, run as a formula. Importing removes it."""
    risky = ("'", "=", "+", "-", "@", "＝", "＋", "－", "＠") if for_csv else ("'",)
    changed = is_blank(text) or text in DITTO | ERRORS or ROUNDED.fullmatch(text) or WIDE.search(text)
    return f"'{text}" if changed or text.startswith(risky) else text
