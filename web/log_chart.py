"""The geometry of a logger's whole curve, for a template to draw as SVG."""

from dataclasses import dataclass

from forms.loggers.logs import Log
from qa.rules.curves import thin
from web.axes import Axis

_MOST_POINTS = 1600


@dataclass(frozen=True)
class LogChart:
    """In a drawing of 960 by 360: minutes across, megapascals up."""

    x: Axis
    y: Axis
    points: list[tuple[float, float]]

    @classmethod
    def of(cls, log: Log) -> "LogChart":
        kept = thin(range(len(log.seconds)), _MOST_POINTS, log.pressures.__getitem__)
        minutes, pressures = [float(log.seconds[i]) / 60 for i in kept], [float(log.pressures[i]) for i in kept]
        x, y = Axis.spanning(minutes, 1, 64, 936), Axis.spanning([0, *pressures], 0.001, 316, 44)
        return cls(x, y, [(x.at(minute), y.at(pressure)) for minute, pressure in zip(minutes, pressures, strict=True)])
