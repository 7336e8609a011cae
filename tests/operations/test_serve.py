import re
import socket

from tests.operations.steps import at_once, batch, eventually, faults, statuses, stored_ids
from tests.support.commands import run
from tests.support.server import ForkedServer, Server


def test_the_first_start_leads_to_making_the_admin_and_a_signal_stops_it_cleanly(database_url):
    with Server() as server, server.client() as client:
        assert client.get("/healthz").json == {"status": "ok"}
        assert client.get("/login").headers["Location"] == "/setup"
        eventually(lambda: "There is no user yet" in server.output)
        server.process.terminate()
        assert server.process.wait() == 0 and server.output.endswith("Stopped.\n")


def test_a_busy_port_is_explained(store):
    with socket.create_server(("127.0.0.1", 0)) as other:
        result = run("serve", "--port", other.getsockname()[1])
    assert result.exit_code == 2 and "choose another with --port" in result.output


def test_the_log_says_who_did_what_and_holds_no_secret(site):
    token = site.token("inspector")
    with ForkedServer() as server, server.client(token) as client:
        client.sync(batch(site, 1))
        client.get("/line%0Abreak?password=hush")
    (log,) = (path.read_text(encoding="utf-8") for path in (site.store.home / "logs").iterdir())
    assert re.search(r"INFO 127\.0\.0\.1 inspector POST /api/v1/sync 200 \d+ms\n", log)
    assert "GET /line%0Abreak 404" in log and "hush" not in log and token not in log


def test_forwarded_headers_count_only_behind_a_proxy(site):
    forwarded = {"X-Forwarded-Proto": "https", "X-Forwarded-Host": "qa.example.com", "X-Forwarded-For": "192.0.2.9"}
    token = site.token("admin")
    for options in ((), ("--behind-proxy",)):
        with ForkedServer(*options) as server, server.client(token) as client:
            page = client.request("GET", "/connect", headers=forwarded).body.decode()
        (log,) = site.store.home.glob(f"logs/*-{server.port}.log")
        assert ("https://qa.example.com/field/" in page) == bool(options)
        assert ("192.0.2.9" in log.read_text(encoding="utf-8")) == bool(options)


def test_one_batch_from_eight_clients_at_once_is_stored_once(site):
    token, entries = site.token("inspector"), batch(site, 50)

    def send(server):
        with server.client(token) as client:
            return statuses(client.sync(entries))

    with ForkedServer() as server:
        answers = at_once(send, [server] * 8)
    assert sorted(answers) == [["duplicate"] * 50] * 7 + [["stored"] * 50]
    assert stored_ids(site.store) == sorted(entry["id"] for entry in entries)
    assert not faults(site.store)
