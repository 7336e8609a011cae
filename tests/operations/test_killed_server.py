import http.client
import itertools
import random
import threading
import time
from concurrent.futures import ThreadPoolExecutor

from tests.operations.steps import batch, statuses, stored_ids
from tests.support.commands import run
from tests.support.server import ForkedServer

KILLS = 50


class Tablet:
    """Drops a batch only on its acknowledgement, and sends it again otherwise."""

    def __init__(self, site, name):
        self.token, self.acknowledged, self.cut_off = site.token("inspector"), [], 0
        self._batches = (batch(site, 1 + n * 7 % 20, f"{name}{n}") for n in itertools.count())
        self.outbox = next(self._batches)

    def send(self, client):
        # A batch is one transaction: what a kill interrupted is there whole or not at all.
        assert set(statuses(client.sync(self.outbox))) in ({"stored"}, {"duplicate"})
        self.acknowledged += [entry["id"] for entry in self.outbox]
        self.outbox = next(self._batches)

    def send_until_cut_off(self, server, answered):
        with server.client(self.token) as client:
            try:
                while True:
                    self.send(client)
                    answered.set()
            except (OSError, http.client.HTTPException):
                self.cut_off += 1
            finally:
                answered.set()


def test_no_acknowledged_record_is_lost_or_doubled_by_fifty_kills(site):
    tablets, chance = [Tablet(site, name) for name in "ABC"], random.Random(9)
    site.store.close()  # so that each start has SQLite's log to recover, with nobody else holding it open
    for _ in range(KILLS):
        with ForkedServer() as server, ThreadPoolExecutor(len(tablets)) as threads:
            answered = threading.Event()
            sending = [threads.submit(tablet.send_until_cut_off, server, answered) for tablet in tablets]
            answered.wait()
            time.sleep(chance.uniform(0, 0.04))
            server.kill()
            for each in sending:
                each.result()
    assert [tablet.cut_off for tablet in tablets] == [KILLS] * len(tablets)

    with ForkedServer() as server:
        for tablet in tablets:
            with server.client(tablet.token) as client:
                tablet.send(client)
    acknowledged = sorted(key for tablet in tablets for key in tablet.acknowledged)
    assert len(acknowledged) > KILLS
    assert stored_ids(site.store) == acknowledged
    assert run("verify").exit_code == 0
