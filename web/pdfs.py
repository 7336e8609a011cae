"""A PDF made for this request."""

from io import BytesIO

from flask import Response, send_file

from forms.uploads import tidy_name


def pdf_response(content: bytes, name: str) -> Response:
    return send_file(BytesIO(content), "application/pdf", download_name=tidy_name(f"{name.replace('/', '-')}.pdf"))
