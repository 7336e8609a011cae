"""The server's side: its logins, and what has reached it."""

from sqlmodel import col, select

from models.records import HeldEntry, Revision
from qa.workflow.lookup import find_user


def login_cookie(site, username, address):
    with site.store.reading() as session:
        login = {"_user_id": find_user(session, username).login_key}
    value = site.app.session_interface.get_signing_serializer(site.app).dumps(login)
    return {"name": "pipeqa", "value": value, "url": address}


def rows(site, table, *order):
    with site.store.reading() as session:
        return list(session.exec(select(table).order_by(*order)))


def revisions(site):
    return rows(site, Revision, col(Revision.number), col(Revision.received_at))


def held(site):
    return rows(site, HeldEntry, col(HeldEntry.id))
