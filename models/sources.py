"""Scans of the documents that a project's own limits cite."""

from datetime import datetime

from sqlmodel import Field, SQLModel

from models.columns import stamped


class SourceFile(SQLModel, table=True):
    """Never removed, since accepted work may rest on it. Every limit that cites `source` shares it."""

    __tablename__ = "source_files"

    project_id: int = Field(foreign_key="projects.id", primary_key=True)
    source: str = Field(primary_key=True)  # the document's number, as limits cite it
    file: str = Field(primary_key=True)  # the SHA-256 of an attachment
    attached_at: datetime = stamped()
