"""The documents that a project's standards require, and those that it has."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from typing import Any

from sqlmodel import Session, col, func, select

from models.documents import Document, Exemption
from models.records import Record
from models.reviews import VoidRequest
from models.store import Store
from qa.errors import Conflict, Refusal
from qa.rules.evaluate import compiled
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.attachments import Upload, attach
from qa.workflow.journal import writing
from qa.workflow.lookup import not_found, sections_of
from qa.workflow.packs import specification_of

DOCUMENT_STATES = {
    "present": Text("齐全", "Present"),
    "exempt": Text("不适用", "Not applicable"),
    "missing": Text("缺", "Missing"),
}
_LONGEST_NAME, _LONGEST_REASON = 200, 1000


@dataclass(frozen=True)
class DocumentDetails:
    title: str
    requirement: str = ""  # the `key` of a Requirement; empty for a document that no standard asks for
    responsible: str = ""
    dated: date | None = None


@dataclass(frozen=True)
class Requirement:
    """An item of a standard's checklist."""

    key: str
    standard: Text
    clause: str
    label: Text
    works: list[Text]  # the sorts of work, or kinds, whose records supply it, if any can
    records: int
    documents: list[Document]
    exemption: Exemption | None

    @property
    def state(self) -> str:
        return "present" if self.records or self.documents else "exempt" if self.exemption else "missing"


def documents_of(session: Session, project_id: int) -> list[Document]:
    kept = select(Document).filter_by(project_id=project_id, withdrawn_at=None)
    return list(session.exec(kept.order_by(col(Document.number))))


def required_documents(session: Session, project_id: int) -> list[Requirement]:
    documents = documents_of(session, project_id)
    exemptions = {
        found.requirement: found for found in session.exec(select(Exemption).filter_by(project_id=project_id))
    }
    counts = _record_counts(session, project_id)
    required: dict[str, Requirement] = {}
    for section in sections_of(session, project_id):
        specification = specification_of(session, section)
        pack = specification.pack
        for entry in pack.document["documents"]:
            # A condition that cannot be decided leaves the document required.
            if "when" in entry and specification.evaluate(compiled(entry["when"])) is False:
                continue
            key, works = f"{pack.id}.{entry['id']}", entry.get("works", [])
            named = [pack.kinds[kind] for kind in entry.get("kinds", [])]
            supplying = [kind for kind in pack.kinds.values() if kind.work in works or kind in named]
            required[key] = Requirement(
                key,
                pack.code,
                entry["clause"],
                Text(**entry["label"]),
                [*(pack.works[work] for work in works if work in pack.works), *(kind.label for kind in named)],
                sum(counts[pack.id, kind.id] for kind in supplying),
                [document for document in documents if document.requirement == key],
                exemptions.get(key),
            )
    return list(required.values())


def _record_counts(session: Session, project_id: int) -> Counter[tuple[str, str]]:
    """By standard and kind. All less the voided, since an index can count all without reading a record."""
    standards = {section.id: section.standard for section in sections_of(session, project_id)}
    counted = select(Record.section_id, Record.kind, func.count()).group_by(col(Record.section_id), col(Record.kind))
    voided = select(VoidRequest.record_id).filter_by(project_id=project_id, outcome="voided")
    counts: Counter[tuple[str, str]] = Counter()
    for sign, which in ((1, col(Record.section_id).in_(list(standards))), (-1, col(Record.id).in_(voided))):
        for section_id, kind, count in session.exec(counted.where(which)):
            counts[standards[section_id], kind] += sign * count
    return counts


def add_document(store: Store, actor: Actor, project_id: int, upload: Upload, details: DocumentDetails) -> Document:
    """The same file sent again for the same item is the same document."""
    title = _worded("title", details.title, _LONGEST_NAME, Text("请填写文件题名。", "Give the document a title."))
    responsible = _worded("responsible", details.responsible, _LONGEST_NAME)
    with writing(store, actor, project_id, "issue") as journal:
        session = journal.session
        if details.requirement:
            _requirement(session, project_id, details.requirement)
        sha256 = attach(journal, upload)
        for document in documents_of(session, project_id):
            if (document.sha256, document.requirement) == (sha256, details.requirement):
                return document
        last = session.exec(select(func.max(Document.number)).filter_by(project_id=project_id)).one()
        facts: dict[str, Any] = {
            "requirement": details.requirement,
            "title": title,
            "responsible": responsible,
            "sha256": sha256,
        }
        document = Document(
            project_id=project_id, number=(last or 0) + 1, dated=details.dated, added_by=actor.id, **facts
        )
        session.add(document)
        journal.log("document.added", document.no, dated=details.dated and details.dated.isoformat(), **facts)
    return document


def withdraw_document(store: Store, actor: Actor, project_id: int, number: int) -> None:
    """It leaves later dossiers. Its file and its row stay."""
    with writing(store, actor, project_id, "issue") as journal:
        document = next((kept for kept in documents_of(journal.session, project_id) if kept.number == number), None)
        if document is None:
            raise not_found(Text("文件", "document"), f"FJ-{number:03d}")
        document.withdrawn_at = journal.at
        journal.log("document.withdrawn", document.no)


def mark_not_applicable(store: Store, actor: Actor, project_id: int, requirement: str, reason: str) -> None:
    with writing(store, actor, project_id, "issue") as journal:
        reason = _worded("reason", reason, _LONGEST_REASON, Text("请说明不适用的理由。", "Say why it does not apply."))
        required = _requirement(journal.session, project_id, requirement)
        if required.state == "present":
            words = Text("“{label}”已有资料，不能标为不适用。", "“{label}” is present, so it does apply.")
            raise Conflict(words.format(label=required.label))
        if required.exemption is None or required.exemption.reason != reason:
            marked = Exemption(project_id=project_id, requirement=requirement, reason=reason, marked_by=actor.id)
            journal.session.merge(marked)
            journal.log("document.exempted", requirement, reason=reason)


def mark_applicable(store: Store, actor: Actor, project_id: int, requirement: str) -> None:
    with writing(store, actor, project_id, "issue") as journal:
        if exemption := journal.session.get(Exemption, (project_id, requirement)):
            journal.session.delete(exemption)
            journal.log("document.required", requirement)


def _requirement(session: Session, project_id: int, key: str) -> Requirement:
    for required in required_documents(session, project_id):
        if required.key == key:
            return required
    raise Refusal.at("requirement", Text("请选择资料清单中的一项。", "Choose an item of the checklist."))


def _worded(field: str, typed: str, longest: int, if_blank: Text | None = None) -> str:
    words = typed.strip()
    if if_blank and not words:
        raise Refusal.at(field, if_blank)
    if len(words) > longest:
        too_long = Text("不能超过 {most} 个字，请缩短。", "This is over {most} characters. Shorten it.")
        raise Refusal.at(field, too_long.format(most=longest))
    return words
