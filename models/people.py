"""Who may log in, and as what."""

from datetime import datetime

from sqlmodel import Field, SQLModel

from models.columns import moment, serial, stamped


class User(SQLModel, table=True):
    __tablename__ = "users"

    id: int = serial()
    username: str = Field(unique=True)
    name: str
    password_hash: str
    is_admin: bool = False  # of the whole installation
    disabled: bool = False
    login_key: str = Field(unique=True)  # what the cookie holds; changing it logs the user out everywhere
    created_at: datetime = stamped()


class Membership(SQLModel, table=True):
    __tablename__ = "memberships"

    user_id: int = Field(foreign_key="users.id", primary_key=True)
    project_id: int = Field(foreign_key="projects.id", primary_key=True)
    role: str = Field(primary_key=True)


class Token(SQLModel, table=True):
    __tablename__ = "tokens"

    id: int = serial()
    user_id: int = Field(foreign_key="users.id", index=True)
    digest: str = Field(unique=True)
    label: str
    created_at: datetime = stamped()
    revoked_at: datetime | None = moment()


class LoginAttempt(SQLModel, table=True):
    """Kept in the database so that several app processes throttle as one."""

    __tablename__ = "login_attempts"

    id: int = serial()
    username: str = Field(index=True)
    address: str = Field(index=True)
    at: datetime = stamped()
