from click.testing import CliRunner

from cli.main import pipeqa
from forms.labels import read_numbers
from tests.support.dossiers import Reader
from tests.support.registers import register_crew


def post(site, by="inspector", **form):
    return site.client(by).post("/projects/P1/labels", data=form)


def test_every_label_decodes_from_the_printed_sheet(site):
    long = "长" * 40
    reader = Reader(post(site, sort="joint", numbers=f"RJ-008..RJ-032\n{long}，A:1").data)
    numbers = [*(f"RJ-{n:03d}" for n in range(8, 33)), long, "A:1"]
    assert [len(reader.codes(page)) for page in range(len(reader.pdf))] == [24, 3]
    assert {*reader.codes(0), *reader.codes(1)} == {f"PIPEQA:1:P1:joint:{no}" for no in numbers}
    assert reader.has(long)
    assert reader.collisions() == []


def test_the_command_prints_a_whole_register(site, tmp_path):
    register_crew(site)
    assert CliRunner().invoke(pipeqa, ["labels", "P1", "welder", "-o", str(tmp_path / "l.pdf")]).exit_code == 0
    reader = Reader(tmp_path / "l.pdf")
    assert sorted(reader.codes(0)) == ["PIPEQA:1:P1:welder:W1", "PIPEQA:1:P1:welder:W2"]
    assert reader.has("焊工 W1 周示例")


def test_a_range_keeps_its_zeros_and_may_end_in_a_bare_figure():
    assert read_numbers("A-09 ～ 11, 99..100") == ["A-09", "A-10", "A-11", "99", "100"]


def test_what_cannot_be_printed_is_refused_and_kept(site):
    for sort, numbers, cause in (
        ("joint", "", "Give the joints"),
        ("joint", "RJ-9..RJ-1", "is not a range"),
        ("joint", "A1..B9", "is not a range"),
        ("joint", "RJ-1..RJ-999999999", "At most 4800"),
        ("joint", "9" * 41, "too long"),
        ("welder", "W7", "has no W7"),
        ("gauge", "", "nothing in use"),
        ("pipe", "1", "Choose a sort"),
    ):
        page = post(site, sort=sort, numbers=numbers).text
        assert cause in page
        assert f">{numbers}</textarea>" in page
    assert post(site, "owner", sort="joint", numbers="1").status_code == 403
