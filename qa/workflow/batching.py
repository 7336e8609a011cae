"""Long lists, a part at a time."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

_IN_ONE_QUERY = 900  # older builds of SQLite take 999 parameters
_Item = TypeVar("_Item")


def batches(items: Sequence[_Item], size: int = _IN_ONE_QUERY) -> Iterator[Sequence[_Item]]:
    return (items[start : start + size] for start in range(0, len(items), size))
