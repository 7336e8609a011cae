"""Lots, registers and nonconformances, from an export or from a site's own file."""

import io
import re
from datetime import date
from decimal import Decimal

import openpyxl
import pytest

from forms.importing.committing import original
from forms.importing.lists.plans import commit_list, preview_list, read_list_plan
from forms.importing.plans import plan_import
from forms.records import read_section
from forms.sheets.books import read_sheets
from forms.sheets.options import Options
from models.events import Chain
from models.projects import Lot
from models.reviews import Nonconformance
from qa.errors import Conflict, Forbidden, Refusal
from qa.rules.lots import LotPlan
from qa.workflow.access import COMMAND_LINE
from qa.workflow.lots import add_lot
from qa.workflow.nonconformances import Remedy, plan_remedy
from qa.workflow.owed import lot_obligations
from qa.workflow.registers import NewCertificate, NewEntry, add_certificate, add_entry, change_entry, entries_of
from qa.workflow.sections import SectionDetails, add_section
from qa.workflow.voiding import decide_void, request_void
from reports.workbooks.lists import LISTINGS
from tests.importing.test_export import AWKWARD
from tests.support.commands import run
from tests.support.registers import YEAR, register_crew
from tests.support.sheets import as_csv, as_xlsx, grid, joints, typed
from tests.support.site import HEATING, joint

WELDERS = "焊工编号,姓名,焊接方法,证书编号,有效期起,有效期止\n"
LOTS = "检验批,分项,起点桩号,终点桩号,回填部位,层数\n"


def exported(site, name, form="csv", language="zh", project=None):
    with site.store.reading() as session:
        LISTINGS[name](session, COMMAND_LINE, project or site.project, language).write(
            out := io.BytesIO(), form, language
        )
    return out.getvalue()


def rows_of(site, name, project=None):
    return list(read_sheets(exported(site, name, project=project))[0].rows.values())[1:]


def preview(site, name, content, reason="", by=None, project=None, **options):
    content = content if isinstance(content, bytes) else as_csv(grid(content))
    actor = site.actor(by) if by else COMMAND_LINE
    with site.store.reading() as session:
        plan = read_list_plan(session, actor, project or site.project, name, content, Options(**options), reason)
    preview_list(site.store, plan)
    return plan


def commit(site, plan, skip_errors=False):
    commit_list(site.store, plan, original("清单.csv", b"a,b"), plan.fingerprint, skip_errors)
    return outcomes(plan)


def outcomes(plan):
    return [outcome.name for _, outcome in plan.rows]


def said(plan):
    return [" ".join(words.en for words in outcome.said) for _, outcome in plan.rows]


def events(site):
    return site.get(Chain, site.project.id).length


@pytest.mark.parametrize(("form", "language"), [("xlsx", "zh"), ("csv", "en")])
def test_an_export_changes_nothing_here_and_gives_the_same_rows_elsewhere(site, form, language):
    crew, use = register_crew(site), (site.store, COMMAND_LINE, site.project.id)
    add_certificate(*use, crew["W1"].id, NewCertificate(date(2026, 12, 1), None, ["steel_weld"], "110101199001011234"))
    change_entry(*use, crew["M1"].id, "旧焊机", {"piston_mm2": "1000.5"}, True)
    site.add_lot("backfill", 0, "50.25", zones=["sides", "haunch"], layers={"sides": 3, "haunch": 1})
    for count, text in enumerate(AWKWARD):
        add_entry(*use, NewEntry("welder", text, text))
        add_lot(*use, site.section.id, LotPlan("trench", Decimal(count), Decimal(99)), text)
        failed = site.record(joint(text, chainage=count, soak_s=1))
        plan_remedy(*use, failed.id, Remedy(text, text, text, date(2026, 6, 1)))
    details = SectionDetails(site.section.name, Decimal(0), Decimal(1000), read_section(HEATING, site.store.home))
    add_section(site.store, COMMAND_LINE, site.other.id, details)
    before = events(site)
    for name, columns in (("registers", None), ("lots", 8), ("nonconformances", 0)):
        content, rows = exported(site, name, form, language), rows_of(site, name)
        back = preview(site, name, content)
        assert (commit(site, back), back.reading.omissions) == (["present"] * len(rows), [])
        if columns != 0:
            assert commit(site, preview(site, name, content, project=site.other)) == ["new"] * len(rows)
            assert [row[:columns] for row in rows_of(site, name, site.other)] == [row[:columns] for row in rows]
        with site.store.reading() as session, pytest.raises(Refusal, match=f"pipeqa import --list {name}"):
            plan_import(session, site.project, content, None, Options(kind="butt_fusion"))
    assert events(site) == before
    assert run("verify").exit_code == 0


