"""A heating main of any length, made through the real workflow: recorded, reworked, submitted and accepted."""

import random
import uuid
from collections.abc import Iterator
from datetime import date, datetime, timedelta
from typing import Any

from forms.intake import receive
from models.projects import Lot
from qa.workflow.access import COMMAND_LINE
from qa.workflow.lots import remove_lot
from qa.workflow.registers import NewCertificate, NewEntry, add_entry
from qa.workflow.revisions import Entry
from qa.workflow.sections import remove_section
from tests.support.reviews import EXAMINED, accept, submit
from tests.support.site import HEATING, Site, joint

IN_A_LOT = 200
SPACING_M = 6
_LOT_M = IN_A_LOT * SPACING_M
_LOTS_IN_A_SECTION = 50
_CREWS = 12
_FIRST_DAY = datetime(2026, 1, 5, 7)


def fill(site: Site, records: int, submitted: int, still_open: int) -> list[Lot]:
    """Lots of 200 butt fusions, of which one fails and is reworked. The last lots are left unaccepted."""
    remove_lot(site.store, COMMAND_LINE, site.project.id, site.lot.id)
    remove_section(site.store, COMMAND_LINE, site.project.id, site.section.id)
    years = [NewCertificate(date(year, 1, 1), date(year, 12, 31), ["butt_fusion"]) for year in (2026, 2027)]
    for crew in range(1, _CREWS + 1):
        welder = NewEntry("welder", f"W{crew}", "周示例", {}, years)
        machine = NewEntry("machine", f"M{crew}", "示例焊机", {"piston_mm2": "1000"}, years)
        for entry in (welder, machine):
            add_entry(site.store, COMMAND_LINE, site.project.id, entry)
    inspector, count, lots = site.actor("inspector"), records // IN_A_LOT, []
    for number in range(count):
        start = number * _LOT_M
        if number % _LOTS_IN_A_SECTION == 0:
            end = min(number + _LOTS_IN_A_SECTION, count) * _LOT_M
            section = site.add_section(HEATING, f"{number // _LOTS_IN_A_SECTION + 1} 标段", start, end)
        lots.append(lot := site.add_lot("jointing", start, start + _LOT_M, section))
        is_open = number >= count - still_open
        entries = [Entry(str(uuid.uuid4()), lot.id, data) for data in _joints(number, reworked=not is_open)]
        if any(receipt.status != "stored" for receipt in receive(site.store, inspector, entries)):
            raise RuntimeError(f"a record of lot {lot.no} was not stored")
        if number < count - still_open - submitted:
            accept(site, lot)
        elif not is_open:
            submit(site, lot)
    return lots


def _joints(lot: int, reworked: bool) -> Iterator[dict[str, Any]]:
    chance = random.Random(lot)
    failing = chance.randrange(10) + 10 * chance.randrange(1, 18, 2) + 20
    for place in range(IN_A_LOT - 1 if reworked else IN_A_LOT):
        number, crew = lot * IN_A_LOT + place, (lot + place % 2) % _CREWS + 1
        data = joint(
            f"RJ-{number + 1:06d}",
            chainage=number * SPACING_M,
            at=(_FIRST_DAY + timedelta(days=lot // 3, minutes=3 * place)).isoformat(),
            welder=f"W{crew}",
            machine=f"M{crew}",
            batch=f"PE-{lot // 3:04d}",
            plate_c=chance.randint(220, 230),
            soak_s=chance.randint(148, 170),
            cooling_min=chance.randint(20, 26),
            misalignment_mm=f"{chance.uniform(0.1, 1.1):.1f}",
            **(EXAMINED if place % 20 < 2 else {}),
        )
        yield data | {"plate_c": 250} if place == failing else data
        if place == failing and reworked:
            yield data | {"no": f"{data['no']}R", "reworks": data["no"]}
