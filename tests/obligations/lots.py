"""Records and lot files to test obligations with. Every record passes unless a test changes it."""

from functools import cache

from forms.lotfile import check_lot_file
from tests.standards.casebook import good_records
from tests.support.site import joint

STEEL = {"standard": "dgtj-08-10", "material": "steel", "dn": 200, "design_pressure_mpa": "0.4", "laying": "buried"}
WATER = {"standard": "cecs-125", "dn": 50, "working_pressure_mpa": "0.6"}
GOOD_BEAD = {"bead_removal": "pass", "bend_back": "pass"}
BAD_BEAD = {"bead_removal": "fail"}


def on(day, hour="09:30"):
    return f"2026-05-{day:02d}T{hour}"


@cache
def _first_good(standard, kind, test=None):
    return next(
        (section, record)
        for section, record in good_records()
        if (section["standard"], record["kind"]) == (standard, kind) and test in (None, record.get("test"))
    )


def gas_pe():
    return _first_good("dgtj-08-10", "butt_fusion")[0]


def good(section, kind, no, test=None, **changes):
    """The worked cases' good record, from K0+000."""
    return _tidy(_first_good(section["standard"], kind, test)[1] | {"no": no, "chainage": 0, **changes})


def joints(welder, count, *first, **changes):
    """Butt fusions `<welder>-1` onward. The first few take the changes listed."""
    extras = [*first, *[{}] * count]
    return [joint(f"{welder}-{n + 1}", welder=welder, **changes | extras[n]) for n in range(count)]


def weld(no, grade=None, **changes):
    record = {"kind": "steel_weld", "no": no, "chainage": 10, "at": on(12), "welder": "W1", "wall_mm": 6}
    record |= {"misalignment_mm": "0.4", "visual_grade": 2}
    return _tidy(record | ({"ndt_method": "rt", "ndt_grade": grade} if grade else {}) | changes)


def welds(welder, count, *grades, **changes):
    graded = [*grades, *[None] * count]
    return [weld(f"{welder}-{n + 1}", graded[n], welder=welder, **changes) for n in range(count)]


def gas_test(no, test, **changes):
    return good(STEEL, "pressure_test", no, test, **changes)


def sample(no, chainage, zone="sides", density="1.74", **changes):
    """Against 95 % of 1.8: under 1.71 is under design, and under 1.6245 fails."""
    record = {"kind": "compaction", "no": no, "chainage": chainage, "at": on(12), "zone": zone}
    record |= {"max_dry_density": "1.8", "samples": [{"dry_density": density, "moisture_pct": 12}] * 2}
    return _tidy(record | changes)


def survey(no, chainage, **changes):
    record = {"kind": "deformation", "no": no, "chainage": chainage, "at": on(12), "stage": "construction"}
    return _tidy(record | {"covered_at": on(1), "vertical_mm": [990, 992]} | changes)


def check(section, records, work="jointing", start=0, to=200, lot=None, **registers):
    plan = {"work": work, "from": start, "to": to, **(lot or {})}
    return check_lot_file({"section": section, "lot": plan, "records": records, **registers})


def owing(code, *arguments, **options):
    return [owed for owed in check(*arguments, **options).obligations if owed.code == code]


def missing(code, *arguments, **options):
    return sum(owed.missing for owed in owing(code, *arguments, **options))


def _tidy(record):
    return {name: part for name, part in record.items() if part is not None}
