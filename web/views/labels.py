"""Sheets of QR labels."""

from flask import Blueprint, Response, render_template, request
from flask.typing import ResponseReturnValue

from forms.labels import read_numbers
from reports.labels import LABEL_SORTS, labels_pdf
from web.access import allow
from web.context import db, language, project
from web.pdfs import pdf_response
from web.posting import form_page

blueprint = Blueprint("labels", __name__)


@blueprint.route("/projects/<code>/labels", methods=["GET", "POST"])
@allow("read")
def index() -> ResponseReturnValue:
    def make() -> Response:
        sort, numbers = request.form.get("sort", ""), read_numbers(request.form.get("numbers", ""))
        return pdf_response(labels_pdf(db(), project(), sort, numbers, language()), f"{project().code}-labels-{sort}")

    return form_page(lambda: render_template("labels/index.html", sorts=LABEL_SORTS), make)
