"""Every list in the API comes a page at a time, as `items` and the address of the `next` page."""

from collections.abc import Mapping, Sequence
from typing import Any
from urllib.parse import quote, urlencode

from flask import request
from marshmallow import Schema, fields, validate


class PageQuery(Schema):
    page = fields.Integer(load_default=1, validate=validate.Range(1, 10**6))
    per_page = fields.Integer(load_default=200, validate=validate.Range(1, 1000))


def page_schema(item: type[Schema]) -> type[Schema]:
    onward = {"description": "The path and query of the next page, or null on the last."}
    parts: dict[str, Any] = {
        "items": fields.List(fields.Nested(item), required=True),
        "next": fields.String(required=True, allow_none=True, metadata=onward),
    }
    return type(f"{item.__name__.removesuffix('Schema')}PageSchema", (Schema,), parts)


def skipped(query: Mapping[str, Any]) -> int:
    return int((query["page"] - 1) * query["per_page"])


def next_page(query: Mapping[str, Any], total: int) -> str | None:
    if skipped(query) + query["per_page"] >= total:
        return None
    arguments = request.args.to_dict() | {"page": query["page"] + 1}
    return f"{quote(request.script_root + request.path)}?{urlencode(arguments)}"


def paged(items: Sequence[Any], query: Mapping[str, Any]) -> dict[str, Any]:
    return {"items": items[skipped(query) :][: query["per_page"]], "next": next_page(query, len(items))}
