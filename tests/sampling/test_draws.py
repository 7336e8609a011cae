import hashlib
from collections import Counter

from models.projects import Lot
from qa.workflow.sampling import draws_of, pick
from tests.obligations.lots import BAD_BEAD, GOOD_BEAD, joints
from tests.obligations.stored import enter, owed
from tests.support.registers import register_crew
from tests.support.site import joint


def url(site):
    return f"/projects/P1/lots/{site.lot.id}/sampling"


def draw(site, by="inspector"):
    return site.client(by).post(url(site), follow_redirects=True)


def draws(site):
    with site.store.reading() as session:
        return draws_of(session, site.lot)


def correct(site, made, key, lot=None, **changes):
    no = made.candidates[key]
    receipt = site.record(joint(no, welder=no[:2], **changes), lot, id=key, base_revision=1, reason="抽检")
    assert receipt.status == "stored"


def test_a_draw_is_of_what_is_owed_and_anyone_can_check_it(site):
    enter(site, site.lot, joints("W1", 21))
    assert "Draw 3 at random" in site.client("supervisor").get(url(site)).text
    page = draw(site, "supervisor").text
    (made,) = draws(site)
    digests = {no: hashlib.sha256(f"{made.seed}:{no}".encode()).hexdigest() for no in made.candidates.values()}
    lowest = sorted(digests, key=digests.get)[:3]
    assert len(digests) == 21 and [made.candidates[key] for key in made.drawn] == lowest
    assert all(part in page for part in (f"printf %s {made.seed}:{lowest[0]} |", digests[lowest[0]][:16], "李示例"))
    assert "nothing more to draw" in draw(site).text and len(draws(site)) == 1


def test_every_joint_has_the_same_chance():
    candidates = {str(number): f"RJ-{number}" for number in range(10)}
    times = Counter(key for seed in range(2000) for key in pick(str(seed), candidates, 1))
    assert len(times) == 10 and all(150 < count < 250 for count in times.values())


def test_a_drawn_joint_stays_owed_whatever_else_is_examined(site):
    register_crew(site)
    enter(site, site.lot, joints("W1", 5))
    draw(site)
    (made,) = draws(site)
    other = next(key for key in made.candidates if key not in made.drawn)
    correct(site, made, other, **GOOD_BEAD)
    assert [(one.code, one.records) for one in owed(site)] == [("drawn_sample", (made.candidates[made.drawn[0]],))]
    assert "Examined without having been drawn" in site.client("supervisor").get(url(site)).text
    correct(site, made, made.drawn[0], **GOOD_BEAD)
    assert owed(site) == []


def test_a_failure_draws_two_more_of_that_welders(site):
    enter(site, site.lot, joints("W1", 4, BAD_BEAD) + joints("W2", 6))
    draw(site)
    (made,) = draws(site)
    assert (made.round, made.welder, len(made.drawn)) == (2, "W1", 2)
    assert sorted(made.candidates.values()) == ["W1-2", "W1-3", "W1-4"]


def test_a_joint_cut_out_is_passed_over_and_one_cut_out_later_is_examined_in_its_rework(site):
    register_crew(site)
    enter(site, site.lot, [*joints("W1", 2, {"plate_c": 200}), joint("R1", reworks="W1-1")])
    draw(site)
    assert list(draws(site)[0].candidates.values()) == ["W1-2"]
    rework = site.record(joint("R2", reworks="W1-2"))
    assert "round 1: R2 (K0+010)" in owed(site, code="drawn_sample")[0].todo.en
    assert f"#/records/{rework.id}/edit" in site.client("inspector").get(url(site)).text
    site.record(joint("R2", reworks="W1-2", **GOOD_BEAD), id=rework.id, base_revision=1, reason="抽检")
    assert owed(site, code="drawn_sample") == []


def test_moving_a_drawn_joint_away_needs_the_supervisors_reason(site):
    enter(site, site.lot, joints("W1", 3))
    draw(site)
    (made,) = draws(site)
    correct(site, made, made.drawn[0], site.add_lot(start=200, end=400), chainage=300)
    (gone,) = owed(site, code="drawn_gone")
    assert not gone.blocking and made.candidates[made.drawn[0]] in gone.todo.en
    assert "moved out of the lot" in draw(site).text and len(draws(site)) == 2


def test_no_draw_by_an_owner_or_an_outsider_or_after_submission(site):
    assert "no joints that are sampled" in site.client("inspector").get(url(site)).text
    enter(site, site.lot, joints("W1", 3))
    for name in ("owner", "outsider"):
        assert site.client(name).get(url(site)).status_code == draw(site, name).status_code == 403
    assert site.client("outsider").post(url(site).replace("P1", "OTHER")).status_code == 404
    with site.store.writing() as session:
        session.get_one(Lot, site.lot.id).state = "submitted"
    assert draw(site).status_code == 409 and draws(site) == []
