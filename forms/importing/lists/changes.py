"""What the three lists share: how a row's words are matched, and how it is set against what is stored."""

import re
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from forms.importing.lists.rows import Row
from forms.scalars import quoted
from forms.sheets.words import key
from models.projects import Project, Section
from qa.errors import Problem, Refusal
from qa.rules.wording import BLANK
from qa.text import Text, listed
from qa.workflow.access import Actor
from qa.workflow.list_imports import Trial

_BETWEEN = re.compile(r"[、,，;；/／+＋\n]")
_REPEATED = Text(
    "编号与{place}重复，但内容不同。请改正其中一个。",
    "The number is also at {place}, with something else. Correct one.",
)
_DIFFERS = Text(
    "与已有的不同：{change}。如需更新，请填写更正原因。",
    "This differs from what is stored: {change}. Give a reason to update it.",
)


class Change(NamedTuple):
    field: str
    words: Text


@dataclass
class Outcome:
    name: str  # a key of OUTCOMES
    said: list[Text] = field(default_factory=list)  # what is stored or changed, or the errors
    differs: bool = False  # from what is stored, so that it takes a reason


class Differs(Refusal):
    """The row would change what is stored, and no reason was given."""


class Taker(ABC):
    """Takes one list's rows in turn. `section` is for those that name none."""

    def __init__(
        self, trial: Trial, project: Project, rows: Sequence[Row], reason: str, section: Section | None
    ) -> None:
        self.trial, self.project, self.rows, self.reason, self.section = trial, project, rows, reason, section
        self.writes = 0  # the rows that it has tried to store
        self._said: dict[Hashable, tuple[Row, Any]] = {}

    @abstractmethod
    def take(self, row: Row) -> Outcome:
        """Stores the row, or raises a refusal whose problems name the list's fields."""

    @contextmanager
    def storing(self) -> Iterator[tuple[Trial, Actor, int]]:
        """The first arguments of a use case. A row that is refused half-way leaves nothing."""
        self.writes += 1
        with self.trial.session.begin_nested():
            yield self.trial, self.trial.actor, self.project.id

    def require_agreement(self, row: Row, thing: Hashable, values: Mapping[str, Any]) -> None:
        """One row of a file never corrects another."""
        for name, value in values.items():
            first, said = self._said.setdefault((thing, name), (row, value))
            if said != value:
                raise Refusal.at(name, _REPEATED.format(place=first.place))

    def require_reason(self, changes: Sequence[Change]) -> None:
        if changes and not self.reason:
            raise Differs.of([Problem(change.field, _DIFFERS.format(change=change.words)) for change in changes])


def changes_in(row: Row, stored: Mapping[str, Any], wanted: Mapping[str, Any]) -> list[Change]:
    """Both hold values as they are shown, by field."""
    words = Text("{label} {old} → {new}", "{label} {old} → {new}")
    return [
        Change(name, words.format(label=row.table.kind.fields[name].label, old=stored.get(name) or BLANK, new=new))
        for name, new in wanted.items()
        if stored.get(name) != new
    ]


def required(row: Row, name: str) -> Any:
    if name not in row.values:
        raise Refusal.at(name, Text("此项必填。", "This must be filled in."))
    return row.values[name]


def pieces(cell: str) -> list[str]:
    return [piece.strip() for piece in _BETWEEN.split(cell) if piece.strip()]


def one_of(name: str, written: str, labels: Mapping[str, Text], aliases: Mapping[str, Iterable[str]] = {}) -> str:
    """The key of `labels` that `written` names, in the field `name`."""
    for tidy in (str, key):
        found = [
            value
            for value, label in labels.items()
            if tidy(written) in map(tidy, (value, label.zh, label.en, *aliases.get(value, ())))
        ]
        if len(found) == 1:
            return found[0]
    words = Text("“{value}”不是可选项，请选用：{known}。", "“{value}” is not a choice here. Use one of: {known}.")
    raise Refusal.at(name, words.format(value=quoted(written), known=listed(list(labels.values()) or [BLANK])))
