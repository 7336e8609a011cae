"""The JSON API, described at /api/v1/openapi.json. Each module here that has routes exposes a `blueprint`."""

import pkgutil
from importlib import import_module
from typing import Any

import flask_smorest
from flask import Flask, Request
from marshmallow import Schema, fields, missing
from webargs.flaskparser import FlaskParser

from qa import exact_json


class ProblemSchema(Schema):
    field = fields.String(required=True)
    message = fields.String(required=True)


class ErrorSchema(Schema):
    error = fields.String(required=True)
    message = fields.String(required=True, metadata={"description": "In the language of Accept-Language."})
    problems = fields.List(fields.Nested(ProblemSchema), required=True)


class _ExactParser(FlaskParser):
    def _raw_load_json(self, req: Request) -> Any:
        """webargs would read numbers as binary floats."""
        return exact_json.loads(body) if (body := req.get_data()) else missing


class Blueprint(flask_smorest.Blueprint):
    ARGUMENTS_PARSER = _ExactParser()


class _Api(flask_smorest.Api):
    ERROR_SCHEMA = ErrorSchema


def install(app: Flask) -> None:
    app.config.update(API_TITLE="pipeqa", API_VERSION="1", OPENAPI_VERSION="3.1.0", OPENAPI_URL_PREFIX="/api/v1")
    api = _Api(app, spec_kwargs={"security": [{"token": []}]})
    api.spec.components.security_scheme("token", {"type": "http", "scheme": "bearer"})
    for module in pkgutil.iter_modules(__path__):
        if blueprint := getattr(import_module(f"{__name__}.{module.name}"), "blueprint", None):
            api.register_blueprint(blueprint, url_prefix="/api/v1")
