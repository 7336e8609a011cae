import re

import pytest

from app import create_app
from qa.workflow.people import has_users, setup_code

FORM = {"name": "赵示例", "username": "Admin", "password": "sample-password", "password_again": "sample-password"}


@pytest.fixture
def set_up(store):
    client = create_app(store).test_client()

    def post(form, **request):
        token = re.search(r'csrf_token" value="(.+?)"', client.get("/", follow_redirects=True).text)[1]
        return client.post("/setup", data=form | {"csrf_token": token}, follow_redirects=True, **request)

    return post


def test_the_first_visit_leads_to_making_the_admin_once(set_up):
    assert "新建项目" in set_up(FORM).text
    assert set_up(FORM | {"username": "second"}).request.path == "/login"


@pytest.mark.parametrize("change", [{"password": "short", "password_again": "short"}, {"password_again": "other"}])
def test_a_poor_or_mistyped_password_is_refused(set_up, store, change):
    assert set_up(FORM | change).status_code == 422
    with store.reading() as session:
        assert not has_users(session)


def test_from_elsewhere_it_takes_the_servers_code(set_up, store):
    proxied = {"headers": {"X-Forwarded-For": "192.0.2.7"}}
    assert set_up(FORM | {"setup_code": "guess"}, **proxied).status_code == 422
    assert set_up(FORM | {"setup_code": setup_code(store)}, **proxied).status_code == 200
