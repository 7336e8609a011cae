import uuid

from forms.intake import receive
from qa.workflow.owed import lot_obligations
from qa.workflow.revisions import Entry


def enter(site, lot, records):
    receipts = receive(site.store, site.actor("inspector"), [Entry(str(uuid.uuid4()), lot.id, r) for r in records])
    assert {receipt.status for receipt in receipts} <= {"stored"}
    return receipts


def owed(site, lot=None, code=None):
    with site.store.reading() as session:
        return [one for one in lot_obligations(session, lot or site.lot) if code in (None, one.code)]
