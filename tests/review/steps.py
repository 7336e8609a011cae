"""Small steps that the review tests share."""

import base64
import html
import io
import re

import pytest
from PIL import Image, ImageDraw
from sqlmodel import select

from forms.records import read_section
from models.projects import Lot, Section
from models.records import HeldEntry, Record, Revision
from qa.errors import Conflict
from qa.workflow import sections
from qa.workflow.journal import writing
from tests.support.reviews import accept
from tests.support.site import HEATING

FAILING = {"plate_c": 190}
ADVISORY = {"ambient_c": 47, "sheltered": True}


def state(site, lot=None):
    return site.get(Lot, (lot or site.lot).id).state


def correct(site, record_id, by="inspector", lot=None, reason="笔误", **changes):
    """A change to None leaves that reading out."""
    record = site.get(Record, record_id)
    data = site.get(Revision, (record_id, record.revision)).data | changes
    data = {name: value for name, value in data.items() if value is not None}
    lot = lot or site.get(Lot, record.lot_id)
    return site.record(data, lot, by, record_id, base_revision=record.revision, reason=reason)


def blocked_by(site, lot=None):
    """Tries to accept, and returns the codes of what stopped it."""
    with pytest.raises(Conflict, match="cannot be accepted yet") as refused:
        accept(site, lot, reason="已核实")
    assert state(site, lot) == "submitted"
    return {problem.field for problem in refused.value.problems}


def respecify(site, by="admin", **changes):
    with writing(site.store, site.actor(by), site.project.id, "manage") as journal:
        section = journal.session.get_one(Section, site.section.id)
        sections.respecify(journal, section, read_section(HEATING | changes))


def lot_url(site, action="", lot=None):
    return f"/projects/P1/lots/{(lot or site.lot).id}{action}"


def words(response):
    """What a reader sees of a page's main part."""
    main = response.text.partition("<main")[2]
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", main)).split())


def stamp_on(response):
    return re.search(r'name="as_read" value="([^"]+)"', response.text)[1]


def drawing(inked=True):
    picture, content = Image.new("RGB", (90, 30), "white"), io.BytesIO()
    if inked:
        ImageDraw.Draw(picture).line((5, 25, 85, 5), "black", 3)
    picture.save(content, "PNG")
    return "data:image/png;base64," + base64.b64encode(content.getvalue()).decode()


def rows(site, table):
    with site.store.reading() as session:
        return session.exec(select(table)).all()


def last_held(site):
    return max(rows(site, HeldEntry), key=lambda entry: entry.id)
