"""The page that a dossier's QR code opens. It needs no login, and so says nothing of the project."""

import hashlib
from typing import Any, cast

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from models.files import SHA256
from qa.errors import NotFound, Refusal
from qa.text import Text
from qa.workflow.issuing import dossier_by_token, superseded_at
from web.access import allow
from web.context import db
from web.posting import form_page

blueprint = Blueprint("verification", __name__)

_UNKNOWN = Text(
    "本服务器没有出具过带此二维码的竣工资料。请核对地址，或向编制单位查询。",
    "This server has issued no dossier with this code. Check the address, or ask whoever issued it.",
)


@blueprint.route("/verify/<token>", methods=["GET", "POST"])
@allow("public", csrf=False)
def show(token: str) -> ResponseReturnValue:
    if (dossier := dossier_by_token(db(), token)) is None:
        raise NotFound(_UNKNOWN)
    current, original = superseded_at(db(), dossier) is None, dossier.sha256

    def page(matches: bool | None = None) -> str:
        return render_template("verification/show.html", current=current, matches=matches)

    return form_page(page, lambda: page(_posted_checksum() == original))


def _posted_checksum() -> str:
    if sent := request.files.get("file"):
        return hashlib.file_digest(cast(Any, sent.stream), "sha256").hexdigest()
    typed = "".join(request.form.get("sha256", "").lower().split())
    if not SHA256.fullmatch(typed):
        words = Text(
            "请选择文件，或输入 64 位十六进制的 SHA-256。",
            "Choose the file, or type its SHA-256: 64 hexadecimal digits.",
        )
        raise Refusal.at("sha256", words)
    return typed
