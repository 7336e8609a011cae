"""What a verification found."""

from dataclasses import dataclass, field

from qa.text import Text


@dataclass(frozen=True)
class ChainEnd:
    """Somebody who rewrites a whole chain cannot keep its end, so one noted elsewhere vouches for all before it."""

    name: Text
    length: int
    head: str


@dataclass
class Report:
    faults: list[Text] = field(default_factory=list)
    chains: list[ChainEnd] = field(default_factory=list)
    revisions: int = 0
    files: int = 0
    files_awaited: int = 0  # named by a record, and not sent by its tablet yet

    @property
    def intact(self) -> bool:
        return not self.faults