def test_a_figure_is_the_same_however_it_is_spelled(site):
    add_entry(site.store, COMMAND_LINE, site.project.id, NewEntry("gauge", "G1", "", {"range_mpa": "1.0"}))
    assert outcomes(preview(site, "registers", "压力表编号,量程\nG1,10 bar")) == ["present"]


def test_no_row_is_taken_for_a_part_of_the_header(site):
    two_pages = f"{WELDERS}W1,郑示例\nW2,冯示例\n{WELDERS}W3,何示例"
    assert [row.values["no"] for row in preview(site, "registers", two_pages).sources] == ["W1", "W2", "W3"]
    assert outcomes(preview(site, "lots", f"{LOTS}A,,0,10")) == ["error"]
    two_rows = "检验批,分项,桩号,\n,,起,止\nA,管道连接,K0+000,K0+010"
    assert outcomes(preview(site, "lots", two_rows)) == ["new"]


def test_a_contractors_own_registers(site):
    welders = grid("""
        示例公司焊工名册
        序号,焊工代号,焊工姓名,性别,持证项目,焊工证号,有效期
        1,Ｗ０７,周示例,男,热熔、电熔,A-1,2025年3月1日至2027年2月28日
        2,W08,吴示例,男,钢管焊接,A-2,2025.3.1-长期
        制表：孙示例,,,,审核：李示例
    """)
    gauges = grid(
        "编号,型号,量程(kPa),精度,检定日期,有效期至\n007,Y-150,0～1600,1.6,2026-01-05,2026-07-04\n合计,,1600,1.6"
    )
    plan = preview(site, "registers", as_xlsx(welders, others={"压力表": typed(gauges)}), by="inspector")
    assert rows_of(site, "registers") == []
    assert [omission.row for omission in plan.reading.omissions] == [1, 5, 3]
    commit(site, plan)
    assert rows_of(site, "registers") == [
        ["焊工", "W07", "周示例", "在用", "A-1", "2025-03-01", "2027-02-28", "热熔对接、电熔连接"],
        ["焊工", "W08", "吴示例", "在用", "A-2", "2025-03-01", "长期", "钢管焊接"],
        ["压力表", "007", "Y-150", "在用", "", "2026-01-05", "2026-07-04", "", "", "1.6", "1.6"],
    ]
    assert outcomes(preview(site, "registers", as_csv(welders, ";", "gbk"))) == ["present"] * 2


def test_what_a_register_leaves_open_is_asked_or_refused(site):
    unnamed = "No.,Model,Calibrated,Valid to\nM7,X,03/04/2026,03/04/2027"
    assert {question.option for question in preview(site, "registers", unnamed).reading.questions} == {"kind", "dates"}
    settled = preview(site, "registers", unnamed, kind="machine", answers={"dates": "dmy"})
    assert said(settled) == ["Machine, X 2026-04-03 to 2027-04-03"]
    two_ends = "焊工编号,姓名,有效期至,到期日期\nW1,周示例,2026-01-01,2027-01-01"
    assert [question.option for question in preview(site, "registers", two_ends).reading.questions] == ["map"]
    unread_end = "焊工编号,焊接方法,发证日期,复审\nW1,热熔,2020-01-01,2022-01-01"
    assert "no column “Valid to”" in said(preview(site, "registers", unread_end))[0]
    rows = """W1,周示例,热熔,,2026-01-01,
        W2,周示例,气焊,,2026-01-01,长期
        W3,周示例,热熔,,2026-01-01,2025-01-01
        ,周示例,热熔,,2026-01-01,长期
        W5,周示例,热熔,,2026-02-30,长期
        W6,周示例,热熔,,2026-01-01,长期
        W6,吴示例,电熔,,2026-01-01,长期"""
    plan = preview(site, "registers", WELDERS + rows, "a reason settles none of these")
    places = [re.findall(r"^row (\d), column (\w)", words) for words in said(plan)]
    assert ["".join(*place) for place in places if place] == ["2F", "3C", "4F", "5A", "6E", "8B"]
    with pytest.raises(Refusal, match="Rows in error: 6"):
        commit(site, plan)
    assert rows_of(site, "registers") == []
    commit(site, plan, skip_errors=True)
    assert [row[1] for row in rows_of(site, "registers")] == ["W6"]  # and not W3, whose entry came before its fault


