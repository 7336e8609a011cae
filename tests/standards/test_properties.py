"""What holds for every kind of every pack, whatever its rules."""

import copy
import random

import pytest

from forms.checking import check_record
from forms.records import read_section
from qa.rules.evaluate import compiled
from qa.rules.judge import VERDICTS, record_scope
from tests.standards.casebook import case_files, cases_in

RECORD_FILES = [path for path in case_files() if path.stem != "section"]
ODD_VALUES = (None, True, "", " ", "x", "NaN", "-Infinity", "1e999", "1e-999", -1, 0, 10**40, [], [[]], {}, [{}])

each_kind = pytest.mark.parametrize("path", RECORD_FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")


def paths_in(value, above=()):
    members = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for key, member in members:
        yield (*above, key)
        yield from paths_in(member, (*above, key))


def changed(record, path, value):
    record = owner = copy.deepcopy(record)
    for step in path[:-1]:
        owner = owner[step]
    owner[path[-1]] = value
    return record


def is_needed(kind, path):
    """Optional readings are judged only when given, and a list may have any number of rows."""
    fields, field = kind.fields, None
    for step in path:
        if isinstance(step, str):
            field = fields.get(step)
            if field is None or field.document.get("optional"):
                return False
            fields = field.fields
    return isinstance(path[-1], str)


def still_asked(specification, kind, name, readings):
    """A reading that the other answers rule out is judged if given, and so is optional too."""
    condition = kind.fields[name].document.get("when")
    return condition is None or compiled(condition)(record_scope(specification, kind, readings))


@each_kind
def test_removing_a_reading_never_turns_a_broken_rule_into_a_pass(path):
    faults = []
    for case in cases_in(path):
        if case.outcome not in ("fail", "incomplete", "advisory"):
            continue
        specification = read_section(case.section)
        kind = specification.kinds[path.stem]
        for place in filter(lambda place: is_needed(kind, place), paths_in(case.record)):
            checked = check_record(specification, changed(case.record, place, None))
            if checked.verdict == "pass" and still_asked(specification, kind, place[0], checked.readings):
                faults.append(f"{case.subject} {case.why}: passes without {place}")
    assert not faults, "\n".join(faults)


@each_kind
def test_a_record_with_no_readings_is_incomplete(path):
    good = cases_in(path)[0]
    bare = {name: good.record[name] for name in ("kind", "no", "chainage", "at")}
    assert check_record(read_section(good.section), bare).verdict == "incomplete"


@each_kind
def test_any_json_gives_a_verdict_or_a_refusal(path):
    chance = random.Random(path.stem)
    for good in (case for case in cases_in(path) if case.subject is None):
        specification = read_section(good.section)
        for place in paths_in(good.record):
            for value in chance.sample(ODD_VALUES, 4):
                checked = check_record(specification, changed(good.record, place, value))
                assert checked.verdict in VERDICTS or (checked.verdict == "refused" and checked.problems), place
