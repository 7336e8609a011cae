"""Every route of the URL map, asked by each role, by a member of another project, and by nobody."""

import pytest

from forms.uploads import read_upload
from models.events import Chain
from qa.workflow.access import COMMAND_LINE
from qa.workflow.attachments import keep_photo
from qa.workflow.documents import DocumentDetails, add_document
from qa.workflow.people import add_user, set_roles
from qa.workflow.voiding import request_void
from tests.product.who_may import ANYONE, WHO_MAY
from tests.support.dossiers import build, finish
from tests.support.registers import register_crew
from tests.support.scans import scan
from tests.support.site import HEATING, PASSWORD, joint
from web.access import rule_of
from web.fieldapp import release

UNACCEPTED_NO = "UNSEEN-77"


class Walk:
    """The project P2, with one of everything that a URL can name: an accepted lot, and an open one."""

    def __init__(self, site):
        self.site, store = site, site.store
        for username in ("manager", "spare"):
            add_user(store, COMMAND_LINE, username, "吴示例", PASSWORD)
        site.token("spare")
        photo = read_upload(*reversed(scan()))
        record_id = finish(site, photos=[{"sha256": photo.sha256}])
        project_id, accepted = site.project.id, site.lot
        set_roles(store, COMMAND_LINE, project_id, "manager", ["admin"])
        keep_photo(store, site.actor("inspector"), project_id, photo)
        add_document(store, COMMAND_LINE, project_id, photo, DocumentDetails("竣工图"))
        final = build(site).dossier
        assert final.final

        site.section = site.add_section(HEATING, "二号管段")
        site.lot = site.add_lot()
        unseen = read_upload(*reversed(scan(shade="red")))
        failed = site.record(joint(UNACCEPTED_NO, soak_s=1, photos=[{"sha256": unseen.sha256}]))
        keep_photo(store, site.actor("inspector"), project_id, unseen)
        assert site.record(joint(UNACCEPTED_NO), id=failed.id).status == "conflict"
        void = request_void(store, site.actor("inspector"), project_id, failed.id, "重复录入")
        self.names = {
            "code": "P2", "lot_id": accepted.id, "record_id": record_id, "sha256": photo.sha256, "number": 1,
            "dossier_id": final.id, "token": final.token, "section_id": site.section.id, "request_id": void.id,
            "entry_id": register_crew(site)["W1"].id, "held_id": 1, "certificate_id": 1, "token_id": 1,
            "username": "spare", "kind": "butt_fusion", "sort": "welder", "standard": "db64-1056", "choice": "en",
            "version": release().version, "name": "package.json", "filename": "site.css",
        }  # fmt: skip
        self.unaccepted = {"lot_id": site.lot.id, "record_id": failed.id, "sha256": unseen.sha256}
        self.unaccepted["dossier_id"] = build(site).dossier.id

    def routes(self, **names):
        """Reads come first, so that they find things as they were made."""
        names, found = self.names | names, []
        for rule in self.site.app.url_map.iter_rules():
            path = rule.build({name: names[name] for name in rule.arguments})[1]
            for method in rule.methods - {"HEAD", "OPTIONS"}:
                found.append((rule, method, path, WHO_MAY.get(f"{method}:{rule.endpoint}", WHO_MAY[rule.endpoint])))
        return sorted(found, key=lambda route: (route[1] != "GET", route[0].endpoint == "logins.log_out"))

    def client(self, who):
        return self.site.client(None if who == "nobody" else who)

    def events(self):
        return [self.site.get(Chain, key).length for key in (0, self.site.project.id)]


def ask(client, method, path):
    # Left blank, a held entry's form would set it aside, which is the supervisor's alone.
    body = {} if method == "GET" else {"json": {}} if "/api/" in path else {"data": {"answer": "admit"}}
    with client.open(path, method=method, **body) as answer:
        answer.get_data()
        return answer


def turned_away(answer):
    return answer.status_code in (401, 403) or (answer.location or "").startswith("/login")


@pytest.fixture
def walk(site):
    return Walk(site)


def test_every_route_states_its_rule(site):
    endpoints = set(site.app.view_functions)
    assert [endpoint for endpoint in endpoints if rule_of(site.app, endpoint) is None] == []
    assert endpoints == {route.rpartition(":")[2] for route in WHO_MAY}


def test_a_route_with_no_rule_is_closed_even_to_the_admin(site):
    site.app.add_url_rule("/forgotten", "forgotten", lambda: "open")
    assert site.client("admin").get("/forgotten").status_code == 403


def test_each_route_admits_those_listed_and_nobody_else(walk):
    clients, routes, before = {who: walk.client(who) for who in sorted(ANYONE)}, walk.routes(), walk.events()
    let_in = [
        (who, method, path, answer.status_code)
        for _, method, path, allowed in routes
        for who in sorted(ANYONE - allowed)
        if not turned_away(answer := ask(clients[who], method, path))
    ]
    assert let_in == []
    assert walk.events() == before
    kept_out = [
        (who, method, path, answer.status_code)
        for rule, method, path, allowed in routes
        if (method, rule.endpoint) != ("POST", "dossiers.index")  # it would start a build
        and rule.endpoint not in ("logins.set_up", "logins.log_out")  # they rightly lead to the login page
        for who in sorted(allowed)
        if turned_away(answer := ask(clients[who], method, path)) or answer.status_code >= 500
    ]
    assert kept_out == []


def test_another_projects_things_are_not_found_under_ones_own_project(walk):
    client, before = walk.client("outsider"), walk.events()
    things = {"lot_id", "record_id", "sha256", "number", "dossier_id", "section_id", "entry_id", "held_id"}
    things |= {"request_id", "certificate_id"}
    for names in ({}, walk.unaccepted):
        reached = [
            (method, path, answer.status_code)
            for rule, method, path, _ in walk.routes(code="OTHER", **names)
            if rule.arguments & things
            # A request with nothing in it may be refused as such first.
            and (answer := ask(client, method, path)).status_code
            not in (403, 404, *(() if method == "GET" else (422,)))
        ]
        assert reached == []
    assert walk.events() == before


def test_an_owner_reads_nothing_that_is_not_accepted(walk):
    client = walk.client("owner")
    for names in ({}, walk.unaccepted):
        for rule, method, path, _ in walk.routes(**names):
            if method == "GET":
                answer = ask(client, method, path + "?format=csv" * rule.endpoint.startswith("exports"))
                assert UNACCEPTED_NO.encode() not in answer.data, path
                assert answer.status_code in (403, 404) or not rule.arguments & names.keys(), path
    assert UNACCEPTED_NO in walk.client("supervisor").get("/projects/P2/records").text


def test_a_cookie_alone_changes_nothing(walk):
    """Another site can make a browser send its cookie, and cannot know the CSRF token."""
    clients = [walk.client(who) for who in ("admin", "supervisor")]
    for client in clients:
        del client.environ_base["HTTP_X_CSRFTOKEN"]
    taken = [
        (method, path)
        for rule, method, path, _ in walk.routes()
        if method != "GET" and rule.endpoint != "verification.show"  # it only compares a file
        if any(ask(client, method, path).status_code not in (400, 403) for client in clients)
    ]
    assert taken == []
