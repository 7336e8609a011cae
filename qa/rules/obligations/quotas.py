"""Samples and tests done, against those owed. What is owed in all is what the lot would lack with none done."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from qa.rules.obligations import coverage, testing
from qa.rules.obligations.duties import Duty, duties
from qa.rules.obligations.facts import Fact
from qa.rules.obligations.sampling import Sampling
from qa.rules.obligations.view import LotView
from qa.text import Text

_COVERAGE = {"zones": coverage.zone_samples, "marks": coverage.surveys_at_marks, "test": testing.lot_test}


@dataclass(frozen=True)
class Quota:
    label: Text
    clause: str
    basis: str
    source: str | None
    owed: int
    done: int
    missing: int


def quotas(view: LotView) -> Iterator[Quota]:
    empty = LotView(view.specification, view.plan, ())
    for duty in duties(view.specification, "sampling", *_COVERAGE):
        if duty["type"] == "sampling":
            yield from _of_joints(view, duty)
            continue
        at_first, missing = (sum(owed.missing for owed in _COVERAGE[duty["type"]](lot, duty)) for lot in (empty, view))
        if owed := max(at_first, missing):
            yield Quota(duty.label, duty["clause"], duty.basis, duty.source, owed, owed - missing, missing)


def _of_joints(view: LotView, duty: Duty) -> Iterator[Quota]:
    sampling = Sampling(view, duty)
    if not sampling.joints:
        return
    unexamined = (replace(fact.record, verdict="pass", readings=_welder(fact)) for fact in sampling.joints)
    at_first = Sampling(LotView(view.specification, view.plan, unexamined), duty).calls()
    calls = list(sampling.calls())
    examined = [fact for fact in sampling.joints if all(fact.get(name) is not None for name in duty["examined"])]
    rounds = [int(fact.get("sample_round") or 1) for fact in examined if fact.complete]
    owed = sum(call.obligation.missing for call in at_first)
    missing = sum(call.obligation.missing for call in calls if call.round == 1)
    yield Quota(duty.label, duty["clause"], duty.basis, duty.source, owed, rounds.count(1), missing)

    done = len(rounds) - rounds.count(1)
    missing = sum(call.obligation.missing for call in calls if call.round > 1)
    if (further := duty.document.get("escalation")) and (done or missing):
        yield Quota(Text(**further["label"]), further["clause"], further["basis"], None, done + missing, done, missing)


def _welder(fact: Fact) -> dict[str, str]:
    return {"welder": fact.get("welder") or ""}
