"""The tablet's rules and the server's give the same answer."""

import copy
import json
import random
from collections import Counter, defaultdict
from decimal import Decimal

from forms.records import read_record, read_section
from qa import exact_json
from qa.errors import Refusal
from qa.rules.catalogue import usable_packs
from qa.rules.decimals import plain, spelled
from qa.rules.judge import judge
from qa.rules.pack import BOUNDS
from qa.rules.wording import explain
from tests.standards.casebook import every_case, good_records
from tests.support.field import flattened

RECORDS = 10_000
ZONE = "Asia/Shanghai"
HAIRS = [Decimal(step) for step in ("0", "0", "1e-12", "0.001", "0.01", "0.1", "1")]
ODD = [
    *(
        "1,5",
        "1,234",
        "0,125",
        "１２．５",
        "−3",
        "1。5",
        " 7 ",
        "",
        "1e2",
        "1e999",
        "NaN",
        "abc",
        "-0",
        ".5",
        "5.",
        "0",
    ),
    *(
        "K1+20",
        "ｋ０＋０１０",
        "是",
        "No",
        "2026-02-30",
        "2026-05-12",
        "2026-05-12 09:30:15Z",
        "2026-05-12T24:00",
        "𠮷" * 201,
    ),
    *(True, None, 3, Decimal("0.1"), [], ["1"], {}, "a\x00b"),
]

_ON_THE_TABLET = """async (given) => {
    const module = (name) => import(document.querySelector(`link[href$="/rules/${name}.js"]`).href);
    const modules = await Promise.all(["records", "specification", "wording"].map(module));
    const [{ assess }, { specify }, { explain }] = modules;
    const said = ({ field, message }) => [field, message.zh, message.en];
    const { packs, sections, records, zone } = JSON.parse(given);
    const specifications = sections.map(([pack, stored]) => specify(packs[pack], stored));
    return JSON.stringify(records.map(([section, record, language]) => {
        const { verdict, findings, values, problems, kind } = assess(specifications[section], record, zone);
        if (problems.length) return { verdict, problems: problems.map(said) };
        const worded = (each) => (language ? explain(specifications[section].pack, kind, each, language) : each);
        return { verdict, values, findings: findings.map(worded) };
    }));
}"""


def on_the_server(specification, record, language=None):
    try:
        kind, readings = read_record(specification, record, ZONE)
    except Refusal as refusal:
        return {"verdict": "refused", "problems": [[p.field, p.message.zh, p.message.en] for p in refusal.problems]}
    judged = judge(specification, kind, readings)
    findings = [explain(specification.pack, kind, each, language) if language else each for each in judged.findings]
    return {"verdict": judged.verdict, "values": judged.values, "findings": findings}


def disturbed(chance, kind, record):
    """The worked cases stand on their limits already. This moves them by a hair, and spoils a few."""
    record = copy.deepcopy(record)
    leaves = [(path, value) for path, value in flattened(record) if path not in ("kind", "no")]
    for path, value in chance.sample(leaves, min(len(leaves), chance.choice([1, 1, 2, 3]))):
        *steps, last = (int(step) if step.isdigit() else step for step in path.split("."))
        owner, roll = record, chance.random()
        for step in steps:
            owner = owner[step]
        choices = list(kind.fields[path].choices) if path in kind.fields else []
        if roll < 0.06:
            owner[last] = chance.choice(ODD)
        elif roll < 0.14:
            owner[last] = None
        elif isinstance(value, bool) or choices:
            owner[last] = chance.choice(choices or [not value])
        elif value.replace(".", "", 1).lstrip("-").isdigit():
            owner[last] = spelled(Decimal(value) + chance.choice(HAIRS) * chance.choice([1, -1]))
    return record


def onto_a_limit(chance, kind, record, findings):
    limits = [
        (tree[1], finding["limit"][bound])
        for finding in findings
        for bound in BOUNDS
        if bound in finding["limit"] and (tree := kind.rules[finding["rule"]].document["value"])[0] == "name"
        if tree[1] in kind.fields
    ]
    if not limits:
        return disturbed(chance, kind, record)
    name, limit = chance.choice(limits)
    return record | {name: spelled(Decimal(limit) + chance.choice(HAIRS) * chance.choice([1, -1]))}


