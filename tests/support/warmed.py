"""Imported once by the process that `ForkedServer`s are forked from. It opens no database and starts no thread."""

import gc
import pkgutil
from importlib import import_module

from sqlalchemy.orm import configure_mappers

from qa.rules.catalogue import find_pack
from web import api, views

for name in ("cli.main", "cli.serving", "models.schema", "psycopg", "sqlalchemy.dialects.postgresql.psycopg"):
    import_module(name)
for package in (api, views):
    for module in pkgutil.iter_modules(package.__path__, f"{package.__name__}."):
        import_module(module.name)
configure_mappers()
find_pack("db64-1056")
gc.freeze()
