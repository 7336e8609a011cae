"""Checks a pack's obligations.yaml."""

from pathlib import Path

from qa.rules.formula import Vocabulary
from qa.rules.pack import Document


def obligation_documents(
    path: Path, kinds: list[Document], section: Vocabulary, vocabularies: dict[str, Vocabulary]
) -> list[Document]:
    return []
