import re

from forms.records import read_section
from models.projects import Section
from models.records import Record, Revision
from qa.rules.own_limits import slots
from qa.workflow.limits import limits_of
from qa.workflow.people import set_roles
from tests.obligations.lots import STEEL, gas_pe, good, joints
from tests.obligations.stored import enter, owed
from tests.standards.casebook import good_records
from tests.support.scans import scan
from tests.support.site import HEATING, joint

SOURCE = {"source": "设计说明 SJ-01"}


def url(section):
    return f"/projects/P1/sections/{section.id}/limits"


def set_limit(site, name, section=None, by="admin", **form):
    address = f"{url(section or site.section)}/edit?name={name}"
    return site.client(by).post(address, data=SOURCE | form, follow_redirects=True)


def limits(site, section=None):
    with site.store.reading() as session:
        return limits_of(session, session.get(Section, (section or site.section).id))


def findings(site, receipt):
    revision = site.get(Revision, (receipt.id, site.get(Record, receipt.id).revision))
    return {finding["rule"]: finding for finding in revision.findings}


def test_a_tighter_limit_rejudges_and_shows_its_source_and_author_until_it_is_removed(site):
    made = site.record(joint(plate_c=221))
    page = set_limit(site, "butt_fusion.plate", min="222", file=scan("设计说明.png")).text
    assert all(words in page for words in ("1 changed verdict", "≥ 222 °C", SOURCE["source"], "Entered by 赵示例"))
    assert site.client("supervisor").get(re.search(r'href="([^"]+)">设计说明.png', page)[1]).status_code == 200
    plate = findings(site, made)["plate"]
    assert (plate["status"], plate["basis"], plate["source"]) == ("fail", "project", SOURCE["source"])
    assert "No record needed judging again" in set_limit(site, "butt_fusion.plate", min="222", file=scan()).text

    for _ in range(2):
        site.client("admin").post(f"{url(site.section)}/remove", data={"names": "butt_fusion.plate"})
    assert limits(site) == {} and site.get(Record, made.id).verdict == "pass"


def test_what_the_text_fixes_cannot_be_loosened(site):
    steel = site.add_section(STEEL)
    for name, section, figures, said in [
        ("butt_fusion.plate", None, {"min": "219.9"}, "Clause B.3.2 fixes"),
        ("butt_fusion.plate", None, {"max": "230.1"}, "tighten it but not loosen it"),
        ("butt_fusion.soak", None, {"min": "100"}, "tighten it but not loosen it"),
        ("lot.bead_sample", None, {"min": "9"}, "Clause B.2.1 fixes"),
        ("test_pressure_source", steel, {"strength_test_mpa": "0.5"}, "12.4.2"),
        ("butt_fusion.plate", None, {"min": "229", "max": "221"}, "lower limit is above the upper"),
        ("butt_fusion.plate", None, {}, "at least one figure"),
        ("butt_fusion.plate", None, {"min": "222", "source": " "}, "must be filled in"),
    ]:
        page = set_limit(site, name, section, **figures)
        assert page.status_code == 422 and said in page.text, name
        assert all(f'value="{typed}"' in page.text for typed in figures.values())
    assert limits(site) == limits(site, steel) == {}


def test_a_procedure_completes_joints_that_had_no_limits(site):
    given = gas_pe()
    section = site.add_section({name: part for name, part in given.items() if name != "procedure"})
    made = site.record(good(given, "butt_fusion", "A"), site.add_lot(section=section))
    assert made.verdict == "incomplete"
    assert set_limit(site, "procedure", section, **given["procedure"] | {"soak_s": ""}).status_code == 422
    assert "146 s" in set_limit(site, "procedure", section, **given["procedure"]).text
    assert site.get(Record, made.id).verdict == "pass"


def test_the_designs_test_pressure_replaces_the_default(site):
    made = site.record(good(HEATING, "pressure_test", "SY"), site.add_lot("testing"))
    set_limit(site, "test_pressure_source", strength_test_mpa="0.9")
    (failed,) = (finding for finding in findings(site, made).values() if finding["status"] == "fail")
    assert (failed["limit"], failed["source"]) == ({"min": "0.9"}, SOURCE["source"])


def test_secondary_figures_are_confirmed_or_replaced(site):
    section, client = site.add_section(gas_pe()), site.client("admin")
    lot = site.add_lot(section=section)
    made, *_ = enter(site, lot, joints("W1", 20))
    assert 'value="butt_fusion.misalignment"' in client.get(url(section)).text
    ticked = SOURCE | {"names": ["butt_fusion.misalignment", "lot.bead_sample"]}
    assert [client.post(url(section), data=ticked).status_code for _ in range(2)] == [302, 422]
    confirmed = findings(site, made)["misalignment"]
    assert (confirmed["basis"], confirmed["source"]) == ("secondary", SOURCE["source"])
    assert [one.missing for one in owed(site, lot, "bead_sample")] == [3]

    set_limit(site, "lot.bead_sample", section, min="10")
    assert [(one.missing, one.basis) for one in owed(site, lot, "bead_sample")] == [(2, "project")]


def test_each_limit_keeps_its_own_author(site):
    set_limit(site, "butt_fusion.plate", min="222")
    set_roles(site.store, site.actor("admin"), site.project.id, "supervisor", ["admin"])
    set_limit(site, "test_pressure_source", by="supervisor", strength_test_mpa="0.9")
    authors = {name: limit.entered_by for name, limit in limits(site).items()}
    assert authors == {"butt_fusion.plate": "赵示例", "test_pressure_source": "李示例"}


def test_a_limit_whose_rule_is_gone_can_be_removed(site):
    with site.store.writing() as session:
        section = session.get_one(Section, site.section.id)
        section.specification = section.specification | {"limits": [{"rule": "old.rule", "source": "D-1"}]}
    client = site.client("admin")
    assert 'name="names" value="old.rule"' in client.get(url(site.section)).text
    client.post(f"{url(site.section)}/remove", data={"names": "old.rule"})
    assert limits(site) == {}


def test_only_an_admin_changes_them(site):
    inspector = site.client("inspector")
    page = inspector.get(url(site.section))
    assert page.status_code == 200 and "/edit" not in page.text
    for path in ("", "/edit?name=butt_fusion.plate", "/remove"):
        assert inspector.post(url(site.section) + path, data=SOURCE | {"min": "222"}).status_code == 403
    assert site.client("owner").get(url(site.section)).status_code == 403
    assert site.client("outsider").get(url(site.section).replace("P1", "OTHER")).status_code == 404
    assert set_limit(site, "no.such").status_code == 404


def test_every_standard_has_the_page(site):
    client = site.client("admin", "zh")
    for standard, given in {section["standard"]: section for section, _ in good_records()}.items():
        assert "按设计调整其他限值" in client.get(url(site.add_section(given))).text, standard


def test_a_rule_that_cannot_apply_to_the_section_is_not_offered():

    steel, plastic = (slots(read_section(section)) for section in (STEEL, gas_pe()))
    assert {"procedure", "lot.bead_sample", "butt_fusion.misalignment"} <= plastic.keys() - steel.keys()
    assert "lot.ndt_sample" in steel.keys() - plastic.keys() and steel["drying.dew_point"].awaited
