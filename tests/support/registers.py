from datetime import date

from qa.rules.lots import PROCESSES
from qa.workflow.access import COMMAND_LINE
from qa.workflow.registers import NewCertificate, NewEntry, add_entry

YEAR = (date(2026, 1, 1), date(2026, 12, 31))
GAUGE = {"accuracy_class": "1.6", "range_mpa": "1", "division_mpa": "0.02", "dial_mm": "150", "digital": False}


def register_crew(site):
    """The welders W1 and W2, the machine M1 and the gauges G1 and G2, all certified through 2026."""
    entries = [NewEntry("welder", no, "周示例", {}, [NewCertificate(*YEAR, list(PROCESSES))]) for no in ("W1", "W2")]
    entries.append(NewEntry("machine", "M1", "示例焊机", {"piston_mm2": "1000"}, [NewCertificate(*YEAR)]))
    entries += [NewEntry("gauge", no, "示例压力表", GAUGE, [NewCertificate(*YEAR)]) for no in ("G1", "G2")]
    return {entry.no: add_entry(site.store, COMMAND_LINE, site.project.id, entry) for entry in entries}
