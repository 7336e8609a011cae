import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlmodel import select

from models.projects import Lot
from models.records import Record
from models.reviews import Review
from qa.errors import Conflict, Forbidden, Refusal
from qa.workflow.access import COMMAND_LINE
from qa.workflow.desk import stamp_of
from qa.workflow.journal import writing
from qa.workflow.lot_states import move
from qa.workflow.people import set_roles
from qa.workflow.reviewing import Signature, accept_lot, accept_lots, return_lot
from qa.workflow.settling import dismiss_entry
from tests.review.steps import ADVISORY, FAILING, blocked_by, correct, last_held, respecify, state
from tests.support.reviews import EXAMINED, accept, sampled, submit
from tests.support.site import joint


def test_acceptance_names_the_revisions_seen_and_locks_the_lot(site):
    first, second, third = sampled(site)
    correct(site, second, notes="核对无误")
    review = accept(site, comment="同意验收")
    assert review.seen == {first: 1, second: 2, third: 1}
    assert (review.signed_name, review.comment, state(site)) == ("李示例", "同意验收", "accepted")
    assert correct(site, first, plate_c=226).cause == "late"
    assert site.get(Record, first).revision == 1


def test_only_the_projects_supervisor_accepts(site):
    sampled(site)
    for username in ("admin", "inspector", "owner", "outsider"):
        with pytest.raises(Forbidden):
            accept(site, by=username)
    assert state(site) == "submitted"


def test_a_lot_is_accepted_once_and_only_when_submitted(site):
    sampled(site)
    with pytest.raises(Conflict, match="Open"):
        accept(site, stamp=stamp_of(site.store, site.lot.id))
    accept(site)
    with pytest.raises(Conflict, match="Accepted"):
        accept(site, stamp=stamp_of(site.store, site.lot.id))


@pytest.mark.parametrize("fault", [FAILING, {"plate_c": None}])
def test_a_fail_or_a_gap_blocks_until_a_rework_passes(site, fault):
    sampled(site)
    site.record(joint("RJ-9", **fault))
    assert blocked_by(site) == {"nonconformance"}
    return_lot(
        site.store, site.actor("supervisor"), site.project.id, site.lot.id, stamp_of(site.store, site.lot.id), "返工"
    )
    site.record(joint("RJ-9R", reworks="RJ-9"))
    assert accept(site).decision == "accepted"


def test_an_unsampled_lot_is_blocked(site):
    first, *_ = sampled(site)
    correct(site, first, bead_removal=None, bend_back=None)
    assert blocked_by(site) == {"bead_sample"}


def test_a_lot_holding_only_other_work_is_empty(site):
    sampled(site)
    lot = site.add_lot("testing", 200, 400)
    site.record(joint("RJ-50", chainage=210, **EXAMINED), lot)
    assert "empty" in blocked_by(site, lot)


def test_an_advisory_needs_a_reason_and_one_may_cover_many(site):
    sampled(site)
    one, two, three = (site.record(joint(f"RJ-1{n}", **ADVISORY)) for n in range(3))
    assert one.verdict == "advisory"
    with pytest.raises(Refusal) as refused:
        accept(site, reasons={one.id: "已核实", two.id: " \n"})
    (problem,) = refused.value.problems
    review = accept(site, reasons={one.id: "已核实", problem.field.removeprefix("reasons."): "同一原因"})
    assert review.reasons == {one.id: "已核实", two.id: "同一原因", three.id: "同一原因"}


def test_an_advisory_obligation_needs_a_reason(site):
    sampled(site)
    site.record(joint("RJ-7", reworks="RJ-404"))
    with pytest.raises(Refusal, match=r"reasons\.stray_rework"):
        accept(site)
    assert accept(site, reason="原编号笔误").reasons == {"stray_rework": "原编号笔误"}


def test_a_typed_signature_must_be_the_reviewers_own_name(site):
    sampled(site)
    for name in ("", "张示例"):
        with pytest.raises(Refusal, match="signed_name"):
            accept(site, signature=Signature(name=name))
    assert state(site) == "submitted"


def test_nobody_accepts_a_lot_in_which_they_touched_a_record(site):
    _, second, _ = sampled(site)
    set_roles(site.store, COMMAND_LINE, site.project.id, "supervisor", ["supervisor", "inspector"])
    correct(site, second, by="supervisor", notes="一")
    correct(site, second, notes="二")
    assert blocked_by(site) == {"own_work"}