def test_a_certificate_changes_only_for_a_reason_and_a_withdrawn_one_stays_so(site):
    def unqualified():
        with site.store.reading() as session:
            return "welder_unqualified" in {
                owed.code for owed in lot_obligations(session, session.get(Lot, site.lot.id))
            }

    site.record(joint())
    first, longer = (f"{WELDERS}W1,周示例,热熔,C1,2025-01-01,{end}" for end in ("2026-04-30", "2026-12-31"))
    renewed = f"{WELDERS}W1,周示例,热熔,C2,2026-05-01,2027-04-30"
    commit(site, preview(site, "registers", first))
    for text in (longer, renewed):
        assert commit(site, preview(site, "registers", text), skip_errors=True) == ["error"]
    plan = preview(site, "registers", longer, "抄错日期")
    assert unqualified()
    assert commit(site, plan) == ["correction"]
    assert not unqualified()
    assert "was withdrawn (抄错日期)" in said(preview(site, "registers", first, "旧文件"))[0]
    overlapping = "W1,周示例,热熔,C1,2026-12-01,2028-12-01"
    assert "may renew" in said(preview(site, "registers", WELDERS + overlapping, "换证"))[0]
    assert commit(site, preview(site, "registers", f"{longer}\n{overlapping}", "换证")) == ["present", "correction"]
    with site.store.reading() as session:
        [(_, papers)] = entries_of(session, site.project.id, withdrawn=True)
    assert [paper.withdrawn_reason for paper in papers] == ["抄错日期", "", ""]
    assert run("verify").exit_code == 0


def test_a_contractors_own_lots(site):
    division = """
        检验批划分表
        序号,检验批编号,分项工程,起止桩号,回填部位,层数,状态
        1,HT-1,沟槽回填,K0+000～K0+050,胸腔、上部回填,3、2,已验收
        2,HT-2,Backfill,K0+050-K0+100,管腋/两侧,2层,
        合计,2,,,,,
    """
    assert commit(site, preview(site, "lots", as_csv(grid(division), encoding="gbk"), by="inspector")) == ["new"] * 2
    assert [row[3:8] for row in rows_of(site, "lots") if row[0] != site.lot.no] == [
        ["K0+000", "K0+050", "管道两侧、上部回填", "3、2", "记录中"],
        ["K0+050", "K0+100", "管腋 (支撑角)、管道两侧", "2、2", "记录中"],
    ]
    rows = """A,管道连接,K0+900,K1+200,,
        B,绿化,0,10,,
        C,沟槽回填,0,10,,
        D,沟槽回填,0,10,两侧,
        E,沟槽回填,0,10,两侧,1、2
        HT-1,沟槽回填,0,60,,
        HT-2,沟槽回填,50,100,,"""
    plan = preview(site, "lots", LOTS + rows)
    assert [words[:15] for words in said(plan)] == [f"row {n}, column {c}" for n, c in enumerate("DBEFFD", 2)] + [""]
    assert commit(site, preview(site, "lots", LOTS + rows, "重新划分"), skip_errors=True)[5] == "correction"
    assert ["K0+060", "管道两侧、上部回填", "3、2"] in [row[4:7] for row in rows_of(site, "lots")]
    site.add_section(HEATING, "二号管段")
    assert "Its section cannot be told" in said(preview(site, "lots", LOTS + "F,管道连接,0,10"))[0]


def test_the_pages_rules_hold(site):
    for name, by in (("lots", "supervisor"), ("registers", "supervisor"), ("nonconformances", "owner")):
        with pytest.raises(Forbidden):
            preview(site, name, LOTS, by=by)
    plan = preview(site, "lots", f"{LOTS}{site.lot.no},管道连接,0,300\nJYP-002,管道连接,300,400", "加长")
    site.add_lot(start=300, end=500)
    with pytest.raises(Conflict):
        commit(site, plan)
    assert site.get(Lot, site.lot.id).end == 200
    site.record(joint(soak_s=1))
    with site.store.writing() as session:
        session.get(Lot, site.lot.id).state = "accepted"
    assert "cannot be changed" in said(preview(site, "lots", f"{LOTS}{site.lot.no},管道连接,0,300", "加长"))[0]
    assert "locked" in said(preview(site, "nonconformances", "编号,原因\nRJ-1,吸热不足"))[0]


def test_too_many_changes_are_refused_whole(site, monkeypatch):
    monkeypatch.setattr("forms.importing.lists.plans.MOST_CHANGES", 1)
    with pytest.raises(Refusal, match="At most 1 rows"):
        preview(site, "lots", f"{LOTS}A,管道连接,0,10\nB,管道连接,10,20")
    assert len(rows_of(site, "lots")) == 1
    monkeypatch.setattr("forms.importing.lists.rows.MOST_ROWS", 1)
    with pytest.raises(Refusal, match="1 rows in a list"):
        preview(site, "lots", f"{LOTS}A,,0,10\nB,,10,20")


