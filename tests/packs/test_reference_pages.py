import html
import re
import shutil
from functools import cache

import pytest

from qa.rules.catalogue import find_pack, usable_packs
from qa.rules.loader import load_pack
from qa.rules.reference import lines_by_name
from qa.rules.wording import BASIS_LABELS, LEVEL_LABELS
from qa.text import LANGUAGES
from tests.packs.drain import DRAIN, LAID, install, rewrite


def rows(page):
    return {name: html.unescape(row) for name, row in re.findall(r'<tr id="([^"]+)">(.*?)</tr>', page.text, re.S)}


@pytest.fixture
def restart(monkeypatch):
    """Forgets the packs read so far, as a new process would, but only for this test."""
    return lambda: monkeypatch.setattr("qa.rules.catalogue._loaded", cache(load_pack))


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_rule_and_obligation_is_there_with_clause_level_and_basis(site, language):
    client = site.client("owner", language)
    index = client.get("/standards").text
    for pack in usable_packs():
        assert f'href="/standards/{pack.id}"' in index
        shown = rows(client.get(f"/standards/{pack.id}"))
        for kind in (pack.section, *pack.kinds.values()):
            for rule in kind.rules.values():
                words = (
                    rule.clause,
                    LEVEL_LABELS[rule.level if rule.limits else "needed"](language),
                    BASIS_LABELS[rule.basis](language),
                )
                assert all(word in shown[f"{kind.id}.{rule.id}"] for word in words)
        assert all(owed["label"][language] in shown[f"lot.{owed['id']}"] for owed in pack.document["obligations"])


@pytest.mark.parametrize(
    ("name", "requirement"),
    [
        ("butt_fusion.plate", "220 to 230 °C"),
        ("lot.bead_sample", "At least 10 % of the lot's joints."),
        ("section.series", "9, 11, 13.6, 17"),
    ],
)
def test_a_limit_is_given_in_words(name, requirement):
    assert lines_by_name(find_pack("db64-1056"), "en")[name].requirement == requirement


def test_tables_are_shown_and_unknown_pages_are_not_found(site):
    client = site.client("inspector")
    install(site.store.home)
    assert "<td>Heating, 75 °C</td>" in client.get("/standards/db64-1056").text
    page = client.get("/standards/sample-drain").text
    assert all(words in page for words in ("Table 3.1, least slope", "Slope (‰)", "<td>300</td><td>3</td>"))
    assert {client.get(f"/standards/{path}").status_code for path in ("none", "none/1", "db64-1056/0+0")} == {404}
    assert site.client().get("/standards").status_code == 302


def test_a_record_keeps_the_limits_it_was_judged_by_when_its_pack_changes_breaks_or_goes(site, restart):
    folder, client = install(site.store.home), site.client("admin")
    lot = site.add_lot("laying", section=site.add_section(DRAIN))
    first = site.record(LAID, lot)
    rewrite(folder / "drain_laying.yaml", "min: 0.7", "min: 0.9")
    restart()
    assert (first.verdict, site.record(LAID | {"no": "PS-2"}, lot).verdict) == ("pass", "advisory")

    record_page = client.get(f"/projects/P1/records/{first.id}").text
    old = client.get(re.search(r'href="(/standards/sample-drain/[^"#]+)', record_page)[1])
    assert "≥ 0.7 m" in record_page and "≥ 0.7 m" in rows(old)["drain_laying.cover"] and "earlier version" in old.text

    rewrite(folder / "drain_laying.yaml", "min: 0.9", "least: 0.9")
    restart()
    assert site.record(LAID | {"no": "PS-3"}, lot).verdict == "advisory"
    shutil.rmtree(folder)
    assert "Not installed: last version kept" in client.get("/standards").text
    assert "≥ 0.9 m" in rows(client.get("/standards/sample-drain"))["drain_laying.cover"]
    assert site.record(LAID | {"no": "PS-4"}, lot).verdict == "advisory"


def test_a_faulty_pack_is_named_and_only_an_admin_sees_why(site):
    rewrite(install(site.store.home) / "pack.yaml", "edition", "edit")
    assert "unknown key `edit`" in site.client("admin").get("/standards").text
    page = site.client("inspector").get("/standards").text
    assert "sample-drain is faulty" in page and "unknown key" not in page and "DB64/T 1056" in page
