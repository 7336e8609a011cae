"""A row of the list of lots: a lot's plan, and never its state or what it holds."""

from decimal import Decimal
from functools import cached_property
from typing import Any

from sqlmodel import select

from forms.importing.lists.changes import Outcome, Taker, changes_in, one_of, pieces, required
from forms.importing.lists.rows import Row
from forms.setup import read_lot_plan
from forms.sheets.words import narrow
from models.projects import Lot, Section
from qa.errors import Refusal
from qa.rules.chainage import format_chainage, span
from qa.rules.decimals import rounded
from qa.rules.lots import LotPlan
from qa.rules.specification import Specification
from qa.text import Text, listed
from qa.workflow.lookup import sections_of
from qa.workflow.lots import add_lot, change_lot, works_of, zones_of
from qa.workflow.packs import specification_of

_WHICH_SECTION = Text("无法确定所在管段，请填写：{names}。", "Its section cannot be told. Name one of: {names}.")
_STAYS = Text(
    "检验批 {no} 在管段“{name}”，不能改到别的管段。请另编号。",
    "Lot {no} is in the section “{name}”, and cannot move to another. Give the row a new number.",
)
_COUNTS = Text(
    "请为每个部位各填一个层数，或填一个通用的层数。", "Give a number of layers for each zone, or one for all."
)


class LotTaker(Taker):
    @cached_property
    def _sections(self) -> dict[str, Section]:
        return {section.name: section for section in sections_of(self.trial.session, self.project.id)}

    @cached_property
    def _specifications(self) -> dict[int, Specification]:
        return {section.id: specification_of(self.trial.session, section) for section in self._sections.values()}

    @cached_property
    def _lots(self) -> dict[str, Lot]:
        return {lot.no: lot for lot in self.trial.session.exec(select(Lot).filter_by(project_id=self.project.id))}

    def take(self, row: Row) -> Outcome:
        no = required(row, "no")
        lot = self._lots.get(no)
        section = self._section(row, lot)
        specification = self._specifications[section.id]
        plan = _plan(row, specification, lot)
        wanted = _shown(plan, specification)
        self.require_agreement(row, no, wanted)
        changes = changes_in(row, _shown(lot, specification), wanted) if lot else []
        if lot and not changes:
            return Outcome("present")
        form = {"no": no, "from": str(plan.start), "to": str(plan.end)}
        form |= {f"layers_{zone}": str(count) for zone, count in plan.layers.items()}
        no, plan = read_lot_plan(form, plan.work, plan.zones)
        with self.storing() as use:
            if lot:
                change_lot(*use, lot.id, plan)
                self.require_reason(changes)  # last, since no reason would mend a locked lot
                return Outcome("correction", [change.words for change in changes], differs=True)
            self._lots[no] = add_lot(*use, section.id, plan, no)
        parts = [section.name, wanted["work"], span(plan.start, plan.end), *([wanted["zones"]] if plan.zones else [])]
        return Outcome("new", [listed(parts)])

    def _section(self, row: Row, lot: Lot | None) -> Section:
        """The one that it names, else the lot's own, else the one chosen, else the only one that holds its stretch."""
        own = next((section for section in self._sections.values() if lot and section.id == lot.section_id), None)
        if "section" in row.values:
            names = {name: Text(name, name) for name in self._sections}
            section = self._sections[one_of("section", row.values["section"], names)]
        elif self.section or own:
            section = self._sections[(self.section or own).name]  # type: ignore[union-attr]
        else:
            start, end = (Decimal(required(row, name)) for name in ("from", "to"))
            every = list(self._sections.values())
            holding = [section for section in every if section.start <= start and end <= section.end] or every
            if len(holding) != 1:
                raise Refusal.at("section", _WHICH_SECTION.format(names=listed([each.name for each in holding])))
            section = holding[0]
        if lot and own and own is not section:
            raise Refusal.at("section", _STAYS.format(no=lot.no, name=own.name))
        return section


def _plan(row: Row, specification: Specification, lot: Lot | None) -> LotPlan:
    """A cell that is left empty keeps what the lot has."""
    given = row.values
    works = dict(specification.pack.works) if lot else works_of(specification)
    work = lot.work if lot and "work" not in given else one_of("work", required(row, "work"), works)
    start = lot.start if lot and "from" not in given else rounded(Decimal(required(row, "from")), 6)
    end = lot.end if lot and "to" not in given else rounded(Decimal(required(row, "to")), 6)
    known = zones_of(specification, work)
    labels = {zone: choice.label for zone, choice in known.items()}
    aliases = {zone: choice.aliases for zone, choice in known.items()}
    zones = [one_of("zones", piece, labels, aliases) for piece in pieces(given.get("zones", ""))]
    if known and not zones:
        zones = lot.zones if lot else required(row, "zones")
    if len(set(zones)) < len(zones):
        raise Refusal.at("zones", Text("同一部位写了两次，请删去一个。", "A zone is named twice. Remove one."))
    layers: dict[str, Any] = {zone: lot.layers[zone] for zone in zones if lot and zone in lot.layers}
    if counts := [narrow(piece).removesuffix("层") for piece in pieces(given.get("layers", ""))]:
        if not zones:
            raise Refusal.at("layers", Text("该分项不分层，请留空。", "This work has no layers. Leave it empty."))
        # With no zones beside them, several counts could be in any order.
        if len(counts) > 1 and (len(counts) != len(zones) or "zones" not in given):
            raise Refusal.at("layers", _COUNTS)
        layers = dict(zip(zones, counts * len(zones), strict=False))
    return LotPlan(work, start, end, zones, layers)


def _shown(plan: LotPlan | Lot, specification: Specification) -> dict[str, Any]:
    known = zones_of(specification, plan.work)
    words = Text("{zone} {count} 层", "{zone} ×{count}")
    zones = [
        words.format(zone=known[zone].label if zone in known else zone, count=plan.layers.get(zone, "?"))
        for zone in sorted(plan.zones)
    ]
    return {
        "work": specification.pack.works.get(plan.work, plan.work),
        "from": format_chainage(plan.start),
        "to": format_chainage(plan.end),
        "zones": listed(zones),
    }
