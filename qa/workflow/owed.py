"""What a stored lot or section still owes. Other lots and the registers bear on it: see `surroundings`."""

from collections.abc import Iterator
from dataclasses import replace

from sqlmodel import Session, col, select

from models.projects import Lot, Section
from models.records import Record
from models.registers import RegisterCertificate, RegisterEntry
from qa.rules import obligations
from qa.rules.lots import JudgedRecord, Obligation
from qa.rules.obligations import LotView
from qa.rules.obligations.duties import duties
from qa.rules.specification import Specification
from qa.text import Text
from qa.workflow.judged import judged_records
from qa.workflow.lot_views import lot_view
from qa.workflow.packs import specification_of
from qa.workflow.sampling import drawn_obligations, draws_of


def lot_obligations(session: Session, lot: Lot, view: LotView | None = None) -> list[Obligation]:
    """Those that block come first. A caller that has the lot's view already may pass it."""
    view = view or lot_view(session, lot)
    owed = [*obligations.lot_obligations(view), *drawn_obligations(view, draws_of(session, lot))]
    return sorted(owed, key=lambda obligation: not obligation.blocking)


def closing_records(
    session: Session, lot: Lot, view: LotView | None = None
) -> list[tuple[JudgedRecord, JudgedRecord | None]]:
    """Each failed or incomplete record, with the record of any lot that closes it, or None while it is open."""
    return obligations.closing_records(view or lot_view(session, lot))


def section_obligations(session: Session, section: Section) -> list[Obligation]:
    """What stands before a final dossier even when every lot is accepted."""
    specification = specification_of(session, section)
    kinds = {selection["kind"] for duty in duties(specification, "test") for selection in duty["records"]}
    conditions = (col(Record.section_id) == section.id, col(Record.kind).in_(kinds))
    tests = [_placed(session, test) for test in judged_records(session, specification, *conditions)]
    uncovered = obligations.section_obligations(specification, section.start, section.end, tests)
    return [*uncovered, *_lost_certificates(session, specification, section)]


def _placed(session: Session, test: JudgedRecord) -> JudgedRecord:
    """Where a pack asks for no length, a test stands for its whole lot."""
    if "length_m" in test.readings:
        return test
    lot = session.get_one(Lot, session.get_one(Record, test.id).lot_id)
    return replace(test, readings=test.readings | {"chainage": lot.start, "length_m": lot.end - lot.start})


def _lost_certificates(session: Session, specification: Specification, section: Section) -> Iterator[Obligation]:
    """Accepted work that rested on a certificate since withdrawn."""
    withdrawn = select(RegisterEntry.sort, RegisterEntry.no).join(RegisterCertificate)
    withdrawn = withdrawn.where(
        col(RegisterEntry.project_id) == section.project_id, col(RegisterCertificate.withdrawn_at).is_not(None)
    )
    lot_ids: set[str] = set()
    gauged = [kind for d in duties(specification, "calibration") if d["register"] == "gauge" for kind in d["kinds"]]
    for sort, no in set(session.exec(withdrawn)):
        used = col(Record.kind).in_(gauged) if sort == "gauge" else getattr(Record, sort) == no
        lot_ids.update(session.exec(select(Record.lot_id).where(col(Record.section_id) == section.id, used).distinct()))
    lots = (session.get_one(Lot, lot_id) for lot_id in lot_ids)
    for lot in sorted((lot for lot in lots if lot.state == "accepted"), key=lambda lot: lot.no):
        for owed in lot_obligations(session, lot):
            if owed.blocking and owed.code in ("welder_unqualified", "calibration"):
                yield replace(
                    owed, todo=Text("检验批 {no}：{todo}", "Lot {no}: {todo}").format(no=lot.no, todo=owed.todo)
                )
