"""Words in both of the product's languages, written side by side so that neither can be left out."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

Language = Literal["zh", "en"]
LANGUAGES: tuple[Language, ...] = ("zh", "en")
_MOST_NAMED = 6


@dataclass(frozen=True, slots=True)
class Text:
    zh: str
    en: str

    def __call__(self, language: str) -> str:
        return self.zh if language == "zh" else self.en

    def format(self, **parts: object) -> "Text":
        """Fill `{name}` places. A part that is itself a Text gives each language its own half."""
        return Text(
            self.zh.format(**{name: say(part, "zh") for name, part in parts.items()}),
            self.en.format(**{name: say(part, "en") for name, part in parts.items()}),
        )

    def as_json(self) -> dict[str, str]:
        return {"zh": self.zh, "en": self.en}


def say(words: object, language: str) -> str:
    return words(language) if isinstance(words, Text) else str(words)


def listed(items: "list[Text] | list[str] | list[Text | str]") -> Text:
    return Text("、".join(say(item, "zh") for item in items), ", ".join(say(item, "en") for item in items))


def some(items: Sequence[str | Text]) -> Text:
    """The first few by name, and how many there are in all."""
    named = listed(list(items[:_MOST_NAMED]))
    if len(items) <= _MOST_NAMED:
        return named
    return Text("{named} 等 {count} 项", "{named} and {rest} more").format(
        named=named, count=len(items), rest=len(items) - _MOST_NAMED
    )


def printable(text: str, keep: str = "") -> str:
    """With a space in place of each character that does not print, unless it is one to `keep`."""
    return "".join(letter if letter.isprintable() or letter in keep else " " for letter in text)
