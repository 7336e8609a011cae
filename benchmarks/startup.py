"""`pipeqa serve` is started on an existing data folder. Ready is when `/healthz` first answers 200; the median of five
starts. Memory is resident, two seconds after the login page and a sync of 100 joints have been served.
The baseline is one Flask route on the same HTTP server."""

import statistics
import sys
import time
from collections.abc import Iterator, Sequence

from benchmarks.harness import Figure, memory_mb, scratch_store
from tests.support.server import PIPEQA, Server, entry
from tests.support.site import Site, joint


def run(quick: bool) -> Iterator[Figure]:
    starts = 1 if quick else 5
    with scratch_store() as store:
        site = Site(store)
        bare_s, bare_mb = _started(site, (sys.executable, "-m", "benchmarks.bare_server"), starts)
        for name, options in (("HTTP", ()), ("HTTPS", ("--https",))):
            ready_s, idle_mb = _started(site, (*PIPEQA, "serve", *options), starts)
            yield Figure(f"Ready, {name}", ready_s, "s", bare_s, "bare Flask", at_most=2)
            yield Figure(f"Idle memory, {name}", idle_mb, "MB", bare_mb, "bare Flask", at_most=150)


def _started(site: Site, command: Sequence[str], starts: int) -> tuple[float, float]:
    token, times = site.token("inspector"), []
    for left in reversed(range(starts)):
        start = time.perf_counter()
        with Server(command=command) as server, server.client(token) as client:
            assert client.get("/healthz").status == 200
            times.append(time.perf_counter() - start)
            if not left:
                client.get("/login")
                assert client.sync([entry(site.lot.id, joint(f"RJ-{n}")) for n in range(100)]).status == 200
                time.sleep(2)
                idle = memory_mb(server.process.pid)
    return statistics.median(times), idle