def test_a_file_writes_a_nonconformances_plan_and_nothing_else(site):
    voided = site.record(joint(soak_s=1))
    asked = request_void(site.store, site.actor("inspector"), site.project.id, voided.id, "录错")
    decide_void(site.store, site.actor("supervisor"), site.project.id, asked.id, True, "同意")
    failed, other = site.record(joint(soak_s=2)), site.record(joint("RJ-2", soak_s=2))
    assert outcomes(preview(site, "nonconformances", exported(site, "nonconformances"))) == ["present"] * 3
    head = "编号,状态,原因,整改措施,责任人,整改期限\n"
    rows = "RJ-1,未关闭,吸热不足,切除重焊,张示例,2026年6月1日\nRJ-2,返工或复测合格,,重焊,,\nRJ-9,未关闭,无,,,"
    plan = preview(site, "nonconformances", head + rows, by="supervisor")
    assert commit(site, plan, skip_errors=True) == ["correction", "correction", "error"]
    assert [site.get(Nonconformance, each.id).remedy for each in (voided, failed, other)] == ["", "切除重焊", "重焊"]
    assert [row[5] for row in rows_of(site, "nonconformances")] == ["记录已作废", "未关闭", "未关闭"]
    assert "Several" in said(preview(site, "nonconformances", "编号,原因\nRJ-1,别的"))[0]
    later = head + "RJ-1,未关闭,,,,2026-07-01"
    assert outcomes(preview(site, "nonconformances", later)) == ["error"]
    commit(site, preview(site, "nonconformances", later, "延期"))
    stored = site.get(Nonconformance, failed.id)
    assert (stored.cause, stored.due) == ("吸热不足", date(2026, 7, 1))


def test_records_beside_a_list_still_import(site):
    content = as_xlsx(joints({}), others={"焊工": grid(f"{WELDERS}W1,周示例,热熔,C1,2025-01-01,长期")})
    with site.store.reading() as session:
        assert [row.outcome for row in plan_import(session, site.project, content, None, Options()).rows] == ["new"]


@pytest.mark.parametrize(
    ("name", "language", "cells"),
    [
        ("lots", "zh", ["L1", "一号管段", "沟槽回填", "K0+000", "K0+050", "管道两侧", 2]),
        ("registers", "en", ["Gauge", "G9", "Y-150", None, "C1", *map(str, YEAR), None, None, 1.6]),
    ],
)
def test_a_filled_template_imports_in_the_browser(site, name, language, cells):
    client = site.client("inspector", language)
    book = openpyxl.load_workbook(io.BytesIO(client.get(f"/projects/P1/{name}/template").data))
    assert {row[0].value for row in book["choices"]} & set(cells)
    book.active.append(cells)
    book.save(out := io.BytesIO())
    upload = {"file": (io.BytesIO(out.getvalue()), "清单.xlsx")}
    mistaken = client.post("/projects/P1/imports", data=upload, follow_redirects=True)
    address = re.search(rf'href="(/projects/P1/imports/{name}\?file=\w+)', mistaken.text)[1]
    before, fingerprint = rows_of(site, name), re.search(r'name="commit" value="(\w+)"', client.get(address).text)[1]
    for _ in range(2):
        assert (
            client.post(address, data={"commit": fingerprint, "name": "清单.xlsx"}).location == f"/projects/P1/{name}"
        )
        assert len(rows_of(site, name)) == len(before) + 1
    assert client.get("/projects/P1/imports").text.count("清单.xlsx") == 1


def test_the_command(site, tmp_path):
    path = tmp_path / "welders.csv"
    path.write_text("证书编号,姓名,焊接方法,有效期起,有效期止\nC1,周示例,热熔,2026-01-01,长期", encoding="gbk")
    command = ("import", "P1", path, "--list", "registers")
    assert "--map A=no" in run(*command).output
    command += ("--map", "A=no")
    assert "--kind welder|machine|gauge" in run(*command).output
    command += ("--kind", "welder")
    assert "Add --yes" in run(*command).output
    assert run(*command, "--yes", "--user", "supervisor").exit_code == 2
    assert rows_of(site, "registers") == []
    assert "Added: 1." in run(*command, "--yes", "--user", "inspector").output
    assert "Already here 1" in run("import", "P1", path, "--list", "registers", "--kind", "welder").output
    assert "--list registers" in run("import", "P1", path, "--list", "lots").output
    for name, code in (("lots", 0), ("nonconformances", 2)):
        assert run("export", "P1", "--list", name, "--template", "-o", tmp_path / "blank.xlsx").exit_code == code


def test_a_column_in_doubt_is_not_shown_as_unread_until_somebody_says_so(site):
    content = "焊机编号,型号,活塞面积(kg),校准日期,有效期至\nM7,示例焊机,1000,2026-01-01,2026-12-31\n"
    doubted = preview(site, "registers", content).reading
    assert doubted.questions and doubted.tables[0].columns[2].target.path == "undecided"
    settled = preview(site, "registers", content, columns={"C": "ignore"})
    assert not settled.reading.questions and settled.counts == {"new": 1}
