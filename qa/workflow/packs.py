"""The pack that judges a section now, and the one that judged a revision."""

import json
from datetime import datetime
from functools import lru_cache

from sqlalchemy import bindparam
from sqlmodel import Session, col, select

from models.projects import PackVersion, Section
from models.records import Revision
from models.store import store_of
from qa.errors import Refusal
from qa.rules.catalogue import find_pack
from qa.rules.pack import Kind, Pack
from qa.rules.specification import Specification
from qa.workflow.journal import Journal, insert_new

_KEPT = select(PackVersion.version).filter_by(standard=bindparam("standard"), version=bindparam("version"))
# A version names its content, so one copy serves every database in the process.
_versions: dict[tuple[str, str], Pack] = {}


def current_pack(session: Session, standard: str) -> Pack:
    """If a company's pack has been removed or broken, work goes on under the last version used."""
    try:
        return find_pack(standard, store_of(session).home)
    except Refusal:
        version = next(iter(versions_used(session).get(standard, ())), None)
        if version is None:
            raise
        return pack_version(session, standard, version)


def pack_version(session: Session, standard: str, version: str) -> Pack:
    if (standard, version) not in _versions:
        _versions[standard, version] = Pack(session.get_one(PackVersion, (standard, version)).document)
    return _versions[standard, version]


def versions_used(session: Session) -> dict[str, dict[str, datetime]]:
    """By standard, when each version first judged a record here, the newest first."""
    query = select(PackVersion.standard, PackVersion.version, PackVersion.first_used_at)
    used: dict[str, dict[str, datetime]] = {}
    for standard, version, first_used_at in session.exec(query.order_by(col(PackVersion.first_used_at).desc())):
        used.setdefault(standard, {})[version] = first_used_at
    return used


def judged_by(session: Session, revision: Revision) -> tuple[Pack, Kind]:
    pack = pack_version(session, revision.standard, revision.pack_version)
    return pack, pack.kinds[revision.data["kind"]]


def keep_pack(journal: Journal, pack: Pack) -> None:
    key = {"standard": pack.id, "version": pack.version}
    if journal.session.exec(_KEPT, params=key).first() is None:
        insert_new(journal.session, PackVersion, [{**key, "document": pack.document, "first_used_at": journal.at}])


def specification_of(session: Session, section: Section) -> Specification:
    return _specification(current_pack(session, section.standard), json.dumps(section.specification))


@lru_cache(maxsize=256)
def _specification(pack: Pack, stored: str) -> Specification:
    return Specification.from_stored(pack, json.loads(stored))
