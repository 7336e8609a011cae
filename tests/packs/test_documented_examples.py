import json
import re

from forms.lotfile import check_lot_file
from qa.home import data_folder
from tests.packs.drain import EXAMPLE, install

DOCS = EXAMPLE.parents[2] / "docs"


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.S)


def test_the_worked_example_is_the_sample_pack_and_judges_as_described():
    files = [path.read_text(encoding="utf-8") for path in EXAMPLE.glob("*.yaml")]
    assert [any(block in text for text in files) for block in blocks("writing-a-pack.md", "yaml")] == [True] * 4
    install(data_folder())
    (record,) = check_lot_file(json.loads(*blocks("writing-a-pack.md", "json"), parse_float=str)).records
    assert [finding["clause"] for finding in record.findings if finding["status"] == "fail"] == ["3.1"]


def test_the_lot_file_shown_can_be_checked():
    owed = check_lot_file(json.loads(*blocks("obligations.md", "json"), parse_float=str)).obligations
    assert [(one.code, one.missing) for one in owed] == [("compaction_coverage", 3)] * 3
