"""What has reached the server."""

from sqlmodel import col, select

from models.records import HeldEntry, Revision


def rows(site, table, *order):
    with site.store.reading() as session:
        return list(session.exec(select(table).order_by(*order)))


def revisions(site):
    return rows(site, Revision, col(Revision.number), col(Revision.received_at))


def held(site):
    return rows(site, HeldEntry, col(HeldEntry.id))