def seeded_records():
    """Every worked case as it is, and then variations spread evenly over the kinds."""
    chance, sections, records, by_kind = random.Random(4), {}, [], defaultdict(list)
    for case in every_case():
        if case.record:
            key = json.dumps(case.section, sort_keys=True)
            if key not in sections:
                sections[key] = len(sections), read_section(case.section)
            position, specification = sections[key]
            language = chance.choice(["zh", "en"])
            expected = on_the_server(specification, case.record, language)
            records.append((position, case.record, language, expected))
            if expected["verdict"] != "refused":
                seed = (position, specification, case.record, expected["findings"])
                by_kind[specification.pack.id, case.record["kind"]].append(seed)
    while len(records) < RECORDS:
        position, specification, record, findings = chance.choice(chance.choice(list(by_kind.values())))
        kind = specification.kinds[record["kind"]]
        varied = (
            onto_a_limit(chance, kind, record, findings) if len(records) % 3 == 0 else disturbed(chance, kind, record)
        )
        language = chance.choice(["zh", "en", *[None] * 6])
        records.append((position, varied, language, on_the_server(specification, varied, language)))
    # Like follows like, as in typing, so that whatever the tablet wrongly keeps from the last record shows.
    records.sort(key=lambda each: (each[0], str(each[1].get("kind"))))
    assert set(by_kind) == {(pack.id, kind) for pack in usable_packs() for kind in pack.kinds}
    return [specification for _, specification in sections.values()], records


def test_ten_thousand_records_around_the_limits_are_judged_alike(tablet):
    specifications, records = seeded_records()
    given = {
        "packs": {pack.id: pack.document for pack in usable_packs()},
        "sections": [[each.pack.id, plain(each.readings)] for each in specifications],
        "records": [record[:3] for record in records],
        "zone": ZONE,
    }
    answers = json.loads(tablet().page.evaluate(_ON_THE_TABLET, exact_json.dumps(given)))

    differing = [
        (record, answer, expected)
        for (_, record, _, expected), answer in zip(records, answers, strict=True)
        if answer != expected
    ]
    assert not differing, f"{len(differing)} differ, such as {differing[0]}"
    verdicts = Counter(answer["verdict"] for answer in answers)
    assert min(verdicts[verdict] for verdict in ("pass", "advisory", "incomplete", "fail", "refused")) > 200


# What is remembered hangs on a kind's own objects, so a copy of the kind remembers nothing.
_TYPED_AND_AFRESH = """async (given) => {
    const module = (name) => import(document.querySelector(`link[href$="/${name}.js"]`).href);
    const [{ specify }, { survey }] = await Promise.all(["rules/specification", "form/survey"].map(module));
    const { packs, records, zone } = JSON.parse(given);
    const said = (place, data) => {
        const { standing, notes, results, problems, toEnter } = survey(place, data);
        const shown = [notes.map(({ definition, ...note }) => note), results.map(({ result }) => result)];
        return JSON.stringify([standing, shown, problems, toEnter.map(({ name }) => name)]);
    };
    return records.flatMap(([id, stored, { kind, ...readings }]) => {
        const place = { pack: packs[id], specification: specify(packs[id], stored), project: { zone } };
        const entries = Object.entries(readings);
        const typed = entries.map((_, count) => entries.slice(0, count + 1));
        const rubbedOut = entries.map((_, count) => entries.slice(count + 1));
        const steps = [...typed, ...rubbedOut].map((step) => ({ kind, ...Object.fromEntries(step) }));
        return steps.map((data) => [data, said(place, data)]).map(([data, remembered]) => {
            const kinds = new Map([[kind, structuredClone(place.specification.kinds.get(kind))]]);
            return remembered === said({ ...place, specification: { ...place.specification, kinds } }, data) || data;
        });
    });
}"""


def test_a_form_says_the_same_reading_by_reading_as_if_opened_afresh(tablet):
    kinds = {(section["standard"], record["kind"]): (section, record) for section, record in good_records()}
    given = {
        "packs": {pack.id: pack.document for pack in usable_packs()},
        "records": [
            [pack, plain(read_section(section).readings), record] for (pack, _), (section, record) in kinds.items()
        ],
        "zone": ZONE,
    }
    steps = tablet().page.evaluate(_TYPED_AND_AFRESH, exact_json.dumps(given))
    assert len(steps) > 500
    assert [step for step in steps if step is not True] == []
