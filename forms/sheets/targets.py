"""What a column can stand for, and how that is written: `gauge_mpa`, `samples.2.moisture_pct`, `gauge_mpa:bar`."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from forms.sheets.options import IGNORE
from forms.sheets.units import as_unit_of, find_unit
from forms.sheets.words import CALCULATED, KIND, LOT, VERDICT
from qa.rules.decimals import spelled
from qa.rules.pack import Field, Kind
from qa.text import Text

# Columns that are no reading of the record.
ROLES = {
    IGNORE: Text("不读取", "Not read"),
    "calculated": CALCULATED,
    "verdict": VERDICT,
    "lot": LOT,
    "kind": KIND,
}
NUMERIC = ("number", "integer", "numbers")
_UNDECIDED = Text("请选择", "Choose one")


@dataclass(frozen=True)
class Target:
    field: Field | None = None
    outer: Field | None = None  # the list or group that holds it; a list of numbers holds itself
    item: int | None = None  # in a list, none means that the items run down the rows
    unit: str = ""  # the column's, where it states one
    role: str = IGNORE  # where there is no field
    minute: Decimal | None = None  # of a curve, where the heading gives the time of its reading

    @property
    def in_list(self) -> bool:
        return self.outer is not None and self.outer.type != "group"

    @property
    def runs_down(self) -> bool:
        return self.in_list and self.item is None and self.minute is None

    @property
    def is_design_figure(self) -> bool:
        """Such as 设计压实度, which is a limit and yet belongs to the record."""
        return self.field is not None and self.field.label.zh.startswith("设计")

    @property
    def path(self) -> str:
        if self.field is None:
            return self.role
        steps = (self.outer and self.outer.name, self.item, None if self.field is self.outer else self.field.name)
        return ".".join(str(step) for step in steps if step is not None)

    @property
    def kept_in(self) -> str:
        """The unit of the stored reading."""
        return "" if self.field is None else "m" if self.field.type == "chainage" else self.field.unit

    @property
    def label(self) -> Text:
        if self.field is None:
            return ROLES.get(self.role, _UNDECIDED)
        if self.outer is None:
            return self.field.label
        name = Text("{name} {item}", "{name} {item}").format(name=self.outer.label, item=self.item)
        name = self.outer.label if self.item is None else name
        if self.minute is not None:
            name = Text("第 {minute} min", "At {minute} min").format(minute=spelled(self.minute))
        if self.field is self.outer:
            return name
        return Text("{name}：{part}", "{name}: {part}").format(name=name, part=self.field.label)

    def in_unit(self, unit: str) -> "Target | None":
        """None where the reading cannot be measured in that unit."""
        if not unit or self.field is None:
            return self
        meant = as_unit_of(unit, self.kept_in)
        return replace(self, unit=meant) if meant else None


# A column that has been asked about. It is not IGNORE, so that on a page choosing that is an answer.
UNDECIDED = Target(role="undecided")


def targets_of(kind: Kind) -> Iterator[Target]:
    for field in kind.fields.values():
        if field.fields:
            yield from (Target(part, field) for part in field.fields.values())
        else:
            yield Target(field, field if field.type == "numbers" else None)


def offered_targets(kind: Kind, current: Target) -> dict[str, Text]:
    """What a user may choose for a column, by path."""
    targets = [Target(), *targets_of(kind), Target(role="verdict"), Target(role="lot"), current]
    return {target.path: target.label for target in targets}


def named_target(kind: Kind, written: str) -> Target | None:
    path, _, unit = written.strip().partition(":")
    if path in ROLES and path not in kind.fields:
        return Target(role=path)
    steps = path.split(".")
    item = int(steps.pop(1)) if len(steps) > 1 and steps[1].isdecimal() and len(steps[1]) < 4 else None
    target = next((known for known in targets_of(kind) if known.path == ".".join(steps)), None)
    if target is None or (item is not None and not target.in_list) or (unit and not find_unit(unit)):
        return None
    return replace(target, item=item).in_unit(find_unit(unit) or "")
