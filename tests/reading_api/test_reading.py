import uuid
from urllib.parse import quote

from jsonschema_rs import Draft202012Validator

from reports.building import build_dossier
from tests.support.reviews import accept, sampled
from tests.support.site import joint

P1 = "/api/v1/projects/P1"
FOR_OWNERS = ("", "/sections", "/lots", "/records", "/overview", "/dossiers", "/overview/strip?section=1&work=jointing")
FOR_STAFF = ("/registers", "/overview/gaps", "/trends", "/trends/readings")


def test_lots_a_page_at_a_time(site):
    others = [site.add_lot(start=start, end=start + 100) for start in (200, 300)]
    api = site.api("inspector")
    first = api.get(f"{P1}/lots?per_page=2&work=jointing").json
    expected = {"id": site.lot.id, "work": "jointing", "state": "open", "from": 0, "to": 200}
    assert first["items"][0].items() >= expected.items()
    last = api.get(first["next"]).json
    assert ([item["id"] for item in last["items"]], last["next"]) == ([others[1].id], None)
    assert api.get(f"{P1}/lots?state=accepted").json == {"items": [], "next": None}


def test_a_record_as_sent_with_its_findings_and_history(site):
    sent = joint(plate_c=250, site_code=1.5)
    record_id = site.record(sent).id
    api = site.api("supervisor")
    answer = api.get(f"/api/v1/records/{record_id.upper()}").json
    assert [answer[key] for key in ("id", "revision", "verdict", "data")] == [record_id, 1, "fail", sent]
    assert [(f["clause"], f["shown"]) for f in answer["findings"] if f["status"] == "fail"] == [("B.3.2", "250 °C")]
    [owed] = [
        owed
        for owed in api.get(f"{P1}/lots/{site.lot.id}").json["obligations"]
        if owed["records"] == ["RJ-1"] and owed["code"] == "nonconformance"
    ]
    assert owed["blocking"]

    site.record(joint(), id=record_id, base_revision=1, reason="mistyped")
    verdicts = [
        api.get(f"/api/v1/records/{record_id}{query}").json.get("verdict")
        for query in ("", "?revision=1", "?revision=3")
    ]
    assert verdicts == ["pass", "fail", None]
    steps = api.get(f"/api/v1/records/{record_id}/history").json["items"]
    assert [(step["revision"], step["note"]) for step in steps] == [(1, ""), (2, "mistyped")]


def test_search_pages_end(site):
    ids, api, found, path = sampled(site, 4), site.api("inspector"), [], f"{P1}/records?welder=w1&per_page=2"
    while path:
        page = api.get(path).json
        found.append([item["id"] for item in page["items"]])
        path = page["next"]
    assert found == [ids[:2], ids[2:]]


def test_who_reads_what(site):
    [accepted] = sampled(site, 1)
    accept(site)
    later = site.add_lot(start=200, end=400)
    hidden = site.record(joint("HIDDEN", chainage=300), later).id
    readable = [*(P1 + path for path in FOR_OWNERS), f"{P1}/lots/{site.lot.id}", f"/api/v1/records/{accepted}/history"]
    closed = [*(P1 + path for path in FOR_STAFF), f"{P1}/lots/{later.id}"]
    closed += [f"/api/v1/records/{hidden}", f"/api/v1/records/{hidden}/history"]
    owner, outsider, inspector, nobody = *map(site.api, ("owner", "outsider", "inspector")), site.app.test_client()
    for path in readable + closed:
        statuses = [client.get(path).status_code for client in (inspector, owner, outsider, nobody)]
        assert statuses == [200, 200 if path in readable else 403, 403, 401], path
        assert not any(word in owner.get(path).text for word in ("HIDDEN", later.id))
    assert [item["code"] for item in outsider.get("/api/v1/projects").json["items"]] == ["OTHER"]
    assert outsider.get(f"/api/v1/projects/OTHER/lots/{later.id}").status_code == 404


def test_answers_are_as_described(site):
    sampled(site, 2)
    record_id = site.record({"kind": "butt_fusion", "no": "BARE", "plate_c": 250}).id
    build_dossier(site.store, site.actor("admin"), site.project.id, "en")
    api = site.api("supervisor")
    description, routes = api.get("/api/v1/openapi.json").json, site.app.url_map.bind("localhost")
    paths = [*(P1 + path for path in (*FOR_OWNERS, *FOR_STAFF)), f"{P1}/lots/{site.lot.id}", "/api/v1/projects"]
    for path in (*paths, f"/api/v1/records/{record_id}", f"/api/v1/records/{record_id}/history"):
        rule = routes.match(path.partition("?")[0], return_rule=True)[0].rule.replace("<", "{").replace(">", "}")
        schema = description["paths"][rule]["get"]["responses"]["200"]["content"]["application/json"]["schema"]
        answer = api.get(path).json
        Draft202012Validator(schema | {"components": description["components"]}).validate(answer)
        assert answer.get("items", True), path
    assert api.get(api.get(f"{P1}/dossiers").json["items"][0]["pdf"]).data.startswith(b"%PDF")
    assert site.api("owner").get(f"{P1}/dossiers").json["items"] == []


def test_odd_arguments_never_fail_the_server(site):
    record_id = site.record(joint()).id
    api = site.api("supervisor")
    description = api.get("/api/v1/openapi.json").json
    odd = ["%00", "9" * 40, "%ED%A0%80", "0001-01-01", quote("²İ𝕂")]
    paths = {
        f"{P1}/lots": "/api/v1/projects/{code}/lots",
        f"{P1}/records": "/api/v1/projects/{code}/records",
        f"{P1}/overview/strip": "/api/v1/projects/{code}/overview/strip",
        f"/api/v1/records/{record_id}": "/api/v1/records/{record_id}",
    }
    for path, rule in paths.items():
        for argument in description["paths"][rule]["get"]["parameters"]:
            for value in odd:
                assert api.get(f"{path}?{argument['name']}={value}&work=jointing").status_code < 500
    for value in (*odd, uuid.uuid4()):
        for path in (f"/api/v1/records/{value}", f"{P1}/lots/{value}", f"/api/v1/projects/{value}/lots"):
            assert api.get(path).status_code in (400, 404)
