"""A project's stored files."""

import io

from flask import Blueprint, Response, request, send_file

from forms.uploads import upright_picture
from qa.workflow.attachments import find_attachment
from web.access import allow
from web.context import actor, db, project

blueprint = Blueprint("files", __name__)

_PICTURE_SIDES = {"small": 480, "large": 2000}


@blueprint.get("/projects/<code>/files/<sha256>")
@allow("read_accepted")
def download(sha256: str) -> Response:
    """`?size=small` or `large` gives a picture upright and as JPEG, which every browser shows."""
    attachment, path = find_attachment(db(), actor(), project().id, sha256)
    side = _PICTURE_SIDES.get(request.args.get("size", ""))
    if side and attachment.media_type.startswith("image/"):
        shrunk = io.BytesIO()
        with path.open("rb") as source:
            upright_picture(source, side).save(shrunk, "JPEG", quality=82)
        response = Response(shrunk.getvalue(), mimetype="image/jpeg")
    else:
        response = send_file(path, attachment.media_type, as_attachment=True, download_name=attachment.name)
    response.headers["Cache-Control"] = "private, max-age=3600"
    return response
