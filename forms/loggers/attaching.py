"""A record with a log's readings in place of its own: judged for the preview, then stored as a correction."""

from collections.abc import Mapping
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

from forms.records import read_record
from models.records import Revision
from models.store import Store
from qa.rules.decimals import plain
from qa.rules.pack import Kind, Readings
from qa.rules.specification import Specification
from qa.workflow.access import Actor
from qa.workflow.attachments import Upload
from qa.workflow.importing import store_curve
from qa.workflow.recording import Receipt
from qa.workflow.revisions import Entry


@dataclass(frozen=True)
class Attached:
    revision: Revision  # the record's latest
    lists: Mapping[str, list[dict[str, Any]]]  # as `marked_readings` gives them

    def read(self, specification: Specification, _data: Any, zone: str) -> tuple[Kind, Readings]:
        """The lists are typed already, so their extreme rows stand for them where ranges are checked."""
        extremes = {name: plain(_extreme_rows(rows)) for name, rows in self.lists.items()}
        kind, readings = read_record(specification, self.revision.data | extremes, zone)
        return kind, readings | dict(self.lists)

    def store(self, store: Store, actor: Actor, project_id: int, upload: Upload, reason: str) -> Receipt:
        revision = self.revision
        flags = {"source": {"file": upload.sha256, "name": upload.name, "logger": True}}
        data = revision.data | plain(dict(self.lists))
        entry = Entry(revision.record_id, revision.lot_id, data, revision.number, reason, flags=flags)
        return store_curve(store, actor, project_id, upload, entry, self.read)


def _extreme_rows(rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    kept = {0, len(rows) - 1}
    for name in set().union(*rows):
        figures = [(index, row[name]) for index, row in enumerate(rows) if name in row]
        kept.update(extreme(figures, key=itemgetter(1))[0] for extreme in (min, max))
    return [rows[index] for index in sorted(kept)]
