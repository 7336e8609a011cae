import pytest
from sqlmodel import select

from models.columns import now
from models.people import LoginAttempt, User
from qa.workflow.logins import THROTTLE_WINDOW
from tests.support.site import PASSWORD


def log_in(client, password=PASSWORD, username="inspector", query=""):
    return client.post(f"/login{query}", data={"username": username, "password": password})


def test_logging_in_sets_a_strict_cookie_and_returns_to_the_page(site):
    client = site.client()
    answer = log_in(client, username=" Inspector", query="?next=/account")
    assert answer.location == "/account" and client.get("/account").status_code == 200
    assert "HttpOnly" in answer.headers["Set-Cookie"] and "SameSite=Lax" in answer.headers["Set-Cookie"]


@pytest.mark.parametrize("target", ["//site.test", "https://site.test", "/%5Csite.test", "/%09/site.test"])
def test_a_login_never_leads_to_another_site(site, target):
    assert log_in(site.client(), query=f"?next={target}").location == "/"


def test_passwords_are_stored_hashed(site):
    with site.store.reading() as session:
        assert not any(PASSWORD in user.password_hash for user in session.exec(select(User)))


def test_guessing_is_throttled_until_the_window_has_passed(site):
    client = site.client()
    assert [log_in(client, "wrong").status_code for _ in range(6)] == [422] * 5 + [429]
    assert log_in(client).status_code == 429
    assert log_in(site.client(), username="owner").status_code == 302
    with site.store.writing() as session:
        for attempt in session.exec(select(LoginAttempt)):
            attempt.at = now() - THROTTLE_WINDOW
    assert log_in(client).status_code == 302


def test_logging_out_ends_the_login(site):
    client = site.client("inspector")
    client.post("/logout")
    assert client.get("/").location.startswith("/login")


def test_a_post_without_the_csrf_token_does_nothing(site):
    client = site.client("admin")
    del client.environ_base["HTTP_X_CSRFTOKEN"]
    assert client.post("/users", data={"username": "forged", "name": "x"}).status_code == 400
    assert "forged" not in client.get("/users").text


def test_pages_forbid_inline_script_and_framing(site):
    policy = site.client().get("/login").headers["Content-Security-Policy"]
    assert "'unsafe-inline'" not in policy and "script-src 'self'" in policy and "frame-ancestors 'none'" in policy
