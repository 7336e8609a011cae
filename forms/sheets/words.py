"""The words and signs that sheets use whatever their record kind."""

import re
import unicodedata

from qa.text import Text

VERDICT = Text("评定结果", "Verdict")
LOT = Text("检验批", "Lot")
KIND = Text("记录类别", "Record kind")
CALCULATED = Text("计算值", "Calculated")

_BLANK = re.compile(r"[-/\\_‐‑‒–—―−─－／＼\s]*|n/?a|n\.a\.|null|none given|未测|未检|未填|不适用", re.IGNORECASE)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"))
_SIGNS = str.maketrans(
    {"\N{MINUS SIGN}": "-", "–": "-", "。": ".", "’": "'", "【": "[", "】": "]", "〔": "[", "〕": "]"}
)


def is_blank(cell: str) -> bool:
    return not cell or _BLANK.fullmatch(cell) is not None


def narrow(text: str) -> str:
    """Full-width letters, digits and signs as their ASCII twins."""
    if text.isascii():
        return text.strip()
    return unicodedata.normalize("NFKC", text).translate(_INVISIBLE).translate(_SIGNS).strip()


def guarded(text: str, for_csv: bool) -> str:
    """An apostrophe keeps text from being read as a blank or, in CSV, run as a formula. Importing removes it."""
    risky = ("'", "=", "+", "-", "@", "＝", "＋", "－", "＠") if for_csv else ("'",)
    return f"'{text}" if text.startswith(risky) or is_blank(text) else text
