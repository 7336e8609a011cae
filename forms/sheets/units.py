"""Units as people write them, and exact conversion between them."""

import re
import unicodedata
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from qa.rules.decimals import ARITHMETIC, rounded
from qa.rules.units import UNITS

# Each unit's size in the first of its family, and its other spellings.
_FAMILIES: tuple[dict[str, tuple[str, str]], ...] = (
    {
        "Pa": ("1", "帕"),
        "hPa": ("100", "百帕"),
        "kPa": ("1e3", "千帕"),
        "MPa": ("1e6", "兆帕 N/mm2"),
        "mbar": ("100", "毫巴"),
        "bar": ("1e5", "巴 barg bars"),
        "psi": ("44482216152605/6451600000", "psig lbf/in2"),
        "kgf/cm²": ("98066.5", "kg/cm2"),
        "mH₂O": ("9806.65", "米水柱 m水柱 mwc mws mwg mca"),
        "mmH₂O": ("9.80665", "毫米水柱 mm水柱 mmwc mmwg"),
        "mmHg": ("133.322387415", "毫米汞柱"),
        "kN/m²": ("1e3", ""),
    },
    {
        "s": ("1", "秒 秒钟 sec secs second seconds"),
        "ms": ("1/1000", "毫秒"),
        "min": ("60", "分 分钟 mins minute minutes"),
        "h": ("3600", "时 小时 hr hrs hour hours"),
        "d": ("86400", "天 day days"),
    },
    {
        "m": ("1", "米 metre metres meter meters"),
        "μm": ("1e-6", "um 微米 micron microns"),
        "mm": ("1e-3", "毫米 millimetres millimeters"),
        "cm": ("1e-2", "厘米"),
        "km": ("1e3", "千米 公里"),
        "in": ("0.0254", "inch inches 英寸"),
        "ft": ("0.3048", "feet 英尺"),
    },
    {"mm²": ("1", "平方毫米 sqmm"), "cm²": ("100", "平方厘米"), "m²": ("1e6", "平方米"), "in²": ("645.16", "sqin")},
    {"cm³": ("1", "立方厘米 ml cc 毫升"), "L": ("1e3", "升 dm3"), "m³": ("1e6", "立方米")},
    {"g": ("1", "克"), "kg": ("1e3", "千克 公斤"), "t": ("1e6", "吨")},
    {"kg/m³": ("1", "千克/立方米 g/l"), "g/cm³": ("1e3", "克/立方厘米 t/m3 g/cc g/ml kg/l kg/dm3 Mg/m3")},
    {"%": ("10", "pct percent 百分比"), "‰": ("1", "permille"), "mm/m": ("1", "")},
    {"V": ("1", "伏 伏特 volt volts"), "kV": ("1e3", "千伏")},
    {"N": ("1", "牛"), "kN": ("1e3", "千牛")},
    {"N·m": ("1", "nm 牛米 牛·米")},
    {"Ω": ("1", "ohm ohms 欧 欧姆"), "kΩ": ("1e3", "千欧"), "MΩ": ("1e6", "兆欧")},
    {"W": ("1", "瓦"), "kW": ("1e3", "千瓦")},
    {"kg/h": ("1", ""), "t/h": ("1e3", "吨/小时")},
    {"MPa/km": ("1e3", ""), "Pa/m": ("1", "kPa/km")},
    {"°C": ("1", "c degc oc 摄氏度 celsius"), "°F": ("5/9", "f degf 华氏度 fahrenheit"), "K": ("1", "kelvin")},
    {"°": ("1", "度 deg degree degrees")},
)
_ZEROS = {"°F": Fraction(32), "K": Fraction("273.15")}  # where water freezes
_BEFORE_UNIT = re.compile(r"^|[\s/,_:]+(?:in )?|(?<=[\u4e00-\u9fff])(?=[A-Za-z%‰°μΩ])|(?<=[a-z0-9])(?=[%°])")
_PLACES = 9  # of a conversion that never ends, such as 100 s in minutes


def _key(text: str) -> str:
    tidy = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°")).casefold()
    return re.sub(r"[\s^·⋅*.]", "", tidy)


_SIZES = {unit: (family, Fraction(size)) for family, units in enumerate(_FAMILIES) for unit, (size, _) in units.items()}
_SPELLINGS = {_key(unit): unit for unit in UNITS} | {
    _key(spelling): unit
    for units in _FAMILIES
    for unit, (_, others) in units.items()
    for spelling in (unit, *others.split())
}


@lru_cache(maxsize=4096)
def find_unit(text: str) -> str | None:
    return _SPELLINGS.get(_key(text))


def lone_unit(cell: str) -> str | None:
    """The unit that a cell holds and nothing else, in brackets or not. Empty for the word that heads such cells."""
    text = cell.strip("()（）[] ")
    return "" if text.lower() in ("单位", "unit", "units") else find_unit(text)


def split_unit(heading: str) -> tuple[str, str]:
    """A heading's name and the unit that ends it: 压力/MPa, 冷却时间min, gauge_bar, or a unit alone."""
    for gap in _BEFORE_UNIT.finditer(heading):
        written = heading[gap.end() :]
        # After a name, a lone letter is more often its symbol: 卷边高度 h, 温度 t, 含水率 w.
        if (unit := find_unit(written)) and (
            len(written) > 1 or written in "sm%‰°gV" or gap[0].strip() or not gap.end()
        ):
            return heading[: gap.start()].strip(), unit
    return heading, ""


def units_like(unit: str) -> list[str]:
    """Those that convert to it, itself first."""
    family = _FAMILIES[_SIZES[unit][0]] if unit in _SIZES else {}
    return [unit, *(other for other in family if other != unit)] if unit else []


def as_unit_of(unit: str, wanted: str) -> str | None:
    """`unit` as it is meant beside a reading that is kept in `wanted`, or None if it cannot be one of its units."""
    if unit == "°" and wanted == "°C":
        return wanted
    return unit if unit == wanted or unit in units_like(wanted) else None


def convert(number: Decimal, unit: str, wanted: str) -> Decimal:
    if unit == wanted:
        return number
    base = (Fraction(number) - _ZEROS.get(unit, 0)) * _SIZES[unit][1]
    exact = base / _SIZES[wanted][1] + _ZEROS.get(wanted, 0)
    quotient = ARITHMETIC.divide(exact.numerator, exact.denominator)
    return quotient if Fraction(quotient) == exact else rounded(quotient, _PLACES)
