import pytest

from models.projects import Project
from qa.workflow.lookup import find_project

FORM = {
    "code": "new-1",
    "name": "示例 <b>工程</b>",
    "owner_name": "示例热力公司",
    "owner_lead": "王示例",
    "secrecy": "内部",
}


def test_an_admin_makes_a_project_with_its_parties(site):
    page = site.client("admin").post("/new-project", data=FORM, follow_redirects=True)
    assert "示例 &lt;b&gt;工程&lt;/b&gt;" in page.text
    with site.store.reading() as session:
        project = find_project(session, "NEW-1")
    assert project.parties["owner"] == {"name": "示例热力公司", "lead": "王示例"}
    assert (project.zone, project.filing) == ("Asia/Shanghai", {"secrecy": "内部"})


def test_a_code_is_used_once(site):
    page = site.client("admin").post("/new-project", data=FORM | {"code": "p1"})
    assert page.status_code == 422 and "Another project has this code" in page.text


def test_every_mistake_is_shown_at_once_and_what_was_typed_stays(site):
    page = site.client("admin").post("/new-project", data=FORM | {"code": "a/b", "name": "", "zone": "Mars"})
    assert page.text.count('aria-invalid="true"') == 3
    assert 'value="示例热力公司"' in page.text and 'value="a/b"' in page.text


def test_details_can_change(site):
    site.client("admin").post("/projects/P1/settings/details", data=FORM | {"zone": "Asia/Urumqi"})
    project = site.get(Project, site.project.id)
    assert (project.code, project.zone) == ("P1", "Asia/Urumqi")


@pytest.mark.parametrize(
    ("username", "seen"), [("inspector", ["P1"]), ("outsider", ["OTHER"]), ("admin", ["OTHER", "P1"])]
)
def test_the_list_shows_only_ones_own_projects(site, username, seen):
    page = site.client(username).get("/").text
    assert [code for code in ("OTHER", "P1") if f'"/projects/{code}"' in page] == seen
