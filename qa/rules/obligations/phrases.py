"""Parts of sentences that several obligations use."""

from qa.rules.chainage import format_chainage
from qa.rules.obligations.facts import Fact
from qa.rules.pack import Field
from qa.rules.wording import show_reading
from qa.text import Text


def named(fact: Fact) -> Text:
    """A record's number and where it is."""
    no = fact.no or Text("无编号的记录", "A record with no number")
    place = format_chainage(fact.chainage) if fact.chainage is not None else fact.get("location")
    return (Text("{no}（{place}）", "{no} ({place})") if place else Text("{no}", "{no}")).format(no=no, place=place)


def reading(field: Field, value: object) -> Text:
    return Text(show_reading(field, value, "zh"), show_reading(field, value, "en"))
