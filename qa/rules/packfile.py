"""A pack's YAML, read so that every mistake can be reported with its file and line."""

from collections.abc import Collection
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any

import yaml

from qa.errors import Refusal
from qa.text import Text

# The base loader keeps scalars as text: `no` stays a field name, and 0.1 never becomes a float.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class PackError(Refusal):
    def __init__(self, place: str, cause: str) -> None:
        words = Text("标准包有误，{place}：{cause}", "Faulty pack, {place}: {cause}")
        super().__init__(words.format(place=place, cause=cause))


class Entry(dict[str, Any]):
    """A YAML mapping that knows where it stands."""

    def __init__(self, place: str, items: dict[str, Any] | None = None) -> None:
        super().__init__(items or {})
        self.place = place

    def fault(self, cause: str) -> PackError:
        return PackError(self.place, cause)

    def allow(self, keys: Collection[str], required: Collection[str] = ()) -> None:
        for key in self:
            if key not in keys and key not in required:
                raise self.fault(f"unknown key `{key}`; use one of: {', '.join(sorted({*keys, *required}))}")
        for key in required:
            if key not in self:
                raise self.fault(f"`{key}` is missing")

    def over(self, base: "Entry") -> "Entry":
        return Entry(self.place, {**base, **self})

    def string(self, key: str, among: Collection[str] | None = None) -> str:
        value = self.get(key)
        if not isinstance(value, str) or not value.strip():
            raise self.fault(f"`{key}` needs one value")
        if among is not None and value not in among:
            raise self.fault(f"unknown {key} `{value}`; use one of: {', '.join(sorted(among))}")
        return value.strip()

    def flag(self, key: str) -> bool:
        return self.string(key, ("true", "false")) == "true"

    def number(self, text: str) -> str:
        try:
            if Decimal(text).is_finite():
                return text
        except InvalidOperation:
            pass
        raise self.fault(f"`{text}` is not a number")

    def text(self, key: str) -> dict[str, str]:
        halves = " ".join(self.string(key).split()).split(" | ")
        if len(halves) != 2:
            raise self.fault(f"write `{key}` in both languages, as `中文 | English`")
        return {"zh": halves[0], "en": halves[1]}

    def strings(self, key: str) -> list[str]:
        return self._listed(key, str, "a list of words")

    def entries(self, key: str) -> "list[Entry]":
        return self._listed(key, Entry, "a list of mappings")

    def mapping(self, key: str) -> "Entry":
        value = self.get(key, Entry(self.place))
        if not isinstance(value, Entry):
            raise self.fault(f"`{key}` must be a mapping")
        return value

    def named(self, key: str, short_for: str | None = None) -> "dict[str, Entry]":
        """A mapping of mappings. A bare value stands for `{short_for: value}`."""
        outer = self.mapping(key)
        return {
            name: Entry(outer.place, {short_for: value})
            if short_for and isinstance(value, str)
            else outer.mapping(name)
            for name, value in outer.items()
        }

    def _listed(self, key: str, sort: type, expected: str) -> list[Any]:
        value = self.get(key, [])
        if not isinstance(value, list) or not all(isinstance(item, sort) for item in value):
            raise self.fault(f"`{key}` must be {expected}")
        return value


def read_text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError:
        raise PackError(str(path), "it is not UTF-8; save it again as UTF-8") from None
    except OSError as error:
        raise PackError(str(path), f"it cannot be read ({error.strerror})") from None


def read_yaml(path: Path) -> Entry:
    try:
        root = _built(yaml.compose(read_text(path), Loader=_LOADER), path)
    except (yaml.YAMLError, RecursionError) as error:
        raise PackError(str(path), " ".join(str(error).split())) from None
    if not isinstance(root, Entry):
        raise PackError(str(path), "it must hold a mapping")
    return root


def _built(node: yaml.Node | None, path: Path) -> Any:
    if isinstance(node, yaml.SequenceNode):
        return [_built(item, path) for item in node.value]
    if not isinstance(node, yaml.MappingNode):
        return node.value if node else None
    entry = Entry(f"{path}:{node.start_mark.line + 1}")
    for key, value in node.value:
        if not isinstance(key.value, str) or key.value in entry:
            raise PackError(f"{path}:{key.start_mark.line + 1}", f"the key `{key.value}` is repeated or is not a word")
        entry[key.value] = _built(value, path)
    return entry
