"""Dossiers built for a test, and read back as a reader's program would."""

import io
from functools import cached_property

import pypdfium2
import zxingcpp
from PIL import Image

from qa.workflow.access import COMMAND_LINE
from qa.workflow.people import set_roles
from qa.workflow.projects import ProjectDetails, create_project
from reports.building import build_dossier
from tests.standards.casebook import good_records
from tests.support.reviews import accept

ADDRESS = "https://qa.example.com"


def finish(site, **changes):
    """Turns the site to P2, a project that lacks nothing: one accepted steam test. Returns the record's id."""
    site.project = create_project(
        site.store, COMMAND_LINE, "P2", ProjectDetails("示例蒸汽工程", parties=site.project.parties)
    )
    for role in ("inspector", "supervisor", "owner"):
        set_roles(site.store, COMMAND_LINE, site.project.id, role, [role])
    section, record = next(pair for pair in good_records() if pair[1]["kind"] == "steam_performance")
    site.section = site.add_section(section, end=5010)
    site.lot = site.add_lot("commissioning", end=5010)
    receipt = site.record(record | changes)
    accept(site)
    return receipt.id


def build(site, language="en", by="supervisor"):
    return build_dossier(site.store, site.actor(by), site.project.id, language, ADDRESS)


def picture(size=(400, 300), colour="teal", **saved):
    Image.new("RGB", size, colour).save(out := io.BytesIO(), "JPEG", **saved)
    return out.getvalue()


def squeezed(text):
    """Without the spaces and line ends that wrapping adds."""
    return "".join(text.split())


class Reader:
    def __init__(self, source):
        self.pdf = pypdfium2.PdfDocument(source if isinstance(source, bytes) else source.read_bytes())

    @cached_property
    def pages(self):
        return [page.get_textpage().get_text_bounded() for page in self.pdf]

    def has(self, *phrases):
        """Whether one page has them all."""
        return bool(self.pages_with(*phrases))

    def pages_with(self, *phrases):
        texts = map(squeezed, self.pages)
        return [index for index, text in enumerate(texts) if all(squeezed(phrase) in text for phrase in phrases)]

    def codes(self, index):
        return [code.text for code in zxingcpp.read_barcodes(self.pdf[index].render(scale=2).to_pil())]

    def collisions(self):
        """Pages on which some text leaves the printable area or runs into other text. The watermark is meant to."""
        found = []
        for index, page in enumerate(self.pdf):
            width, height = page.get_size()
            texts = page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT], max_depth=1)
            boxes = sorted((text.get_bounds() for text in texts if not text.get_matrix().b), key=lambda box: box[1])
            for at, (left, foot, right, top) in enumerate(boxes):
                if min(left, foot, width - right, height - top) < 12:
                    found.append((index, "outside", round(left), round(foot)))
                for other in boxes[at + 1 :]:
                    if other[1] > top - 0.6:
                        break
                    if min(right, other[2]) - max(left, other[0]) > 0.9:
                        found.append((index, "overlaps", round(left), round(foot)))
        return found
