"""What the product says when it will not do something. Every message names the cause and the remedy."""

from collections.abc import Sequence
from dataclasses import dataclass

from qa.text import Text


@dataclass(frozen=True)
class Problem:
    """One mistake in some input. `field` is a path such as `samples.0.moisture_pct`."""

    field: str
    message: Text

    def as_json(self, language: str) -> dict[str, str]:
        return {"field": self.field, "message": self.message(language)}


class Refusal(Exception):
    """The input or the request is wrong. Nothing was changed."""

    code = "refused"

    def __init__(self, message: Text, problems: Sequence[Problem] = ()) -> None:
        self.message = message
        self.problems = tuple(problems)
        super().__init__(self.explain("en"))

    @classmethod
    def at(cls, field: str, message: Text) -> "Refusal":
        return cls.of([Problem(field, message)])

    @classmethod
    def of(cls, problems: Sequence[Problem]) -> "Refusal":
        return cls(Text("有内容需要改正。", "Something needs correcting."), problems)

    def explain(self, language: str) -> str:
        details = [f"{problem.field}: {problem.message(language)}" for problem in self.problems]
        return " ".join([self.message(language), *details])


class NotFound(Refusal):
    code = "not_found"


class Forbidden(Refusal):
    code = "forbidden"


class Conflict(Refusal):
    """The thing is no longer in the state that the request assumed."""

    code = "conflict"


class Unavailable(Refusal):
    """The disk or the database failed. The same request can be sent again."""

    code = "unavailable"
