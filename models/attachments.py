"""Which stored files belong to which project and record."""

from datetime import datetime

from sqlmodel import Field, SQLModel

from models.columns import stamped


class Attachment(SQLModel, table=True):
    """A file that has arrived."""

    __tablename__ = "attachments"

    project_id: int = Field(foreign_key="projects.id", primary_key=True)
    sha256: str = Field(primary_key=True)
    name: str
    media_type: str
    size: int
    uploaded_by: int | None = Field(foreign_key="users.id")
    uploaded_at: datetime = stamped()


class RecordFile(SQLModel, table=True):
    """A file that some revision of a record names. It may not have arrived yet."""

    __tablename__ = "record_files"

    record_id: str = Field(foreign_key="records.id", primary_key=True)
    sha256: str = Field(primary_key=True, index=True)
