"""Parts of sentences that several obligations use."""

from collections.abc import Sequence
from decimal import Decimal

from qa.rules.chainage import format_chainage
from qa.rules.obligations.facts import Fact
from qa.rules.pack import Field
from qa.rules.wording import show_reading
from qa.text import Text, listed

_MOST_NAMED = 6


def some(items: Sequence[str | Text]) -> Text:
    """The first few by name, and how many there are in all."""
    named = listed(list(items[:_MOST_NAMED]))
    if len(items) <= _MOST_NAMED:
        return named
    return Text("{named} 等 {count} 项", "{named} and {rest} more").format(
        named=named, count=len(items), rest=len(items) - _MOST_NAMED
    )


def span(start: Decimal, end: Decimal) -> Text:
    return Text("{start}～{end}", "{start} to {end}").format(start=format_chainage(start), end=format_chainage(end))


def named(fact: Fact) -> Text:
    """A record's number and where it is."""
    no = fact.no or Text("无编号的记录", "A record with no number")
    place = format_chainage(fact.chainage) if fact.chainage is not None else fact.get("location")
    return (Text("{no}（{place}）", "{no} ({place})") if place else Text("{no}", "{no}")).format(no=no, place=place)


def reading(field: Field, value: object) -> Text:
    return Text(show_reading(field, value, "zh"), show_reading(field, value, "en"))
