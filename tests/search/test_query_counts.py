"""No list's count of queries grows with its rows, whether or not the server has kept anything."""

from sqlalchemy import event

from qa.workflow.access import COMMAND_LINE
from qa.workflow.registers import NewEntry, add_entry
from tests.support.reviews import accept, sampled, submit
from tests.support.site import joint

PAGES = (
    "overview",
    "records",
    "records?q=rj&welder=W1",
    "trends",
    "trends/readings?name=W1",
    "lots",
    "nonconformances",
)
API = ("lots", "records", "sections", "registers", "overview", "trends?sort=batch", "trends/readings", "dossiers")
PATHS = ["/", "/queue", *(f"/projects/P1/{page}" for page in PAGES), *(f"/api/v1/projects/P1/{part}" for part in API)]


def grow(site, step):
    """By an accepted lot, and a submitted one with a closed and an open failure."""
    done, waiting = (site.add_lot(start=start, end=start + 100) for start in (200 * step, 200 * step + 100))
    sampled(site, 2, done, first=10 * step)
    accept(site, done)
    add_entry(site.store, COMMAND_LINE, site.project.id, NewEntry("welder", f"X{step}"))
    own = {"chainage": str(waiting.start), "welder": f"X{step}", "batch": f"B{step}"}
    for data in ({"no": f"F{step}", "plate_c": 250}, {"no": f"G{step}", "plate_c": 250}):
        site.record(joint(**data, **own), waiting)
    site.record(joint(f"R{step}", reworks=f"F{step}", **own), waiting)
    submit(site, waiting)


def test_query_counts(site, monkeypatch):
    monkeypatch.setattr("qa.workflow.readiness._FEW_RECORDS", 0)  # as in a large project
    client, queries = site.client("supervisor"), []
    event.listen(site.store.engine, "before_cursor_execute", lambda *call: queries.append(call[2]))

    def count(path):
        queries.clear()
        assert client.get(path).status_code == 200, path
        return len(queries)

    grow(site, 0)
    few = {path: (count(path), count(path)) for path in PATHS}
    for step in (1, 2):
        grow(site, step)
    many = {path: (count(path), count(path)) for path in PATHS}
    assert {path: (few[path], many[path]) for path in PATHS if any(map(int.__lt__, few[path], many[path]))} == {}
    assert min(min(counts) for counts in many.values()) > 0
