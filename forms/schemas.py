"""marshmallow schemas built from a pack's fields."""

from collections.abc import Callable, Iterator, Mapping
from datetime import tzinfo
from functools import partial
from typing import Any

import marshmallow
from marshmallow import EXCLUDE, Schema, ValidationError

from forms import scalars
from qa.errors import Problem, Refusal
from qa.rules.pack import Field, Readings
from qa.text import Text

MOST_ROWS = 200_000  # two days of a logger at one reading a second

_MESSAGES = {
    "required": Text("此项必填。", "This must be filled in."),
    "list": Text("此项应为列表。", "This must be a list."),
    "object": Text("此项应为一组带名称的读数。", "This must be an object of named readings."),
    "long": Text("最多 {most} 行，请分成几条记录。", "At most {most} rows fit. Split the record.").format(
        most=MOST_ROWS
    ),
}


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


class _Reading(marshmallow.fields.Field[Any]):
    def __init__(self, read: Callable[[Any], Any], required: bool) -> None:
        super().__init__(required=required, error_messages={"required": "required"})
        self.read = read

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        try:
            return self.read(value)
        except scalars.Unreadable as error:
            raise ValidationError([error.message]) from None


def build_schema(fields: Mapping[str, Field], zone: tzinfo) -> Schema:
    declared: dict[str, marshmallow.fields.Field[Any]] = {
        name: _Reading(_reader_for(field, zone), field.document.get("required", False))
        for name, field in fields.items()
    }
    return Schema.from_dict(declared)(unknown=EXCLUDE)


def _reader_for(field: Field, zone: tzinfo) -> Callable[[Any], Any]:
    number = partial(scalars.read_number, field=field)
    if field.fields:
        group = partial(_read_group, build_schema(field.fields, zone))
        return partial(_read_list, group) if field.type == "rows" else group
    readers: dict[str, Callable[[Any], Any]] = {
        "number": number,
        "integer": number,
        "numbers": partial(_read_list, number),
        "text": partial(scalars.read_text, field=field),
        "choice": partial(scalars.read_choice, field=field),
        "bool": scalars.read_bool,
        "time": partial(scalars.read_time, zone=zone),
        "chainage": scalars.read_chainage,
    }
    return readers[field.type]


def load(schema: Schema, given: Mapping[str, Any]) -> Readings:
    """Typed readings, or a refusal that names every field at fault. A blank is an absent reading."""
    try:
        return _read_group(schema, given)
    except ValidationError as error:
        raise Refusal.of(list(_problems(error.messages, ""))) from None


def _read_group(schema: Schema, given: Any) -> Readings:
    if not isinstance(given, Mapping):
        raise ValidationError("object")
    try:
        return _read_faultless(schema, given)
    except (scalars.Unreadable, ValidationError):
        readings: Readings = schema.load({name: value for name, value in given.items() if not is_blank(value)})
        return readings


def _read_faultless(schema: Schema, given: Mapping[str, Any]) -> Readings:
    """What `schema.load` gives, in a third of the time; but it stops at the first fault, and does not name it."""
    readings = {}
    fields: Mapping[str, Any] = schema.fields
    for name, field in fields.items():
        if name in given and not is_blank(value := given[name]):
            readings[name] = field.read(value)
        elif field.required:
            raise ValidationError("required")
    return readings


def _read_list(read: Callable[[Any], Any], given: Any) -> list[Any]:
    if not isinstance(given, list):
        raise ValidationError("list")
    if len(given) > MOST_ROWS:
        raise ValidationError("long")
    items: list[Any] = []
    errors: dict[int, Any] = {}
    for position, item in enumerate(given):
        try:
            if not is_blank(item):
                items.append(read(item))
        except scalars.Unreadable as error:
            errors[position] = [error.message]
        except ValidationError as error:
            errors[position] = error.messages
        if len(errors) == 20:
            break
    if errors:
        raise ValidationError(errors)
    return items


def _problems(messages: Any, path: str) -> Iterator[Problem]:
    if isinstance(messages, dict):
        for key, inner in messages.items():
            yield from _problems(inner, f"{path}.{key}" if path else str(key))
    else:
        yield from (Problem(path, _MESSAGES.get(message, message)) for message in messages)
