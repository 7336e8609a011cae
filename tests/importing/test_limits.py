import io
import zipfile

import pytest

from forms.sheets import grid
from forms.sheets.books import read_sheets
from forms.textfiles import read_stream
from qa.errors import Refusal
from tests.support.sheets import as_csv, as_ods, as_xls, as_xlsx

SHEET = "xl/worksheets/sheet1.xml"


def repacked(content, name, change):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(out, "w") as target:
        for part in source.namelist():
            target.writestr(part, change(source.read(part)) if part == name else source.read(part))
    return out.getvalue()


def test_a_file_is_not_read_past_its_limit(monkeypatch):
    monkeypatch.setattr("forms.textfiles.LARGEST_FILE", 2**20)
    source = io.BytesIO(b"x" * 2**22)
    with pytest.raises(Refusal, match="over 1 MB"):
        read_stream(source)
    assert source.tell() == 2**20 + 1


def test_unpacked_size(monkeypatch):
    monkeypatch.setattr("forms.sheets.packages.LARGEST_UNPACKED", 2**20)
    with pytest.raises(Refusal, match="1 MB when unpacked"):
        read_sheets(repacked(as_xlsx([["a"]]), SHEET, lambda xml: xml + b" " * 2**20))


@pytest.mark.parametrize("save", [as_csv, as_xlsx, as_xls, as_ods])
def test_rows_and_cells(monkeypatch, save):
    monkeypatch.setattr(grid, "MOST_ROWS", 5)
    assert len(read_sheets(save([["a", "b"]] * 5))[0].rows) == 5
    with pytest.raises(Refusal, match=r"limit of .* rows"):
        read_sheets(save([["a", "b"]] * 6))
    monkeypatch.setattr(grid, "MOST_CELLS", 5)
    with pytest.raises(Refusal, match=r"limit of .* cells"):
        read_sheets(save([["a", "b"]] * 3))


@pytest.mark.parametrize("save", [as_csv, as_xlsx, as_ods])
def test_columns(save):
    with pytest.raises(Refusal, match="500 columns"):
        read_sheets(save([["a"] * 501]))


def test_a_far_cell_and_repeated_blanks_cost_nothing():
    far = repacked(as_xlsx([["a"]]), SHEET, lambda xml: xml.replace(b'r="1"', b'r="1048576"'))
    assert read_sheets(far)[0].rows == {1048576: ["a"]}
    blank = (
        b'<table:table-row table:number-rows-repeated="999999999"><table:table-cell/></table:table-row></table:table>'
    )
    padded = repacked(as_ods([["a"]]), "content.xml", lambda xml: xml.replace(b"</table:table>", blank))
    assert read_sheets(padded)[0].rows == {1: ["a"]}


def test_entities_are_never_expanded():
    with pytest.raises(Refusal, match="damaged"):
        read_sheets(repacked(as_ods([["a"]]), "content.xml", lambda xml: b'<!DOCTYPE d [<!ENTITY a "aa">]>' + xml))


def test_an_open_quotation_swallows_no_rows():
    with pytest.raises(Refusal, match="quotation mark at row 2"):
        read_sheets(b'no,notes\nJ1,"6 inch\nJ2,fine\n')
