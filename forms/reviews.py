"""What a reviewer sends with a decision."""

import base64
import io
from collections.abc import Mapping

from forms.scalars import Unreadable, read_day
from forms.uploads import read_upload, upright_picture
from qa.errors import Refusal
from qa.text import Text
from qa.workflow.nonconformances import Remedy
from qa.workflow.reviewing import Signature

_PAPER = 200  # of 255: anything lighter is not ink
_NOT_A_DRAWING = Text(
    "无法读取手写签名，请清除后重签。", "The drawn signature cannot be read. Clear it and sign again."
)
_BLANK = Text("手写签名是空白的，请重签。", "The drawn signature is blank. Sign again.")


def read_signature(name: str, drawing: str) -> Signature:
    """`drawing` is a picture in Base64, bare or as a `data:` URL; it may be empty."""
    if not drawing:
        return Signature(name)
    try:
        content = base64.b64decode(drawing.rpartition(",")[2], validate=True)
        upload = read_upload("signature.png", io.BytesIO(content), pdf=False)
    except (ValueError, Refusal):
        raise Refusal.at("signature", _NOT_A_DRAWING) from None
    if not any(upright_picture(io.BytesIO(content), 1200).convert("L").histogram()[:_PAPER]):
        raise Refusal.at("signature", _BLANK)
    return Signature(name, upload)


def read_keyed(form: Mapping[str, str], prefix: str) -> dict[str, str]:
    """The fields named `prefix.key`, by key."""
    return {name.removeprefix(f"{prefix}."): text for name, text in form.items() if name.startswith(f"{prefix}.")}


def read_remedy(form: Mapping[str, str]) -> Remedy:
    due = form.get("due", "").strip()
    try:
        day = read_day(due) if due else None
    except Unreadable:
        raise Refusal.at("due", Text("请按 2026-05-12 的格式填写日期。", "Write the date as 2026-05-12.")) from None
    return Remedy(form.get("cause", ""), form.get("remedy", ""), form.get("responsible", ""), day)
