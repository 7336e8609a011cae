"""The standards as the product judges them, generated from the packs."""

from flask import Blueprint, render_template

from qa.errors import Refusal
from qa.rules.catalogue import find_pack, survey_packs
from qa.rules.pack import Pack
from qa.rules.reference import chapters, tables
from qa.text import Text
from qa.workflow.lookup import not_found
from qa.workflow.packs import pack_version, versions_used
from web.access import allow
from web.context import db, language, store

blueprint = Blueprint("reference", __name__, url_prefix="/standards")


@blueprint.get("")
@allow("user")
def index() -> str:
    found = survey_packs(store().home)
    packs = [entry.pack for entry in found if entry.pack]
    installed = {pack.id for pack in packs}
    gone = [
        pack_version(db(), standard, next(iter(versions)))
        for standard, versions in versions_used(db()).items()
        if standard not in installed
    ]
    return render_template("reference/index.html", packs=packs, gone=gone, faulty=[e for e in found if e.fault])


@blueprint.get("/<standard>")
@blueprint.get("/<standard>/<version>")
@allow("user")
def show(standard: str, version: str | None = None) -> str:
    """A rule's anchor is `kind.rule`, and a kind's is its id."""
    installed, used = _installed(standard), versions_used(db()).get(standard, {})
    version = version or (installed.version if installed else next(iter(used), None))
    if installed and version == installed.version:
        pack = installed
    elif version in used:
        pack = pack_version(db(), standard, str(version))
    else:
        raise not_found(Text("标准或其版本", "standard or version"), f"{standard} {version or ''}".strip())
    words = {"chapters": chapters(pack, language()), "tables": tables(pack, language())}
    return render_template("reference/show.html", pack=pack, installed=installed, used=used, **words)


def _installed(standard: str) -> Pack | None:
    try:
        return find_pack(standard, store().home)
    except Refusal:
        return None
