"""Fields and schemas that several answers of the reading API share."""

from typing import Any

from marshmallow import Schema, fields

from qa.text import say
from web.context import language


class Words(fields.String):
    """A `Text`, in the language of the request."""

    def _serialize(self, value: Any, attr: str | None, obj: Any, **kwargs: Any) -> str | None:
        return None if value is None else say(value, language())


def metres(name: str, **options: Any) -> fields.Float:
    """A chainage, under a name such as `from` that Python keeps for itself."""
    return fields.Float(data_key=name, required=True, metadata={"description": "Chainage in metres."}, **options)


def counts(of: str) -> fields.Dict:
    return fields.Dict(fields.String(), fields.Integer(), required=True, metadata={"description": f"How many by {of}."})


class TallySchema(Schema):
    records = fields.Integer(required=True, metadata={"description": "Voided ones are left out."})
    first_tries = fields.Integer(required=True, metadata={"description": "Judged records that rework nothing."})
    first_passes = fields.Integer(required=True, metadata={"description": "First tries that never failed."})
    pass_pct = fields.Float(required=True, allow_none=True, metadata={"description": "Rounded down to a tenth."})
