"""Proving who one is: by password, throttled, or by API token."""

import hashlib
import secrets
from datetime import timedelta

from sqlalchemy import bindparam, delete
from sqlmodel import Session, col, select
from werkzeug.security import check_password_hash, generate_password_hash

from models.columns import now
from models.events import INSTALLATION
from models.people import LoginAttempt, Token, User
from models.store import Store
from qa.errors import Refusal
from qa.text import Text
from qa.workflow.access import COMMAND_LINE, Actor
from qa.workflow.journal import writing
from qa.workflow.lookup import find_user, not_found, row_by_id

THROTTLE_WINDOW = timedelta(minutes=10)
# The wider two are higher so that one careless neighbour on the site's Wi-Fi locks nobody else out.
TRIES_PER_USER_AND_ADDRESS, TRIES_PER_USER, TRIES_PER_ADDRESS = 5, 20, 50

# Built once: every synced record pays for it.
_HOLDER = (
    select(User)
    .join(Token)
    .where(col(Token.digest) == bindparam("digest"), col(Token.revoked_at).is_(None), ~col(User.disabled))
)


class Throttled(Refusal):
    code = "throttled"


def check_login(store: Store, username: str, password: str, address: str) -> User:
    username = "".join(filter(str.isprintable, username.strip().lower()))[:40]
    # The attempt is counted before it is checked, so that parallel guesses cannot outrun the count.
    with writing(store, COMMAND_LINE, INSTALLATION, None) as journal:
        session = journal.session
        session.connection().execute(delete(LoginAttempt).where(col(LoginAttempt.at) < now() - THROTTLE_WINDOW))
        _throttle(session, username, address)
        session.add(LoginAttempt(username=username, address=address))
        user = session.exec(select(User).filter_by(username=username, disabled=False)).first()
    if user is None:
        generate_password_hash(password)  # takes as long as a check, so that time tells no user names
    if user is None or not check_password_hash(user.password_hash, password):
        raise Refusal.at("password", Text("用户名或密码不正确。", "The user name or the password is wrong."))
    with store.writing() as session:
        session.connection().execute(delete(LoginAttempt).filter_by(username=username, address=address))
    return user


def _throttle(session: Session, username: str, address: str) -> None:
    related = (col(LoginAttempt.username) == username) | (col(LoginAttempt.address) == address)
    tries = [
        (row.username == username, row.address == address) for row in session.exec(select(LoginAttempt).where(related))
    ]
    if (
        tries.count((True, True)) >= TRIES_PER_USER_AND_ADDRESS
        or sum(by_user for by_user, _ in tries) >= TRIES_PER_USER
        or sum(by_address for _, by_address in tries) >= TRIES_PER_ADDRESS
    ):
        words = Text(
            "尝试次数过多，请 {minutes} 分钟后再试，或请管理员重置密码。",
            "Too many attempts. Wait {minutes} minutes, or ask an admin to reset the password.",
        )
        raise Throttled(words.format(minutes=THROTTLE_WINDOW // timedelta(minutes=1)))


def user_by_login_key(session: Session, login_key: str) -> User | None:
    return session.exec(select(User).filter_by(login_key=login_key, disabled=False)).first()


def make_token(store: Store, actor: Actor, username: str, label: str) -> str:
    """The only time that the token itself is known: the database keeps its hash."""
    if username != actor.username:
        actor.require_admin()
    secret = "pqa_" + secrets.token_urlsafe(32)
    with writing(store, actor, INSTALLATION, None) as journal:
        user = find_user(journal.session, username)
        if user.disabled:
            raise Refusal(Text("该用户已停用，请先启用。", "This user is disabled. Enable them first."))
        token = Token(user_id=user.id, digest=_digest(secret), label="".join(filter(str.isprintable, label))[:80])
        journal.session.add(token)
        journal.session.flush()
        journal.log("token.made", token.id, user=user.id, digest=token.digest)
    return secret


def revoke_token(store: Store, actor: Actor, token_id: int) -> User:
    """Returns whose it was."""
    with writing(store, actor, INSTALLATION, None) as journal:
        token = row_by_id(journal.session, Token, token_id)
        if token is None:
            raise not_found(Text("令牌", "token"), token_id)
        if token.user_id != actor.id:
            actor.require_admin()
        if token.revoked_at is None:
            token.revoked_at = journal.at
            journal.log("token.revoked", token.id)
        return journal.session.get_one(User, token.user_id)


def live_tokens(session: Session, user_id: int | None) -> list[Token]:
    return list(session.exec(select(Token).filter_by(user_id=user_id, revoked_at=None).order_by(col(Token.id))))


def user_by_token(session: Session, secret: str) -> User | None:
    return session.exec(_HOLDER, params={"digest": _digest(secret)}).first()


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode("utf-8", "replace")).hexdigest()
