"""Two versions of a record, compared field by field."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice, zip_longest
from typing import Any

from sqlmodel import Session

from models.records import Revision
from qa.rules.pack import Field, Kind
from qa.rules.wording import BLANK, show_reading, with_unit
from qa.text import LANGUAGES, Text, listed
from qa.workflow.packs import judged_by
from qa.workflow.revisions import named_files

KIND = Text("记录类别", "Kind")
_PURPOSES = {"photo": Text("照片", "Photos"), "signature": Text("签名", "Signature")}
# A logger's file replaces thousands of rows at once.
_MOST_IN_ROWS = 12
_NOTHING = Text(BLANK, BLANK)
_IN_ROW = Text("{rows} 第 {number} 行", "{rows}, row {number}")
_PART = Text("{whole}：{part}", "{whole}: {part}")


@dataclass(frozen=True)
class Version:
    kind: Kind
    readings: Mapping[str, Any]  # as stored, with numbers as strings
    data: Mapping[str, Any]

    @classmethod
    def of(cls, session: Session, revision: Revision) -> "Version":
        return cls(judged_by(session, revision)[1], revision.readings, revision.data)


@dataclass(frozen=True)
class Difference:
    field: str  # a path, such as `samples.0.moisture_pct`
    label: Text
    before: Text
    after: Text

    def as_json(self, language: str) -> dict[str, str]:
        return {"field": self.field} | {key: getattr(self, key)(language) for key in ("label", "before", "after")}


def differences(old: Version, new: Version) -> list[Difference]:
    found = []
    if old.kind.id != new.kind.id:
        found.append(Difference("kind", KIND, old.kind.label, new.kind.label))
    for name, field in {**old.kind.fields, **new.kind.fields}.items():
        before, after = old.readings.get(name), new.readings.get(name)
        if before == after:
            continue
        if field.type == "rows" and all(isinstance(rows or [], list) for rows in (before, after)):
            found += _of_rows(field, before or [], after or [])
        else:
            found.append(_changed(name, field.label, field, before, after))
    return [*found, *_of_files(old, new)]


def _changed(path: str, label: Text, field: Field, before: Any, after: Any) -> Difference:
    shown = [_shown(field, value) for value in (before, after)]
    if shown[0] == shown[1]:  # times that differ only in their seconds
        shown = [Text(str(value), str(value)) for value in (before, after)]
    return Difference(path, label, *shown)


def _shown(field: Field, value: Any) -> Text:
    if value is None:
        return _NOTHING
    return Text(*(with_unit(show_reading(field, value, language), field.unit) for language in LANGUAGES))


def _of_rows(field: Field, before: list[Any], after: list[Any]) -> list[Difference]:
    cells = list(islice(_cells(field, before, after), _MOST_IN_ROWS + 1))
    if len(cells) > _MOST_IN_ROWS:
        label = Text("{rows}（另有改动未列出）", "{rows} (further changes not listed)").format(rows=field.label)
        counts = (Text("{count} 行", "{count} rows").format(count=len(rows)) for rows in (before, after))
        cells[-1] = Difference(field.name, label, *counts)
    return cells


def _cells(field: Field, before: list[Any], after: list[Any]) -> Iterator[Difference]:
    for index, (old, new) in enumerate(zip_longest(before, after)):
        if old == new:
            continue
        path, row = f"{field.name}.{index}", _IN_ROW.format(rows=field.label, number=index + 1)
        if not (isinstance(old, dict) and isinstance(new, dict)):
            yield _changed(path, row, field, old, new)
            continue
        for name, part in field.fields.items():
            if old.get(name) != new.get(name):
                label = _PART.format(whole=row, part=part.label)
                yield _changed(f"{path}.{name}", label, part, old.get(name), new.get(name))


def _of_files(old: Version, new: Version) -> Iterator[Difference]:
    for purpose, label in _PURPOSES.items():
        before, after = (
            [file["sha256"][:8] for file in named_files(version.data) if file["purpose"] == purpose]
            for version in (old, new)
        )
        if before != after:
            yield Difference(purpose, label, *(listed(names) if names else _NOTHING for names in (before, after)))
