"""A tablet's outbox, brought to the office as a file."""

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from forms.outboxfile import Delivery, deliver, read_outbox
from forms.textfiles import read_stream
from forms.uploads import tidy_name
from qa.errors import Refusal
from qa.text import Text
from qa.workflow.recording import HELD_CAUSES
from web.access import allow
from web.context import actor, end_reading, store
from web.posting import form_page

blueprint = Blueprint("outbox", __name__)


@blueprint.route("/projects/<code>/outbox", methods=["GET", "POST"])
@allow("record")
def upload() -> ResponseReturnValue:
    def show(delivery: Delivery | None = None, name: str = "") -> str:
        return render_template("outbox/upload.html", delivery=delivery, name=name, causes=HELD_CAUSES)

    def take() -> str:
        if not (file := request.files.get("file")):
            raise Refusal.at("file", Text("请选择文件。", "Choose a file."))
        end_reading()
        return show(deliver(store(), actor(), read_outbox(read_stream(file.stream))), tidy_name(file.filename or ""))

    return form_page(show, take)
