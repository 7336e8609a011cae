"""Hands a lot to the supervisor, or takes it back before a decision."""

from models.projects import RECORDING_STATES
from models.store import Store
from qa.errors import Refusal
from qa.rules.lots import Obligation
from qa.text import Text
from qa.workflow.access import Actor
from qa.workflow.attention import signals
from qa.workflow.desk import Sheet
from qa.workflow.journal import writing
from qa.workflow.lookup import find_lot
from qa.workflow.lot_states import move, require_state
from qa.workflow.rejudging import rejudge_lot


def submit_lot(store: Store, actor: Actor, project_id: int, lot_id: str) -> list[Obligation]:
    """Returns what the lot still owes. That does not stop it: the supervisor may need to see a failure."""
    with writing(store, actor, project_id, "record") as journal:
        lot = find_lot(journal.session, project_id, lot_id)
        require_state(lot, RECORDING_STATES)
        rejudge_lot(journal, lot)
        sheet = Sheet(journal.session, lot)
        if not sheet.records:
            raise Refusal(Text("检验批中还没有记录，请先录入。", "The lot has no records yet. Enter them first."))
        move(journal, lot, "submitted", submitted_by=actor.id, submitted_at=journal.at)
        owed, noted = {owed.code for owed in sheet.obligations}, {signal.sort for signal in signals(sheet)}
        journal.log("lot.submitted", lot.id, owed=sorted(owed), signals=sorted(noted))
        return sheet.obligations


def withdraw_lot(store: Store, actor: Actor, project_id: int, lot_id: str) -> None:
    with writing(store, actor, project_id, "record") as journal:
        lot = find_lot(journal.session, project_id, lot_id)
        require_state(lot, ["submitted"])
        move(journal, lot, "open")
        journal.log("lot.withdrawn", lot.id)
