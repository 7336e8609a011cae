from models.projects import Lot
from qa.workflow.attention import IDENTICAL_FROM, is_clean, signals
from qa.workflow.desk import Sheet
from tests.review.steps import FAILING, correct, respecify
from tests.support.reviews import sampled
from tests.support.site import joint


def noted(site):
    with site.store.reading() as session:
        sheet = Sheet(session, session.get(Lot, site.lot.id))
        found = {(signal.sort, signal.record_id) for signal in signals(sheet)}
        assert not (found and is_clean(sheet))
        return found


def test_each_oddity_is_noted_on_its_record_and_on_no_other(site):
    sampled(site)
    assert noted(site) == set()
    odd = {
        "clock": site.record(joint("A", soak_s=151), flags={"clock_skew_s": -7200}).id,
        "older_pack": site.record(joint("B", soak_s=152), pack_version="0+old").id,
        "files": site.record(joint("C", soak_s=153, photos=[{"sha256": "a" * 64}])).id,
        "future": site.record(joint("D", soak_s=154, at="2199-01-01T08:00")).id,
        "improved": site.record(joint("E", soak_s=155, **FAILING)).id,
        "moved_out": site.record(joint("F", **FAILING)).id,
    }
    correct(site, odd["improved"], plate_c=225)
    correct(site, odd["improved"], notes="一次更正盖不住上一次")
    correct(site, odd["moved_out"], lot=site.add_lot(start=200, end=400), chainage=210)
    assert noted(site) == set(odd.items())


def test_readings_are_suspect_only_when_many_are_alike(site):
    ids = [site.record(joint(f"RJ-{n}", ambient_c=n)).id for n in range(IDENTICAL_FROM - 1)]
    assert noted(site) == set()
    ids.append(site.record(joint("RJ-9")).id)
    assert noted(site) == {("identical", key) for key in ids}


def test_a_pass_won_by_changing_the_limit_is_noted(site):
    respecify(site, limits=[{"rule": "butt_fusion.plate", "max": "224", "source": "设计说明"}])
    record = site.record(joint())
    respecify(site)
    assert (record.verdict, noted(site)) == ("fail", {("loosened", record.id)})
