"""What the field app fetches in order to work offline, and how its photos come in."""

from flask import Response, request
from flask_wtf.csrf import generate_csrf

from forms.uploads import read_photo
from models.columns import JsonText
from qa.errors import Refusal
from qa.rules.pack import Document
from qa.text import Text
from qa.workflow.attachments import keep_photo
from qa.workflow.fieldcopies import lot_copy, owed_copy, person, recordable_lot, snapshot
from qa.workflow.lookup import not_found, user_names
from qa.workflow.memory import Memory
from qa.workflow.packs import current_pack
from web.access import allow
from web.api import Blueprint
from web.api import field_schemas as schemas
from web.assets import Asset
from web.context import actor, db, end_reading, project, store

blueprint = Blueprint("api_field", __name__, description="The field app's offline copies, and photos")

_MOST_BYTES_KEPT = 16 * 2**20
_copies: Memory[Asset] = Memory(lambda asset: len(asset.content), _MOST_BYTES_KEPT)
_PICTURE = {
    "required": True,
    "content": {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}},
}


def _asset(document: Document) -> Asset:
    return Asset(JsonText.of(document).encode("utf-8"), "application/json")


def _packed(document: Document) -> Response:
    return _asset(document).response()


@blueprint.get("/field/session")
@blueprint.response(200, schemas.FieldSessionSchema)
@allow("user")
def session() -> Document:
    """Say who is logged in"""
    return {"user": person(actor()), "csrf_token": generate_csrf()}


@blueprint.get("/field/snapshot")
@blueprint.response(200, schemas.FieldSnapshotSchema)
@allow("user")
def projects() -> Response:
    """List the projects in which the user records, with their sections, lots and registers"""
    return _packed(snapshot(db(), actor()))


@blueprint.get("/field/packs/<standard>")
@blueprint.response(200, schemas.FieldPackSchema)
@allow("user")
def pack(standard: str) -> Response:
    """Get a standard's pack, with its formulas as trees"""
    try:
        return _packed(current_pack(db(), standard).document)
    except Refusal:
        raise not_found(Text("标准", "standard"), standard) from None


@blueprint.get("/field/lots/<lot_id>")
@blueprint.response(200, schemas.FieldLotCopySchema)
@allow("user")
def lot(lot_id: str) -> Response:
    """Get a lot's records, its held entries and the supervisor's comments"""
    found = recordable_lot(db(), actor(), lot_id)
    key = (found.version, user_names(db()))
    return _copies.recall(db(), found.id, key, lambda: _asset(lot_copy(db(), found))).response()


@blueprint.get("/field/lots/<lot_id>/owed")
@blueprint.response(200, schemas.FieldOwedSchema)
@allow("user")
def owed(lot_id: str) -> Response:
    """Get what a lot owes, and the joints drawn for examination"""
    return _packed(owed_copy(db(), recordable_lot(db(), actor(), lot_id)))


@blueprint.put("/projects/<code>/files/<sha256>")
@blueprint.doc(requestBody=_PICTURE)
@blueprint.response(200, schemas.StoredFileSchema)
@allow("record")
def photo(sha256: str) -> Document:
    """Store a photo or a signature under its SHA-256

    JPEG, PNG, WebP or HEIC. It may come before or after the record that names it. Sending it again is safe.
    """
    end_reading()
    return {"sha256": keep_photo(store(), actor(), project().id, read_photo(sha256, request.get_data()))}
