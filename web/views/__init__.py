"""The pages. Each module here exposes a `blueprint`."""

import pkgutil
from importlib import import_module

from flask import Flask


def install(app: Flask) -> None:
    for module in pkgutil.iter_modules(__path__):
        app.register_blueprint(import_module(f"{__name__}.{module.name}").blueprint)
