"""The sample users and projects of a data folder."""

from collections.abc import Iterator

from sqlmodel import select

from cli.demo.crew import Crew
from cli.demo.scripts import carry_out, set_up
from models.projects import Project
from models.store import Store
from qa.errors import Conflict
from qa.text import Text
from qa.workflow.access import COMMAND_LINE, actor_for
from qa.workflow.lookup import find_user
from qa.workflow.people import add_user, all_users, random_password, set_password, set_roles

CODES = ("HEAT", "IRRIG", "GAS", "WATER", "STEAM", "LIVE")
_NAMES = {"admin": "赵示例", "inspector": "张示例", "supervisor": "李示例", "owner": "王示例"}
_IN_USE = Text(
    "{place} 中已有正式的项目或用户，不会混入示例数据。用 pipeqa serve 启动它；"
    "要看示例，请把 PIPEQA_DATA 设为一个空文件夹。",
    "{place} holds real projects or users, and sample data is not mixed with them. Start it with pipeqa serve. "
    "For the demo, set PIPEQA_DATA to an empty folder.",
)


def sample_logins(store: Store) -> dict[str, str]:
    """Each sample user's password. Only hashes are kept, so a second run sets new ones."""
    with store.reading() as session:
        users = {user.username: user.name for user in all_users(session)}
        if users.items() - _NAMES.items() or session.exec(select(Project).filter_by(is_sample=False)).first():
            raise Conflict(_IN_USE.format(place=store.place))
    passwords = {username: random_password() for username in _NAMES}
    for username, password in passwords.items():
        if username in users:
            set_password(store, COMMAND_LINE, username, password)
        else:
            add_user(store, COMMAND_LINE, username, _NAMES[username], password, is_admin=username == "admin")
    return passwords


def sample_projects(store: Store, joints: int) -> Iterator[tuple[Project, bool]]:
    """Each project once it is ready, and whether it is new. One that is there already stays as it is."""
    for code in CODES:
        with store.reading() as session:
            found = session.exec(select(Project).filter_by(code=code)).first()
        if found:
            yield found, False
            continue
        project = set_up(store, code)
        for role in _NAMES:
            set_roles(store, COMMAND_LINE, project.id, role, [role])
        with store.reading() as session:
            actors = [actor_for(session, find_user(session, role)) for role in ("inspector", "supervisor", "admin")]
        carry_out(Crew(store, *actors), project, joints)
        yield project, True
