"""Who may do what in a project."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sqlalchemy import bindparam
from sqlmodel import Session, col, select

from models.people import Membership, User
from qa.errors import Forbidden
from qa.text import Text, listed

ROLES = {
    "admin": Text("管理员", "Admin"),
    "inspector": Text("质检员", "Inspector"),
    "supervisor": Text("监理", "Supervisor"),
    "owner": Text("建设单位", "Owner"),
}
ABILITIES = {
    "read_accepted": ("admin", "inspector", "supervisor", "owner"),
    "read": ("admin", "inspector", "supervisor"),
    "record": ("admin", "inspector"),
    "review": ("supervisor",),
    "issue": ("admin", "supervisor"),
    "manage": ("admin",),
}


@dataclass(frozen=True)
class Actor:
    id: int | None
    username: str
    name: str
    is_admin: bool = False
    roles: Mapping[int, frozenset[str]] = field(default_factory=dict)  # by project

    def can(self, ability: str, project_id: int) -> bool:
        roles = ABILITIES[ability]
        return (self.is_admin and "admin" in roles) or not self.roles.get(project_id, frozenset()).isdisjoint(roles)

    def require(self, ability: str, project_id: int) -> None:
        if not self.can(ability, project_id):
            words = Text(
                "此操作需要本项目的以下角色之一：{roles}。请联系管理员。",
                "This needs one of these roles in the project: {roles}. Ask an admin.",
            )
            raise Forbidden(words.format(roles=listed([ROLES[role] for role in ABILITIES[ability]])))

    def require_admin(self) -> None:
        if not self.is_admin:
            raise Forbidden(Text("此操作仅限系统管理员。", "Only an admin of this installation can do this."))


# Whoever can run commands on the data folder already holds everything in it.
COMMAND_LINE = Actor(None, "", "pipeqa", is_admin=True)
_ROLES_HELD = select(Membership.project_id, Membership.role).where(col(Membership.user_id) == bindparam("user"))


def actor_for(session: Session, user: User) -> Actor:
    roles: dict[int, frozenset[str]] = {}
    for project_id, role in session.exec(_ROLES_HELD, params={"user": user.id}):
        roles[project_id] = roles.get(project_id, frozenset()) | {role}
    return Actor(user.id, user.username, user.name, user.is_admin, roles)
