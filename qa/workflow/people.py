"""Users, their passwords and their roles."""

import re
import secrets
from collections.abc import Collection

from sqlmodel import Session, col, select
from werkzeug.security import generate_password_hash

from models.events import INSTALLATION
from models.files import create_once
from models.people import LoginAttempt, Membership, Token, User
from models.projects import Project
from models.store import Store
from qa.errors import Conflict, Problem, Refusal
from qa.text import Text
from qa.workflow.access import COMMAND_LINE, ROLES, Actor
from qa.workflow.journal import Journal, writing
from qa.workflow.lookup import find_user

SHORTEST_PASSWORD = 8
_USERNAME = re.compile(r"\w[\w.@-]{0,39}")


def random_password() -> str:
    """Easy to read out and to type on a tablet: no capitals, and no characters that look alike."""
    return "-".join("".join(secrets.choice("abcdefghjkmnpqrstuvwxyz23456789") for _ in range(4)) for _ in range(3))


def has_users(session: Session) -> bool:
    return session.exec(select(User.id).limit(1)).first() is not None


def all_users(session: Session) -> list[User]:
    return list(session.exec(select(User).order_by(col(User.disabled), col(User.username))))


def roles_by_user(session: Session) -> dict[int, dict[str, list[str]]]:
    """Each user's roles, by project code."""
    held: dict[int, dict[str, list[str]]] = {}
    rows = select(Membership.user_id, Project.code, Membership.role).join(Project).order_by(col(Project.code))
    for user_id, code, role in session.exec(rows):
        held.setdefault(user_id, {}).setdefault(code, []).append(role)
    return held


def setup_code(store: Store) -> str:
    """What somebody who is not at the server's own keyboard must show to make the first admin."""
    return create_once(store.keys / "setup-code", random_password().encode()).decode()


def add_first_admin(store: Store, username: str, name: str, password: str) -> User:
    user = _new_user(username, name, password, is_admin=True)
    with writing(store, COMMAND_LINE, INSTALLATION, None) as journal:
        if has_users(journal.session):
            raise Conflict(Text("管理员已经存在，请登录。", "There is an admin already. Log in."))
        return _insert(journal, user)


def add_user(store: Store, actor: Actor, username: str, name: str, password: str, is_admin: bool = False) -> User:
    actor.require_admin()
    user = _new_user(username, name, password, is_admin)
    with writing(store, actor, INSTALLATION, None) as journal:
        if journal.session.exec(select(User.id).where(col(User.username) == user.username)).first():
            raise Refusal.at(
                "username", Text("该用户名已被使用，请换一个。", "This user name is taken. Choose another.")
            )
        return _insert(journal, user)


def set_password(store: Store, actor: Actor, username: str, password: str) -> User:
    """Ends the user's logins. A reset by somebody else also revokes their tokens."""
    if username != actor.username:
        actor.require_admin()
    if problems := _password_problems(password):
        raise Refusal.of(problems)
    password_hash = generate_password_hash(password)
    with writing(store, actor, INSTALLATION, None) as journal:
        session = journal.session
        user = find_user(session, username)
        user.password_hash, user.login_key = password_hash, secrets.token_urlsafe(24)
        for attempt in session.exec(select(LoginAttempt).filter_by(username=user.username)):
            session.delete(attempt)
        if user.id != actor.id:
            for token in session.exec(select(Token).filter_by(user_id=user.id, revoked_at=None)):
                token.revoked_at = journal.at
        journal.log("user.password_set", user.id)
    return user


def set_standing(store: Store, actor: Actor, username: str, *, disabled: bool, is_admin: bool) -> None:
    actor.require_admin()
    with writing(store, actor, INSTALLATION, None) as journal:
        user = find_user(journal.session, username)
        if disabled:
            user.login_key = secrets.token_urlsafe(24)
        user.disabled, user.is_admin = disabled, is_admin
        if journal.session.exec(select(User.id).filter_by(is_admin=True, disabled=False)).first() is None:
            raise Conflict(Text("至少要保留一名管理员，请先另设一名。", "One admin must remain. Make another first."))
        journal.log("user.changed", user.id, disabled=disabled, is_admin=is_admin)


def set_roles(store: Store, actor: Actor, project_id: int, username: str, roles: Collection[str]) -> None:
    if not ROLES.keys() >= set(roles):
        raise Refusal.at("roles", Text("请从列出的角色中选择。", "Choose among the roles listed."))
    with writing(store, actor, project_id, "manage") as journal:
        session = journal.session
        user = find_user(session, username)
        held = {
            row.role: row for row in session.exec(select(Membership).filter_by(user_id=user.id, project_id=project_id))
        }
        for role in held.keys() - set(roles):
            session.delete(held[role])
        session.add_all(
            Membership(user_id=user.id, project_id=project_id, role=role) for role in set(roles) - held.keys()
        )
        if held.keys() != set(roles):
            journal.log("roles.set", user.id, roles=sorted(set(roles)))


def _new_user(username: str, name: str, password: str, is_admin: bool) -> User:
    username, name, problems = username.strip().lower(), name.strip(), _password_problems(password)
    if not _USERNAME.fullmatch(username):
        words = Text("请使用 1～40 个字母、数字或汉字，不含空格。", "Use 1 to 40 letters or digits, with no spaces.")
        problems.append(Problem("username", words))
    if not 0 < len(name) <= 60 or not name.replace("\u3000", " ").isprintable():
        problems.append(Problem("name", Text("请填写姓名，最多 60 个字。", "Enter a name of at most 60 characters.")))
    if problems:
        raise Refusal.of(problems)
    password_hash, login_key = generate_password_hash(password), secrets.token_urlsafe(24)
    return User(username=username, name=name, is_admin=is_admin, password_hash=password_hash, login_key=login_key)


def _password_problems(password: str) -> list[Problem]:
    words = Text("密码至少 {least} 个字符。", "A password needs at least {least} characters.")
    return [Problem("password", words.format(least=SHORTEST_PASSWORD))] if len(password) < SHORTEST_PASSWORD else []


def _insert(journal: Journal, user: User) -> User:
    journal.session.add(user)
    journal.session.flush()
    journal.log("user.made", user.id, username=user.username, name=user.name, is_admin=user.is_admin)
    return user
