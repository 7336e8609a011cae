"""What was cut from a lot's plan after work began. A smaller plan owes fewer samples."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise
from typing import Any

from sqlmodel import col, select

from models.events import Event
from qa.rules.chainage import span
from qa.text import Text
from qa.workflow.desk import Sheet
from qa.workflow.lots import zones_of


def cuts_in_plan(sheet: Sheet) -> list[Text]:
    """Against each plan that has stood since the first record came. What was put back is not listed."""
    planning = select(Event).filter_by(subject=sheet.lot.id).where(col(Event.action).in_(["lot.made", "lot.changed"]))
    events = sorted(sheet.session.exec(planning), key=lambda event: event.number)
    if len(events) < 2 or not sheet.by_id:
        return []
    began = min(record.history[0].received_at for record in sheet.by_id.values())
    plans = (event.detail for event, following in pairwise(events) if following.at >= began)
    return list(dict.fromkeys(cut for plan in plans for cut in _cuts(sheet, plan)))


def _cuts(sheet: Sheet, plan: dict[str, Any]) -> Iterator[Text]:
    lot, start, end = sheet.lot, Decimal(plan["start"]), Decimal(plan["end"])
    if start < lot.start or end > lot.end:
        yield Text("原范围为 {span}", "It ran from {span}").format(span=span(start, end))
    known = zones_of(sheet.specification, lot.work)
    for zone in plan["zones"]:
        label, layers = known[zone].label if zone in known else zone, int(plan["layers"].get(zone, 0))
        if zone not in lot.zones:
            yield Text("原含部位：{zone}", "It had the zone: {zone}").format(zone=label)
        elif layers > lot.layers.get(zone, 0):
            yield Text("{zone}原为 {layers} 层", "{zone} had {layers} layers").format(zone=label, layers=layers)
