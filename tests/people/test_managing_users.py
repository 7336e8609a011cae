import re

from click.testing import CliRunner
from sqlmodel import select

from cli.main import pipeqa
from models.people import Token
from qa.workflow.logins import check_login
from tests.support.site import PASSWORD


def shown_password(page):
    return re.search(r'id="password">(.+?)<', page.text)[1]


def syncs(client):
    return client.post("/api/v1/sync", json={"records": []}).status_code == 200


def test_a_new_user_gets_a_password_and_then_roles(site):
    admin, form = site.client("admin"), {"username": "周示例", "name": "周示例"}
    assert check_login(site.store, "周示例", shown_password(admin.post("/users", data=form)), "").name == "周示例"
    assert "is taken" in admin.post("/users", data=form).text
    admin.post("/users/周示例", data={"projects": ["P1", "OTHER"], "roles_P1": ["inspector", "supervisor"]})
    assert site.actor("周示例").roles == {site.project.id: {"inspector", "supervisor"}}


def test_a_projects_admin_sets_its_members(site):
    site.client("outsider").post("/projects/OTHER/members", data={"users": ["owner"], "roles_owner": ["supervisor"]})
    assert site.actor("owner").roles == {site.project.id: {"owner"}, site.other.id: {"supervisor"}}


def test_disabling_ends_logins_and_tokens(site):
    browser, program = site.client("inspector"), site.api("inspector")
    site.client("admin").post("/users/inspector", data={"disabled": "true"})
    assert browser.get("/").status_code == 302 and not syncs(program)
    assert site.client().post("/login", data={"username": "inspector", "password": PASSWORD}).status_code == 422


def test_a_reset_ends_logins_and_tokens(site):
    browser, program = site.client("inspector"), site.api("inspector")
    password = shown_password(site.client("admin").post("/users/inspector/reset"))
    assert browser.get("/").status_code == 302 and not syncs(program)
    assert check_login(site.store, "inspector", password, "").username == "inspector"


def test_the_last_admin_stays(site):
    assert site.client("admin").post("/users/admin", data={}).status_code == 409
    assert site.actor("admin").is_admin


def test_the_command_line_brings_back_a_lost_admin(site):
    password = CliRunner().invoke(pipeqa, ["reset-password", "owner", "--admin"]).stdout.strip()
    assert check_login(site.store, "owner", password, "").is_admin


def test_changing_ones_password_needs_the_current_one_and_logs_other_devices_out(site):
    here, elsewhere = site.client("owner"), site.client("owner")
    form = {"password": "another-sample", "password_again": "another-sample"}
    assert here.post("/account", data=form | {"current": "wrong"}).status_code == 422
    here.post("/account", data=form | {"current": PASSWORD})
    assert (here.get("/").status_code, elsewhere.get("/").status_code) == (200, 302)


def test_a_token_is_printed_alone_stored_hashed_and_revoked_by_its_owner(site):
    secret = CliRunner().invoke(pipeqa, ["token", "inspector"]).stdout.removesuffix("\n")
    program = site.app.test_client()
    program.environ_base["HTTP_AUTHORIZATION"] = f"Bearer {secret}"
    with site.store.reading() as session:
        token = session.exec(select(Token)).one()
    assert syncs(program) and secret not in token.model_dump_json()
    assert site.client("owner").post(f"/account/tokens/{token.id}/revoke").status_code == 403
    site.client("inspector").post(f"/account/tokens/{token.id}/revoke")
    assert not syncs(program)
