import io
import uuid

import openpyxl
import pytest
from click.testing import CliRunner

from cli.main import pipeqa
from forms.importing.plans import plan_import
from forms.intake import receive
from forms.records import read_section
from forms.sheets.books import read_sheets
from forms.sheets.options import Options
from qa.rules.catalogue import usable_packs
from qa.workflow.access import COMMAND_LINE
from qa.workflow.revisions import Entry
from reports.workbooks.templates import write_template
from tests.standards.casebook import good_records
from tests.support.sheets import checked, read
from tests.support.site import HEATING, joint

AWKWARD = (
    "=1+1",
    "+86",
    "-5",
    "@x",
    "007",
    "/",
    "'q",
    "ＲＪ－１",
    "同上",
    "#N/A",
    "合计",
    "1E+10",
    '一,"二"\n三',
    "记录人：甲",
)


def plan(site, content):
    with site.store.reading() as session:
        return plan_import(session, site.project, content, None, Options())


def export(site, form, language="en", by="inspector", path="records", **filters):
    return site.client(by, language).get(f"/projects/P1/{path}/export", query_string={"format": form, **filters})


def test_every_kind_of_every_standard_imports_back_unchanged(site):
    sections, lots, entries = {}, {}, {}
    for given, record in good_records():
        if (given["standard"], record["kind"]) not in entries:
            if repr(given) not in sections:
                sections[repr(given)] = site.add_section(given, f"管段{len(sections)}")
            key = (repr(given), read_section(given).kinds[record["kind"]].work)
            if key not in lots:
                zones = {"zones": ["sides"], "layers": {"sides": 1}} if key[1] == "backfill" else {}
                lots[key] = site.add_lot(
                    key[1], section=sections[key[0]], **(zones if given["standard"] != "cecs-125" else {})
                )
            entries[given["standard"], record["kind"]] = Entry(str(uuid.uuid4()), lots[key].id, record)
    assert len(entries) == sum(len(pack.kinds) for pack in usable_packs())
    assert {receipt.status for receipt in receive(site.store, COMMAND_LINE, list(entries.values()))} == {"stored"}
    for form, language in (("xlsx", "zh"), ("csv", "en")):
        back = plan(site, export(site, form, language).data)
        assert (back.reading.questions, back.reading.omissions) == ([], [])
        assert [
            (row.checked.kind, row.why, row.checked.problems) for row in back.rows if row.outcome != "present"
        ] == []
        assert {row.id for row in back.rows} == {entry.id for entry in entries.values()}
        assert all(
            row.checked.readings.keys() >= entries[row.specification.pack.id, row.checked.kind].data.keys() - {"kind"}
            for row in back.rows
        )


@pytest.mark.parametrize("form", ["xlsx", "csv"])
def test_text_stays_text(site, form):
    for count, text in enumerate(AWKWARD):
        site.record(joint(text, chainage=count, welder=text, notes=text, misalignment_mm="0.12345678901234567"))
    content = export(site, form).data
    assert [(row.outcome, row.checked.no) for row in plan(site, content).rows] == [
        ("present", text) for text in AWKWARD
    ]
    if form == "csv":
        assert content.startswith(b"\xef\xbb\xbf")
        assert not [
            cell for row in read_sheets(content)[0].rows.values() for cell in row if cell.startswith(tuple("=+-@"))
        ]
    else:
        sheet = openpyxl.load_workbook(io.BytesIO(content)).active
        assert [(cell.value, cell.data_type) for cell in sheet["A"][1:6]] == [(text, "s") for text in AWKWARD[:5]]


def test_an_export_holds_what_the_search_finds_and_the_reader_may_see(site):
    site.record(joint("RJ-1"))
    site.record(joint("RJ-2", soak_s=1))
    assert [record.no for record in checked(export(site, "csv", verdict="fail").data)] == ["RJ-2"]
    assert b"RJ-" not in export(site, "csv", by="owner").data
    assert site.lot.no not in export(site, "csv", by="owner", path="lots").text
    assert export(site, "csv", by="owner", path="nonconformances").status_code == 403
    assert export(site, "csv", by="outsider").status_code == 403
    assert export(site, "pdf").status_code == 422


@pytest.mark.parametrize("form", ["xlsx", "csv"])
def test_the_command_writes_each_list(site, tmp_path, form):
    from qa.workflow.registers import NewEntry, add_entry

    site.record(joint("RJ-2", soak_s=1))
    add_entry(site.store, COMMAND_LINE, site.project.id, NewEntry("machine", "M9", "=示例", {"piston_mm2": "1000"}))
    path = tmp_path / f"out.{form}"
    for name, cells in {
        "records": {"RJ-2", "Fail", site.lot.no},
        "lots": {site.lot.no, "K0+200", "Open"},
        "nonconformances": {"RJ-2", "Butt fusion", "Open"},
        "registers": {"M9", "1000", "'=示例" if form == "csv" else "=示例"},
    }.items():
        assert CliRunner().invoke(pipeqa, ["export", "P1", "-o", str(path), "--list", name]).exit_code == 0
        assert cells <= set(read_sheets(path.read_bytes())[0].rows[2])
    for wrong in (("--kind", "welding"), ("--lot", "L9"), ("--list", "lots", "--welder", "W1"), ("--template",)):
        assert CliRunner().invoke(pipeqa, ["export", "P1", "-o", str(path), *wrong]).exit_code == 2


def test_a_template_has_units_and_drop_downs_and_reads_back_once_filled(site):
    address = f"/projects/P1/sections/{site.section.id}/templates/compaction"
    book = openpyxl.load_workbook(io.BytesIO(site.client("inspector", "zh").get(address).data))
    headings = {cell.value: cell.column_letter for cell in book.active[1]}
    [zones] = [rule for rule in book.active.data_validations.dataValidation if f"{headings['部位']}2" in rule.sqref]
    assert "管道两侧" in [row[0].value for row in book["choices"][zones.formula1.partition("!")[2]]]
    filled = {"编号": "Y1", "桩号": "K0+010", "日期": "2026-05-12", "部位": "管道两侧", "最大干密度 (g/cm³)": 1.8}
    for heading, value in (filled | {"试样 1: 含水率 (%)": 12, "试样 1: 湿密度 (g/cm³)": 1.95}).items():
        book.active[f"{headings[heading]}2"] = value
    book.save(out := io.BytesIO())
    assert [record.verdict for record in checked(out.getvalue())] == ["pass"]


def test_every_heading_of_a_template_is_read():
    for kind in read_section(HEATING).kinds.values():
        write_template(kind, out := io.BytesIO(), "en")
        [table] = read(out.getvalue()).tables
        assert (table.kind, [c.heading for c in table.columns if not c.target.field]) == (kind, [])
