"""How records come in."""

from typing import Any

from marshmallow import EXCLUDE, Schema, fields

from forms.intake import clock_flags, read_entry, receive
from qa.errors import Refusal
from qa.text import Text
from qa.workflow.recording import HELD_CAUSES, Receipt
from web.access import allow
from web.api import Blueprint, ProblemSchema
from web.context import actor, end_reading, language, store

MOST_ENTRIES = 500

blueprint = Blueprint("api_sync", __name__, description="Storing and judging records")

_ENTRY = {
    "type": "object",
    "description": "An item that is not of this form is refused by itself; the others are still stored.",
    "properties": {
        "id": {"type": "string", "format": "uuid", "description": "Made by the client."},
        "lot": {"type": "string", "format": "uuid"},
        "base_revision": {"type": ["integer", "null"], "description": "The revision edited; null for a new record."},
        "data": {"type": "object", "description": "`kind`, the kind's fields, and `photos` and `signature`."},
        "reason": {"type": "string", "description": "Why a record was corrected."},
        "device_time": {"type": "string", "description": "When the device saved it, with its offset."},
        "pack_version": {"type": "string", "description": "The pack that the device judged it by."},
    },
}


class SyncSchema(Schema):
    class Meta:
        unknown = EXCLUDE

    records = fields.List(
        fields.Raw(allow_none=True, metadata=_ENTRY), required=True, metadata={"maxItems": MOST_ENTRIES}
    )
    sent_at = fields.Raw(allow_none=True, metadata={"description": "The device's clock now, to detect a wrong one."})


class ReceiptSchema(Schema):
    id = fields.String(required=True)
    status = fields.String(required=True, metadata={"enum": ["stored", "duplicate", "conflict", "refused"]})
    revision = fields.Integer(allow_none=True)
    verdict = fields.String(allow_none=True)
    cause = fields.String(metadata={"description": "Of a conflict: `edited` or `late`."})
    reasons = fields.List(fields.Nested(ProblemSchema))


class ReceiptsSchema(Schema):
    results = fields.List(fields.Nested(ReceiptSchema), required=True)


@blueprint.post("/sync")
@blueprint.arguments(SyncSchema)
@blueprint.alt_response(200, schema=ReceiptsSchema, success=True)
@allow("user")
def sync(batch: dict[str, Any]) -> dict[str, Any]:
    """Store and judge up to 500 records

    The answer is sent only after the commit. Sending the same records again is safe.
    """
    if len(batch["records"]) > MOST_ENTRIES:
        words = Text(
            "每次最多 {most} 条记录，请分批发送。", "At most {most} records go in one request. Send them in parts."
        )
        raise Refusal.at("records", words.format(most=MOST_ENTRIES))
    end_reading()
    flags = clock_flags(batch.get("sent_at"))
    receipts = receive(store(), actor(), [read_entry(item, flags) for item in batch["records"]])
    return {"results": [_result(receipt) for receipt in receipts]}


def _result(receipt: Receipt) -> dict[str, Any]:
    result: dict[str, Any] = {key: getattr(receipt, key) for key in ("id", "status", "revision", "verdict")}
    if receipt.cause:
        result |= {
            "cause": receipt.cause,
            "reasons": [{"field": "id", "message": HELD_CAUSES[receipt.cause](language())}],
        }
    if receipt.problems:
        result["reasons"] = [problem.as_json(language()) for problem in receipt.problems]
    return result
