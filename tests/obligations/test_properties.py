"""What holds for the obligations of every pack, on lots made at random from the worked cases."""

import json
import random
from collections import defaultdict
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from forms.lotfile import check_lot_file
from forms.textfiles import read_json
from qa.errors import Refusal
from qa.rules.catalogue import find_pack, pack_folders
from qa.text import LANGUAGES
from tests.obligations.lots import check, on
from tests.standards.casebook import examples

REGISTERS = {
    "welders": [{"no": "W1", "processes": ["butt_fusion", "steel_weld"], "valid_to": "2026-05-11"}],
    "equipment": [{"no": "M1", "type": "machine", "calibrated": "2025-05-11"}],
}
LEAVES = st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8)
ANY_JSON = st.recursive(
    LEAVES | st.sampled_from(["K0+050", "2026-05-12", "sides", "1e999", "R0", 9_999_999]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["no", "zone", "sides", ""]), inner),
    max_leaves=5,
)


@cache
def books():
    """By standard: its sections, each with its records by kind."""
    found = defaultdict(lambda: defaultdict(lambda: defaultdict(list)))
    for section, record in examples():
        found[section["standard"]][json.dumps(section)][record["kind"]].append(record)
    return found


def random_lot(standard, chance):
    """Few numbers, places and days, so that duplicates, ties, circles and overlaps are common."""
    sections = books()[standard]
    (section,) = chance.choices(list(sections), [len(kinds) ** 2 for kinds in sections.values()])
    kinds = chance.choices(list(sections[section]), k=3)
    records = []
    for _ in range(chance.randint(5, 25)):
        record = chance.choice(sections[section][chance.choice(kinds)]) | {"no": f"R{chance.randrange(20)}"}
        record |= {"chainage": chance.choice([0, 10, 50, 120, 260]), "at": on(chance.randint(10, 13))}
        record |= {"welder": f"W{chance.randint(1, 2)}", "sample_round": chance.choice([1, 1, 2, 3])}
        records.append(record | ({"reworks": f"R{chance.randrange(20)}"} if chance.random() < 0.3 else {}))
    return json.loads(section), records, find_pack(standard).kinds[kinds[0]].work


@pytest.mark.parametrize("standard", pack_folders())
def test_the_order_of_records_never_changes_obligations(standard):
    chance, codes = random.Random(standard), set()
    for _ in range(25):
        section, records, work = random_lot(standard, chance)
        first = check(section, records, work, **REGISTERS).obligations
        assert check(section, chance.sample(records, len(records)), work, **REGISTERS).obligations == first
        codes |= {owed.code for owed in first}
    assert codes >= {"nonconformance", "stray_rework", "duplicate_no", "outside_lot"}


def owners(value):
    if isinstance(value, dict | list) and value:
        yield value
        for member in value.values() if isinstance(value, dict) else value:
            yield from owners(member)


@pytest.mark.parametrize("standard", pack_folders())
@settings(max_examples=40)
@given(seed=st.integers(0, 10**6), odd=ANY_JSON, where=st.sampled_from(["", "section", "lot", "records", *REGISTERS]))
def test_any_json_in_a_lot_file_gives_verdicts_or_a_refusal(standard, seed, odd, where):
    chance = random.Random(seed)
    section, records, work = random_lot(standard, chance)
    lot = {"work": work, "from": 0, "to": 200, "zones": [], "layers": {}}
    document = json.loads(json.dumps({"section": section, "lot": lot, "records": records[:4], **REGISTERS}))
    owner = chance.choice(list(owners(document[where]))) if where else document
    owner[chance.choice(list(owner) if isinstance(owner, dict) else range(len(owner)))] = odd
    try:
        checked = check_lot_file(read_json(json.dumps(document).encode()))
    except Refusal as refusal:
        assert all(refusal.explain(language) for language in LANGUAGES)
    else:
        assert all(checked.record_json(record, "zh")["verdict"] for record in checked.records)
        assert all(owed.as_json("en")["todo"] and owed.missing > 0 for owed in checked.obligations)
