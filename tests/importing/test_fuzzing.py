"""Whatever a file holds, the answer is a reading or a refusal. PIPEQA_FUZZ=50 runs fifty times as many cases."""

import os
import random
from collections import Counter
from decimal import Decimal

import pytest

from forms.loggers.logs import read_log
from forms.loggers.plateaus import propose
from forms.lotfile import check_lot_file
from forms.records import read_section
from forms.scalars import Unreadable
from forms.sheets.cells import Habits, cell_reader
from forms.sheets.numbers import read_quantity
from forms.sheets.options import ANSWERS, Ambiguous
from forms.sheets.targets import named_target
from forms.textfiles import read_json
from qa.errors import Refusal
from tests.support.sheets import EXAMPLES, as_csv, as_ods, as_xls, as_xlsx, checked, grid, typed
from tests.support.site import HEATING, IRRIGATION

EFFORT = int(os.environ.get("PIPEQA_FUZZ", "1"))
PIECES = [
    *"0123456789" * 4, *".,-+/:' eE%KkTZ年月日时分秒²①٣１．√×—\"=;\t\n(",
    "2026", "05", "12", "99999999999", "E+23", "e-99",
    "bar", "min", "℃", "K1+", "NaN", "pm", "+08:00", "+99", "May", "零下", "同上", "编号", "合计", "含水率", "单位：",
]  # fmt: skip
SHEETS = [grid(path.read_text(encoding="utf-8-sig")) for path in sorted((EXAMPLES / "sheets").glob("*.csv"))]
LOG = (EXAMPLES / "loggers" / "strength-test.csv").read_text(encoding="utf-8").splitlines()


def junk(chance):
    return "".join(chance.choices(PIECES, k=chance.choice((1, 1, 2, 3, 5, 8, 30))))


def answers(chance):
    return {
        name: chance.choice(list(known))
        for name, known in ANSWERS.items()
        if name != "encoding" and chance.random() < 0.7
    }


def spoilt_cells(chance, rows):
    rows = [list(row) for row in rows]
    for _ in range(chance.randint(1, 5)):
        row, other = chance.choice(rows), chance.choice(rows)
        position = chance.randint(0, len(row))
        row[position : position + chance.choice((0, 1, 1, 1, 9))] = chance.choice(([junk(chance)], [""], other[:2], []))
        if chance.random() < 0.2:
            rows.insert(chance.randrange(len(rows)), list(other))
    return rows


def spoilt_bytes(chance, content):
    content = bytearray(content)
    for _ in range(chance.randint(1, 3)):
        position = chance.randrange(len(content))
        content[position : position + chance.choice((0, 1, 1, 20))] = chance.choice(
            (chance.randbytes(1), junk(chance).encode())
        )
    return bytes(content)


def outcomes(count, attempt, expected=Refusal):
    seen = Counter()
    for seed in range(count * EFFORT):
        try:
            attempt(random.Random(seed))
            seen["read"] += 1
        except expected:
            seen["refused"] += 1
        except Exception as error:
            error.add_note(f"seed {seed}")
            raise
    return set(seen)


@pytest.mark.parametrize(
    "path", ["voltage_v", "cooling_min:s", "at", "chainage", "fitting_code", "clamped", "indicator"]
)
def test_cells(path):
    kind = read_section(HEATING).kinds["electrofusion"]

    def attempt(chance):
        cell = junk(chance)
        cell_reader(kind, named_target(kind, path), Habits(answers(chance)), [cell])(cell)

    assert outcomes(1000, attempt, (Unreadable, Ambiguous))


def test_a_number_reads_the_same_however_it_is_written():
    chance, wide = random.Random(0), {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
    for _ in range(300 * EFFORT):
        number = Decimal(chance.randrange(-(10**7), 10**7)).scaleb(-chance.randrange(5))
        european = f"{number:,f}".translate({ord(","): ".", ord("."): ","})
        for text, mark in (
            (f"{number:,f}", "point"),
            (european, "comma"),
            (f"{number * 10:f} bar".translate(wide), "point"),
        ):
            assert read_quantity(text, "", "MPa", {"decimal": mark}) == number


def test_tables():
    def attempt(chance):
        rows = chance.choice(SHEETS)
        section = IRRIGATION if "检测阶段" in rows[0] else HEATING
        checked(as_csv(spoilt_cells(chance, rows), chance.choice(",;\t")), section, answers=answers(chance))

    assert outcomes(120, attempt) == {"read", "refused"}


@pytest.mark.parametrize("save", [as_csv, as_xlsx, as_xls, as_ods])
def test_damaged_files(save):
    content = save(SHEETS[0] if save is as_csv else typed(SHEETS[0]))
    assert "refused" in outcomes(40, lambda chance: checked(spoilt_bytes(chance, content)))


def test_lot_files():
    lots = [path.read_bytes() for path in sorted((EXAMPLES / "lots").iterdir())]
    found = outcomes(150, lambda chance: check_lot_file(read_json(spoilt_bytes(chance, chance.choice(lots)))))
    assert found == {"read", "refused"}


def test_logger_files():
    def attempt(chance):
        rows = [line.split(";") for line in LOG[:5] + LOG[5 :: chance.choice((6, 40, 150))]]
        if (log := read_log(as_csv(spoilt_cells(chance, rows), ";"), answers(chance), {})).seconds:
            propose(log, 2)

    assert outcomes(60, attempt) == {"read", "refused"}
