"""The units that a pack may name. The loader stops at any other, so a typo cannot reach a form."""

UNITS = frozenset(
    {
        *("μm", "mm", "cm", "m", "km", "mm²", "cm²", "m²", "cm³", "L", "m³", "°"),
        *("s", "min", "h", "d", "month", "year"),
        *("Pa", "kPa", "MPa", "MPa/km", "Pa/m", "N", "kN", "N·m", "N/cm", "kN/m²"),
        *("g", "kg", "t", "g/cm³", "kg/m³", "mg/L", "g/10min", "NTU"),
        *("°C", "°C/h", "°C/km", "kJ/kg", "kW", "W/m", "W/m²", "W/(m·K)"),
        *("m/s", "m³/h", "t/h", "V", "kV", "A", "Ω", "MΩ", "%", "‰", "mm/m"),
    }
)
