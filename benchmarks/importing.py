"""Rows are butt fusions with 18 columns, one in 50 failing, in lots of 1,000. Each size is one `pipeqa import --yes`
process: start-up, reading, the preview and the commit. Its baseline is pandas reading the same file, judging and
storing nothing. The logger's file has 24 hours at one reading a second, with semicolons and decimal commas; its
figures are requests to a warm application. `pipeqa check` is timed as a whole process, the median of five, beside
an empty Python."""

import io
import random
import re
import statistics
import sys
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path

from benchmarks.harness import Figure, scratch_store, seconds, usage_of
from models.records import Record
from tests.support.server import PIPEQA
from tests.support.sheets import EXAMPLES, JOINT, as_csv, as_xlsx, typed
from tests.support.site import HEATING, Site

_GAS = {"standard": "dgtj-08-10", "material": "steel", "dn": 200, "design_pressure_mpa": "0.4", "laying": "buried"}
_TEST = {"kind": "pressure_test", "no": "SY-1", "chainage": 0, "at": "2026-05-27", "test": "tightness"}


def run(quick: bool) -> Iterator[Figure]:
    yield from _check(1 if quick else 5)
    few, many = (100, 1000) if quick else (10_000, 100_000)
    small, large = list(_rows(few, "csv", 10)), list(_rows(many, "csv", None))
    yield from (*small, *_rows(few, "xlsx", 10), *large)
    yield Figure(f"Import, {many:,} rows against {few:,}", large[0].value / small[0].value, "×", at_most=12)
    yield from _logger(1 if quick else 24)


def _check(runs: int) -> Iterator[Figure]:
    def median(*command: object) -> float:
        return statistics.median(usage_of([*map(str, command)])[0] for _ in range(runs))

    python = median(sys.executable, "-c", "")
    lot = median(*PIPEQA, "check", EXAMPLES / "lots" / "heating-joints.json", "--json")
    yield Figure("`pipeqa check`, a lot file", lot, "s", python, "empty Python", at_most=0.5)


def _rows(count: int, form: str, most_s: float | None) -> Iterator[Figure]:
    chance, start = random.Random(1), datetime(2026, 5, 1, 8)
    rows = [list(JOINT)]
    for number in range(count):
        own = {
            "编号": f"RJ-{number:06}",
            "桩号": f"K{number // 1000}+{number % 1000:03}",
            "日期": f"{start + timedelta(minutes=number):%Y-%m-%d %H:%M}",
            "吸热时间": str(chance.randint(146, 170) if number % 50 else 100),
            "错边量": f"{chance.uniform(0, 1.4):.2f}",
        }
        rows.append(list((JOINT | own).values()))
    with scratch_store() as store:
        site, path = Site(store), Path(store.home, f"joints.{form}")
        section = site.add_section(HEATING, "long", end=count + 1000)
        for metres in range(0, count, 1000):
            site.add_lot(start=metres, end=metres + 1000, section=section)
        path.write_bytes(as_csv(rows) if form == "csv" else as_xlsx(typed(rows)))
        reader = "read_csv" if form == "csv" else "read_excel"
        bare_s, bare_mb = usage_of([sys.executable, "-c", f"import pandas; pandas.{reader}({str(path)!r})"])
        took, peak = usage_of([*PIPEQA, "import", "P1", str(path), "--section", "long", "--yes"])
    yield Figure(f"Import, {count:,} rows of {form}", took, "s", bare_s, "pandas reading it", at_most=most_s)
    yield Figure(f"Peak memory, {count:,} rows of {form}", peak, "MB", bare_mb, "pandas reading it")


def _logger(hours: int) -> Iterator[Figure]:
    import pandas

    chance, start, last = random.Random(1), datetime(2026, 5, 27, 9), hours * 3600 + 900
    lines = ["Date;Time;P1 [bar];T [°C]"]
    for second in range(last):
        bar = 4.7 * min(1, second / 400, (last - second) / 400) + chance.uniform(0, 0.002)
        figures = f"{bar:.3f};{14 + second / 40000:.1f}".replace(".", ",")
        lines.append(f"{start + timedelta(seconds=second):%d.%m.%Y;%H:%M:%S};{figures}")
    content = "\n".join(lines).encode()
    with scratch_store() as store:
        site = Site(store)
        record_id = site.record(_TEST, site.add_lot("testing", section=site.add_section(_GAS))).id
        client, address = site.client("inspector"), f"/projects/P1/records/{record_id}/logger"
        preview = client.post(address, data={"file": (io.BytesIO(content), "log.csv")}).location
        posted = dict(
            re.findall(r'name="([\w-]+-from|[\w-]+-to|commit|reason)"[^>]*? value="([^"]*)"', client.get(preview).text)
        )
        bare = seconds(lambda: pandas.read_csv(io.BytesIO(content), sep=";", decimal=","))
        shown, stored = seconds(lambda: client.get(preview)), seconds(lambda: client.post(preview, data=posted))
        assert site.get(Record, record_id).revision == 2
    yield Figure(
        f"Logger, {hours} h: read, proposed, judged and drawn", shown, "s", bare, "pandas reading it", at_most=3
    )
    yield Figure(f"Logger, {hours} h: read, judged and stored", stored, "s", bare, "pandas reading it", at_most=3)
