"""Brings a database up to this release's schema."""

import pkgutil
from importlib import import_module
from pathlib import Path

from alembic import command
from alembic.config import Config
from sqlalchemy import Connection, MetaData
from sqlmodel import SQLModel

import models
from models.store import Store

MIGRATIONS = Path(__file__).resolve().parent.parent / "migrations"


def metadata() -> MetaData:
    for module in pkgutil.iter_modules(models.__path__):
        import_module(f"models.{module.name}")
    return SQLModel.metadata


def alembic_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


def migrate(store: Store) -> None:
    metadata()
    with store.writing() as session:
        command.upgrade(alembic_config(session.connection()), "head")
