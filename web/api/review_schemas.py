"""What the review actions take and give."""

from typing import Any

from marshmallow import Schema, fields, validate

from models.projects import LOT_STATES
from models.reviews import DECISIONS
from qa.workflow.attention import SIGNALS
from qa.workflow.remarks import LONGEST_REMARK
from qa.workflow.reviewing import MOST_TOGETHER
from qa.workflow.settling import CAUSES, OUTCOMES
from web.api.lots import OwedSchema
from web.api.parts import Words, counts, metres


def remark_field(description: str, required: bool = False) -> fields.String:
    options: dict[str, Any] = {"required": True} if required else {"load_default": ""}
    length = validate.Length(int(required), LONGEST_REMARK)
    return fields.String(validate=length, metadata={"description": description}, **options)


def _remarks(description: str) -> fields.Dict:
    return fields.Dict(fields.String(), remark_field(""), load_default=dict, metadata={"description": description})


def _stamp() -> fields.String:
    return fields.String(required=True, metadata={"description": "Names what was read. A decision sends it back."})


def _all(schema: type[Schema], description: str) -> fields.List[Any]:
    return fields.List(fields.Nested(schema), required=True, metadata={"description": description})


class SignedSchema(Schema):
    signed_name = fields.String(load_default="", metadata={"description": "Your own name, unless you send a drawing."})
    signature = fields.String(load_default="", metadata={"description": "A drawn signature: a PNG in Base64."})
    comment = remark_field("On the whole lot.")


class AcceptanceSchema(SignedSchema):
    stamp = _stamp()
    reasons = _remarks("Why each advisory is acceptable, by its `key` or its `group`.")
    reason = remark_field("Covers every advisory that has none in `reasons`.")
    comments = _remarks("By record id.")


class StampedLotSchema(Schema):
    id = fields.UUID(required=True)
    stamp = _stamp()


class AcceptanceTogetherSchema(SignedSchema):
    lots = fields.List(fields.Nested(StampedLotSchema), required=True, validate=validate.Length(1, MOST_TOGETHER))


class ReturnSchema(Schema):
    stamp = _stamp()
    comment = remark_field("On the whole lot. Needed unless `comments` has one.")
    comments = _remarks("By record id.")


class ReasonSchema(Schema):
    reason = remark_field("It is kept with the action.", required=True)


class VoidAnswerSchema(Schema):
    consent = fields.Boolean(required=True, truthy={True}, falsy={False})
    comment = remark_field("Needed to decline.")


class ReviewSchema(Schema):
    id = fields.Integer(required=True)
    lot_id = fields.String(required=True, data_key="lot")
    decision = fields.String(required=True, metadata={"enum": list(DECISIONS)})
    reviewer = fields.String(required=True)
    at = fields.DateTime(required=True)
    comment = fields.String(required=True)
    comments = fields.Dict(fields.String(), fields.String(), required=True)
    reasons = fields.Dict(fields.String(), fields.String(), required=True)
    seen = fields.Dict(
        fields.String(), fields.Integer(), required=True, metadata={"description": "Each record's revision."}
    )
    signature = fields.String(required=True, allow_none=True, metadata={"description": "The drawing's SHA-256."})


class ReviewsSchema(Schema):
    reviews = _all(ReviewSchema, "One for each lot.")


class SubmissionSchema(Schema):
    obligations = _all(OwedSchema, "What the lot still owes. That stops its acceptance, not its submission.")


class RejudgedSchema(Schema):
    records = fields.Integer(required=True, metadata={"description": "How many gained a revision."})
    verdicts_changed = fields.Integer(required=True)


class VoidRequestSchema(Schema):
    id = fields.Integer(required=True)
    record_id = fields.String(required=True, data_key="record")
    reason = fields.String(required=True)
    requested_at = fields.DateTime(required=True)
    outcome = fields.String(required=True, allow_none=True, metadata={"enum": ["voided", "declined", None]})
    decided_at = fields.DateTime(required=True, allow_none=True)
    comment = fields.String(required=True)


class HeldEntrySchema(Schema):
    id = fields.Integer(required=True)
    record_id = fields.String(required=True, data_key="record")
    lot_id = fields.String(required=True, data_key="lot")
    cause = fields.String(required=True, metadata={"enum": list(CAUSES)})
    reason = fields.String(required=True, metadata={"description": "Its author's, for a correction."})
    received_at = fields.DateTime(required=True)
    outcome = fields.String(required=True, allow_none=True, metadata={"enum": [*OUTCOMES, None]})
    settled_at = fields.DateTime(required=True, allow_none=True)
    settled_reason = fields.String(required=True)


class BlockerSchema(Schema):
    code = fields.String(required=True)
    message = Words(required=True)


class AdvisorySchema(Schema):
    key = fields.String(required=True, metadata={"description": "A record's id, or an obligation's code."})
    group = fields.String(required=True, metadata={"description": "Shared by those that have the same cause."})
    label = Words(required=True)


class SignalSchema(Schema):
    sort = fields.String(required=True, metadata={"enum": list(SIGNALS)})
    label = Words(required=True)
    record_id = fields.String(
        required=True, allow_none=True, data_key="record", metadata={"description": "Null for the lot as a whole."}
    )
    detail = Words(required=True)


class ExceptionSchema(Schema):
    id = fields.String(required=True, attribute="record.id")
    no = fields.String(required=True, attribute="record.no")
    revision = fields.Integer(required=True, attribute="record.revision")
    verdict = fields.String(required=True, attribute="record.verdict")
    closed_by = fields.String(required=True, allow_none=True, attribute="closer.id", dump_default=None)


class DeskSchema(Schema):
    state = fields.String(required=True, metadata={"enum": list(LOT_STATES)})
    stamp = _stamp()
    clean = fields.Boolean(required=True, metadata={"description": "Whether it can be accepted along with others."})
    blockers = _all(BlockerSchema, "What would stop you accepting the lot.")
    advisories = _all(AdvisorySchema, "Each needs a written reason.")
    obligations = _all(OwedSchema, "What the lot owes under its standard.")
    exceptions = _all(ExceptionSchema, "The records to read first.")
    signals = _all(SignalSchema, "What is worth a look, though no rule forbids it.")
    held = _all(HeldEntrySchema, "Settled ones too.")
    void_requests = _all(VoidRequestSchema, "Answered ones too.")
    reviews = _all(ReviewSchema, "The latest first.")


class WaitingLotSchema(Schema):
    project = fields.String(required=True, attribute="project.code")
    id = fields.String(required=True, attribute="line.lot.id")
    no = fields.String(required=True, attribute="line.lot.no")
    work = fields.String(required=True, attribute="line.lot.work")
    start = metres("from", attribute="line.lot.start")
    end = metres("to", attribute="line.lot.end")
    submitted_on = fields.DateTime(required=True, data_key="submitted_at")
    submitted_by = fields.String(required=True)
    verdicts = counts("verdict")
    owed = fields.List(fields.String(), required=True, metadata={"description": "Obligations' codes, at submission."})
    signals = fields.List(fields.String(), required=True, metadata={"description": "Their sorts, at submission."})
    own_work = fields.Boolean(required=True, metadata={"description": "You made a record in it, and cannot accept."})
    resubmitted = fields.Boolean(required=True, metadata={"description": "It was returned or reopened before."})
    looks_clean = fields.Boolean(required=True, metadata={"description": "A hint. The lot's desk says for certain."})
