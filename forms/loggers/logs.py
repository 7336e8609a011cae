"""A logger's readings, in order of time."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal
from functools import cache
from itertools import pairwise
from typing import TypeVar

from forms.loggers.channels import MEASURES, Channel, Layout, chosen_channels, find_layout
from forms.scalars import Unreadable, quoted
from forms.sheets.books import read_sheets
from forms.sheets.dates import date_order, read_moment
from forms.sheets.grid import place
from forms.sheets.headings import stated_unit
from forms.sheets.numbers import HOURS_OR_MINUTES, decimal_marks, read_quantity
from forms.sheets.options import Ambiguous, Question
from forms.sheets.tables import Omission, omitted_row
from forms.sheets.units import as_unit_of, find_unit
from forms.sheets.words import narrow
from forms.textfiles import UnknownEncoding
from qa.errors import Refusal
from qa.text import Text

_Value = TypeVar("_Value")

_DAY_S = 86400
_MIDNIGHT_S = 18 * 3600  # a time of day that falls back by more has passed midnight
_DATED_S = 1000 * _DAY_S  # only a stamp with a date is this large
_PLAIN_STAMP = re.compile(r"(?:(.*[0-9日])[ T]+)?([0-9]{1,3}):([0-5][0-9]):([0-5][0-9])(?:[.,][0-9]+)?")
_SHORT_STAMP = re.compile(r"([0-9]{1,4}):([0-5][0-9])")
_MARKED_FIGURE = re.compile(r"[<>≤≥*!~(\[ ]*[-+]?[0-9][0-9.,]*\W*\w{0,5}\W*")  # such as 0.41* or <0.1
_NO_PRESSURE = Text("事件或无读数的行", "an event, or a row with no reading")
_NO_TIME = Text(
    "{place}有压力，但时间无法读取。请改正。",
    "There is a pressure at {place}, but no time that can be read. Correct it.",
)
_NO_FIGURE = Text(
    "{place}的压力“{value}”无法读取。请只保留数值。",
    "The pressure “{value}” at {place} cannot be read. Leave only its figure.",
)
_OTHER_UNIT = Text(
    "压力的单位在{place}改变了。请只保留一次试验的读数。",
    "The pressure's unit changes at {place}. Keep one test's rows only.",
)


@dataclass
class Log:
    layout: Layout | None = None
    channels: dict[str, Channel] = field(default_factory=dict)
    questions: list[Question] = field(default_factory=list)  # while there are any, there are no readings
    start: datetime | None = None  # by the logger's own clock, where it gives dates
    seconds: list[int | Decimal] = field(default_factory=list)  # from the first reading
    series: dict[str, list[Decimal | None]] = field(default_factory=dict)  # in the units of MEASURES
    events: list[Omission] = field(default_factory=list)

    @property
    def pressures(self) -> list[Decimal]:
        return self.series["pressure"]  # type: ignore[return-value]  # a row with none is an event


def read_log(content: bytes, answers: Mapping[str, str], chosen: Mapping[str, str]) -> Log:
    try:
        layout = find_layout(read_sheets(content, answers.get("encoding")))
    except UnknownEncoding as unknown:
        return Log(questions=[Question("encoding", unknown.message)])
    log = Log(layout, chosen_channels(layout, chosen))
    clocks = [] if "elapsed" in log.channels else [each.position for each in layout.channels if each.measure == "clock"]
    for measure in ("pressure", *(() if clocks else ["elapsed"])):
        if measure not in log.channels:
            words = Text("无法确定哪一列是“{label}”。", "It is not clear which column is “{label}”.")
            log.questions.append(Question("map", words.format(label=MEASURES[measure][0])))
    for channel in log.channels.values():
        if not channel.unit:
            words = Text("{letter} 列（{label}）没有注明单位。", "Column {letter} ({label}) does not state its unit.")
            log.questions.append(
                Question("map", words.format(letter=channel.letter, label=MEASURES[channel.measure][0]))
            )
    log.events = [omitted_row(layout.sheet, row, _NO_PRESSURE) for row in layout.opening]
    log.events += [Omission(other.name, None, _NO_PRESSURE) for other in layout.others]
    if not log.questions:
        _Reader(log, layout, clocks[:2], answers).read()
    return log


class _Reader:
    def __init__(self, log: Log, layout: Layout, clocks: list[int], answers: Mapping[str, str]) -> None:
        self.log, self.sheet, self.numbers, self.clocks, self.answers = log, layout.sheet, layout.rows, clocks, answers
        self.channels = layout.channels
        self.columns = {channel.position: self._column(channel.position) for channel in layout.channels}
        sample = (cell for position in clocks for cell in self.columns[position][:: 1 + len(self.numbers) // 300])
        self.order = answers.get("dates") or date_order(sample)
        self._day = cache(lambda text: read_moment(text, self.order)[0])
        self._offset: timedelta | None = None  # of the first stamp that states one

    def _column(self, position: int) -> list[str]:
        rows = map(self.sheet.rows.__getitem__, self.numbers)
        return [cells[position] if position < len(cells) else "" for cells in rows]

    def read(self) -> None:
        log = self.log
        series = {measure: self._figures(channel) for measure, channel in log.channels.items()}
        times = series.pop("elapsed", None) or self._stamps()
        if log.questions:
            return
        kept = [index for index, pair in enumerate(zip(times, series["pressure"], strict=True)) if None not in pair]
        if len(kept) < 2:
            raise Refusal(
                Text("可用的读数不足两个，请核对文件。", "Fewer than two readings can be read. Check the file.")
            )
        for index in sorted(set(range(len(times))).difference(kept)):
            self._refuse_lost_reading(index, kept, series["pressure"][index] is not None, times[index] is not None)
            log.events.append(omitted_row(self.sheet, self.numbers[index], _NO_PRESSURE))
        kept, seconds = self._in_order(kept, [times[index] or 0 for index in kept])
        if seconds[0] > _DATED_S and self.clocks:
            log.start = datetime.min + timedelta(seconds=int(seconds[0]) - _DAY_S)
        log.seconds = [second - seconds[0] for second in seconds]
        log.series = {measure: [figures[index] for index in kept] for measure, figures in series.items()}

    def _refuse_lost_reading(self, index: int, kept: list[int], has_pressure: bool, has_time: bool) -> None:
        """A row that is left out must be no reading, since it could be the lowest."""
        channel = self.log.channels["pressure"]
        cell = self.columns[channel.position][index]
        stamps = [self.columns[position][index] for position in self.clocks or [self.log.channels["elapsed"].position]]
        if has_pressure and (kept[0] < index < kept[-1] or any(stamp[:1].isdigit() for stamp in stamps)):
            raise self._refusal(index, _NO_TIME)
        if has_time and _MARKED_FIGURE.fullmatch(narrow(cell)):
            raise self._refusal(index, _NO_FIGURE, cell)
        # The header comes again where the logger was started anew.
        if not (has_pressure or has_time) and index < kept[-1] and len(cell) < 150:
            first = next(each.unit for each in self.channels if each.position == channel.position)
            if (unit := stated_unit([cell])) and as_unit_of(unit, channel.unit) and unit != (first or channel.unit):
                raise self._refusal(index, _OTHER_UNIT)

    def _in_order(self, kept: list[int], seconds: list[int | Decimal]) -> tuple[list[int], list[int | Decimal]]:
        undated, days = bool(self.clocks) and all(second < _DAY_S for second in seconds), 0
        steps = [float(late - early) for early, late in pairwise(seconds)]
        steps = [step for step in steps if not undated or abs(step) < _MIDNIGHT_S]
        if sum(step < 0 for step in steps) > sum(step > 0 for step in steps):
            kept, seconds = kept[::-1], seconds[::-1]  # newest first
        for index in range(1, len(seconds)):
            if undated and seconds[index] + days * _DAY_S < seconds[index - 1] - _MIDNIGHT_S:
                days += 1
            seconds[index] += days * _DAY_S
            if seconds[index] < seconds[index - 1]:
                words = Text(
                    "{place}的时间早于上一个读数，记录仪的时钟可能被调整过。请只保留一次试验的读数。",
                    "Time runs backwards at {place}: the logger's clock may have been set. Keep one test's rows only.",
                )
                raise self._refusal(kept[index], words)
        return kept, seconds

    def _figures(self, channel: Channel) -> list[Decimal | None]:
        cells = self.columns[channel.position]
        marks = decimal_marks(set(cells)) or decimal_marks(
            {cell for other in self.columns.values() for cell in other[:500]}
        )
        kept_in = MEASURES[channel.measure][1]
        if channel.unit_beside:
            units = self._column(channel.position + 1)
            cells = self.columns[channel.position] = [
                f"{cell} {unit}" if cell[-1:].isdigit() and find_unit(unit) not in (None, channel.unit) else cell
                for cell, unit in zip(cells, units, strict=True)
            ]
        read = self._asking(
            lambda cell: read_quantity(cell, channel.unit, kept_in, self.answers, marks), cells, channel.position
        )
        known = {cell: read(cell) for cell in dict.fromkeys(cells)}
        return [known[cell] for cell in cells]

    def _stamps(self) -> list[int | Decimal | None]:
        columns = [self.columns[position] for position in self.clocks]
        columns.sort(key=lambda cells: ":" in cells[0])  # the date first
        if len(columns) == 2 and ":" in columns[0][0]:  # a clock, and the time since the start
            columns = [max(columns, key=lambda cells: len(cells[0]))]
        cells = columns[0] if len(columns) == 1 else list(map(" ".join, zip(*columns, strict=True)))
        if _SHORT_STAMP.fullmatch(cells[0]) and cells[0].startswith(("0:", "00:")) and "clock" not in self.answers:
            self._ask(Ambiguous("clock", HOURS_OR_MINUTES), 0, self.clocks[0], cells[0])
        stamps: list[int | Decimal | None] = list(map(self._asking(self._stamp, cells, self.clocks[0]), cells))
        if any(stamp and stamp > _DATED_S for stamp in stamps[:50]):  # where most have a date, all need one
            return [stamp if stamp and stamp > _DATED_S else None for stamp in stamps]
        return stamps

    def _stamp(self, cell: str) -> int | None:
        if "clock" in self.answers and (short := _SHORT_STAMP.fullmatch(cell)):
            return (int(short[1]) * 60 + int(short[2])) * (60 if self.answers["clock"] == "hours" else 1)
        if plain := _PLAIN_STAMP.fullmatch(cell):
            day = self._day(plain[1]) if plain[1] else None
            seconds = int(plain[2]) * 3600 + int(plain[3]) * 60 + int(plain[4])
        else:
            day, clock = read_moment(cell, self.order)
            seconds = clock.hour * 3600 + clock.minute * 60 + clock.second if clock else 0
            if day and clock and (offset := clock.utcoffset()) is not None:  # summer time may begin during a hold
                self._offset = offset if self._offset is None else self._offset
                seconds -= (offset - self._offset) // timedelta(seconds=1)
        return seconds + (day.toordinal() * _DAY_S if day else 0)

    def _asking(self, read: Callable[[str], _Value], cells: list[str], position: int) -> Callable[[str], _Value | None]:
        def attempt(cell: str) -> _Value | None:
            try:
                return read(cell)
            except Unreadable:
                return None
            except Ambiguous as doubt:
                if all(question.option != doubt.option for question in self.log.questions):
                    self._ask(doubt, cells.index(cell), position, cell)
                return None

        return attempt

    def _ask(self, doubt: Ambiguous, index: int, position: int, cell: str) -> None:
        where = place(self.sheet.name, self.numbers[index], position)
        self.log.questions.append(Question(doubt.option, doubt.words.format(place=where, value=quoted(cell))))

    def _refusal(self, index: int, words: Text, cell: str = "") -> Refusal:
        return Refusal(words.format(place=place(self.sheet.name, self.numbers[index]), value=quoted(cell)))
