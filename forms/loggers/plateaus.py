"""Proposes the steps and holds of a test, from where its pressure stands still."""

from typing import NamedTuple

from forms.loggers.logs import Log

_SHORTEST_S = 120
_CALM = 0.01  # of the peak: the most that a standing pressure moves within a window


class Span(NamedTuple):
    first: int  # indexes of readings, both inside it
    last: int


class Proposal(NamedTuple):
    steps: list[Span]
    holds: list[Span]


def propose(log: Log, holds: int) -> Proposal:
    """`holds` is how many the test needs. A dip inside the hold stays inside it, and is judged."""
    pressures = list(map(float, log.pressures))
    levels = _plateaus(list(map(float, log.seconds)), pressures)
    if not levels:
        high = [index for index, pressure in enumerate(pressures) if pressure >= 0.9 * max(pressures)]
        return Proposal([], [Span(high[0], high[-1]) if len(high) > 1 else Span(0, len(pressures) - 1)])
    spans, top = list(levels), max(levels.values())
    first = next(span for span in spans if levels[span] >= 0.95 * top)
    # With no second hold to come, a lower level after the first is a leak unless the user says otherwise.
    last = [span for span in spans if levels[span] >= (0.95 if holds > 1 else 0.5) * top][-1]
    later = [span for span in spans if span > last]
    second = [Span(later[0].first, [s for s in later if levels[s] >= 0.5 * levels[later[0]]][-1].last)] if later else []
    return Proposal([span for span in spans if span < first], [Span(first.first, last.last), *second][:holds])


def _plateaus(seconds: list[float], pressures: list[float]) -> dict[Span, float]:
    """Each with its median pressure."""
    import pandas

    curve = pandas.Series(pressures)
    interval = max(pandas.Series(seconds).diff().median(), seconds[-1] / len(seconds) / 10, 1e-3)
    width = max(1, round(min(max(60, seconds[-1] / 200), 300) / interval))  # a window's intervals
    smooth = curve.rolling(2 * (width // 20) + 1, center=True, min_periods=1).median()
    windows, peak = smooth.rolling(width + 1), smooth.max()
    calm = (windows.max() - windows.min() <= _CALM * peak) & (smooth > 0.05 * peak)
    runs = calm.index.to_series()[calm].groupby((~calm).cumsum()).agg(["min", "max"])
    levels: dict[Span, float] = {}
    reached = -1
    for start, end in runs.itertuples(index=False):
        start = max(int(start) - width, reached + 1)
        if seconds[end] - seconds[start] >= _SHORTEST_S:
            span = _trimmed(pressures, Span(start, int(end)), width)
            levels[span], reached = curve[span.first : span.last + 1].median(), span.last
    return levels


def _trimmed(pressures: list[float], span: Span, width: int) -> Span:
    """Without the end of the pumping and the start of the release, which a window takes in."""
    first, last = span
    width = min(width, (last - first) // 3)
    if width < 2:
        return span
    settled, closing = pressures[first + width : first + 2 * width], pressures[last - 2 * width : last - width]
    while first < span.first + width and (pressures[first] < min(settled) or pressures[first + 1] > pressures[first]):
        first += 1
    while last > span.last - width and pressures[last] < min(closing) - 2 * (max(closing) - min(closing)):
        last -= 1
    return Span(first, last)
