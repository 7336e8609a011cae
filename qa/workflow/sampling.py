"""Draws the joints to examine. A joint once drawn stays owed, so drawing again can only add to the work."""

import hashlib
import secrets
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from sqlmodel import Session, col, select

from models.draws import Draw
from models.projects import LOT_STATES, RECORDING_STATES, Lot
from models.store import Store
from qa.errors import Conflict
from qa.rules.lots import Obligation
from qa.rules.obligations import LotView
from qa.rules.obligations.duties import Duty, duties
from qa.rules.obligations.facts import Fact
from qa.rules.obligations.phrases import named
from qa.rules.obligations.sampling import Call, Sampling
from qa.text import Text, some
from qa.workflow.access import Actor
from qa.workflow.journal import writing
from qa.workflow.lookup import find_lot
from qa.workflow.lot_views import lot_view

_LABEL = Text("已抽中、尚未检验的焊口", "Drawn joints not yet examined")
_TO_EXAMINE = Text(
    "请对抽中的焊口做{check}，在其记录中填写结果，抽检轮次填 {round}：{joints}。",
    "{check} is due on the joints drawn. Enter the result in each one's record, as round {round}: {joints}.",
)
_GONE_LABEL = Text("抽中的焊口已不在本检验批", "Drawn joints no longer in the lot")
_GONE = Text(
    "{joints} 抽中后已作废或移入其他检验批。请查明原因。",
    "Voided or moved to another lot after being drawn: {joints}. Find out why.",
)


@dataclass(frozen=True)
class Sample:
    """How one of the pack's samples stands in a lot."""

    duty: Duty
    joints: Mapping[str, Fact]  # by record id
    draws: Sequence[Draw]
    waiting: Mapping[str, Draw]  # the joints drawn and not yet examined, each with its draw
    calls: Sequence[Call]
    chosen_by_hand: Sequence[Fact]  # examined in round 1 or 2 without having been drawn
    replacements: Mapping[str, Fact]  # by the id of a joint that has been cut out, what stands in its place

    def still_to_draw(self, call: Call) -> int:
        """The last round takes every joint, so nothing is drawn for it."""
        already = sum((draw.round, draw.welder) == (call.round, call.welder) for draw in self.waiting.values())
        free = sum(fact.record.id not in self.waiting for fact in call.candidates)
        return 0 if call.round == 3 else max(0, min(call.obligation.missing - already, free))

    @property
    def to_draw(self) -> int:
        return sum(map(self.still_to_draw, self.calls))


def ranking(seed: str, candidates: Mapping[str, str]) -> list[tuple[str, str]]:
    """Each id after the SHA-256 of `<seed>:<its number>`, the lowest first. Stored draws depend on exactly this."""
    return sorted((hashlib.sha256(f"{seed}:{no}".encode()).hexdigest(), key) for key, no in candidates.items())


def pick(seed: str, candidates: Mapping[str, str], count: int) -> list[str]:
    return [key for _, key in ranking(seed, candidates)[:count]]


def draws_of(session: Session, lot: Lot) -> list[Draw]:
    return list(session.exec(select(Draw).filter_by(lot_id=lot.id).order_by(col(Draw.id))))


def samples_of(view: LotView, draws: Sequence[Draw]) -> list[Sample]:
    samples = []
    replacements = {fact.record.id: last for fact, last in view.chains.last_reworks().items()}
    for duty in duties(view.specification, "sampling"):
        sampling = Sampling(view, duty)
        own = [draw for draw in draws if draw.sampling == duty["id"]]
        drawn = {key: draw for draw in own for key in draw.drawn}
        # A drawn joint stays owed whatever its record is edited to say.
        joints = {fact.record.id: fact for fact in view.filed if fact.kind == duty["kind"]}
        waiting = {key: draw for key, draw in drawn.items() if key in joints and joints[key] not in sampling.settled}
        by_hand = [fact for fact in sampling.sampled() if fact.record.id not in drawn]
        if joints or own:
            samples.append(Sample(duty, joints, own, waiting, list(sampling.calls()), by_hand, replacements))
    return samples


def drawn_obligations(view: LotView, draws: Sequence[Draw]) -> list[Obligation]:
    owed = []
    for sample in samples_of(view, draws) if draws else ():
        for round_ in sorted({draw.round for draw in sample.waiting.values()}):
            joints = [fact for key, fact in sample.joints.items() if key in sample.waiting]
            joints = [fact for fact in joints if sample.waiting[fact.record.id].round == round_]
            check = Text(**sample.duty["check"])
            places = [named(sample.replacements.get(fact.record.id, fact)) for fact in joints]
            todo = _TO_EXAMINE.format(check=check, round=round_, joints=some(places))
            numbers = [fact.no for fact in joints]
            owed.append(sample.duty.owed(len(joints), todo, numbers, code="drawn_sample", label=_LABEL))
        if gone := [draw.candidates[key] for draw in sample.draws for key in draw.drawn if key not in sample.joints]:
            heading: dict[str, Any] = {"code": "drawn_gone", "label": _GONE_LABEL, "blocking": False}
            owed.append(sample.duty.owed(len(gone), _GONE.format(joints=some(gone)), **heading))
    return owed


def draw_samples(store: Store, actor: Actor, project_id: int, lot_id: str) -> list[Draw]:
    """Draws what the lot owes beyond the joints already drawn, which may be nothing. A supervisor may draw too."""
    with writing(store, actor, project_id, "review" if actor.can("review", project_id) else "record") as journal:
        session = journal.session
        lot = find_lot(session, project_id, lot_id)
        if lot.state not in RECORDING_STATES:
            words = Text(
                "检验批 {no} {state}，不能再抽样。", "No draw can be made for lot {no}. Its state is: {state}."
            )
            raise Conflict(words.format(no=lot.no, state=LOT_STATES[lot.state]))
        made = []
        for sample in samples_of(lot_view(session, lot), draws_of(session, lot)):
            taken = set(sample.waiting)
            # A welder's second round has fewer joints to come from than the lot's first.
            for call in sorted(sample.calls, key=lambda call: -call.round):
                candidates = {fact.record.id: fact.no for fact in call.candidates if fact.record.id not in taken}
                seed, count = secrets.token_hex(8), sample.still_to_draw(call)
                intact = {key: no for key, no in candidates.items() if key not in sample.replacements}
                candidates = intact if len(intact) >= count else candidates
                if drawn := pick(seed, candidates, count):
                    taken.update(drawn)
                    facts: dict[str, Any] = {"sampling": call.sampling, "round": call.round, "welder": call.welder}
                    facts |= {"seed": seed, "candidates": candidates, "drawn": drawn}
                    made.append(Draw(lot_id=lot.id, drawn_by=actor.id, **facts))
                    journal.log("sample.drawn", lot.id, **facts)
        if made:
            session.add_all(made)
            lot.version += 1
    return made
