import pytest

from models.projects import Lot, Section
from models.records import Record, Revision
from qa.rules.catalogue import pack_folders
from qa.workflow.lookup import sections_of
from tests.support.browser import log_in, serving
from tests.support.site import HEATING, joint

NEW = "/projects/P1/sections/new?standard=db64-1056"
FORM = {"name": "二号管段", "from": "K1+000", "to": "K1+600", **HEATING}
PROCEDURE = {
    "source": "WPS-01", "wall_mm": 14.6, "plate_min_c": 215, "plate_max_c": 235, "bead_mm": 2, "soak_s": 146,
    "changeover_s": 8, "ramp_s": 9, "cooling_min": 19, "interface_min_mpa": 0.14, "interface_max_mpa": 0.16,
}  # fmt: skip


def edit(site, **changes):
    form = FORM | {"name": site.section.name, "from": "0", "to": "1000"} | changes
    return site.client("admin").post(f"/projects/P1/sections/{site.section.id}/edit", data=form, follow_redirects=True)


def test_every_pack_has_a_form(site):
    client = site.client("admin")
    for standard in pack_folders():
        assert 'name="from"' in client.get(f"/projects/P1/sections/new?standard={standard}").text


def test_a_section_is_added_with_its_procedure(site):
    site.client("admin").post(NEW, data=FORM | {f"procedure.{name}": value for name, value in PROCEDURE.items()})
    with site.store.reading() as session:
        added = sections_of(session, site.project.id)[-1]
    assert (added.name, added.start, added.end) == ("二号管段", 1000, 1600)
    assert added.specification["procedure"]["wall_mm"] == "14.6"


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"design_pressure_mpa": "0.9"}, "clause 4.4"),
        ({"dn": "wide"}, "is not a number"),
        ({"to": "K0+500"}, "beyond the start"),
        ({"name": "一号管段"}, "Another section has this name"),
    ],
)
def test_a_mistake_is_shown_at_its_field(site, change, said):
    page = site.client("admin").post(NEW, data=FORM | change)
    ((name, typed),) = change.items()
    assert page.status_code == 422 and f'value="{typed}"' in page.text
    assert said in page.text.partition(f'<div id="notes-{name}">')[2].partition("</div>")[0]


def test_a_missing_figure_is_marked_at_its_own_field(site):
    gas = {"material": "pe", "dn": 160, "design_pressure_mpa": 0.4, "laying": "buried", "grade": "PE100"}
    form = {"name": "燃气管段", "from": "K1+000", "to": "K1+600", **gas}
    page = site.client("admin").post("/projects/P1/sections/new?standard=dgtj-08-10", data=form).text
    assert 'aria-describedby="notes-sdr" aria-invalid' in page and page.count("aria-invalid") == 1


def test_a_changed_specification_rejudges_open_lots_and_leaves_accepted_ones(site):
    accepted = site.add_lot(start=200, end=400)
    kept, open_ = site.record(joint("RJ-9", chainage=210), accepted), site.record(joint())
    with site.store.writing() as session:
        session.get_one(Lot, accepted.id).state = "accepted"

    assert "Records judged again: 1, of which 1 changed verdict" in edit(site, sdr=9).text
    assert [site.get(Record, made.id).verdict for made in (kept, open_)] == ["pass", "fail"]
    assert site.get(Revision, (open_.id, 1)).verdict == "pass"
    assert "No record needed judging again" in edit(site, sdr=9).text


def test_a_form_opened_before_a_procedure_was_entered_does_not_remove_it(site):
    page = site.client("admin").get(f"/projects/P1/sections/{site.section.id}/edit").text
    as_read = page.partition('name="as_read" value="')[2].partition('"')[0]
    edit(site, as_read=as_read, **{f"procedure.{name}": value for name, value in PROCEDURE.items()})
    refused = edit(site, as_read=as_read, name="新名称")
    assert refused.status_code == 409 and 'value="新名称"' in refused.text
    assert "procedure" in site.get(Section, site.section.id).specification


def test_rejudging_does_not_outdate_a_tablets_copy(site):
    first = site.record(joint())
    edit(site, sdr=9)
    assert site.record(joint(soak_s=180), id=first.id, base_revision=1).status == "stored"


def test_a_section_cannot_shrink_past_its_lots_or_be_removed_with_them(site):
    assert "would lie outside the section" in edit(site, to="100").text
    client, spare = site.client("admin"), site.add_section(HEATING)
    assert client.post(f"/projects/P1/sections/{site.section.id}/remove").status_code == 409
    client.post(f"/projects/P1/sections/{spare.id}/remove")
    assert site.get(Section, spare.id) is None


def test_the_form_asks_only_what_applies(site, page):
    with serving(site.app) as address:
        log_in(page, address, "admin")
        page.goto(f"{address}/projects/P1/sections/new?standard=dgtj-08-10")
        page.select_option("[name=material]", "steel")
        assert page.is_hidden("[name=sdr]")
        page.select_option("[name=material]", "pe")
        assert page.is_visible("[name=sdr]")
