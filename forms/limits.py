"""The forms for a project's own limits."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import UTC

from forms.schemas import build_schema, load
from qa.errors import Refusal
from qa.rules.own_limits import Slot
from qa.rules.pack import Field, Readings
from qa.text import Text

_SOURCE = Field("source", "text", Text("依据文件", "Source document"), document={"required": True})


def read_source(form: Mapping[str, str]) -> str:
    return str(load(build_schema({"source": _SOURCE}, UTC), form)["source"])


def read_limit(form: Mapping[str, str], slot: Slot) -> tuple[Readings, str]:
    """The figures and their source document."""
    fields = {name: _needed(field) if not field.optional else field for name, field in slot.fields.items()}
    figures = load(build_schema(fields | {"source": _SOURCE}, UTC), form)
    source = figures.pop("source")
    if slot.fields and not figures and slot.basis not in ("secondary", "caution"):
        raise Refusal.at(next(iter(slot.fields)), Text("请至少填写一个数值。", "Enter at least one figure."))
    low, high = figures.get("min", figures.get("above")), figures.get("max", figures.get("below"))
    if low is not None and high is not None and low > high:
        words = Text("下限高于上限，请核对。", "The lower limit is above the upper. Check both.")
        raise Refusal.at("max" if "max" in figures else "below", words)
    return figures, source


def _needed(field: Field) -> Field:
    return replace(field, document=field.document | {"required": True})
