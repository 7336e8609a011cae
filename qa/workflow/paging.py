"""One page of a long list."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from sqlalchemy import func
from sqlmodel import Session, select

PAGE_SIZE = 50
_Item = TypeVar("_Item")


@dataclass(frozen=True)
class Page(Generic[_Item]):
    items: Sequence[_Item]
    number: int  # from 1
    total: int  # of items on all pages
    size: int = PAGE_SIZE

    @property
    def last(self) -> int:
        return max(1, -(-self.total // self.size))

    @property
    def next(self) -> int | None:
        return self.number + 1 if self.number < self.last else None


def page_of(items: Sequence[_Item], number: int, size: int = PAGE_SIZE) -> Page[_Item]:
    """A number beyond either end gives the page at that end."""
    number = _within(number, len(items), size)
    return Page(items[(number - 1) * size : number * size], number, len(items), size)


def query_page(session: Session, query: Any, number: int, size: int = PAGE_SIZE) -> Page[Any]:
    total = session.exec(select(func.count()).select_from(query.order_by(None).subquery())).one()
    number = _within(number, total, size)
    return Page(session.exec(query.offset((number - 1) * size).limit(size)).all(), number, total, size)


def _within(number: int, total: int, size: int) -> int:
    return max(1, min(number, -(-total // size)))
