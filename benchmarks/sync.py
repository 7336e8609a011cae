"""Butt joints, one in fifty of them failing, are posted to `/api/v1/sync` on a real `pipeqa serve` over loopback,
each client as an inspector of its own, into lots of 200. Each is read, judged, chained and flushed to SQLite before
the answer. The baseline is a bare Flask route on the same HTTP server, which stores the same JSON in SQLite as
durably, with no login and no judging. Both get the same requests, in alternating rounds; a rate is of all rounds
together. The clients share the machine with the server."""

import json
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import count

from benchmarks.harness import Figure, percentile, scratch_store, seconds
from qa.integrity import verify
from qa.workflow.access import COMMAND_LINE
from qa.workflow.people import add_user, set_roles
from tests.support.server import Client, Server, entry
from tests.support.site import PASSWORD, Site, joint

_PER_LOT, _CLIENTS = 200, 50


def run(quick: bool) -> Iterator[Figure]:
    rounds, batches, singles = (1, 2, 100) if quick else (5, 40, 600)
    with scratch_store() as store:
        site = Site(store)
        tokens, entries = [_inspector(site, f"tablet-{n}") for n in range(_CLIENTS)], _entries(site)
        with Server() as ours, Server(command=(sys.executable, "-m", "benchmarks.bare_server")) as bare:

            def measure(clients: int, size: int, requests: int, rounds: int) -> list[tuple[float, float]]:
                """Records a second, and an answer's 95th percentile in ms: of our server, and of the bare one."""
                spent, waits = {ours: 0.0, bare: 0.0}, {server: list[float]() for server in (ours, bare)}
                for _ in range(rounds):
                    bodies = [{"records": [next(entries) for _ in range(size)]} for _ in range(requests)]
                    encoded = [json.dumps(body).encode() for body in bodies]
                    for server in spent:
                        spent[server] += seconds(partial(_send_all, server, tokens[:clients], encoded, waits[server]))
                return [(rounds * requests * size / spent[each], percentile(waits[each], 95) * 1000) for each in spent]

            measure(1, 100, 1, 1)  # the first request loads the pack
            (rate, _), (bare_rate, _) = measure(1, 100, batches, rounds)
            yield Figure("Batches of 100, one client", rate, "records/s", bare_rate, "bare Flask", at_least=1000)
            yield Figure("Time a batch takes, against bare Flask", bare_rate / rate, "×", at_most=10)
            (rate, wait), (bare_rate, bare_wait) = measure(_CLIENTS, 1, singles, rounds)
            yield Figure("One record a request, 50 clients", rate, "records/s", bare_rate, "bare Flask", at_least=150)
            yield Figure("Their wait for an answer, 95th percentile", wait, "ms", bare_wait, "bare Flask")
        report = verify(store)
        assert report.intact and report.revisions == 100 + rounds * (batches * 100 + singles)


def _inspector(site: Site, username: str) -> str:
    """Returns their token."""
    add_user(site.store, COMMAND_LINE, username, "张示例", PASSWORD)
    set_roles(site.store, COMMAND_LINE, site.project.id, username, ["inspector"])
    return site.token(username)


def _entries(site: Site) -> Iterator[dict[str, object]]:
    for n in count():
        if n % _PER_LOT == 0:
            lot = site.add_lot()
        varied = {"chainage": f"K0+{n % _PER_LOT:03d}", "soak_s": 150 + n % 9, "plate_c": 225 if n % 50 else 210}
        yield entry(lot.id, joint(f"RJ-{n}", **varied))


def _send_all(server: Server, tokens: list[str], bodies: list[bytes], waits: list[float]) -> None:
    def send(client: Client, body: bytes) -> None:
        answer = client.post("/api/v1/sync", body)
        assert answer.status == 200 and b'"refused"' not in answer.body, answer.body

    def send_share(first: int) -> None:
        with server.client(tokens[first]) as client:
            waits.extend([seconds(partial(send, client, body)) for body in bodies[first :: len(tokens)]])

    with ThreadPoolExecutor(len(tokens)) as threads:
        list(threads.map(send_share, range(len(tokens))))
