"""Lots brought to the supervisor's desk, and past it."""

from models.projects import Lot
from qa.workflow.desk import stamp_of
from qa.workflow.registers import entries_of
from qa.workflow.reviewing import Signature, accept_lot
from qa.workflow.sampling import draw_samples
from qa.workflow.submitting import submit_lot
from tests.support.registers import register_crew
from tests.support.site import joint

EXAMINED = {"bead_removal": "pass", "bend_back": "pass"}


def sampled(site, count=3, lot=None, first=1, drawn=False):
    """Passing joints RJ-<first> onward, a tenth of them examined, so that the lot owes nothing. Returns their ids.

    The examined ones are chosen by hand, which is worth a look, unless `drawn`: then the lot is clean.
    """
    lot = lot or site.lot
    with site.store.reading() as session:
        registered = entries_of(session, site.project.id)
    if not registered:
        register_crew(site)
    joints = {}
    for n in range(count):
        results = {} if drawn or n % 10 else EXAMINED
        data = joint(f"RJ-{first + n}", chainage=str(lot.start + n % 100), cooling_min=20 + n, **results)
        joints[site.record(data, lot).id] = data
    if drawn:
        draws = draw_samples(site.store, site.actor("inspector"), site.project.id, lot.id)
        for key in {key for draw in draws for key in draw.drawn}:
            receipt = site.record(joints[key] | EXAMINED, lot, id=key, base_revision=1, reason="抽检")
            assert receipt.status == "stored"
    return list(joints)


def submit(site, lot=None):
    """Returns the stamp that a supervisor would now read."""
    lot = lot or site.lot
    submit_lot(site.store, site.actor("inspector"), site.project.id, lot.id)
    return stamp_of(site.store, lot.id)


def accept(site, lot=None, by="supervisor", stamp=None, **decision):
    """Submits the lot if need be. Returns the review."""
    lot, actor = lot or site.lot, site.actor(by)
    if stamp is None:
        stamp = stamp_of(site.store, lot.id) if site.get(Lot, lot.id).state == "submitted" else submit(site, lot)
    decision.setdefault("signature", Signature(name=actor.name))
    return accept_lot(site.store, actor, site.project.id, lot.id, stamp, **decision)
