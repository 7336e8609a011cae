"""The `lot` of a lot file."""

import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from difflib import get_close_matches
from typing import Any, TypeVar

from forms import scalars
from forms.schemas import is_blank
from qa.errors import Refusal
from qa.rules.lots import LotPlan
from qa.rules.specification import Specification
from qa.text import Text, listed

MOST_LAYERS = 200

_KEYS = ("work", "from", "to", "zones", "layers")
_DATE = re.compile(r"\s*[0-9]{4}[-/.年][0-9]{1,2}")
_Value = TypeVar("_Value")


def read_at(path: str, read: Callable[[Any], _Value], value: object) -> _Value:
    if is_blank(value):
        raise Refusal.at(path, Text("此项必填。", "This must be filled in."))
    try:
        return read(value)
    except scalars.Unreadable as error:
        raise Refusal.at(path, error.message) from None


def read_object(
    path: str, given: object, keys: tuple[str, ...], others: tuple[str, ...] = (), dated: bool = False
) -> dict[str, Any]:
    """Other keys may describe it. One that seems meant to be judged is refused: it could switch an obligation off."""
    if not isinstance(given, Mapping):
        words = Text("此项应为含 {keys} 的对象。", "This must be an object with {keys}.")
        raise Refusal.at(path, words.format(keys=listed(list(keys))))
    for key, value in given.items():
        if key in keys or key in others:
            continue
        is_date = dated and isinstance(value, str) and _DATE.match(value)
        if is_date or isinstance(value, list | Mapping) or get_close_matches(str(key).lower(), keys, cutoff=0.75):
            words = Text("没有此项，请选用：{keys}。", "There is no such field. Use one of: {keys}.")
            raise Refusal.at(f"{path}.{scalars.quoted(key)}", words.format(keys=listed(list(keys))))
    return {key: value for key, value in given.items() if not is_blank(value)}


def read_plan(specification: Specification, given: object) -> LotPlan:
    lot = read_object("lot", given, _KEYS)
    work = _one_of("lot.work", lot.get("work"), list(specification.pack.works))
    start, end = (read_at(f"lot.{key}", scalars.read_chainage, lot.get(key)) for key in ("from", "to"))
    if end < start:
        raise Refusal.at("lot.to", Text("终点不能在起点之前，请对调。", "The end is before the start. Swap them."))
    fields = [kind.fields.get("zone") for kind in specification.kinds.values()]
    known = list(dict.fromkeys(choice for field in fields if field for choice in field.choices))
    zones, layers = _zones(lot.get("zones", []), known)
    counts = lot.get("layers", {})
    if isinstance(counts, list) and len(counts) == len(zones):
        counts = dict(zip(zones, counts, strict=True))
    elif not isinstance(counts, Mapping):  # one figure for every zone
        counts = dict.fromkeys(zones or [""], counts)
    for zone, count in counts.items():
        _one_of("lot.layers", zone, zones or known)
        layers[zone] = count
    return LotPlan(
        work,
        start,
        end,
        zones or list(layers),
        {zone: read_at(f"lot.layers.{zone}", _count, count) for zone, count in layers.items() if not is_blank(count)},
    )


def _zones(given: object, known: list[str]) -> tuple[list[str], dict[str, Any]]:
    """A list of zones, each bare or as {"zone", "layers"}; or an object of layers by zone."""
    if isinstance(given, Mapping):
        given = [{"zone": zone, "layers": layers} for zone, layers in given.items()]
    zones, layers = [], {}
    for position, item in enumerate(given if isinstance(given, list) else [given]):
        path = f"lot.zones.{position}"
        entry = read_object(path, item, ("zone", "layers")) if isinstance(item, Mapping) else {"zone": item}
        zones.append(_one_of(path, entry.get("zone"), known))
        if "layers" in entry:
            layers[zones[-1]] = entry["layers"]
    return list(dict.fromkeys(zones)), layers


def _one_of(path: str, value: object, known: list[str]) -> str:
    if not isinstance(value, str) or value not in known:
        words = Text("“{value}”不是可选项，请选用：{known}。", "“{value}” is not a choice here. Use one of: {known}.")
        raise Refusal.at(path, words.format(value=scalars.quoted(value or ""), known=listed(known) if known else "—"))
    return value


def _count(value: object) -> int:
    count: Decimal = scalars.read_decimal(value)
    if not 1 <= count <= MOST_LAYERS or count != int(count):
        words = Text("层数应为 1～{most} 的整数。", "The number of layers is a whole number from 1 to {most}.")
        raise scalars.Unreadable(words.format(most=MOST_LAYERS))
    return int(count)
