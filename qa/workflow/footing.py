"""Accepted lots that have lost their footing: a rework in another lot closed a failure, and no longer does."""

from sqlmodel import Session, col, select

from models.projects import Lot
from models.records import Record
from models.reviews import Reliance
from qa.rules.obligations import closing_records
from qa.text import Text, listed
from qa.workflow.lot_views import lot_view

_SHAKEN = Text(
    "检验批 {lot} 验收时依据的返工记录已被改动，{records} 因此不再闭合。请监理重新打开该检验批。",
    "A rework on which lot {lot} was accepted has since changed, and no longer closes {records}. "
    "A supervisor must reopen that lot.",
)


def shaken_lots(session: Session, project_id: int, by_lot: str | None = None) -> list[tuple[Lot, Text]]:
    """With `by_lot`, only those that relied on a record now in that lot."""
    changed = (col(Record.revision) != Reliance.revision) | col(Record.voided)
    suspect = select(Reliance.lot_id).join(Record, col(Record.id) == Reliance.record_id).where(changed)
    if by_lot:
        suspect = suspect.where(col(Record.lot_id) == by_lot)
    lots = select(Lot).filter_by(project_id=project_id, state="accepted").where(col(Lot.id).in_(suspect))
    shaken = []
    for lot in session.exec(lots.order_by(col(Lot.no))).all():
        if numbers := [failed.no for failed, closer in closing_records(lot_view(session, lot)) if closer is None]:
            shaken.append((lot, _SHAKEN.format(lot=lot.no, records=listed(numbers))))
    return shaken


def lots_relying_on(session: Session, record_id: str) -> list[Lot]:
    relying = select(Lot).join(Reliance).where(col(Reliance.record_id) == record_id)
    return list(session.exec(relying.order_by(col(Lot.no))))
