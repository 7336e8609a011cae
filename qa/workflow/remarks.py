"""What people write when they decide something: a reason, a comment, a cause."""

from qa.errors import Refusal
from qa.text import Text, printable

LONGEST_REMARK = 4000


def remark(given: str, field: str) -> str:
    """Without the characters that neither a database nor a page can hold."""
    text = printable(given.replace("\r\n", "\n"), keep="\n").strip()
    if len(text) > LONGEST_REMARK:
        words = Text("最多 {most} 个字，请缩短。", "At most {most} characters fit here. Shorten it.")
        raise Refusal.at(field, words.format(most=LONGEST_REMARK))
    return text


def required_reason(given: str, field: str = "reason") -> str:
    if text := remark(given, field):
        return text
    raise Refusal.at(field, Text("请写明理由。", "Write the reason."))
