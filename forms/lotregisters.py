"""The `welders` and `equipment` lists of a lot file. A number that is listed again is a renewal."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from datetime import date
from functools import partial
from typing import Any

from forms import scalars
from forms.lotplan import read_at, read_object
from qa.errors import Refusal
from qa.rules.lots import PROCESSES, Certificate, Registers
from qa.rules.pack import Field
from qa.rules.specification import Specification
from qa.text import Text, listed

# Each key, with the other names that it may be given.
_VALID_TO = (
    "valid_until",
    "expires",
    "expires_at",
    "expiry",
    "until",
    "to",
    "due",
    "calibration_due",
    "calibrated_until",
)
_WELDER = {
    "no": ("id", "code", "welder", "name"),
    "processes": ("process",),
    "valid_from": ("certified", "certified_at", "certified_on", "certified_from", "issued", "from"),
    "valid_to": (*_VALID_TO, "certified_until", "certified_to"),
    "last_welded": ("last_welded_at", "last_weld", "last_weld_at"),
    "certificates": ("certifications", "qualifications"),
}
_EQUIPMENT = {
    "no": ("id", "code", "name"),
    "type": ("kind",),
    "calibrated": ("calibrated_at", "calibrated_on", "valid_from", "from"),
    "valid_to": _VALID_TO,
    "certificates": ("calibrations",),
}
_DETAILS = ("certificate", "certificate_no")  # not judged, though they resemble a key that is
_NUMBER = partial(scalars.read_text, field=Field("no", "text", Text("编号", "Number")))


def read_registers(specification: Specification, document: Mapping[str, Any]) -> Registers:
    welders: dict[str, list[Certificate]] = defaultdict(list)
    last_welded: dict[str, list[date]] = defaultdict(list)
    for path, no, entry in _entries(document, "welders", _WELDER):
        processes = _processes(specification, f"{path}.processes", entry.get("processes", []))
        welders[no].append(Certificate(*_period(path, entry, "valid_from"), processes))
        if "last_welded" in entry:
            last_welded[no].append(read_at(f"{path}.last_welded", scalars.read_day, entry["last_welded"]))
    equipment: dict[str, dict[str, list[Certificate]]] = {"machine": {}, "gauge": {}}
    for path, no, entry in _entries(document, "equipment", _EQUIPMENT):
        for sort in _sorts(f"{path}.type", entry.get("type")):
            equipment[sort].setdefault(no, []).append(Certificate(*_period(path, entry, "calibrated")))
    has_welders, has_equipment = (document.get(key) is not None for key in ("welders", "equipment"))
    return Registers(
        dict(welders) if has_welders else None,
        equipment["machine"] if has_equipment else None,
        equipment["gauge"] if has_equipment else None,
        dict(last_welded),
    )


def _entries(
    document: Mapping[str, Any], key: str, names: Mapping[str, tuple[str, ...]]
) -> Iterator[tuple[str, str, dict[str, Any]]]:
    """One for each certificate, whether it is an entry of its own or is listed inside one."""
    for path, item in _items(key, document.get(key)):
        entry = _entry(path, {"no": item} if isinstance(item, str) else item, names)
        no = read_at(f"{path}.no", _NUMBER, entry.get("no"))
        papers = _items(f"{path}.certificates", entry.pop("certificates", None))
        for inner, paper in papers or [(path, {})]:
            yield inner, no, entry | _entry(inner, paper, names)


def _items(path: str, given: object) -> list[tuple[str, Any]]:
    """A list, or an object of entries by number."""
    if isinstance(given, Mapping) and all(isinstance(item, Mapping) for item in given.values()):
        return [(f"{path}.{scalars.quoted(no)}", {**item, "no": no}) for no, item in given.items()]
    if given is not None and not isinstance(given, list):
        raise Refusal.at(path, Text("此项应为列表。", "This must be a list."))
    return [(f"{path}.{position}", item) for position, item in enumerate(given or ())]


def _entry(path: str, item: object, names: Mapping[str, tuple[str, ...]]) -> dict[str, Any]:
    others = (*(alias for aliases in names.values() for alias in aliases), *_DETAILS)
    written = read_object(path, item, tuple(names), others, dated=True)
    return {
        name: next(written[alias] for alias in (name, *aliases) if alias in written)
        for name, aliases in names.items()
        if written.keys() & {name, *aliases}
    }


def _processes(specification: Specification, path: str, given: object) -> frozenset[str]:
    labels = {
        **PROCESSES,
        **{name: kind.label for name, kind in specification.kinds.items() if "welder" in kind.fields},
    }
    known = {word: name for name, label in labels.items() for word in (name, label.zh)} | {"steel": "steel_weld"}
    words: list[Any] = given if isinstance(given, list) else [given]
    for word in words:
        if not isinstance(word, str) or word not in known:
            message = Text("没有“{word}”这种焊接方法，请选用：{known}。", "There is no process “{word}”. Use: {known}.")
            raise Refusal.at(path, message.format(word=scalars.quoted(word), known=listed(list(labels))))
    return frozenset(known[word] for word in words)


def _sorts(path: str, given: object) -> list[str]:
    """With no type, an entry serves for whichever a record quotes it as."""
    given = "machine" if given in ("butt_fusion", "electrofusion") else given
    sorts = [
        sort for sort in ("machine", "gauge") if given is None or (isinstance(given, str) and given.endswith(sort))
    ]
    if not sorts:
        raise Refusal.at(path, Text("请填 machine 或 gauge。", "Enter machine or gauge."))
    return sorts


def _period(path: str, entry: Mapping[str, Any], opening: str) -> tuple[date | None, date | None]:
    start, end = (
        read_at(f"{path}.{key}", scalars.read_day, entry[key]) if key in entry else None
        for key in (opening, "valid_to")
    )
    if start and end and end < start:
        raise Refusal.at(
            f"{path}.valid_to", Text("有效期止早于起始日期，请核对。", "It ends before it starts. Check both.")
        )
    return start, end
