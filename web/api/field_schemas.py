"""The field app's documents, as OpenAPI describes them."""

from typing import Any

from marshmallow import Schema, fields


def _object(description: str) -> fields.Dict:
    return fields.Dict(required=True, metadata={"description": description})


def _list_of(schema: type[Schema], **metadata: Any) -> fields.Nested:
    return fields.Nested(schema, many=True, required=True, metadata=metadata)


class FieldPersonSchema(Schema):
    username = fields.String(required=True)
    name = fields.String(required=True)


class FieldSessionSchema(Schema):
    user = fields.Nested(FieldPersonSchema, required=True)
    csrf_token = fields.String(required=True, metadata={"description": "For X-CSRFToken, with a login by cookie."})


class FieldSectionSchema(Schema):
    id = fields.Integer(required=True)
    name = fields.String(required=True)
    standard = fields.String(required=True)
    specification = _object("The section's fields, with numbers as strings.")
    calibration_months = _object("The longest interval between calibrations, by register.")
    break_months = _object("The break in welding that voids a certificate, by record kind.")
    received = fields.Dict(required=True, allow_none=True, metadata={"description": "A material receipt's `values`."})


class FieldLotSchema(Schema):
    id = fields.String(required=True)
    no = fields.String(required=True)
    section = fields.Integer(required=True)
    work = fields.String(required=True)
    state = fields.String(required=True)
    version = fields.Integer(required=True, metadata={"description": "Rises with every change in the lot."})
    start = fields.String(required=True, data_key="from")
    to = fields.String(required=True)
    zones = fields.List(fields.String(), required=True)
    layers = _object("By zone.")


class FieldProjectSchema(Schema):
    code = fields.String(required=True)
    name = fields.String(required=True)
    zone = fields.String(required=True)
    as_of = fields.String(required=True, metadata={"description": "The server's clock."})
    events = fields.Integer(required=True, metadata={"description": "Rises with every change in the project."})
    sections = _list_of(FieldSectionSchema)
    lots = _list_of(FieldLotSchema)
    registers = _object("By `welder`, `machine` and `gauge`: each entry with its `facts` and `certificates`.")


class FieldSnapshotSchema(Schema):
    user = fields.Nested(FieldPersonSchema, required=True)
    projects = _list_of(FieldProjectSchema)
    packs = _object("The version of each pack that the sections use.")


class FieldPackSchema(Schema):
    class Meta:
        unknown = "include"

    id = fields.String(required=True)
    version = fields.String(required=True)
    kinds = fields.List(fields.Dict(), required=True, metadata={"description": "Fields, values and rules."})


class FieldRecordSchema(Schema):
    id = fields.String(required=True)
    revision = fields.Integer(required=True)
    verdict = fields.String(required=True)
    voided = fields.Boolean(required=True)
    data = _object("As it was sent.")
    abridged = fields.Boolean(required=True, metadata={"description": "Very long lists are left out of `data`."})
    author = fields.Nested(FieldPersonSchema, required=True)


class FieldHeldSchema(Schema):
    record = fields.String(required=True)
    device_time = fields.String(required=True, allow_none=True)
    outcome = fields.String(required=True, allow_none=True, metadata={"description": "Null until it is settled."})
    why = fields.String(required=True)


class FieldReturnSchema(Schema):
    by = fields.String(required=True)
    at = fields.String(required=True)
    comment = fields.String(required=True)
    comments = _object("By record id.")
    seen = _object("The revision that the supervisor read, by record id.")


class FieldLotCopySchema(Schema):
    id = fields.String(required=True)
    version = fields.Integer(required=True)
    records = _list_of(FieldRecordSchema, description="Empty for an accepted lot.")
    numbers = fields.List(fields.String(), required=True, metadata={"description": "Those of an accepted lot."})
    latest = _object("An accepted lot's last record of each kind.")
    held = _list_of(FieldHeldSchema)
    returned = fields.Nested(FieldReturnSchema, required=True, allow_none=True)


class FieldDrawnSchema(Schema):
    record = fields.String(required=True)
    round = fields.Integer(required=True)
    check = _object("What is due on it, as `zh` and `en`.")


class FieldOwedSchema(Schema):
    id = fields.String(required=True)
    obligations = fields.List(fields.Dict(), required=True, metadata={"description": "Words are `zh` and `en`."})
    drawn = _list_of(FieldDrawnSchema, description="Joints drawn and not yet examined.")


class StoredFileSchema(Schema):
    sha256 = fields.String(required=True)
