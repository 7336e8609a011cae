"""What stands between a project and its final dossier, and whether an issued one still holds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlmodel import Session, col, func, select

from models.dossiers import Dossier
from models.events import Event
from models.projects import LOT_STATES, Lot, Project
from models.records import HeldEntry
from qa.rules.chainage import span
from qa.rules.lots import Obligation
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.documents import required_documents
from qa.workflow.journal import Journal
from qa.workflow.lookup import not_found, row_by_id, sections_of
from qa.workflow.packs import specification_of

GAP_SORTS = {
    "lot": Text("检验批未验收", "Lot not accepted"),
    "obligation": Text("检验批尚欠", "Owed by a lot"),
    "held": Text("记录待处理", "Entry to settle"),
    "section": Text("管段尚欠", "Owed by a section"),
    "document": Text("缺少资料", "Document missing"),
}
LOST_FILE = Text(
    "数据文件夹中缺少已存档的文件 {sha256}。请运行 pipeqa verify，并从备份恢复该文件。",
    "The stored file {sha256} is missing from the data folder. Run pipeqa verify, and restore it from a backup.",
)
# Any event but these ends an issue's standing, so a new sort of change errs on the safe side.
_OF_NO_BEARING = ("dossier.", "roles.", "file.", "record.held", "held.")


@dataclass(frozen=True)
class Gap:
    sort: str  # of GAP_SORTS
    subject: Text
    todo: Text
    clause: str = ""
    lot_id: str | None = None


def outstanding(
    session: Session, project: Project, owed: Mapping[str, Sequence[Obligation]] | None = None
) -> list[Gap]:
    """Empty when the dossier can be final. `owed` holds lots' obligations, by lot id, that are already worked out."""
    from qa.workflow.owed import lot_obligations, section_obligations

    lots = session.exec(select(Lot).filter_by(project_id=project.id).order_by(col(Lot.no))).all()
    sections = {section.id: section for section in sections_of(session, project.id)}
    unsettled = select(HeldEntry.lot_id, func.count()).filter_by(project_id=project.id, outcome=None)
    held = dict(session.exec(unsettled.group_by(col(HeldEntry.lot_id))).all())

    gaps = []
    if not sections:
        gaps.append(Gap("section", _as_typed(project.name), Text("请先建立管段。", "Add a section.")))
    for lot in lots:
        work = specification_of(session, sections[lot.section_id]).pack.works.get(lot.work, "")
        name = Text("{no} {work} {span}", "{no} {work}, {span}").format(
            no=lot.no, work=work, span=span(lot.start, lot.end)
        )
        if lot.state != "accepted":
            todo = Text("{state}，尚未通过监理验收。", "{state}; the supervisor has yet to accept it.")
            gaps.append(Gap("lot", name, todo.format(state=LOT_STATES[lot.state]), lot_id=lot.id))
        # An accepted lot can come to owe again: a certificate is withdrawn, or a welder fails elsewhere.
        obligations = owed[lot.id] if owed and lot.id in owed else lot_obligations(session, lot)
        gaps += [Gap("obligation", name, each.todo, each.clause, lot.id) for each in obligations if each.blocking]
        if lot.id in held:
            todo = Text("有 {count} 条迟到或冲突的记录等待处理。", "Late or conflicting entries to settle: {count}.")
            gaps.append(Gap("held", name, todo.format(count=held[lot.id]), lot_id=lot.id))
    for section in sections.values():
        name = _as_typed(section.name)
        if not any(lot.section_id == section.id for lot in lots):
            gaps.append(Gap("section", name, Text("尚无检验批。", "It has no lots yet.")))
        obligations = section_obligations(session, section)
        gaps += [Gap("section", name, each.todo, each.clause) for each in obligations if each.blocking]
    todo = Text("请上传，或标为不适用并说明理由。", "Upload it, or mark it not applicable and say why.")
    required = required_documents(session, project.id)
    return gaps + [Gap("document", item.label, todo, item.clause) for item in required if item.state == "missing"]


def _as_typed(name: str) -> Text:
    return Text(name, name)


def supersede(journal: Journal, language: str | None = None) -> None:
    """Ends the standing of the project's issued dossiers, or of those in one language."""
    standing = select(Dossier).filter_by(project_id=journal.project_id, superseded_at=None)
    for dossier in journal.session.exec(standing.where(col(Dossier.number).is_not(None))).all():
        if language in (None, dossier.language):
            dossier.superseded_at = changed_at(journal.session, dossier) or journal.at
            journal.log("dossier.superseded", dossier.id, number=dossier.number)


def changed_at(session: Session, dossier: Dossier) -> datetime | None:
    """When the project first differed from the snapshot that the dossier was built from."""
    later = select(Event.at).where(col(Event.chain_id) == dossier.project_id, col(Event.number) > dossier.snapshot)
    bearing = later.where(*(~col(Event.action).startswith(prefix) for prefix in _OF_NO_BEARING))
    return session.exec(bearing.order_by(col(Event.number)).limit(1)).first()


def superseded_at(session: Session, dossier: Dossier) -> datetime | None:
    """None while it is current."""
    return dossier.superseded_at or changed_at(session, dossier)


def dossier_no(project: Project, number: int | None) -> str:
    return f"{project.code}-JG-{number:03d}" if number else f"{project.code}-DRAFT"


def dossiers_of(session: Session, actor: Actor, project_id: int) -> list[Dossier]:
    """Newest first: every issue, and the last draft in each language. A draft is not for the owner's eyes."""
    dossiers = session.exec(select(Dossier).filter_by(project_id=project_id).order_by(col(Dossier.id).desc())).all()
    newest = {dossier.language: dossier.id for dossier in reversed(dossiers)}
    drafts = newest.values() if actor.can("read", project_id) else ()
    return [dossier for dossier in dossiers if dossier.final or dossier.id in drafts]


def find_dossier(session: Session, actor: Actor, project_id: int, dossier_id: int) -> Dossier:
    dossier = row_by_id(session, Dossier, dossier_id)
    if dossier is None or dossier.project_id != project_id:
        raise not_found(Text("竣工资料", "dossier"), dossier_id)
    actor.require("read_accepted" if dossier.final else "read", project_id)
    return dossier


def dossier_by_token(session: Session, token: str) -> Dossier | None:
    return session.exec(select(Dossier).filter_by(token=token)).first() if token.isascii() and token.isalnum() else None
