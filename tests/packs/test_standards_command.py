import json

from click.testing import CliRunner

from cli.main import pipeqa
from qa.home import data_folder
from qa.rules.catalogue import usable_packs
from tests.packs.drain import EXAMPLE, install, rewrite

BUILT_IN = ["cecs-125", "db64-1056", "dgtj-08-10", "gbt-50989", "steam-sh"]


def standards(*arguments):
    return CliRunner().invoke(pipeqa, ["standards", *map(str, arguments)])


def test_it_lists_the_built_in_packs_and_the_companys():
    install(data_folder())
    done = standards()
    assert done.exit_code == 0 and [line.split()[0] for line in done.output.splitlines()[1:-1]] == [
        *BUILT_IN,
        "sample-drain",
    ]
    assert "2018 draft for comment" in done.output and str(data_folder() / "standards") in done.output


def test_faulty_packs_are_reported_and_the_others_still_load():
    home = data_folder()
    rewrite(install(home, "broken") / "section.yaml", "max: 400", "most: 400")
    install(home, "db64-1056")
    (home / "standards" / "empty").mkdir()
    install(home)
    done = standards("--json")
    errors = [(pack["id"], pack["error"]) for pack in map(json.loads, done.output.splitlines()) if pack["error"]]
    assert done.exit_code == 1 and [name for name, _ in errors] == ["broken", "db64-1056", "empty"]
    for (_, error), said in zip(errors, ("section.yaml:10: unknown key `most`", "rename", "pack.yaml"), strict=True):
        assert said in error
    assert [pack.id for pack in usable_packs()] == [*BUILT_IN, "sample-drain"]


def test_it_validates_a_folder_that_is_not_installed(tmp_path):
    assert json.loads(standards(EXAMPLE, "--json").output)["kinds"] == ["drain_laying", "water_test"]
    absent = standards(tmp_path / "absent")
    assert absent.exit_code == 1 and "cannot be read" in absent.output
