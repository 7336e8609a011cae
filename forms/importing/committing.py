"""Stores a previewed import, and remembers how its columns were mapped."""

from collections import defaultdict
from typing import Any

from forms.importing.plans import Plan, PlannedRow
from forms.records import read_record
from forms.sheets.books import media_type
from forms.sheets.reading import Reading
from forms.uploads import tidy_name
from models.imports import SheetImport
from models.store import Store
from qa.errors import Refusal
from qa.rules.pack import Kind, Readings
from qa.rules.specification import Specification
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.attachments import Upload
from qa.workflow.importing import Mappings, store_import
from qa.workflow.remarks import remark
from qa.workflow.revisions import Entry

STORED = Text("已新增 {added} 条，更正 {corrected} 条。", "Added: {added}. Corrected: {corrected}.")


def original(name: str, content: bytes) -> Upload:
    return Upload(tidy_name(name), media_type(content), content)


def commit_import(
    store: Store, actor: Actor, project_id: int, plan: Plan, upload: Upload, skip_errors: bool = False
) -> SheetImport:
    plan.reading.require_records()
    errors = plan.counts["error"]
    require_no_errors(0 if skip_errors else errors)
    source, reason = {"file": upload.sha256, "name": upload.name}, remark(plan.reason, "reason")
    entries = [_entry(row, source, reason) for row in plan.to_store]
    previewed = {id(row.source.data): row for row in plan.to_store}

    def read(specification: Specification, data: Any, zone: str) -> tuple[Kind, Readings]:
        """As the preview read it, unless the section or the project has changed since."""
        row = previewed[id(data)]
        if specification is row.specification and zone == plan.zone:
            return specification.kinds[row.checked.kind], row.checked.readings
        return read_record(specification, data, zone)

    return store_import(store, actor, project_id, upload, entries, read, chosen_mappings(plan.reading), errors)


def require_no_errors(count: int) -> None:
    if count:
        words = Text(
            "有 {count} 行存在错误，未保存任何内容。请改正，或选择不导入这些行。",
            "Rows in error: {count}. Nothing was stored. Correct them, or choose to leave them out.",
        )
        raise Refusal(words.format(count=count))


def _entry(row: PlannedRow, source: dict[str, Any], reason: str) -> Entry:
    assert row.lot
    flags = {"source": source | {"sheet": row.source.table.sheet.name, "row": row.source.row}}
    return Entry(
        row.id, row.lot.id, row.source.data, row.base_revision, reason if row.base_revision else "", flags=flags
    )


def chosen_mappings(reading: Reading) -> Mappings:
    mappings: dict[str, dict[str, str]] = defaultdict(dict)
    for table in reading.layouts:
        for column in table.columns:
            if column.chosen and column.name:
                mappings[table.kind.id][column.name] = column.chosen
    return mappings
