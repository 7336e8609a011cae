"""The checklist of required documents, and the documents bound into the dossier."""

from io import BytesIO

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from forms.documents import read_document
from forms.uploads import LARGEST_UPLOAD
from qa.workflow import documents
from web.access import allow
from web.context import actor, db, project, store, t
from web.posting import form_page

blueprint = Blueprint("documents", __name__, url_prefix="/projects/<code>/documents")


@blueprint.route("", methods=["GET", "POST"])
@allow("read")
def index() -> ResponseReturnValue:
    def show() -> str:
        return render_template(
            "documents/index.html",
            required=documents.required_documents(db(), project().id),
            documents=documents.documents_of(db(), project().id),
            states=documents.DOCUMENT_STATES,
        )

    def exempt() -> ResponseReturnValue:
        key, reason = request.form.get("requirement", ""), request.form.get("reason", "")
        documents.mark_not_applicable(store(), actor(), project().id, key, reason)
        return _back(t("已标为不适用。", "Marked not applicable."))

    return form_page(show, exempt)


@blueprint.route("/new", methods=["GET", "POST"])
@allow("issue")
def new() -> ResponseReturnValue:
    def show() -> str:
        options = {item.key: item.label for item in documents.required_documents(db(), project().id)}
        return render_template("documents/form.html", options=options, most=LARGEST_UPLOAD >> 20)

    def add() -> ResponseReturnValue:
        sent = request.files.get("file")
        upload, details = read_document(
            request.form, *((sent.filename or "", sent.stream) if sent else ("", BytesIO()))
        )
        added = documents.add_document(store(), actor(), project().id, upload, details)
        return _back(t("已上传，编号 {no}。", "Uploaded as {no}.", no=added.no))

    return form_page(show, add)


@blueprint.post("/require")
@allow("issue")
def require() -> ResponseReturnValue:
    documents.mark_applicable(store(), actor(), project().id, request.form.get("requirement", ""))
    return _back(t("已恢复为应备资料。", "It is required again."))


@blueprint.post("/<int:number>/withdraw")
@allow("issue")
def withdraw(number: int) -> ResponseReturnValue:
    documents.withdraw_document(store(), actor(), project().id, number)
    return _back(t("已撤下，此后的竣工资料不再包含它。", "Withdrawn. Later dossiers leave it out."))


def _back(message: str) -> ResponseReturnValue:
    flash(message)
    return redirect(url_for(".index"))
