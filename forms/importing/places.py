"""Which lot a row belongs in."""

from collections import defaultdict
from decimal import Decimal
from typing import Any

from sqlmodel import Session, col, select

from forms.scalars import Unreadable, quoted
from models.projects import Lot, Section
from qa.rules.chainage import format_chainage
from qa.rules.pack import Kind
from qa.text import Text, listed
from qa.workflow.lookup import sections_of
from qa.workflow.packs import specification_of


class Places:
    """The lots that an import may use: the whole project's, one section's, or one."""

    def __init__(self, session: Session, project_id: int, within: Section | Lot | None) -> None:
        self.chosen = within if isinstance(within, Lot) else None
        section_id = within.section_id if isinstance(within, Lot) else within.id if within else None
        sections = [section for section in sections_of(session, project_id) if section_id in (None, section.id)]
        self.specifications = {section.id: specification_of(session, section) for section in sections}
        lots = session.exec(select(Lot).where(col(Lot.section_id).in_(self.specifications)).order_by(col(Lot.no)))
        self.lots = {lot.no: lot for lot in lots}
        self._by_kind: dict[Kind, list[Lot]] = defaultdict(list)
        self._by_stretch: dict[tuple[Kind, Decimal], list[Lot]] = {}
        for lot in self.lots.values():
            for kind in self.kinds_of(lot):
                self._by_kind[kind].append(lot)

    def kinds_of(self, lot: Lot) -> list[Kind]:
        return [kind for kind in self.specifications[lot.section_id].kinds.values() if kind.work == lot.work]

    @property
    def kinds(self) -> list[Kind]:
        if self.chosen:
            return self.kinds_of(self.chosen)
        return list({kind: None for each in self.specifications.values() for kind in each.kinds.values()})

    def lot_for(self, kind: Kind, named: str, data: dict[str, Any]) -> Lot:
        """The one chosen, else the one that the row names, else the only one that covers its chainage and zone."""
        if self.chosen:
            return self.chosen
        if (lot := self.lots.get(named)) and lot.work == kind.work and kind.id in self._kinds(lot):
            return lot
        lots = self._covering(kind, Decimal(data["chainage"])) if "chainage" in data else self._by_kind[kind]
        lots = [lot for lot in lots if not lot.zones or "zone" not in data or data["zone"] in lot.zones]
        if len(lots) == 1:
            return lots[0]
        spot = format_chainage(data["chainage"]) if "chainage" in data else quoted(data.get("location", "—"))
        if lots:
            words = Text(
                "{spot} 可属于多个检验批（{lots}）。请指定管段或检验批，或增加“检验批”列。",
                "{spot} could be in more than one lot ({lots}). Choose a section or a lot, or add a column “Lot”.",
            )
            raise Unreadable(words.format(spot=spot, lots=listed([lot.no for lot in lots[:4]])))
        words = Text(
            "{spot} 处没有可记录“{kind}”的检验批。请核对桩号和部位，或先新建检验批。",
            "No lot at {spot} takes “{kind}”. Check the chainage and any zone, or open a lot first.",
        )
        raise Unreadable(words.format(spot=spot, kind=kind.label))

    def _kinds(self, lot: Lot) -> dict[str, Kind]:
        return self.specifications[lot.section_id].kinds

    def _covering(self, kind: Kind, metres: Decimal) -> list[Lot]:
        """A point on a boundary belongs to the lot that it starts."""
        stretch = metres // 200 * 200  # so that a long line's lots are not all searched for every row
        if (kind, stretch) not in self._by_stretch:
            near = [lot for lot in self._by_kind[kind] if lot.start <= stretch + 200 and lot.end >= stretch]
            self._by_stretch[kind, stretch] = near
        touching = [lot for lot in self._by_stretch[kind, stretch] if lot.start <= metres <= lot.end]
        going_on = {lot.section_id for lot in touching if metres < lot.end}
        starting = any(lot.start == metres for lot in touching)
        return [lot for lot in touching if metres < lot.end or not (starting or lot.section_id in going_on)]
