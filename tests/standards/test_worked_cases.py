"""Every worked case holds, and every rule of every pack has cases on both sides of its limit."""

from collections import defaultdict
from decimal import Decimal
from functools import cache
from zoneinfo import ZoneInfo

import pytest

from forms.checking import check_record
from forms.records import read_section
from forms.schemas import build_schema, load
from qa import exact_json
from qa.errors import Refusal
from qa.rules.catalogue import find_pack
from qa.rules.judge import apply_rules, within
from qa.rules.loader import BUILT_IN
from qa.rules.pack import BOUNDS
from qa.rules.specification import Specification
from qa.rules.wording import explain
from qa.text import LANGUAGES
from tests.standards.casebook import FOLDER, case_files, cases_in

PACKS = sorted(path.parent.name for path in BUILT_IN.glob("*/pack.yaml"))
BROKEN = {"shall": "fail", "should": "advisory", "needed": "incomplete"}
IDENTITY_RULES = ("dated", "placed")  # the same in every kind, and tested for each below

each_file = pytest.mark.parametrize("path", case_files(), ids=lambda path: f"{path.parent.name}/{path.stem}")
_sections = {}


def specification_of(section):
    key = exact_json.digest(section)
    if key not in _sections:
        _sections[key] = read_section(section)
    return _sections[key]


def kind_of(path):
    pack = find_pack(path.parent.name)
    return pack.section if path.stem == "section" else pack.kinds[path.stem]


def judge_section(case):
    """A section has no verdict: it is accepted or refused."""
    pack = find_pack(case.section["standard"])
    try:
        read_section(case.section)
        problems = []
    except Refusal as refusal:
        problems = refusal.problems
    if case.outcome == "refused" or case.subject is None:
        return "refused" if problems else "pass", [], {}, problems
    specification = Specification(pack, load(build_schema(pack.section.fields, ZoneInfo("UTC")), case.section))
    if case.outcome in ("fail", "incomplete"):
        assert any(case.clause in problem.message.en for problem in problems), case.why
    return "refused" if problems else "pass", apply_rules(specification, pack.section, specification.scope), {}, []


def judge_record(case):
    checked = check_record(specification_of(case.section), case.record)
    assert not checked.unread, f"{case.why}: no such field"
    return checked.verdict, checked.findings, checked.values, checked.problems


@cache
def judged(path):
    return [(case, *(judge_record if case.record else judge_section)(case)) for case in cases_in(path)]


def finding_of(case, findings):
    return next((finding for finding in findings if finding["rule"] == case.subject), None)


def faults_of(kind, case, verdict, findings, values, problems):
    if case.outcome == "refused":
        if case.subject not in [problem.field.split(".")[0] for problem in problems]:
            yield f"not refused for this field, but {verdict} {problems}"
        return
    if problems:
        yield f"refused: {problems}"
    elif case.subject is None:
        if verdict != "pass":
            yield f"{verdict}: {[finding for finding in findings if finding['status'] != 'pass']}"
    elif case.subject not in kind.rules:
        yield "no such rule"
    else:
        finding = finding_of(case, findings) or {"status": "exempt"}
        if finding["status"] != case.outcome:
            yield f"expected {case.outcome}, found {finding}"
        if kind.rules[case.subject].clause != case.clause:
            yield f"cites {kind.rules[case.subject].clause}"
        for key, found in (("verdict", verdict), ("basis", finding.get("basis"))):
            if case.also.get(key, found) != found:
                yield f"the {key} is {found}"
        for name, written in case.also.get("values", {}).items():
            if name not in values or Decimal(values[name]).quantize(Decimal(written)) != Decimal(written):
                yield f"{name} is {values.get(name)}"


@each_file
def test_cases_hold(path):
    faults = [
        f"{case.subject or ''} {case.why}: {fault}"
        for case, *result in judged(path)
        for fault in faults_of(kind_of(path), case, *result)
    ]
    assert not faults, "\n".join(faults)


def sides_shown(rule, finding):
    if finding is None or finding["status"] == "pass":
        return {"met", "exempt" if finding is None else "pass"}
    if finding["status"] != BROKEN[rule.level] or finding.get("missing"):
        return {finding["status"]}
    figures = {bound: Decimal(finding["limit"][bound]) for bound in BOUNDS if bound in finding["limit"]}
    crossed = {bound for bound in figures if not within(Decimal(finding["measured"]), {bound: figures[bound]})}
    return crossed | (rule.limits.keys() - set(BOUNDS))


def sides_lacking(rule, shown):
    """A range must be broken at each end. A rule with no limit must be seen to give two different results."""
    if not rule.limits:
        return set() if len(shown & {"pass", "incomplete", "exempt"}) >= 2 else {"present and absent"}
    return {"met", *rule.limits} - shown


@pytest.mark.parametrize("pack_id", PACKS)
def test_each_rule_has_cases_on_both_sides(pack_id):
    lacking = []
    for name in ("section", *find_pack(pack_id).kinds):
        path = FOLDER / pack_id / f"{name}.yaml"
        rules, shown = kind_of(path).rules, defaultdict(set)
        for case, _, findings, *_ in judged(path) if path.exists() else ():
            if case.subject in rules and case.outcome != "refused":
                shown[case.subject] |= sides_shown(rules[case.subject], finding_of(case, findings))
        for rule in rules.values():
            if rule.id not in IDENTITY_RULES and (sides := sides_lacking(rule, shown[rule.id])):
                lacking.append(f"{name}.{rule.id} ({rule.clause}) has no case for: {', '.join(sorted(sides))}")
    assert not lacking, "\n".join(lacking)


@each_file
def test_findings_can_be_worded_and_say_what_to_do(path):
    pack, kind = find_pack(path.parent.name), kind_of(path)
    for case, _, findings, *_ in judged(path):
        for language in LANGUAGES if (finding := finding_of(case, findings)) else ():
            words = explain(pack, kind, finding, language)
            assert words["label"]
            assert bool(words["todo"]) == (finding["status"] != "pass")


@pytest.mark.parametrize("pack_id", PACKS)
def test_a_record_needs_its_date_and_place(pack_id):
    for name in find_pack(pack_id).kinds:
        good = cases_in(FOLDER / pack_id / f"{name}.yaml")[0]
        specification = specification_of(good.section)
        for changes, verdict in (
            ({"at": None}, "incomplete"),
            ({"chainage": None, "location": None}, "incomplete"),
            ({"chainage": None, "location": "Block 3"}, "pass"),
        ):
            assert check_record(specification, good.record | changes).verdict == verdict, (name, changes)
