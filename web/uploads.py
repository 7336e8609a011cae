"""A scan that an office form may carry."""

from flask import request

from forms.documents import read_scan
from qa.workflow.attachments import Upload


def posted_scan(field: str = "file") -> Upload | None:
    sent = request.files.get(field)
    return read_scan(sent.filename, sent.stream, field) if sent and sent.filename else None
