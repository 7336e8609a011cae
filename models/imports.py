"""Spreadsheets that were imported, and how their columns were mapped."""

from datetime import datetime

from sqlmodel import Field, SQLModel

from models.columns import serial, stamped


class SheetImport(SQLModel, table=True):
    __tablename__ = "sheet_imports"

    id: int = serial()
    project_id: int = Field(foreign_key="projects.id", index=True)
    file: str  # the SHA-256 of the original, which is an attachment
    name: str
    added: int
    corrected: int
    left_out: int  # rows with errors, which the user chose to go on without
    imported_by: int | None = Field(foreign_key="users.id")
    imported_at: datetime = stamped()


class ColumnMapping(SQLModel, table=True):
    """What a user said that a heading means. It is only ever a proposal for the next preview."""

    __tablename__ = "column_mappings"

    project_id: int = Field(foreign_key="projects.id", primary_key=True)
    kind: str = Field(primary_key=True)
    heading: str = Field(primary_key=True)
    target: str
