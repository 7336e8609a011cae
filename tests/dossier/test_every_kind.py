import json

import pytest

from qa.rules.catalogue import usable_packs
from qa.workflow.lookup import find_lot
from reports.dossier.compose import record_pdf
from tests.standards.casebook import FOLDER, case_files, cases_in
from tests.support.dossiers import Reader, build

OUTCOMES = ("pass", "fail")


@pytest.mark.parametrize("standard", sorted({path.parent.name for path in case_files()}))
def test_good_and_bad_records_of_every_kind_print_without_collisions(site, standard):
    pack = next(pack for pack in usable_packs(site.store.home) if pack.id == standard)
    sections, lots, numbers, last = {}, {}, [], None
    for kind in pack.kinds.values():
        cases = cases_in(FOLDER / standard / f"{kind.id}.yaml")
        alike = [case for case in cases if case.section == cases[0].section and case.outcome in OUTCOMES]
        for case in {case.outcome: case for case in reversed(alike)}.values():
            key = json.dumps(case.section, sort_keys=True)
            if key not in sections:
                sections[key] = site.add_section(case.section, f"S{len(sections)}")
            if (key, kind.work) not in lots:
                zones = [case.record.get("zone", "sides")] if kind.work == "backfill" else []
                lots[key, kind.work] = site.add_lot(kind.work, section=sections[key], zones=zones)
            numbers.append(f"N{len(numbers):03d}")
            last = lots[key, kind.work], site.record(case.record | {"no": numbers[-1]}, lots[key, kind.work])
            assert last[1].status == "stored"
        with site.store.reading() as session:
            sheet = Reader(record_pdf(session, find_lot(session, site.project.id, last[0].id), last[1].id, "en"))
        assert sheet.has(kind.label.en, numbers[-1])
        assert sheet.collisions() == []
    # English is the longer, and so the harder to fit.
    built = build(site, "en")
    reader = Reader(built.path)
    text = "\n".join(reader.pages[built.dossier.volumes[0] :])
    assert [no for no in numbers if no not in text] == []
    assert reader.collisions() == []
    assert built.dossier.missing_characters == ""
