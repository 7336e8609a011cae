"""`pipeqa dossier` builds the demo's HEAT project with 10,000 joints, from the database to the signed file: every lot
sheet, table, test, chart and photo. The baselines read the same joints and print them as one bare table of 12 columns,
with a `Paragraph` per cell in a `LongTable`, and straight on the canvas. Each is a whole process, start-up included.
Times are the best of three runs, but for the `LongTable`, which runs once. Growth compares 10,000 joints with 1,000.

The photos are 500 different JPEGs of 4000 × 3000 pixels, with detail at every scale as gravel has."""

import io
import random
import sys
from collections.abc import Iterator, Sequence

from PIL import Image, ImageChops

from benchmarks.harness import Figure, Usage, scratch_store, usage_of
from cli.demo.installation import sample_logins, sample_projects
from models.store import Store
from qa.workflow.attachments import Upload, keep_photo
from tests.support.server import PIPEQA
from tests.support.site import Site, joint

_LONG_TABLE, _CANVAS = "Paragraphs in a LongTable", "straight on the canvas"


def run(quick: bool) -> Iterator[Figure]:
    joints, photos, runs = (200, 3, 1) if quick else (10_000, 500, 3)
    with scratch_store() as store:
        tenth = _dossier(store, joints // 10, runs)
    with scratch_store() as store:
        whole = _dossier(store, joints, runs)
        bare = (sys.executable, "-m", "benchmarks.bare_table")
        files = (store.place, str(store.home / "bare.pdf"))
        paragraphs, canvas = _best((*bare, "paragraphs", *files), 1), _best((*bare, "canvas", *files), runs)
    yield Figure(f"Signed dossier of {joints:,} joints", whole.seconds, "s", paragraphs.seconds, _LONG_TABLE)
    yield Figure(f"Signed dossier of {joints:,} joints", whole.seconds, "s", canvas.seconds, _CANVAS)
    yield Figure("Times faster than the LongTable", paragraphs.seconds / whole.seconds, "×", at_least=4)
    yield Figure("Times the canvas's time", whole.seconds / canvas.seconds, "×", at_most=5)
    yield Figure("Peak memory", whole.peak_mb, "MB", paragraphs.peak_mb, _LONG_TABLE, at_most=400)
    yield Figure("Time for ten times the joints", whole.seconds / tenth.seconds, "×", at_most=12)
    yield from _with_photos(photos)


def _best(command: Sequence[str], runs: int) -> Usage:
    usages = [usage_of(command) for _ in range(runs)]
    return Usage(min(usage.seconds for usage in usages), max(usage.peak_mb for usage in usages))


def _dossier(store: Store, joints: int, runs: int) -> Usage:
    sample_logins(store)
    project, _ = next(sample_projects(store, joints))
    pdf = str(store.home / "dossier.pdf")
    usage = _best((*PIPEQA, "dossier", project.code, "-o", pdf), runs)
    usage_of((*PIPEQA, "verify", pdf))  # which fails unless it was final and signed
    return usage


def _with_photos(count: int) -> Iterator[Figure]:
    with scratch_store() as store:
        site, scene, sent = Site(store), _gravel(), 0
        for number in range(count):
            ImageChops.offset(scene, 7 * number, 5 * number).save(encoded := io.BytesIO(), "JPEG", quality=90)
            upload = Upload(f"{number}.jpg", "image/jpeg", encoded.getvalue())
            site.record(joint(f"RJ-{number}", photos=[{"sha256": upload.sha256}]))
            keep_photo(store, site.actor("inspector"), site.project.id, upload)
            sent += len(upload.content)
        pdf = store.home / "dossier.pdf"
        usage = usage_of((*PIPEQA, "dossier", site.project.code, "-o", pdf))
        size = pdf.stat().st_size / 1e6
    yield Figure(f"File with {count} photos of 12 megapixels", size, "MB", sent / 1e6, "the photos", at_most=100)
    yield Figure("Time to build it", usage.seconds, "s")
    yield Figure("Peak memory to build it", usage.peak_mb, "MB")


def _gravel() -> Image.Image:
    seeded, scene = random.Random(1), Image.new("RGB", (4000, 3000))
    for layer, width in enumerate((16, 64, 250, 1000, 4000), 1):
        size = (width, width * 3 // 4)
        noise = Image.frombytes("RGB", size, seeded.randbytes(3 * size[0] * size[1]))
        scene = Image.blend(scene, noise.resize(scene.size, Image.Resampling.BICUBIC), 1 / layer)
    return scene
