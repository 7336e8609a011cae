from models.projects import Section
from qa.workflow.reservations import reservations_of
from tests.review.steps import respecify
from tests.support.reviews import accept, sampled


def reservations(site):
    with site.store.reading() as session:
        return [each.words.en for each in reservations_of(session, session.get_one(Section, site.section.id))]


def test_stretches_and_works_with_no_lot_are_named(site):
    site.add_lot(start=100, end=150)
    site.add_lot(start=300, end=900)
    site.add_lot("testing", end=900)
    bare, jointing, absent = reservations(site)
    assert bare == "No lot of any work covers K0+900 to K1+000."
    assert jointing.endswith(": no lot covers K0+200 to K0+300, K0+900 to K1+000.")
    assert absent.startswith("There is no lot of: ") and jointing.partition(":")[0] not in absent


def test_a_lot_accepted_under_another_specification_is_named_if_it_would_not_pass_now(site):
    sampled(site, 2)
    accept(site)
    usual = reservations(site)
    respecify(site, design_pressure_mpa="0.5")
    assert reservations(site) == usual
    respecify(site, dn=315)
    outdated, *others = reservations(site)
    assert "JYP-001 was accepted under an earlier" in outdated and "RJ-1, RJ-2 would not pass" in outdated
    assert others == usual
