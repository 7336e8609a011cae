"""What the user has settled on an import's preview page. It travels in the address, so a reload loses nothing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count

from forms.sheets.options import ANSWERS, Options

Fields = Mapping[str, Sequence[str]]  # a query string or a posted form


@dataclass(frozen=True)
class Choices:
    name: str  # the file's
    place: str  # `section:ID`, `lot:ID`, or empty for the whole project
    reason: str
    options: Options

    @classmethod
    def read(cls, fields: Fields) -> "Choices":
        given = {name: values[0] for name, values in fields.items() if values}
        columns = dict(pair.rpartition("=")[::2] for pair in fields.get("map", ())) | _changed_columns(given)
        options = Options(given.get("kind") or None, answers_in(given), columns, sheets=tuple(fields.get("sheet", ())))
        return cls(given.get("name", ""), given.get("place", ""), given.get("reason", ""), options)

    def as_query(self) -> dict[str, str | list[str]]:
        query: dict[str, str | list[str]] = {
            **{"name": self.name, "place": self.place, "reason": self.reason, "kind": self.options.kind or ""},
            **self.options.answers,
            "sheet": list(self.options.sheets),
            "map": [f"{column}={target}" for column, target in self.options.columns.items()],
        }
        return {name: value for name, value in query.items() if value}


def answers_in(given: Mapping[str, str]) -> dict[str, str]:
    return {name: given[name] for name, answers in ANSWERS.items() if given.get(name) in answers}


def _changed_columns(given: Mapping[str, str]) -> dict[str, str]:
    """Each column posts its field and unit, and what they were when shown. A unit goes with the field that it had."""
    changed = {}
    for number in count():
        column, shown, path, unit = (given.get(f"{part}-{number}") for part in ("column", "shown", "field", "unit"))
        if column is None or shown is None or path is None:
            break
        shown_path, _, shown_unit = shown.partition(":")
        if path != shown_path:
            changed[column] = path
        elif unit and unit != shown_unit:
            changed[column] = f"{path}:{unit}"
    return changed
