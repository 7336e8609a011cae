import pytest
from click.testing import CliRunner
from sqlmodel import select

from cli.main import pipeqa
from forms.importing.committing import commit_import, original
from forms.importing.plans import plan_import
from forms.sheets.options import Options
from models.attachments import Attachment
from models.projects import Lot
from models.records import HeldEntry, Record, Revision
from qa.errors import Conflict
from tests.support.sheets import as_csv, as_xlsx, joints, typed
from tests.support.site import HEATING, joint


@pytest.fixture
def run(site, tmp_path):
    def run(content, *options):
        (tmp_path / "log.csv").write_bytes(content if isinstance(content, bytes) else as_csv(content))
        return CliRunner().invoke(pipeqa, ["import", "P1", str(tmp_path / "log.csv"), *options], catch_exceptions=False)

    return run


def every(site, table):
    with site.store.reading() as session:
        return session.exec(select(table)).all()


def submit(site, lot):
    with site.store.writing() as session:
        session.get(Lot, lot.id).state = "submitted"


def test_nothing_is_stored_until_confirmed_and_then_only_once(site, run):
    rows = joints({}, {"冷却时间": "5", "结论": "合格"})
    preview = run(rows)
    assert preview.exit_code == 0
    assert all(words in preview.stdout for words in ("Cooling time", "The file says", "New 2", "--yes"))
    assert every(site, Record) == every(site, Attachment) == []

    assert "Added: 2" in run(rows, "--yes", "--user", "inspector").stdout
    assert {record.no: record.verdict for record in every(site, Record)} == {"J1": "pass", "J2": "fail"}
    revision = next(revision for revision in every(site, Revision) if revision.data["no"] == "J2")
    source = revision.flags["source"]
    assert (source["name"], source["row"], revision.author_id) == ("log.csv", 3, site.actor("inspector").id)
    assert site.store.files.path(source["file"]).read_bytes() == as_csv(rows)

    for again in (rows, as_xlsx(typed(rows))):
        assert "Already here 2" in run(again, "--yes").stdout
    assert (len(every(site, Revision)), len(every(site, Attachment))) == (2, 1)
    assert "Added: 1" in run(joints({}, {"冷却时间": "5"}, {}), "--yes").stdout
    assert CliRunner().invoke(pipeqa, ["verify"]).exit_code == 0


def test_rows_in_error_stop_all_unless_left_out(site, run):
    rows = joints({}, {"吸热时间": "很久"}, {"编号": "J1", "吸热时间": "160"}, {"编号": "J1"})
    stopped = run(rows, "--yes")
    assert stopped.exit_code == 2
    assert all(words in stopped.stdout for words in ("row 3, column H", "also at row 2", "repeats row 2"))
    assert "--skip-errors" in stopped.stdout
    assert every(site, Record) == []
    assert run(rows, "--yes", "--skip-errors").exit_code == 0
    assert ([record.no for record in every(site, Record)], every(site, HeldEntry)) == (["J1"], [])


def test_rows_go_to_their_lots(site, run):
    second, closed = site.add_lot(start=200, end=400), site.add_lot(start=400, end=500)
    submit(site, closed)
    rows = joints(
        {"桩号": "199"}, {"桩号": "200"}, {"桩号": "10", "检验批": second.no}, {"桩号": "450"}, {"桩号": "900"}
    )
    said = run(rows, "--yes", "--skip-errors").stdout
    assert {r.no: r.lot_id for r in every(site, Record)} == {"J1": site.lot.id, "J2": second.id, "J3": second.id}
    assert "takes no more records" in said
    assert "No lot at K0+900" in said


def test_sections_that_overlap_need_choosing(site, run):
    other = site.add_lot(section=site.add_section(HEATING | {"dn": 250}, "回水"))
    assert "more than one lot" in run(joints({}), "--yes").stdout
    assert run(joints({}), "--yes", "--section", "回水").exit_code == 0
    assert [(record.lot_id, record.verdict) for record in every(site, Record)] == [(other.id, "fail")]


def test_a_stored_record_is_corrected_only_with_a_reason(site, run):
    site.record(joint("J1", at="2026-05-12", bead_removal="fail", signature="0" * 64))
    assert "Already here 1" in run(joints({}), "--yes").stdout
    changed = joints({"吸热时间": "160"})
    assert "differs in: Soak time" in run(changed, "--yes").stdout
    assert len(every(site, Revision)) == 1
    assert "Corrected: 1" in run(changed, "--yes", "--correct", "抄错").stdout
    assert "Corrected: 0" in run(changed, "--yes", "--correct", "抄错").stdout
    latest = max(every(site, Revision), key=lambda revision: revision.number)
    assert (latest.number, latest.reason, latest.readings["soak_s"], latest.verdict) == (2, "抄错", "160", "fail")
    assert latest.data["signature"] == "0" * 64


def test_importing_again_does_not_undo_a_later_correction(site, run):
    run(joints({}), "--yes")
    site.record(joint("J1", soak_s=170), id=every(site, Record)[0].id, base_revision=1, reason="更正")
    again = run(joints({}), "--yes")
    assert (again.exit_code, len(every(site, Revision))) == (0, 2)
    assert "since been corrected" in again.stdout


def test_a_reason_for_one_row_undoes_no_finding_entered_since_on_others(site, run):
    run(joints({"翻边切除": ""}, {"翻边切除": ""}, {"翻边切除": ""}), "--yes")
    ids = {revision.data["no"]: revision for revision in every(site, Revision)}
    for no, found in (("J1", {"plate_c": "190"}), ("J2", {"bead_removal": "fail"})):
        site.record(ids[no].data | found, id=ids[no].record_id, base_revision=1, reason="现场复核")
    mended = {"翻边切除": "", "吸热时间": "160"}
    said = run(joints({"翻边切除": ""}, mended, mended), "--yes", "--correct", "抄错").stdout
    assert {record.no: record.verdict for record in every(site, Record)} == {"J1": "fail", "J2": "fail", "J3": "pass"}
    assert "Corrected: 2" in said and "This changes: Soak time." in said


def test_a_mapping_is_remembered_with_its_unit(site, run):
    run(joints({"焊接压力": None, "油压": "13"}), "--yes", "--map", "油压=gauge_mpa:bar")
    run(joints({"编号": "J2", "焊接压力": None, "油压": "13"}), "--yes")
    assert [record.verdict for record in every(site, Record)] == ["pass", "pass"]


def test_a_lot_submitted_after_the_preview_undoes_all(site):
    late, content = site.add_lot(start=200, end=400), as_csv(joints({}, {"桩号": "300"}))
    with site.store.reading() as session:
        plan = plan_import(session, site.project, content, None, Options())
    submit(site, late)
    with pytest.raises(Conflict):
        commit_import(site.store, site.actor("inspector"), site.project.id, plan, original("a.csv", content))
    assert every(site, Record) == every(site, HeldEntry) == every(site, Attachment) == []


def test_a_supervisor_cannot_import(site, run):
    assert run(joints({}), "--yes", "--user", "supervisor").exit_code == 2
    assert every(site, Record) == []
