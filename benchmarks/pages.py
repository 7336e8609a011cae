"""Two projects, of 10,000 and 100,000 butt fusions, are made through the real workflow in lots of 200, fifty lots to a
section. Each lot has one failure. Five lots are open, five submitted and the rest accepted. Each project has its
own `pipeqa serve`, and one client fetches the same sort of page from each in turn, 100 times, as the supervisor.
Lots and records are drawn at random; searches go round eleven sorts of filter. The daily backup is off. The
baseline is the smaller project.

"At rest" means that nothing was written since the last request. "While syncing" means that a tablet stores a record
before every request, so that whatever the server keeps must be brought up to date each time. The overview then
comes without what the lots owe, and fetches that in a second request, which is timed by itself. "First after a
start" is the one request that finds nothing kept."""

import random
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from itertools import count

from sqlmodel import col, select

from benchmarks.harness import Figure, percentile, scratch_store
from benchmarks.large_project import fill
from models.projects import Lot
from models.records import Record
from tests.support.server import Client, Server, entry
from tests.support.site import Site, joint

_P = "/projects/P1"
_SEARCHES = (
    "",
    "q={no}",
    "q=K{km}%2B{metres}",
    "q=rj-",
    "q=123",
    "welder={welder}",
    "machine={machine}&kind=butt_fusion",
    "batch={batch}",
    "verdict=fail",
    "since={day}&until={day}",
    "from={chainage}&page=2",
)


@dataclass
class _Installation:
    supervisor: Client
    inspector: Client
    records: Sequence[Record]  # a sample
    open_lots: Sequence[Lot]
    numbers: Iterator[int] = field(default_factory=count)

    def sync(self) -> None:
        number = next(self.numbers)
        lot = self.open_lots[number % len(self.open_lots)]
        data = joint(f"LATE-{number}", chainage=str(lot.start + 1), plate_c=225 if number % 50 else 250)
        assert self.inspector.sync([entry(lot.id, data)]).json["results"][0]["status"] == "stored"

    def milliseconds(self, path: str) -> float:
        start = time.perf_counter()
        status = self.supervisor.get(path).status
        assert status == 200, (path, status)
        return 1000 * (time.perf_counter() - start)


def _search(record: Record, turn: int) -> str:
    km, metres = divmod(int(record.chainage or 0), 1000)
    known = record.model_dump() | {"km": km, "metres": metres, "day": record.at and record.at.date()}
    return f"{_P}/records?{_SEARCHES[turn % len(_SEARCHES)].format(**known)}"


_PAGES: dict[str, Callable[[Record, int], str]] = {
    "Overview": lambda record, turn: f"{_P}/overview",
    "Queue": lambda record, turn: "/queue",
    "Lot": lambda record, turn: f"{_P}/lots/{record.lot_id}",
    "Search": _search,
    "Record": lambda record, turn: f"{_P}/records/{record.id}",
}


def run(quick: bool) -> Iterator[Figure]:
    with ExitStack() as stack:
        sizes, unaccepted, turns = ((600, 1200), 1, 10) if quick else ((10_000, 100_000), 5, 100)
        both = []
        for size in sizes:
            site = Site(stack.enter_context(scratch_store()))
            fill(site, size, submitted=unaccepted, still_open=unaccepted)
            both.append(_served(stack, site, turns))
        yield from _figures(both, turns)


def _served(stack: ExitStack, site: Site, turns: int) -> _Installation:
    with site.store.reading() as session:
        ids = random.Random(1).sample(session.exec(select(Record.id).order_by(col(Record.no))).all(), turns)
        records = [session.get_one(Record, key) for key in ids]
        open_lots = session.exec(select(Lot).filter_by(state="open").order_by(col(Lot.start))).all()
    server = stack.enter_context(Server(env={"PIPEQA_BACKUP_KEEP": "0"}))
    clients = [stack.enter_context(server.client(site.token(user))) for user in ("supervisor", "inspector")]
    return _Installation(clients[0], clients[1], records, open_lots)


def _figures(both: Sequence[_Installation], turns: int) -> Iterator[Figure]:
    small, large = (each.milliseconds(f"{_P}/overview") for each in both)
    yield Figure("Overview, first after a start", large, "ms", small, "the smaller project")
    for is_syncing, when in ((False, "at rest"), (True, "while syncing")):
        for name, path in _PAGES.items():
            small, large = _p95(both, path, turns, is_syncing)
            yield Figure(f"{name}, {when}, p95", large, "ms", small, "the smaller project", at_most=200)
            yield Figure(f"{name}, {when}, against the smaller project", large / small, "×", at_most=2)
    small, large = _p95(both, lambda record, turn: f"{_P}/overview?checked=1", turns // 5, is_syncing=True)
    yield Figure("What the lots owe, while syncing, p95", large, "ms", small, "the smaller project")


def _p95(
    both: Sequence[_Installation], path: Callable[[Record, int], str], turns: int, is_syncing: bool
) -> list[float]:
    times: list[list[float]] = [[] for _ in both]
    for turn in range(turns):
        for each, own in zip(both, times, strict=True):
            if is_syncing:
                each.sync()
            own.append(each.milliseconds(path(each.records[turn], turn)))
    return [percentile(own, 95) for own in times]
