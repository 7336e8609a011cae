import pytest

from qa.rules.loader import load_pack
from qa.rules.packfile import PackError
from tests.packs.drain import EXAMPLE, install, rewrite

KIND, TABLE, OWED = "drain_laying.yaml", "tables/slopes.csv", "obligations.yaml"


@pytest.mark.parametrize(
    ("name", "old", "new", "said"),
    [
        (KIND, "min: 0.7", "minimum: 0.7", "drain_laying.yaml:17: unknown key `minimum`"),
        (KIND, "value: cover_m", "value: cover", "drain_laying.yaml:17: in `value`, unknown name `cover`"),
        (KIND, "unit: mm", "unit: millimetre", "drain_laying.yaml:6: unknown unit `millimetre`"),
        (KIND, '    clause: "3.2"\n', "", "drain_laying.yaml:17: the rule `cover` has no `clause`"),
        (KIND, "section.traffic", "section.trafic", "unknown section field `trafic`"),
        (KIND, "fall_mm / length_m", "fall_mm ** 2", "`fall_mm ** 2` is not allowed in a formula"),
        (KIND, "fall_mm / length_m", "open(fall_mm)", "unknown function `open`"),
        (KIND, "fall_mm / length_m", "fall_mm /", "is not a formula"),
        (KIND, "id: cover", "id: slope", "the rule id `slope` is used twice"),
        (KIND, "min: 0.7", "min: 0.7\n    min: 0.8", "drain_laying.yaml:23: the key `min` is repeated"),
        (KIND, "坡度 | Slope", "Slope", "write `label` in both languages"),
        (KIND, ", range: [0, 20]", "", "give `cover_m` its plausible range"),
        (KIND, "level: should", "basis: caution", "a caution is never worse than advisory"),
        (KIND, "min: 0.7", "min: true", "`min` must be a number"),
        (KIND, "min: 0.7", "min: '[1]'", "`min` must be a number"),
        (KIND, "min: 0.7", "min: project", "needs `basis: project`"),
        (KIND, "work: laying", "work: drains", "unknown work `drains`"),
        (KIND, "work: laying", "work: laying\nuses: [nothing]", "there is no shared/nothing.yaml"),
        (KIND, "work: laying", "work: [laying", "drain_laying.yaml: while parsing"),
        (KIND, "rules:", "rule_sets: {a: [{use: a}]}\nrules:\n  - use: a", "a rule set uses itself"),
        ("pack.yaml", "edition: 1\n", "", "`edition` is missing"),
        ("pack.yaml", "water_test]", "water_test, manhole]", "manhole.yaml: it cannot be read"),
        ("pack.yaml", ", water_test]", "]", "water_test.yaml: this file is not among the `kinds`"),
        ("pack.yaml", "water_test]", "water_test, water_test]", "listed twice"),
        ("pack.yaml", "works: [testing]", "kinds: [tests]", "this pack has no kind `tests`"),
        ("pack.yaml", "works: [testing]", "works: [tests]", "no kind of this pack has the work `tests`"),
        ("pack.yaml", "  slopes:", "  slope:", "there is no tables/slope.csv"),
        ("pack.yaml", "{dn:", "{size:", "unknown key `size`"),
        (TABLE, "300,3", "300", "slopes.csv:3: 1 cells under 2 headers"),
        (TABLE, "300,3", "300,three", "the column `slope` mixes numbers and words"),
        (TABLE, "dn,slope", "dn,dn", "a header of its own"),
        (OWED, "type: test", "type: trial", "obligations.yaml:2: unknown type `trial`"),
        (OWED, "records: [water_test]", "records: [air_test]", "unknown kind `air_test`"),
        (OWED, "after: [laying]", "after: [test]", "unknown earlier step `test`"),
        (OWED, '  clause: "4.1"\n', "", "`clause` is missing"),
        (OWED, "order:", "nonconformance: {when: section.traffic}\norder:", "unknown key `when`"),
    ],
)
def test_a_mistake_stops_it_with_file_and_place(tmp_path, name, old, new, said):
    folder = install(tmp_path)
    rewrite(folder / name, old, new)
    with pytest.raises(PackError) as error:
        load_pack(folder)
    assert said in error.value.message.en


def test_files_saved_on_windows_give_the_same_version_or_a_clear_error(tmp_path):
    folder = install(tmp_path)
    for path in (*folder.glob("*.yaml"), folder / TABLE):
        path.write_text(path.read_text(encoding="utf-8"), encoding="utf-8-sig", newline="\r\n")
    assert load_pack(folder).version == load_pack(EXAMPLE).version
    (folder / KIND).write_text((EXAMPLE / KIND).read_text(encoding="utf-8"), encoding="gbk")
    with pytest.raises(PackError, match="save it again as UTF-8"):
        load_pack(folder)


def test_any_edit_changes_the_version(tmp_path):
    folder = install(tmp_path)
    rewrite(folder / TABLE, "300,3", "300,3.5")
    assert load_pack(folder).version != load_pack(EXAMPLE).version