def test_nor_one_that_they_moved_a_failure_out_of(site):
    sampled(site)
    failure = site.record(joint("RJ-9", **FAILING)).id
    set_roles(site.store, COMMAND_LINE, site.project.id, "supervisor", ["supervisor", "inspector"])
    correct(site, failure, by="supervisor", lot=site.add_lot(end=400))
    assert blocked_by(site) == {"own_work"}


def test_nor_one_from_which_their_own_entry_was_set_aside(site):
    sampled(site)
    submit(site)
    set_roles(site.store, COMMAND_LINE, site.project.id, "supervisor", ["supervisor", "inspector"])
    site.record(joint("RJ-9", **FAILING), by="supervisor")
    dismiss_entry(site.store, site.actor("supervisor"), site.project.id, last_held(site).id, "误录")
    assert blocked_by(site) == {"own_work"}


def test_rejudging_is_not_making_a_record(site):
    first, *_ = sampled(site)
    set_roles(site.store, COMMAND_LINE, site.project.id, "supervisor", ["supervisor", "admin"])
    respecify(site, by="supervisor", limits=[{"rule": "butt_fusion.plate", "max": "229", "source": "设计说明"}])
    assert accept(site).seen[first] == 2


def test_a_change_while_reading_is_shown_and_the_decision_is_not_applied(site):
    sampled(site)
    stamp = submit(site)
    site.record(joint("RJ-77"))
    with pytest.raises(Conflict, match="张示例 sent an entry for RJ-77"):
        accept(site, stamp=stamp)
    assert blocked_by(site) == {"held"}


def test_a_change_in_another_lot_outdates_the_reading_only_if_it_bears_on_this_one(site):
    sampled(site)
    other = site.add_lot(start=200, end=400)
    stamp = submit(site)
    clash = site.record(joint("RJ-2", chainage=210), other)
    with pytest.raises(Conflict, match="another lot"):
        accept(site, stamp=stamp)
    correct(site, clash.id, no="RJ-200")
    assert accept(site, stamp=stamp).decision == "accepted"


def test_a_stamp_that_was_never_given_decides_nothing(site):
    sampled(site)
    submit(site)
    for stamp in ("", "1.2.3", "².1.x", "9" * 5000 + ".1.x"):
        with pytest.raises(Conflict):
            accept(site, stamp=stamp)


def test_two_reviews_at_the_same_moment_give_one_decision(site):
    sampled(site)
    stamp, actor, start = submit(site), site.actor("supervisor"), threading.Barrier(6)
    arguments = (site.store, actor, site.project.id, site.lot.id, stamp)

    def decide(number):
        start.wait()
        try:
            return accept_lot(*arguments, Signature(actor.name)) if number % 2 else return_lot(*arguments, "退回")
        except Conflict:
            return None

    with ThreadPoolExecutor(6) as pool:
        (winner,) = filter(None, pool.map(decide, range(6)))
    with site.store.reading() as session:
        assert [review.id for review in session.exec(select(Review))] == [winner.id]
    assert state(site) == winner.decision


def test_the_state_moves_only_from_the_version_that_was_read(site):
    with pytest.raises(Conflict), writing(site.store, COMMAND_LINE, site.project.id, None) as journal:
        lot = journal.session.get_one(Lot, site.lot.id)
        journal.session.connection().exec_driver_sql("UPDATE lots SET version = version + 1")
        move(journal, lot, "accepted")
    assert state(site) == "open"


def test_clean_lots_are_accepted_together_or_not_at_all(site):
    lots = [site.lot, site.add_lot(start=200, end=400), site.add_lot(start=400, end=600)]
    for number, lot in enumerate(lots):
        sampled(site, lot=lot, first=10 * number, drawn=True)
    site.record(joint("RJ-99", chainage=410), lots[2], flags={"clock_skew_s": 4000})
    stamps = {lot.id: submit(site, lot) for lot in lots}
    together = (site.store, site.actor("supervisor"), site.project.id)
    with pytest.raises(Conflict, match="JYP-003 has exceptions"):
        accept_lots(*together, stamps, Signature("李示例"))
    assert {state(site, lot) for lot in lots} == {"submitted"}
    del stamps[lots[2].id]
    accept_lots(*together, stamps, Signature("李示例"))
    assert [state(site, lot) for lot in lots] == ["accepted", "accepted", "submitted"]
