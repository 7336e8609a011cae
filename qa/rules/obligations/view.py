"""A lot with all that its obligations may look at."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from zoneinfo import ZoneInfo

from qa.home import DEFAULT_ZONE
from qa.rules.lots import JudgedRecord, LotPlan, Registers
from qa.rules.obligations.chains import Chains
from qa.rules.obligations.duties import duties
from qa.rules.obligations.facts import Fact
from qa.rules.specification import Specification


class LotView:
    """`elsewhere` holds records of the section's other lots: all of them, or just those that bear on this one."""

    def __init__(
        self,
        specification: Specification,
        plan: LotPlan,
        records: Iterable[JudgedRecord],
        elsewhere: Iterable[JudgedRecord] = (),
        registers: Registers | None = None,
        zone: str = DEFAULT_ZONE,
    ) -> None:
        self.specification = specification
        self.plan = plan
        self.registers = registers or Registers()
        self.zone = ZoneInfo(zone)
        facts = [Fact(specification, record, True) for record in records]
        facts += [Fact(specification, record, False) for record in elsewhere]
        # Sorted once, so that no result depends on the order in which records came.
        self.section: Sequence[Fact] = sorted(facts, key=Fact.sort_key)
        self.filed = [fact for fact in self.section if fact.own]
        self.inside = [fact for fact in self.filed if fact.verdict != "refused" and not self.is_outside(fact)]

    def is_outside(self, fact: Fact) -> bool:
        return fact.chainage is not None and not self.plan.start <= fact.chainage <= self.plan.end

    @cached_property
    def chains(self) -> Chains:
        settings = next(duties(self.specification, "nonconformance"), None)
        return Chains(settings.document if settings else {}, self.section)

    @cached_property
    def samples(self) -> list[Fact]:
        """What counts toward coverage."""
        return [fact for fact in self.inside if fact.complete and fact.reworks is None]

    @cached_property
    def points(self) -> list[Fact]:
        """The work as it now stands: a retest takes the place of the point that it reworks."""
        return [fact for fact in self.inside if fact.complete and fact not in self.chains.replaced]
